package picture

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"slices"
)

// A camera records who took a photograph, when and where. The functions here
// copy a file's image data as it is, and of all else only the orientation.

const (
	pngSignature = "\x89PNG\r\n\x1a\n"
	exifMark     = "Exif\x00\x00"
	asTaken      = 1 // the orientation of an upright picture
)

// cleanPNG takes a sound PNG file.
func cleanPNG(data []byte) (clean []byte, orientation int) {
	const overhead = 12 // a chunk's length, kind and checksum
	var chunks [][]byte
	orientation = asTaken
	for rest := data[len(pngSignature):]; len(rest) >= overhead; {
		size := min(int64(binary.BigEndian.Uint32(rest))+overhead, int64(len(rest)))
		chunk, kind := rest[:size], string(rest[4:8])
		rest = rest[size:]
		switch kind {
		case "eXIf":
			orientation = readOrientation(bytes.TrimPrefix(chunk[8:], []byte(exifMark)))
		case "IHDR", "PLTE", "tRNS", "IDAT":
			chunks = append(chunks, chunk)
		case "IEND":
			chunks, rest = append(chunks, chunk), nil
		}
	}
	if orientation != asTaken {
		content := append([]byte("eXIf"), writeOrientation(orientation)...)
		chunk := append(binary.BigEndian.AppendUint32(nil, uint32(len(content)-4)), content...)
		chunks = slices.Insert(chunks, 1, binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(content)))
	}
	return append([]byte(pngSignature), slices.Concat(chunks...)...), orientation
}

// The markers of JPEG.
const (
	firstRestart, lastRestart = 0xd0, 0xd7
	endOfImage, startOfScan   = 0xd9, 0xda
	jfif, exif, adobe         = 0xe0, 0xe1, 0xee
	lastApplication, comment  = 0xef, 0xfe
)

// cleanJPEG takes a sound JPEG file. It also drops what follows the image, where phones keep further pictures.
func cleanJPEG(data []byte) (clean []byte, orientation int) {
	var header, image []byte
	for rest := data[2:]; len(rest) >= 4; {
		marker := rest[1]
		if rest[0] != 0xff || marker == 0xff || marker == 0 || marker >= firstRestart && marker <= lastRestart { // padding
			rest = rest[1:]
			continue
		}
		if marker == endOfImage {
			break
		}
		size := min(max(int(binary.BigEndian.Uint16(rest[2:])), 2)+2, len(rest))
		if marker == startOfScan {
			size += scanLength(rest[size:])
		}
		segment, content := rest[:size], rest[4:size]
		rest = rest[size:]
		switch {
		case marker == jfif && bytes.HasPrefix(content, []byte("JFIF\x00")) && len(content) >= 12: // less its thumbnail
			header = slices.Concat([]byte{0xff, jfif, 0, 16}, content[:12], []byte{0, 0})
		case marker == exif && bytes.HasPrefix(content, []byte(exifMark)) && orientation == 0:
			orientation = readOrientation(content[len(exifMark):])
		case marker == adobe && bytes.HasPrefix(content, []byte("Adobe")) && len(content) >= 12: // says how the colours are coded
			image = slices.Concat(image, []byte{0xff, adobe, 0, 14}, content[:12])
		case marker != comment && (marker < jfif || marker > lastApplication):
			image = append(image, segment...)
		}
	}
	orientation = max(orientation, asTaken)
	if orientation != asTaken {
		content := append([]byte(exifMark), writeOrientation(orientation)...)
		header = slices.Concat(header, []byte{0xff, exif, 0, byte(len(content) + 2)}, content)
	}
	return slices.Concat(data[:2], header, image, []byte{0xff, endOfImage}), orientation
}

// scanLength finds the marker that ends a scan's coded data.
func scanLength(data []byte) int {
	for i := range len(data) - 1 {
		next := data[i+1]
		if data[i] == 0xff && next != 0 && next != 0xff && (next < firstRestart || next > lastRestart) {
			return i
		}
	}
	return len(data)
}
