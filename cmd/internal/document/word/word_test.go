package word

import (
	"strings"
	"testing"
)

func runOf(properties, text string) string {
	return "<r><rPr>" + properties + "</rPr><t>" + text + "</t></r>"
}

func cellOf(properties, runs string) string {
	return "<tc><tcPr>" + properties + "</tcPr><p>" + runs + "</p></tc>"
}

func plainCell(text string) string { return cellOf("", runOf("", text)) }

// The rows follow one of "a" and "b".
var rows = map[string]string{
	"20|3":    plainCell("20") + plainCell("3"),
	"a|3":     cellOf("<vMerge/>", "") + plainCell("3"),
	"c|c":     cellOf(`<gridSpan val="2"/>`, runOf("", "c")),
	"|3":      `<trPr><gridBefore val="1"/></trPr>` + plainCell("3"),
	"-3|":     cellOf("", "<r><noBreakHyphen/><t>3</t></r>"),
	"−3|":     cellOf("", `<r><sym char="F02D"/><t>3</t></r>`),
	"915¹|":   cellOf("", runOf("", "915")+runOf(`<vertAlign val="superscript"/>`, "1")),
	"new|":    cellOf("", "<del>"+runOf("", "old")+"</del><ins>"+runOf("", "new")+"</ins><moveFrom>"+runOf("", "moved")+"</moveFrom>"),
	"shown|":  cellOf("", runOf("<vanish/>", "hidden")+runOf("<strike/>", "struck")+runOf(`<strike val="0"/>`, "shown")),
	"once|":   cellOf("", "<Choice>"+runOf("", "once")+"</Choice><Fallback>"+runOf("", "twice")+"</Fallback>"),
	"20\n17|": cellOf("", "<r><t>20</t><br/><t>17</t></r>"),
	"in|":     "<sdt><sdtContent>" + plainCell("in") + "</sdtContent></sdt>",
}

func tableOf(row string) string {
	return "<body><tbl><tr>" + plainCell("a") + plainCell("b") + "</tr><tr>" + row + "</tr></tbl></body>"
}

func TestCells(t *testing.T) {
	for want, row := range rows {
		blocks, err := readXML(strings.NewReader(tableOf(row)))
		if err != nil {
			t.Fatal(err)
		}
		cells := blocks[0].Rows[1].Cells
		if got := cells[0].Text + "|" + cells[1].Text; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestLimitsAndDamage(t *testing.T) {
	for text, want := range map[string]error{
		strings.Repeat("<p>", maxDepth+1):                                         errTooLarge,
		tableOf(cellOf(`<gridSpan val="999999"/>`, "")):                           errTooLarge,
		tableOf(strings.Repeat("<tc/>", 200) + strings.Repeat("</tr><tr>", 3000)): errTooLarge,
		"<body><p></body>": errDamaged,
	} {
		if _, err := readXML(strings.NewReader(text)); err != want {
			t.Errorf("%.40s: %v, want %v", text, err, want)
		}
	}
	if _, err := Read([]byte("PK\x03\x04")); err != errDamaged {
		t.Errorf("a cut file gives %v", err)
	}
}

// Any XML gives an error, or tables whose rows are of one width.
func FuzzDocument(f *testing.F) {
	for _, row := range rows {
		f.Add(tableOf(row))
	}
	f.Fuzz(func(t *testing.T, text string) {
		blocks, _ := readXML(strings.NewReader(text))
		for _, b := range blocks {
			for _, row := range b.Rows {
				if len(row.Cells) != len(b.Rows[0].Cells) || len(row.Cells) == 0 {
					t.Fatalf("the rows differ in width: %v", b.Rows)
				}
			}
		}
	})
}
