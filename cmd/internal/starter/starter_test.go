package starter

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc"
)

var identity = regexp.MustCompile(`Example (Test|[A-Z][a-z]+ (Inc|Ltd|Corp|GmbH))|Exampleton|2ZZZ|99999-|EX-26|20\d\d-\d\d-\d\d|7169001963|Cognitive|Z64-|id = "2AJ|logo`)

func TestNoExampleCopiesItsIdentity(t *testing.T) {
	for _, name := range Names() {
		path := filepath.Join(t.TempDir(), "new.toml")
		written, _, err := Write(name, path)
		if err != nil {
			t.Fatal(name, err)
		}
		text, _ := os.ReadFile(path)
		settings := regexp.MustCompile(`(?m)^#.*`).ReplaceAllString(string(text), "")
		found := identity.FindString(settings + strings.Join(written, " "))
		if found != "" {
			t.Errorf("%s: the copy holds %q", name, found)
		}
		r, err := calc.AssessFile(path)
		if err != nil {
			t.Fatal(name, err)
		}
		if r.Input.Lab.Name != "" || r.Input.Client != "" || r.Input.Report.NumberIn(r.Input.Markets[0]) != "" {
			t.Errorf("%s: the copy has a lab, a client or a number", name)
		}
	}
}

func TestTheLabComesFromTheFolder(t *testing.T) {
	dir := t.TempDir()
	err := os.WriteFile(filepath.Join(dir, "lab.toml"), []byte(`name = "Our Lab"`), 0o666)
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range Names() {
		path := filepath.Join(dir, name+".toml")
		_, _, err := Write(name, path)
		if err != nil {
			t.Fatal(name, err)
		}
		r, err := calc.AssessFile(path)
		if err != nil {
			t.Fatal(name, err)
		}
		if r.Input.Lab.Name != "Our Lab" {
			t.Errorf("%s: the lab is %q", name, r.Input.Lab.Name)
		}
	}
}
