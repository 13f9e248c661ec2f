package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestControlCharactersNeverReachTheTerminal(t *testing.T) {
	const hostile = "\x1b]0;title\a\u009b2J\u202e"
	dir := t.TempDir()
	product, markdown := filepath.Join(dir, "p.toml"), filepath.Join(dir, "p-fcc.md")
	for path, text := range map[string]string{
		product:  "[product]\nname = 'P'\ndistance = '1 m'\n[[transmitter]]\nname = 'A'\nfrequency = '1 GHz'\neirp = '1 W'",
		markdown: "`" + hostile + "`\n",
	} {
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	for _, args := range [][]string{{"build", "--check", product}, {"render", markdown}, {"build", "--" + hostile}, {"check", hostile + "\x9b"}} {
		var said strings.Builder
		run(t.Context(), args, &said, &said)
		if got := said.String(); !strings.Contains(got, "title") || strings.ContainsAny(got, "\x1b\a\u009b\u202e") || !utf8.ValidString(got) {
			t.Errorf("%q prints %q", args, got)
		}
	}
}
