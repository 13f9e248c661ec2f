package product

import (
	"strings"
	"testing"
	"time"
)

func TestLatestRevision(t *testing.T) {
	for _, c := range []struct{ revisions, want string }{
		{"0 1 2", "2"},
		{"2 1 0", "2"},
		{"R9 R10", "R10"},
		{"R10 R9", "R10"},
		{"1.10 1.9", "1.10"},
		{"C B A", "C"},
		{"Original A", "A"},
		{"B@2026-01-05 A@2026-02-01", "A"},
		{"1@2026-01-05 0@2026-01-05", "1"},
	} {
		var r Report
		for _, revision := range strings.Fields(c.revisions) {
			id, day, _ := strings.Cut(revision, "@")
			date, _ := time.Parse(time.DateOnly, day)
			r.Revisions = append(r.Revisions, Revision{ID: id, Date: date})
		}
		got := r.LatestRevision().ID
		if got != c.want {
			t.Errorf("the latest of %s is %s, want %s", c.revisions, got, c.want)
		}
	}
}

func TestDocumentControlWarnings(t *testing.T) {
	const revised = "[[report.revision]]\nid = \"1\"\ndate = 2026-03-02\nchange = \"New antenna\"\n"
	for text, want := range map[string]string{
		"[report]\nnumber = \"A\"\n[fcc]\n[ised]\n":                                     "the FCC and ISED exhibits have the same report number",
		"[fcc]\nreport_number = \"A\"\n[eu]\nreport_number = \"A\"\n":                   "the FCC and EU exhibits have the same report number",
		"[report]\nnumber = \"A\"\n[fcc]\n[ised]\nreport_number = \"B\"\n":              "",
		"[report]\nissued = 2026-03-01\nreceived = 2026-03-02\n":                        "this is after the issue date",
		"[[report.signatory]]\nrole = \"A\"\nsignature = \"../../examples/logo.png\"\n": "this signature has no name",
		"[fcc]\n[ised]\n": "",
		"[report]\nissued = 2026-03-01\n" + revised: "the issue date is before the date of revision",
		"[report]\nissued = 2026-03-02\n" + revised: "",
	} {
		got := ""
		for _, w := range parsed(t, head+radio+text).Diagnostics {
			if w.Code == "document-control" {
				got += w.Message
			}
		}
		if !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%s\ngot %q, want %q", text, got, want)
		}
	}
}
