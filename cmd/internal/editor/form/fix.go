package form

import (
	"errors"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/tomledit"
)

// applyFix writes the line that a diagnostic offers. The field is the one at which the diagnostic stands.
func applyFix(text, field string, fix product.Fix) (string, error) {
	table, value := tomledit.Path(strings.Split(fix.Table, ".")), tomledit.Value(fix.Value)
	switch fix.Table {
	case "fill":
		return addFill(text, fix)
	case "transmitter":
		steps := strings.Split(field, "/")
		if len(steps) < 2 || steps[0] != fix.Table {
			return "", errors.New("the fix is for no transmitter")
		}
		table = steps[:2]
	}
	text, _, err := locate(text, table)
	if err != nil {
		return "", err
	}
	return tomledit.Set(text, table.To(fix.Key), value)
}

func addFill(text string, fix product.Fix) (string, error) {
	fills := tomledit.Path{"fill"}
	text, err := tomledit.Repeat(text, fills)
	if err == nil {
		text, err = tomledit.Append(text, fills)
	}
	if err != nil {
		return "", err
	}
	entry := fills.At(Read(text).Counts["fill"] - 1)
	if fix.Rows != "" {
		text, err = tomledit.Set(text, entry.To("rows"), tomledit.String(fix.Rows))
		if err != nil {
			return "", err
		}
	}
	return tomledit.Set(text, entry.To(fix.Key), tomledit.Value(fix.Value))
}
