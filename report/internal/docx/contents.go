package docx

import (
	"fmt"
	"strings"

	"github.com/rfexhibit/rfexhibit/report/internal/font"
	"github.com/rfexhibit/rfexhibit/report/internal/layout"
)

// bookmark names a heading by its place in the body, from 1.
func bookmark(heading int) string { return fmt.Sprintf("_Toc%09d", heading) }

// contents lists the headings that follow, as a field that Word can renew.
func (p *part) contents(title string) {
	anchors := p.plan.Anchors
	if !p.plan.HasContents || p.hasListedHeadings || p.headings >= len(anchors) {
		return
	}
	p.hasListedHeadings = true
	depth := layout.ContentsDepth(len(anchors) - p.headings)
	p.paragraph(frame{style: "TOCHeading"}, plain(title, frame{}))
	start := onlyInWord(fieldStart(fmt.Sprintf(`TOC \o "1-%d" \h \z`, depth), ""))
	for i := p.headings; i < len(anchors); i++ {
		if anchors[i].Level >= depth {
			continue
		}
		f, name := frame{style: fmt.Sprint("TOC", anchors[i].Level+1)}, bookmark(i+1)
		page := field("PAGEREF "+name+` \h`, anchors[i].Page+1, font.Regular, f)
		p.paragraph(f, start, `<w:hyperlink w:anchor="`, name, `">`, plain(anchors[i].Title, f), "<w:r><w:tab/></w:r>", page, "</w:hyperlink>")
		start = ""
	}
	p.paragraph(frame{style: "Spacer"}, start, onlyInWord(fieldEnd))
}

// onlyInWord hides what some runs hold from other programs (ECMA-376 Part 3).
// LibreOffice keeps the stored page numbers of a table of contents, but renews those of plain references.
func onlyInWord(runs string) string {
	const namespaces = ` xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"` +
		` xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml"`
	return strings.NewReplacer(
		"<w:r>", "<w:r><mc:AlternateContent"+namespaces+`><mc:Choice Requires="w15">`,
		"</w:r>", "</mc:Choice><mc:Fallback/></mc:AlternateContent></w:r>",
	).Replace(runs)
}
