package layout

import (
	"cmp"
	"fmt"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
)

// The most that a picture within a line may measure.
const (
	CellPictureHeight = 110.0
	LogoHeight        = 40.0
	MarkHeight        = 48.0
	narrowestPicture  = 60.0 // to which a column may shrink it
)

// fitted gives a picture as large as fits a width and height.
func (l *layouter) fitted(image document.Image, width, height float64) (draw.Image, bool) {
	picture, err := l.load(image.Path)
	if err != nil {
		l.fail(&document.Error{Line: image.Line, Err: fmt.Errorf("%s: %w", image.Path, err)})
		return draw.Image{}, false
	}
	const coarsest = 1.0 // points to a pixel
	size := picture.Size()
	scale := min(width/float64(size.X), height/float64(size.Y), coarsest)
	return draw.Image{Picture: picture, Width: float64(size.X) * scale, Height: float64(size.Y) * scale}, true
}

// image sets a picture that stands alone.
func (l *layouter) image(image document.Image, f frame, width, height float64) strip {
	mark, ok := l.fitted(image, width, height)
	if !ok {
		return strip{}
	}
	return strip{items: []draw.Item{{X: f.indent(mark.Width), Mark: mark, Owner: f.figure(altOf(image))}}, height: mark.Height}
}

// inlineImage sets a picture on the baseline.
func (l *layouter) inlineImage(image document.Image, f frame) draw.Box {
	mark, ok := l.fitted(image, max(f.width, 1), cmp.Or(f.pictureHeight, LogoHeight))
	if !ok {
		return draw.Box{}
	}
	item := draw.Item{Y: -mark.Height, Mark: mark, Owner: f.figure(altOf(image))}
	return draw.Box{Width: mark.Width, Height: mark.Height, Items: []draw.Item{item}}
}

func altOf(image document.Image) string { return cmp.Or(image.Alt, "Picture") }

func (f frame) figure(alt string) *draw.Element {
	figure := f.owner.Child(draw.Figure)
	if figure != nil {
		figure.Alt = alt
	}
	return figure
}

func isImage(item draw.Item) bool {
	_, is := item.Mark.(draw.Image)
	return is
}
