package picture

import (
	"image"
	"image/draw"
)

const longestSide = 2100 // about 300 dots per inch across a page

func onWhite(size image.Point) *image.RGBA {
	pixels := image.NewRGBA(image.Rectangle{Max: size})
	draw.Draw(pixels, pixels.Rect, image.White, image.Point{}, draw.Src)
	return pixels
}

// flatten puts a picture on white, and makes it no larger than a page can show.
// Each pixel is the mean of those that it replaces. It works a row at a time,
// since the scalers of x/image take gigabytes for a large photograph.
func flatten(source image.Image) *image.RGBA {
	bounds := source.Bounds()
	from := bounds.Size()
	longest := max(from.X, from.Y)
	if longest <= longestSide {
		pixels := onWhite(from)
		draw.Draw(pixels, pixels.Rect, source, bounds.Min, draw.Over)
		return pixels
	}
	to := image.Pt(max(from.X*longestSide/longest, 1), max(from.Y*longestSide/longest, 1))
	pixels, row := onWhite(to), onWhite(image.Pt(from.X, 1))
	type mean struct{ red, green, blue, count int }
	means := make([]mean, to.X)
	for y := range to.Y {
		clear(means)
		for sourceY := y * from.Y / to.Y; sourceY < (y+1)*from.Y/to.Y; sourceY++ {
			draw.Draw(row, row.Rect, image.White, image.Point{}, draw.Src)
			draw.Draw(row, row.Rect, source, bounds.Min.Add(image.Pt(0, sourceY)), draw.Over)
			for x := range from.X {
				m, pixel := &means[x*to.X/from.X], row.Pix[4*x:]
				*m = mean{m.red + int(pixel[0]), m.green + int(pixel[1]), m.blue + int(pixel[2]), m.count + 1}
			}
		}
		for x, m := range means {
			pixel := pixels.Pix[pixels.PixOffset(x, y):]
			pixel[0], pixel[1], pixel[2] = uint8(m.red/m.count), uint8(m.green/m.count), uint8(m.blue/m.count)
		}
	}
	return pixels
}
