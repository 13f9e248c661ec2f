package calc_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

func auditInWords(r *result.Product) string {
	verdict := string(r.Verdict)
	if !r.Audit.MarketIsOpen {
		verdict = strings.Join(append([]string{verdict}, r.Audit.Markets...), " ")
	}
	parts := []string{verdict, fmt.Sprint(len(r.Claims)-len(r.Disputed()), " agree")}
	var differing []string
	for _, c := range r.Claims {
		switch {
		case !c.Agrees && c.Cause != "":
			differing = append(differing, c.Claimed.Text+" differs ("+c.Cause+")")
		case !c.Agrees:
			differing = append(differing, c.Claimed.Text+" differs")
		}
	}
	if differing != nil {
		parts = append(parts, strings.Join(differing, ", "))
	}
	for _, u := range r.Unchecked {
		parts = append(parts, strings.TrimSpace(u.Column+" needs "+u.Needs))
	}
	return strings.Join(parts, "; ")
}

func TestAuditOfABareTable(t *testing.T) {
	eachTable(t, "testdata/audits.txtar", func(t *testing.T, market, want, table string) {
		p, _ := product.ParseTable("t.csv", []byte(table), nil)
		r, err := calc.Audit(p, market, "")
		if err != nil {
			t.Fatal(err)
		}
		if got := auditInWords(r); got != want {
			t.Errorf("\n got %s\nwant %s", got, want)
		}
	})
}

// Any text gives an audit or an error, and a table that lacks something is never called compliant.
func FuzzAudit(f *testing.F) {
	for _, name := range []string{"audits", "questions", "shapes", "tables"} {
		tables, err := txtar.ParseFile("testdata/" + name + ".txtar")
		if err != nil {
			f.Fatal(err)
		}
		for _, file := range tables.Files {
			f.Add(strings.SplitN(string(file.Data), "\n", 3)[2])
		}
	}
	f.Fuzz(func(t *testing.T, table string) {
		p, _ := product.ParseTable("t.csv", []byte(table), nil)
		p.Explain()
		r, err := calc.Audit(p, "", "")
		if err != nil {
			return
		}
		p.Table.ProposeRadios()
		if r.Verdict == result.Compliant && (r.Audit.Lacks != nil || p.Table.Unread != nil) {
			t.Errorf("it is compliant, but lacks %v, or has not read %v", r.Audit.Lacks, p.Table.Unread)
		}
		if _, err := r.MarshalJSON(); err != nil {
			t.Error(err)
		}
	})
}
