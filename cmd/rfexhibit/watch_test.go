package main

import (
	"bufio"
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// watching is a run of "build --watch" on files in a folder of its own.
type watching struct {
	*testing.T
	dir   string
	lines *bufio.Scanner
	end   func() status
}

func newWatching(t *testing.T) *watching { return &watching{T: t, dir: t.TempDir()} }

func (w *watching) save(name, text string) {
	if err := os.WriteFile(filepath.Join(w.dir, name), []byte(text), 0o666); err != nil {
		w.Fatal(err)
	}
}

func (w *watching) start(path string) {
	ctx, stop := context.WithTimeout(w.Context(), time.Minute)
	messages, stderr := io.Pipe()
	ended := make(chan status, 1)
	go func() {
		ended <- run(ctx, []string{"build", "--watch", path}, stderr, stderr)
		stderr.Close()
	}()
	w.lines, w.end = bufio.NewScanner(messages), func() status {
		stop()
		return <-ended
	}
}

func (w *watching) wantBuild(message, exhibit string) {
	w.Helper()
	var said string
	for w.lines.Scan() && !strings.HasPrefix(w.lines.Text(), "Watching") {
		said += w.lines.Text() + "\n"
	}
	if markdown, _ := os.ReadFile(filepath.Join(w.dir, "p-fcc.md")); !strings.Contains(said, message) || !strings.Contains(string(markdown), exhibit) {
		w.Fatalf("want %q, and %q in the exhibit; it said:\n%s", message, exhibit, said)
	}
}

func TestWatchRebuildsAndSurvivesABrokenFile(t *testing.T) {
	w := newWatching(t)
	const product = "[product]\nname = 'P'\ndistance = '20 cm'\npower_table = 't.csv'\n"
	w.save("p.toml", product)
	w.save("t.csv", "name,frequency,eirp\nA,2450 MHz,1 W")
	w.start(filepath.Join(w.dir, "p.toml"))
	w.wantBuild(": compliant", "1000 mW")
	w.save("p.toml", product+"broken")
	w.wantBuild("p.toml:5: error", "1000 mW")
	w.save("p.toml", product+"client = 'Mended'")
	w.wantBuild(": compliant", "Mended")
	w.save("t.csv", "name,frequency,eirp\nA,2450 MHz,10 W")
	w.wantBuild(": exceeds-limit", "10.0 W")
	if w.end() != notShown {
		t.Error("the exit status is not that of the last build")
	}
}

func TestWatchEndsWithTheWorstStatusOfAllProducts(t *testing.T) {
	w := newWatching(t)
	const product = "[product]\nname = 'P'\ndistance = '20 cm'\n[[transmitter]]\nname = 'A'\nfrequency = '2450 MHz'\n"
	w.save("p.toml", product+"eirp = '1 W'")
	w.save("strong.toml", product+"eirp = '10 W'")
	w.start(w.dir)
	w.wantBuild(": exceeds-limit", "1000 mW")
	w.save("p.toml", product+"eirp = '1.5 W'")
	w.wantBuild(": compliant", "1500 mW")
	if got := w.end(); got != notShown {
		t.Errorf("exit status %d, while one product exceeds its limit", got)
	}
}

func TestWatchBuildsTheOtherProductOnceAClashIsMended(t *testing.T) {
	const product = "[product]\nname = 'First'\ndistance = '20 cm'\n[[transmitter]]\nname = 'A'\nfrequency = '2450 MHz'\neirp = '1 W'\n"
	for name, mend := range map[string]func(*watching){
		"by another market": func(w *watching) { w.save("p.toml.txt", product+"[eu]") },
		"by removal": func(w *watching) {
			if err := os.Remove(filepath.Join(w.dir, "p.toml.txt")); err != nil {
				w.Fatal(err)
			}
		},
	} {
		t.Run(name, func(t *testing.T) {
			w := newWatching(t)
			w.save("p.toml", product)
			w.save("p.toml.txt", product)
			w.start(w.dir)
			w.wantBuild("the same exhibit", "")
			mend(w)
			w.wantBuild("p-fcc.pdf: compliant", "First")
			if got := w.end(); got != compliant {
				t.Errorf("exit status %d", got)
			}
		})
	}
}
