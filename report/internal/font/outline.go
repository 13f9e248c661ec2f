package font

import (
	"encoding/binary"
	"slices"
)

// An outline starts with its number of contours and its box.
const outlineHeader = 10

func isComposed(outline []byte) bool { return len(outline) > 0 && outline[0] >= 0x80 }

// trimmed is a plain outline without its padding, and if asked without its instructions, which are most of its bytes.
func trimmed(outline []byte, keepsHints bool) []byte {
	contours := int(binary.BigEndian.Uint16(outline))
	if contours == 0 {
		return nil
	}
	hints := outlineHeader + 2*contours
	count := int(binary.BigEndian.Uint16(outline[hints-2:])) + 1
	points := hints + 2 + int(binary.BigEndian.Uint16(outline[hints:]))
	end := points + sizeOfPoints(outline[points:], count)
	if keepsHints {
		return outline[:end]
	}
	return slices.Concat(outline[:hints], []byte{0, 0}, outline[points:end])
}

// sizeOfPoints is the number of bytes that some points' flags and coordinates take.
func sizeOfPoints(flags []byte, count int) int {
	const shortX, shortY, repeats, sameX, sameY = 0x02, 0x04, 0x08, 0x10, 0x20
	at, coordinates := 0, 0
	for count > 0 {
		flag, times := flags[at], 1
		at++
		if flag&repeats != 0 {
			times += int(flags[at])
			at++
		}
		coordinates += times * (sizeOfCoordinate(flag, shortX, sameX) + sizeOfCoordinate(flag, shortY, sameY))
		count -= times
	}
	return at + coordinates
}

func sizeOfCoordinate(flag, short, same byte) int {
	switch {
	case flag&short != 0:
		return 1
	case flag&same != 0:
		return 0
	}
	return 2
}

// renumbered is a composed outline with new numbers for the glyphs that are its parts.
func renumbered(outline []byte, renumber func(int) int, keepsHints bool) []byte {
	const wordOffsets, oneScale, more, twoScales, matrix, hinted = 0x01, 0x08, 0x20, 0x40, 0x80, 0x100
	outline = slices.Clone(outline)
	at := outlineHeader
	for hasMore := true; hasMore; {
		flags, part := binary.BigEndian.Uint16(outline[at:]), outline[at+2:]
		binary.BigEndian.PutUint16(part, uint16(renumber(int(binary.BigEndian.Uint16(part)))))
		if !keepsHints {
			binary.BigEndian.PutUint16(outline[at:], flags&^hinted)
		}
		at += 6
		for flag, size := range map[uint16]int{wordOffsets: 2, oneScale: 2, twoScales: 4, matrix: 8} {
			if flags&flag != 0 {
				at += size
			}
		}
		hasMore = flags&more != 0
	}
	if keepsHints {
		return outline
	}
	return outline[:at]
}
