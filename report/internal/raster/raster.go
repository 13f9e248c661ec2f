// Package raster turns a drawing into a picture, for a format that cannot take its outlines.
package raster

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"

	"github.com/rfexhibit/rfexhibit/report/internal/draw"
)

const scale = 3 // pixels to a point

type canvas struct {
	pixels *image.RGBA
	pen    *vector.Rasterizer
	colour draw.Colour // of what the pen holds
}

// PNG draws the text, fills and paths that lie below a box's baseline, on white.
func PNG(box draw.Box) ([]byte, error) {
	width, height := int(math.Ceil(box.Width*scale)), int(math.Ceil(box.Depth*scale))
	c := canvas{pixels: image.NewRGBA(image.Rect(0, 0, width, height)), pen: vector.NewRasterizer(width, height)}
	for i := range c.pixels.Pix {
		c.pixels.Pix[i] = 0xff
	}
	c.items(0, 0, box.Items)
	c.paint()
	var out bytes.Buffer
	err := png.Encode(&out, c.pixels)
	return out.Bytes(), err
}

func (c *canvas) items(x, y float64, items []draw.Item) {
	for _, item := range items {
		x, y := x+item.X, y+item.Y
		switch m := item.Mark.(type) {
		case draw.Group:
			c.items(x, y, m.Items)
		case draw.Text:
			c.text(x, y, m)
		case draw.Path:
			c.path(x, y, m)
		case draw.Fill:
			corners := [][]draw.Point{{{}}, {{X: m.Width}}, {{X: m.Width, Y: m.Height}}, {{Y: m.Height}}}
			c.path(x, y, draw.Path{Segments: corners, Colour: m.Colour})
		}
	}
}

// take changes the pen's colour. Painting is slow, so marks of one colour are painted together.
func (c *canvas) take(colour draw.Colour) {
	if colour != c.colour {
		c.paint()
		c.colour = colour
	}
}

func (c *canvas) paint() {
	ink := image.NewUniform(color.RGBA{uint8(c.colour >> 16), uint8(c.colour >> 8), uint8(c.colour), 0xff})
	c.pen.Draw(c.pixels, c.pixels.Rect, ink, image.Point{})
	c.pen.Reset(c.pixels.Rect.Dx(), c.pixels.Rect.Dy())
}

func (c *canvas) path(x, y float64, p draw.Path) {
	c.take(p.Colour)
	for i, segment := range p.Segments {
		var at []float32
		for _, point := range segment {
			at = append(at, float32((x+point.X)*scale), float32((y+point.Y)*scale))
		}
		switch {
		case i == 0:
			c.pen.MoveTo(at[0], at[1])
		case len(segment) == 1:
			c.pen.LineTo(at[0], at[1])
		default:
			c.pen.CubeTo(at[0], at[1], at[2], at[3], at[4], at[5])
		}
	}
	c.pen.ClosePath()
}

func (c *canvas) text(x, y float64, t draw.Text) {
	c.take(t.Colour)
	x, y = x*scale, y*scale
	for _, r := range t.Text {
		segments, advance := t.Face.Shape(r, t.Size*scale)
		at := func(p fixed.Point26_6) (float32, float32) {
			return float32(x) + float32(p.X)/64, float32(y) + float32(p.Y)/64
		}
		for _, s := range segments {
			x1, y1 := at(s.Args[0])
			x2, y2 := at(s.Args[1])
			switch s.Op { // TrueType has no cubic curves
			case sfnt.SegmentOpMoveTo:
				c.pen.MoveTo(x1, y1)
			case sfnt.SegmentOpLineTo:
				c.pen.LineTo(x1, y1)
			case sfnt.SegmentOpQuadTo:
				c.pen.QuadTo(x1, y1, x2, y2)
			}
		}
		x += advance
	}
}
