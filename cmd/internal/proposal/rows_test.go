package proposal

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// A product with a table's rows typed in has the results of one that follows the table, under its worse answers.
func TestTypedRowsGiveTheResultsOfTheirTable(t *testing.T) {
	dir, compared := t.TempDir(), 0
	for _, name := range []string{"questions", "shapes", "tables"} {
		tables, err := txtar.ParseFile("../../../calc/testdata/" + name + ".txtar")
		if err != nil {
			t.Fatal(err)
		}
		for _, f := range tables.Files {
			table := []byte(strings.SplitN(string(f.Data), "\n", 3)[2])
			const opening = "[fcc]\n[eu]\n[product]\nname = 'P'\ndistance = '20 cm'\n"
			err := os.WriteFile(filepath.Join(dir, "t.csv"), table, 0o666)
			if err != nil {
				t.Fatal(err)
			}
			following, _ := product.Parse(filepath.Join(dir, "p.toml"), []byte(opening+"power_table = 't.csv'"))
			if cautious := following.Cautious(); cautious != nil {
				following = cautious
			}
			want, err := calc.Assess(following)
			if err != nil || following.Table.Unread != nil {
				continue
			}
			bare, _ := Parse("t.csv", table, Choices{Distance: "20 cm", AsksOfRadios: true})
			text := opening
			for _, row := range bare.Rows() {
				text += Typed(row)
			}
			typed, _ := product.Parse("p.toml", []byte(text))
			got, err := calc.Assess(typed)
			if err != nil || !isAlike(got, want) {
				t.Errorf("%s: %v\n%s\n%s", f.Name, err, table, text)
			}
			compared++
		}
	}
	if compared < 100 {
		t.Errorf("only %d tables were compared", compared)
	}
}

func isAlike(a, b *result.Product) bool {
	isNear := func(x, y *result.Figure) bool {
		return x == nil && y == nil || x != nil && y != nil && math.Abs(x.Value()-y.Value()) <= 1e-6*y.Value()
	}
	for i, one := range a.Assessments {
		other := b.Assessments[i]
		if one.Verdict != other.Verdict || len(one.Transmitters) != len(other.Transmitters) || len(one.Sums) != len(other.Sums) {
			return false
		}
		for j, t := range one.Transmitters {
			u := other.Transmitters[j]
			if t.Distance != u.Distance || t.Input.Band != u.Input.Band || t.Input.Radio != u.Input.Radio ||
				!isNear(t.Power.Conducted, u.Power.Conducted) || !isNear(t.Power.EIRP, u.Power.EIRP) {
				return false
			}
		}
	}
	return true
}

func TestAnAnswerCannotNameAFile(t *testing.T) {
	for _, fix := range []product.Fix{
		{Table: "lab", Key: "profile", Value: `"/x"`},
		{Table: "fill", Key: "readings", Value: `"/x"`},
		{Table: "fill", Key: "gain", Value: "\"0 dBi\"\nreadings = '/x'"},
	} {
		if CheckAnswers([]product.Fix{fix}) == nil {
			t.Errorf("%v is taken", fix)
		}
	}
	if err := CheckAnswers([]product.Fix{{Table: "columns", Key: "C", Value: `"ignore"`}}); err != nil {
		t.Error(err)
	}
}
