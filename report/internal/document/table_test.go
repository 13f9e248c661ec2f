package document

import "testing"

func TestBarInCodeInACell(t *testing.T) {
	doc, err := Parse([]byte("`a\\|b`\n\n| *`a\\|b`* |\n|---|\n"))
	if err != nil {
		t.Fatal(err)
	}
	outside, inside := doc.Body[0].(Paragraph).Text.String(), doc.Body[1].(Table).Heading[0].String()
	if outside != `a\|b` || inside != "a|b" { // GitHub Flavored Markdown, §4.10
		t.Errorf("got %q outside a table and %q inside", outside, inside)
	}
}
