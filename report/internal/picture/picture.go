// Package picture reads PNG and JPEG files as people have them, and writes them
// again in the plain forms that gofpdf takes.
package picture

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"image"
	"image/draw"
	"image/jpeg"
	"image/png"
	"io"
)

const maxPixels = 64_000_000

// Picture is an upright, opaque image. It is kept compressed, so that many fit in memory.
type Picture struct {
	size    image.Point
	format  string         // "png" or "jpg"
	byWidth map[int][]byte // the file for the PDF, and any that were padded
}

// Pixels counts a picture's pixels from its header, and refuses what Decode would refuse unseen.
func Pixels(file io.Reader) (int64, error) {
	config, format, err := image.DecodeConfig(bufio.NewReader(file))
	if err != nil || format != "png" && format != "jpeg" || config.Width == 0 || config.Height == 0 {
		return 0, errors.New("it is not a PNG or JPEG picture; save it as one")
	}
	pixels := int64(config.Width) * int64(config.Height)
	if pixels > maxPixels {
		return 0, fmt.Errorf("it has more than %d million pixels, which is the limit; save it smaller", maxPixels/1_000_000)
	}
	return pixels, nil
}

// Decode reads a PNG or JPEG file. It also returns the file without its camera data.
func Decode(data []byte) (p *Picture, clean []byte, err error) {
	_, err = Pixels(bytes.NewReader(data))
	if err != nil {
		return nil, nil, err
	}
	source, format, err := image.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, nil, fmt.Errorf("the picture is damaged (%v); save it again", err)
	}
	p = &Picture{size: source.Bounds().Size(), format: "png"}
	var orientation int
	if format == "png" {
		clean, orientation = cleanPNG(data)
	} else {
		p.format = "jpg"
		clean, orientation = cleanJPEG(data)
	}
	plain := clean
	if format != "png" || orientation != asTaken || max(p.size.X, p.size.Y) > longestSide || !isPlainPNG(clean) {
		pixels := upright(flatten(source), orientation)
		p.size = pixels.Rect.Size()
		plain, err = p.encode(pixels)
	}
	p.byWidth = map[int][]byte{p.size.X: plain}
	return p, clean, err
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

// Size returns the width and height in pixels.
func (p *Picture) Size() image.Point { return p.size }

// Encode returns the picture as an 8-bit "png" or "jpg", padded with white to the given width.
func (p *Picture) Encode(width int) (data []byte, format string, err error) {
	if p.byWidth[width] != nil {
		return p.byWidth[width], p.format, nil
	}
	pixels, _, err := image.Decode(bytes.NewReader(p.byWidth[p.size.X]))
	if err != nil {
		return nil, "", err
	}
	padded := onWhite(image.Pt(width, p.size.Y))
	draw.Draw(padded, pixels.Bounds(), pixels, image.Point{}, draw.Src)
	p.byWidth[width], err = p.encode(padded)
	return p.byWidth[width], p.format, err
}

func (p *Picture) encode(pixels image.Image) ([]byte, error) {
	var out bytes.Buffer
	if p.format == "jpg" {
		err := jpeg.Encode(&out, pixels, &jpeg.Options{Quality: 90})
		return out.Bytes(), err
	}
	err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&out, pixels)
	return out.Bytes(), err
}
