package picture

import (
	"encoding/binary"
	"image"
)

// readOrientation finds the Exif tag by which a camera says how it was held.
func readOrientation(tiff []byte) int {
	if len(tiff) < 8 {
		return asTaken
	}
	var order binary.ByteOrder = binary.BigEndian
	if tiff[0] == 'I' {
		order = binary.LittleEndian
	}
	const orientationTag, entrySize = 0x0112, 12
	start := int64(order.Uint32(tiff[4:]))
	if start+2 > int64(len(tiff)) {
		return asTaken
	}
	entries := tiff[start+2:]
	for i := range min(int(order.Uint16(tiff[start:])), len(entries)/entrySize) {
		entry := entries[i*entrySize:]
		value := int(order.Uint16(entry[8:]))
		if order.Uint16(entry) == orientationTag && value >= 1 && value <= 8 {
			return value
		}
	}
	return asTaken
}

// writeOrientation returns Exif data that holds that tag alone.
func writeOrientation(orientation int) []byte {
	const before, after = "MM\x00\x2a\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00", "\x00\x00\x00\x00\x00\x00"
	return append(append([]byte(before), byte(orientation)), after...)
}

func upright(pixels *image.RGBA, orientation int) *image.RGBA {
	if orientation == asTaken {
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
