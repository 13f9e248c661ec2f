package font

import (
	"encoding/binary"
	"maps"
	"math/bits"
	"slices"
)

// pack makes a plain font of the tables. It aligns them too, which sfnt demands and some fonts neglect.
func (t tables) pack() []byte {
	tags := slices.Sorted(maps.Keys(t))
	size := headerSize
	for _, table := range t {
		size += entrySize + len(table) + 3
	}
	font := make([]byte, headerSize+entrySize*len(tags), size)
	copy(font, words(append([]uint16{1, 0, uint16(len(tags))}, searchHints(uint16(len(tags)), entrySize)...)))
	var adjustment []byte
	for i, tag := range tags {
		start := len(font)
		font = padded(append(font, t[tag]...))
		if tag == "head" && len(t[tag]) >= 12 {
			adjustment = font[start+8:][:4]
			clear(adjustment)
		}
		entry := font[headerSize+entrySize*i:]
		copy(entry, tag)
		binary.BigEndian.PutUint32(entry[4:], checksum(font[start:]))
		binary.BigEndian.PutUint32(entry[8:], uint32(start))
		binary.BigEndian.PutUint32(entry[12:], uint32(len(t[tag])))
	}
	if adjustment != nil {
		binary.BigEndian.PutUint32(adjustment, 0xb1b0afba-checksum(font))
	}
	return font
}

func checksum(data []byte) (sum uint32) {
	for word := range slices.Chunk(data, 4) {
		sum += binary.BigEndian.Uint32(word)
	}
	return sum
}

// searchHints are the three fields with which TrueType heads a sorted list.
func searchHints(entries, size uint16) []uint16 {
	log := uint16(bits.Len16(entries|1) - 1)
	return []uint16{size << log, log, size*entries - size<<log}
}

func words(values []uint16) []byte {
	data, _ := binary.Append(nil, binary.BigEndian, values) // fails only for other types
	return data
}

func padded(data []byte) []byte { return append(data, make([]byte, -len(data)&3)...) }
