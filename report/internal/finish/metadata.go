package finish

import (
	"fmt"
	"html"
	"strings"
	"unicode"
)

const producer = "rfexhibit"

// inXML drops what XML cannot hold. It serves the information too, since PDF/A has the two agree.
func inXML(text string) string {
	return shortened(strings.TrimSpace(strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xfffe || r == 0xffff {
			return -1
		}
		return r
	}, text)))
}

// information has no dates: the clock would make equal input give different bytes.
func (a Additions) information() string {
	entries := "/Creator " + Text(producer) + " /Producer " + Text(producer)
	if inXML(a.Title) != "" {
		entries += " /Title " + Text(inXML(a.Title))
	}
	if inXML(a.Author) != "" {
		entries += " /Author " + Text(inXML(a.Author))
	}
	return entries
}

// metadata is the same as XMP, with the claim to PDF/A-1b.
func (a Additions) metadata() []byte {
	core := ""
	if inXML(a.Title) != "" {
		core += `<dc:title><rdf:Alt><rdf:li xml:lang="x-default">` + html.EscapeString(inXML(a.Title)) + `</rdf:li></rdf:Alt></dc:title>`
	}
	if inXML(a.Author) != "" {
		core += `<dc:creator><rdf:Seq><rdf:li>` + html.EscapeString(inXML(a.Author)) + `</rdf:li></rdf:Seq></dc:creator>`
	}
	return fmt.Appendf(nil, xmp, "\ufeff", core, producer)
}

const xmp = `<?xpacket begin="%s" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/"><pdfaid:part>1</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance></rdf:Description>
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:format>application/pdf</dc:format>%s</rdf:Description>
<rdf:Description rdf:about="" xmlns:xmp="http://ns.adobe.com/xap/1.0/"><xmp:CreatorTool>%s</xmp:CreatorTool></rdf:Description>
<rdf:Description rdf:about="" xmlns:pdf="http://ns.adobe.com/pdf/1.3/"><pdf:Producer>%[3]s</pdf:Producer></rdf:Description>
</rdf:RDF>
</x:xmpmeta>
<?xpacket end="w"?>`
