package docx

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/raster"
)

// figureShare is the most of the paper's height that a figure may take.
const figureShare = 0.42

// image writes a picture that stands alone.
func (p *part) image(image document.Image, f frame) {
	if f.logoHeight > 0 {
		p.paragraph(f, p.picture(image, min(f.width, 3.2*f.logoHeight), f.logoHeight))
		return
	}
	p.paragraph(f.styled("Figure"), p.picture(image, f.width, figureShare*p.plan.Paper.Y))
}

func (p *part) picture(image document.Image, width, height float64) string {
	fitted := p.plan.Picture(image, width, height)
	if fitted.Picture == nil {
		return ""
	}
	if p.pictures[fitted.Picture] == "" {
		data, format, err := fitted.Picture.Encode(fitted.Picture.Size().X)
		p.fail(err)
		p.pictures[fitted.Picture] = p.addMedia(data, format)
	}
	return p.drawing(p.pictures[fitted.Picture], cmp.Or(image.Alt, "Picture"), fitted.Width, fitted.Height)
}

func (p *part) zones(t document.Table, f frame) {
	box := p.plan.Zones(t, f.width)
	data, err := raster.PNG(box)
	p.fail(err)
	said := []string{t.CentreLabel}
	for _, row := range t.Rows {
		said = append(said, row[0].String()+": "+row[len(row)-1].String())
	}
	p.paragraph(f.styled("Figure"), p.drawing(p.addMedia(data, "png"), strings.Join(said, "; "), box.Width, box.Depth))
}

func (w *writer) addMedia(data []byte, format string) string {
	name := fmt.Sprintf("media/image%d.%s", len(w.media)+1, format)
	w.media = append(w.media, file{"word/" + name, data})
	return name
}

func (p *part) drawing(media, alt string, width, height float64) string {
	p.drawings++
	size := fmt.Sprintf(`cx="%d" cy="%d"`, emus(width), emus(height))
	name := fmt.Sprintf(`id="%d" name="Picture %[1]d" descr="%s"`, p.drawings, escape(alt))
	return `<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent ` + size + `/><wp:docPr ` + name + `/>` +
		`<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>` +
		`<pic:nvPicPr><pic:cNvPr ` + name + `/><pic:cNvPicPr/></pic:nvPicPr>` +
		`<pic:blipFill><a:blip r:embed="` + p.link("image", media) + `"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
		`<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ` + size + `/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>` +
		`</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>`
}
