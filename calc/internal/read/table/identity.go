package table

import (
	"iter"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/layout"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// labels give a key of the product file to the label of a caption. An identifier must also have the right shape.
var labels = []struct {
	table, key   string
	label, value lazy.Regexp
}{
	{"product", "name", lazy.Compile(`^(?:(?:product|equipment|eut|device)(?:name|description)?|nameofeut|产品名称|產品名稱|製品名|제품명|produkt)$`), nil},
	{"product", "model", lazy.Compile(`^(?:(?:test|eut)?models?(?:name|no|number)?|产品型号|型号|型號|型式|모델명?|modell)$`), nil},
	{"product", "client", lazy.Compile(`^(?:(?:client|applicant|customer)(?:name)?|preparedfor|申请人|申請者|신청자|auftraggeber|antragsteller)$`), nil},
	{"product", "manufacturer", lazy.Compile(`^(?:manufacturer(?:name)?|制造商|製造者|제조사|hersteller)$`), nil},
	{"fcc", "id", lazy.Compile(`^fccid$`), lazy.Compile(`^(?:[A-Z][A-Z0-9]{2}|[2-9][A-Z0-9]{4})[A-Z0-9-]{1,14}$`)},
	{"ised", "ic", lazy.Compile(`^(?:ic|ised)(?:id|no|number|certificationnumber)?$`), lazy.Compile(`^\d{1,5}[A-Z]?-[A-Z0-9]{1,11}$`)},
	{"ised", "hvin", lazy.Compile(`^hvin$`), nil},
	{"ised", "pmn", lazy.Compile(`^pmn$`), nil},
}

// Identity gives the client, product, model and identifiers that the captions name. One that is named in two ways is left out.
func (f *File) Identity() (lines []Fix) {
	const mostLines = 200
	values := make([][]string, len(labels))
	for _, page := range f.pages {
		for _, line := range page.Lines[:min(len(page.Lines), mostLines)] {
			for label, value := range pairsIn(line) {
				for i, known := range labels {
					fits := known.label.MatchString(words.Squeeze(label)) && (known.value == nil || known.value.MatchString(value))
					if fits && !slices.Contains(values[i], value) {
						values[i] = append(values[i], value)
					}
				}
			}
		}
	}
	for i, known := range labels {
		if len(values[i]) == 1 {
			lines = append(lines, Fix{Label: values[i][0], Table: known.table, Key: known.key, Value: quote(values[i][0])})
		}
	}
	return lines
}

// pairsIn reads "label: value" in one cell, or a label with its value in the next.
func pairsIn(line layout.Line) iter.Seq2[string, string] {
	const longest = 120
	return func(yield func(label, value string) bool) {
		for i := 0; i < len(line.Cells); i++ {
			label, value, _ := strings.Cut(strings.ReplaceAll(line.Cells[i], "：", ":"), ":")
			if strings.TrimSpace(value) == "" && i+1 < len(line.Cells) {
				i++
				value = strings.TrimPrefix(line.Cells[i], ":")
			}
			value = oneLine(value)
			if value != "" && len(value) <= longest && !yield(label, value) {
				return
			}
		}
	}
}
