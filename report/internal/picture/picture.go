// Package picture reads PNG and JPEG files as people have them, and writes them
// again in the plain forms that gofpdf takes.
package picture

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"image/png"

	"golang.org/x/image/draw"
)

const (
	maxPixels   = 64_000_000
	longestSide = 2100 // about 300 dots per inch across a page
)

// Picture is an upright, opaque image.
type Picture struct {
	pixels image.Image
	photo  bool
	plain  []byte // the file itself, if gofpdf takes it as it is
}

// Decode reads a PNG or JPEG file.
func Decode(data []byte) (*Picture, error) {
	config, format, err := image.DecodeConfig(bytes.NewReader(data))
	if err != nil || format != "png" && format != "jpeg" || config.Width == 0 || config.Height == 0 {
		return nil, errors.New("it is not a PNG or JPEG picture; save it as one")
	}
	if int64(config.Width)*int64(config.Height) > maxPixels {
		return nil, fmt.Errorf("it has more than %d million pixels, which is the limit; save it smaller", maxPixels/1_000_000)
	}
	source, _, err := image.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, fmt.Errorf("the picture is damaged (%v); save it again", err)
	}
	longest := max(config.Width, config.Height)
	if format == "png" && longest <= longestSide && isPlainPNG(data) {
		return &Picture{pixels: source, plain: data}, nil
	}
	pixels := onWhite(source.Bounds().Size())
	draw.Draw(pixels, pixels.Rect, source, source.Bounds().Min, draw.Over)
	if size := pixels.Rect.Size(); longest > longestSide {
		smaller := onWhite(image.Pt(max(size.X*longestSide/longest, 1), max(size.Y*longestSide/longest, 1)))
		draw.BiLinear.Scale(smaller, smaller.Rect, pixels, pixels.Rect, draw.Src, nil)
		pixels = smaller
	}
	if format == "jpeg" { // always written anew, which keeps a camera's notes out of a public filing
		pixels = upright(pixels, orientation(data))
	}
	return &Picture{pixels: pixels, photo: format == "jpeg"}, nil
}

// isPlainPNG reports whether a sound PNG is opaque, not interlaced and at most 8 bits deep.
func isPlainPNG(data []byte) bool {
	const firstChunk, depth, colour, interlace, hasAlpha, overhead = 8, 24, 25, 28, 4, 12
	if data[depth] > 8 || data[colour]&hasAlpha != 0 || data[interlace] != 0 {
		return false
	}
	for chunk := data[firstChunk:]; len(chunk) >= overhead; {
		length, kind := int64(binary.BigEndian.Uint32(chunk)), string(chunk[4:8])
		if length == 0 || kind == "tRNS" { // gofpdf takes any empty chunk for the end
			return kind == "IEND"
		}
		chunk = chunk[min(length+overhead, int64(len(chunk))):]
	}
	return false
}

func onWhite(size image.Point) *image.RGBA {
	pixels := image.NewRGBA(image.Rectangle{Max: size})
	draw.Draw(pixels, pixels.Rect, image.White, image.Point{}, draw.Src)
	return pixels
}

// Size returns the width and height in pixels.
func (p *Picture) Size() image.Point { return p.pixels.Bounds().Size() }

// Encode returns the picture as an 8-bit "png" or "jpg", padded with white to the given width.
func (p *Picture) Encode(width int) (data []byte, format string, err error) {
	if width == p.Size().X && p.plain != nil {
		return p.plain, "png", nil
	}
	pixels := p.pixels
	if width != p.Size().X {
		padded := onWhite(image.Pt(width, p.Size().Y))
		draw.Draw(padded, p.pixels.Bounds(), p.pixels, image.Point{}, draw.Src)
		pixels = padded
	}
	var out bytes.Buffer
	if p.photo {
		err = jpeg.Encode(&out, pixels, &jpeg.Options{Quality: 90})
		return out.Bytes(), "jpg", err
	}
	err = (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&out, pixels)
	return out.Bytes(), "png", err
}

// orientation reads the Exif tag by which a camera says how it was held; 1 is upright.
func orientation(data []byte) int {
	_, tiff, found := bytes.Cut(data[:min(len(data), 1<<17)], []byte("Exif\x00\x00"))
	if !found || len(tiff) < 8 {
		return 1
	}
	var order binary.ByteOrder = binary.BigEndian
	if tiff[0] == 'I' {
		order = binary.LittleEndian
	}
	const orientationTag, entrySize = 0x0112, 12
	start := int64(order.Uint32(tiff[4:]))
	if start+2 > int64(len(tiff)) {
		return 1
	}
	entries := tiff[start+2:]
	for i := range min(int(order.Uint16(tiff[start:])), len(entries)/entrySize) {
		if entry := entries[i*entrySize:]; order.Uint16(entry) == orientationTag {
			return int(order.Uint16(entry[8:]))
		}
	}
	return 1
}

func upright(pixels *image.RGBA, orientation int) *image.RGBA {
	if orientation < 2 || orientation > 8 {
		return pixels
	}
	size := pixels.Rect.Size()
	transposed := orientation >= 5
	if transposed {
		size = image.Pt(size.Y, size.X)
	}
	turned := image.NewRGBA(image.Rectangle{Max: size})
	for y := range size.Y {
		for x := range size.X {
			from := image.Pt(x, y)
			if orientation%4 >= 2 { // 2, 3, 6 and 7
				from.X = size.X - 1 - x
			}
			if orientation%4 == 3 || orientation%4 == 0 { // 3, 4, 7 and 8
				from.Y = size.Y - 1 - y
			}
			if transposed {
				from = image.Pt(from.Y, from.X)
			}
			turned.SetRGBA(x, y, pixels.RGBAAt(from.X, from.Y))
		}
	}
	return turned
}
