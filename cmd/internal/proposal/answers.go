package proposal

import (
	"fmt"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/tomledit"
)

// CheckAnswers refuses a fix that no table offers, since another key could name a file.
func CheckAnswers(answers []product.Fix) error {
	for _, a := range answers {
		root, err := tomledit.Parse("key = " + a.Value)
		isOneValue := err == nil && len(root.Children) == 1
		isOfATable := a.Table == "columns" || a.Table == "radios" || a.Table == "product" && a.Key == "sheets" ||
			a.Table == "fill" && (a.Key == "gain" || a.Key == "distance")
		if !isOneValue || !isOfATable {
			return fmt.Errorf("%q is not an answer to a question about a table", a.Key)
		}
	}
	return nil
}

// withAnswers writes fixes into a product file of ours.
func withAnswers(file []byte, answers []product.Fix) []byte {
	text := string(file)
	for _, a := range answers {
		if a.Table != "fill" {
			changed, err := tomledit.Set(text, tomledit.Path{a.Table, a.Key}, tomledit.Value(a.Value))
			if err == nil { // or else the question is asked again
				text = changed
			}
			continue
		}
		text += "\n[[fill]]\n"
		if a.Rows != "" {
			text += "rows = " + tomledit.Quote(a.Rows) + "\n"
		}
		text += a.Key + " = " + a.Value + "\n"
	}
	return []byte(text)
}
