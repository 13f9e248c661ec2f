package product

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// Place is where something stands in an input file.
type Place struct {
	File   string
	Line   int    // or the row of a table
	Key    string // or the row and column of a table
	Source string // the text of the line
}

// Fail returns an error at p. The codes are listed in docs/messages.md.
func (p Place) Fail(code, format string, args ...any) Diagnostic {
	message := fmt.Sprintf(format, args...)
	return Diagnostic{Place: p, Code: code, Message: message, Summary: message}
}

// Warn returns a warning at p.
func (p Place) Warn(code, format string, args ...any) Diagnostic {
	d := p.Fail(code, format, args...)
	d.Warning = true
	return d
}

// Errorf is Fail with the code "other".
func (p Place) Errorf(format string, args ...any) Diagnostic { return p.Fail("other", format, args...) }

// Warnf is Warn with the code "other".
func (p Place) Warnf(format string, args ...any) Diagnostic { return p.Warn("other", format, args...) }

// Diagnostic is an error or a warning about the input, with its remedy.
type Diagnostic struct {
	Place
	Warning bool
	Message string

	// Code names the kind of problem. Programs should test it, since the words of a message may change.
	Code string
	// Summary is the message without the advice on TOML or on the command, which does not suit a form.
	Summary string
	// Missing is the key that should be added, such as "transmitter.gain". It may be empty.
	Missing string

	fixes *[]Fix // a pointer keeps Diagnostic comparable
}

// Fix is a line for the product file that answers a diagnostic.
type Fix struct {
	Label string `json:"label"`
	// Table is where the line goes, such as "columns". "transmitter" is the one at the diagnostic's place.
	Table string `json:"table"`
	Rows  string `json:"rows,omitempty"` // of a new [[fill]]
	Key   string `json:"key"`
	Value string `json:"value"` // in TOML
}

// Advise adds advice on what to write in the file, or on which command to run.
func (d Diagnostic) Advise(format string, args ...any) Diagnostic {
	d.Message += "; " + fmt.Sprintf(format, args...)
	return d
}

// Lacks names the key that should be added.
func (d Diagnostic) Lacks(key string) Diagnostic {
	d.Missing = key
	return d
}

// Offer adds fixes, of which the user can choose one.
func (d Diagnostic) Offer(fixes ...Fix) Diagnostic {
	if len(fixes) > 0 {
		d.fixes = new(slices.Concat(d.Fixes(), fixes))
	}
	return d
}

// Fixes lists the fixes that are offered.
func (d Diagnostic) Fixes() []Fix {
	if d.fixes == nil {
		return nil
	}
	return slices.Clone(*d.fixes)
}

// String returns one line: "FILE:LINE: error: key: message".
func (d Diagnostic) String() string {
	place, severity, key := d.File, "error", ""
	if d.Line > 0 {
		place = fmt.Sprintf("%s:%d", d.File, d.Line)
	}
	if d.Warning {
		severity = "warning"
	}
	if d.Key != "" {
		key = d.Key + ": "
	}
	return printable(fmt.Sprintf("%s: %s: %s%s", place, severity, key, d.Message), 1000)
}

// Diagnostics is a list of errors and warnings. As an error, it holds at least one error.
type Diagnostics []Diagnostic

func (ds Diagnostics) Error() string {
	lines := make([]string, len(ds))
	for i, d := range ds {
		lines[i] = d.String()
	}
	return strings.Join(lines, "\n")
}

// Err puts the list in line order, file by file, and returns it if it holds an error.
func (ds Diagnostics) Err() error {
	rank := map[string]int{}
	for _, d := range ds {
		_, seen := rank[d.File]
		if !seen {
			rank[d.File] = len(rank)
		}
	}
	slices.SortStableFunc(ds, func(a, b Diagnostic) int { return cmp.Or(rank[a.File]-rank[b.File], a.Line-b.Line) })
	if slices.ContainsFunc(ds, func(d Diagnostic) bool { return !d.Warning }) {
		return ds
	}
	return nil
}

// printable makes text from a file safe and short enough for a terminal.
func printable(text string, most int) string {
	var b strings.Builder
	for i, r := range text {
		if i >= most {
			return b.String() + "…"
		}
		if unicode.IsControl(r) {
			r = ' '
		}
		b.WriteRune(r)
	}
	return b.String()
}

// Where returns the place of a key such as "fcc.id", or else of its table, or else of the file.
func (p *Product) Where(key string) Place { return locate(p.places, key) }

func locate(places map[string]Place, key string) Place {
	for outer := key; outer != ""; outer = outer[:max(strings.LastIndex(outer, "."), 0)] {
		place, found := places[outer]
		if found {
			return place
		}
	}
	return places[""]
}

type userText struct {
	text  string
	place Place
}

// WhereCharacter returns the place of the first text that holds r.
func (p *Product) WhereCharacter(r rune) (Place, bool) {
	for _, t := range p.texts {
		if strings.ContainsRune(t.text, r) {
			return t.place, true
		}
	}
	return Place{}, false
}
