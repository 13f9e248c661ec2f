package layout

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

// numbered puts a number before each section and subsection, and its caption above each table that has one.
// The numbers are not in the Markdown, where a new section would change all that follow.
func numbered(blocks []document.Block, caption string) (out []document.Block) {
	section, subsection, table := 0, 0, 0
	for _, block := range blocks {
		switch b := block.(type) {
		case document.Heading:
			number := ""
			switch {
			case b.Level == 2:
				section, subsection = section+1, 0
				number = fmt.Sprintf("%d\u00a0\u00a0", section)
			case b.Level == 3 && section > 0:
				subsection++
				number = fmt.Sprintf("%d.%d\u00a0\u00a0", section, subsection)
			}
			block = document.Heading{Level: b.Level, Text: slices.Concat(plain(number), b.Text)}
		case document.Table:
			if b.Caption != "" {
				table++
				words := strings.NewReplacer("{number}", strconv.Itoa(table), "{caption}", b.Caption).Replace(caption)
				out = append(out, document.Paragraph{Text: document.Text{{Words: words, Style: font.Italic}}})
			}
		}
		out = append(out, block)
	}
	return out
}
