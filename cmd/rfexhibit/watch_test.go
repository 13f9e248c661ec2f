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

func TestWatchRebuildsAndSurvivesABrokenFile(t *testing.T) {
	dir := t.TempDir()
	save := func(name, text string) {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	const product = "[product]\nname = 'P'\ndistance = '20 cm'\npower_table = 't.csv'\n"
	save("p.toml", product)
	save("t.csv", "name,frequency,eirp\nA,2450 MHz,1 W")

	ctx, stop := context.WithTimeout(t.Context(), time.Minute)
	defer stop()
	messages, stderr := io.Pipe()
	ended := make(chan status, 1)
	go func() {
		ended <- run(ctx, []string{"build", "--watch", filepath.Join(dir, "p.toml")}, stderr, stderr)
		stderr.Close()
	}()
	lines := bufio.NewScanner(messages)
	wantBuild := func(message, exhibit string) {
		t.Helper()
		var said string
		for lines.Scan() && !strings.HasPrefix(lines.Text(), "Watching") {
			said += lines.Text() + "\n"
		}
		if markdown, _ := os.ReadFile(filepath.Join(dir, "p-fcc.md")); !strings.Contains(said, message) || !strings.Contains(string(markdown), exhibit) {
			t.Fatalf("want %q, and %q in the exhibit; it said:\n%s", message, exhibit, said)
		}
	}
	wantBuild(": compliant", "1000 mW")
	save("p.toml", product+"broken")
	wantBuild("p.toml:5: error", "1000 mW")
	save("p.toml", product+"client = 'Mended'")
	wantBuild(": compliant", "Mended")
	save("t.csv", "name,frequency,eirp\nA,2450 MHz,10 W")
	wantBuild(": exceeds-limit", "10000 mW")
	if stop(); <-ended != notShown {
		t.Error("the exit status is not that of the last build")
	}
}
