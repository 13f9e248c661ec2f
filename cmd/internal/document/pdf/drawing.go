package pdf

import (
	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"

	"github.com/rfexhibit/rfexhibit/cmd/internal/document/ruled"
)

// thickestRule is the most that a filled shape may measure across. More is shading.
const thickestRule = 3.0

type point struct{ x, y float64 }

type box struct{ low, high point }

func (b box) holds(p point) bool {
	return p.x >= b.low.x && p.x <= b.high.x && p.y >= b.low.y && p.y <= b.high.y
}

func boxOf(points []point) box {
	b := box{points[0], points[0]}
	for _, p := range points {
		b = box{point{min(b.low.x, p.x), min(b.low.y, p.y)}, point{max(b.high.x, p.x), max(b.high.y, p.y)}}
	}
	return b
}

// transform takes an object's points to the page's. The innermost matrix comes last.
type transform []structs.FPDF_FS_MATRIX

func (t transform) apply(x, y float32) point {
	for i := len(t) - 1; i >= 0; i-- {
		m := t[i]
		x, y = m.A*x+m.C*y+m.E, m.B*x+m.D*y+m.F
	}
	return point{float64(x), float64(y)}
}

// drawing is the rules of a page, and the shaded areas on which white text can be seen.
type drawing struct {
	rules  []ruled.Rule
	shades []box
}

func (r *reader) drawing(page requests.Page) (d drawing) {
	count := ask(r, r.FPDFPage_CountObjects, requests.FPDFPage_CountObjects{Page: page}).Count
	for i := 0; i < count && r.err == nil; i++ {
		r.visit(&d, ask(r, r.FPDFPage_GetObject, requests.FPDFPage_GetObject{Page: page, Index: i}).PageObject, nil)
	}
	return d
}

func (r *reader) count(segments int) {
	r.segments += segments
	if r.segments > maxSegments && r.err == nil {
		r.err = tooMany("lines and shapes", maxSegments)
	}
}

func (r *reader) visit(d *drawing, object references.FPDF_PAGEOBJECT, outer transform) {
	r.count(1)
	kind := ask(r, r.FPDFPageObj_GetType, requests.FPDFPageObj_GetType{PageObject: object}).Type
	if kind != enums.FPDF_PAGEOBJ_PATH && kind != enums.FPDF_PAGEOBJ_FORM {
		return
	}
	t := append(outer[:len(outer):len(outer)], ask(r, r.FPDFPageObj_GetMatrix, requests.FPDFPageObj_GetMatrix{PageObject: object}).Matrix)
	if kind == enums.FPDF_PAGEOBJ_PATH {
		r.path(d, object, t)
		return
	}
	count := ask(r, r.FPDFFormObj_CountObjects, requests.FPDFFormObj_CountObjects{PageObject: object}).Count
	for i := 0; i < count && r.err == nil; i++ {
		r.visit(d, ask(r, r.FPDFFormObj_GetObject, requests.FPDFFormObj_GetObject{PageObject: object, Index: uint64(i)}).PageObject, t)
	}
}

func (r *reader) path(d *drawing, object references.FPDF_PAGEOBJECT, t transform) {
	mode := ask(r, r.FPDFPath_GetDrawMode, requests.FPDFPath_GetDrawMode{PageObject: object})
	for _, shape := range r.shapes(object, t) {
		if mode.Stroke {
			d.rules = append(d.rules, shape.straight...)
		}
		if mode.FillMode != enums.FPDF_FILLMODE_NONE {
			r.fill(d, object, boxOf(shape.points))
		}
	}
}

func (r *reader) fill(d *drawing, object references.FPDF_PAGEOBJECT, b box) {
	middle := point{(b.low.x + b.high.x) / 2, (b.low.y + b.high.y) / 2}
	width, height := b.high.x-b.low.x, b.high.y-b.low.y
	colour, err := r.FPDFPageObj_GetFillColor(&requests.FPDFPageObj_GetFillColor{PageObject: object}) // a pattern has none
	switch {
	case err == nil && isWhite(colour.FillColor) && min(width, height) > thickestRule:
	case min(width, height) > thickestRule:
		d.shades = append(d.shades, b)
	case width > height:
		d.rules = append(d.rules, ruled.Rule{X1: b.low.x, Y1: middle.y, X2: b.high.x, Y2: middle.y})
	default:
		d.rules = append(d.rules, ruled.Rule{X1: middle.x, Y1: b.low.y, X2: middle.x, Y2: b.high.y})
	}
}

// shape is a part of a path that is drawn without lifting the pen.
type shape struct {
	points   []point
	straight []ruled.Rule
}

func (s *shape) lineTo(p point) {
	from := s.points[len(s.points)-1]
	s.straight = append(s.straight, ruled.Rule{X1: from.x, Y1: from.y, X2: p.x, Y2: p.y})
}

func (r *reader) shapes(object references.FPDF_PAGEOBJECT, t transform) (shapes []*shape) {
	count := ask(r, r.FPDFPath_CountSegments, requests.FPDFPath_CountSegments{PageObject: object}).Count
	r.count(count)
	for i := 0; i < count && r.err == nil; i++ {
		segment := ask(r, r.FPDFPath_GetPathSegment, requests.FPDFPath_GetPathSegment{PageObject: object, Index: i}).PathSegment
		at := ask(r, r.FPDFPathSegment_GetPoint, requests.FPDFPathSegment_GetPoint{PathSegment: segment})
		kind := ask(r, r.FPDFPathSegment_GetType, requests.FPDFPathSegment_GetType{PathSegment: segment}).Type
		p := t.apply(at.X, at.Y)
		if kind == enums.FPDF_SEGMENT_MOVETO || shapes == nil {
			shapes = append(shapes, &shape{points: []point{p}})
			continue
		}
		s := shapes[len(shapes)-1]
		if kind == enums.FPDF_SEGMENT_LINETO {
			s.lineTo(p)
		}
		s.points = append(s.points, p)
		if ask(r, r.FPDFPathSegment_GetClose, requests.FPDFPathSegment_GetClose{PathSegment: segment}).IsClose {
			s.lineTo(s.points[0])
		}
	}
	return shapes
}
