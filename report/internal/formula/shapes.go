package formula

import "github.com/rfexhibit/rfexhibit/report/internal/draw"

// Radicals and tall brackets are drawn as outlines, so that they fit what they hold.

func (r radical) set(s setter) (box draw.Box) {
	size, under := s.size(), r.under.set(s)
	rule := thickness * size
	top, bottom := -max(under.Height, capHeight*size)-0.16*size-rule, max(under.Depth, 0.05*size)+0.06*size
	hook := min(0.48*(bottom-top), 0.8*size)
	sign := 0.62*size + min(0.09*(bottom-top-size), 0.25*size)
	foot, end := 0.48*sign, sign+under.Width+0.22*size
	box.Items = []draw.Item{{Mark: polygon(
		draw.Point{X: 0.03 * size, Y: bottom - hook + 0.09*size},
		draw.Point{X: 0.19 * size, Y: bottom - hook - 0.03*size},
		draw.Point{X: foot + 0.015*size, Y: bottom - 0.17*size},
		draw.Point{X: sign - 0.035*size, Y: top},
		draw.Point{X: end, Y: top},
		draw.Point{X: end, Y: top + rule},
		draw.Point{X: sign, Y: top + rule},
		draw.Point{X: foot + 0.01*size, Y: bottom},
		draw.Point{X: foot - 0.025*size, Y: bottom},
		draw.Point{X: 0.125 * size, Y: bottom - hook + 0.07*size},
		draw.Point{X: 0.05 * size, Y: bottom - hook + 0.12*size},
	)}}
	box.Place(sign+0.1*size, 0, under)
	box.Width, box.Height, box.Depth = end+0.05*size, -top+rule, bottom
	return box
}

func polygon(points ...draw.Point) (path draw.Path) {
	for i := range points {
		path.Segments = append(path.Segments, points[i:i+1])
	}
	return path
}

func (f fenced) set(s setter) (box draw.Box) {
	inside := f.inside.set(s)
	reach := max(inside.Height-axis*s.size(), inside.Depth+axis*s.size())
	box.Append(delimiter(f.open, reach, s))
	box.Append(inside)
	box.Append(delimiter(f.shut, reach, s))
	return box
}

// delimiter makes a bracket that reaches as far above the axis as below it.
func delimiter(kind string, reach float64, s setter) draw.Box {
	size := s.size()
	if kind == "." {
		return draw.Box{}
	}
	if reach <= 0.72*size {
		return symbol{text: kind}.set(s)
	}
	reach += 0.06 * size
	top, bottom, stem := -axis*size-reach, -axis*size+reach, 0.075*size
	width := 0.3*size + min(0.13*reach, 0.3*size)
	near, far := 0.1*size, width-0.02*size
	if kind == ")" || kind == "]" {
		near, far, stem = width-near, width-far, -stem
	}
	at := func(x, y float64) draw.Point { return draw.Point{X: x, Y: y} }
	var path draw.Path
	switch serif := thickness * size; kind {
	case "(", ")":
		bulge, third, tip := near-(far-near)/3, reach*0.55, stem*0.45
		path.Segments = [][]draw.Point{
			{at(far-tip, top)},
			{at(bulge, top+third), at(bulge, bottom-third), at(far-tip, bottom)},
			{at(far, bottom)},
			{at(bulge+stem*1.3, bottom-third), at(bulge+stem*1.3, top+third), at(far, top)},
		}
	case "[", "]":
		path = polygon(at(far, top), at(near, top), at(near, bottom), at(far, bottom),
			at(far, bottom-serif), at(near+stem, bottom-serif), at(near+stem, top+serif), at(far, top+serif))
	default:
		left := (width - serif) / 2
		path = polygon(at(left, top), at(left+serif, top), at(left+serif, bottom), at(left, bottom))
	}
	return draw.Box{Width: width, Height: -top, Depth: bottom, Items: []draw.Item{{Mark: path}}}
}
