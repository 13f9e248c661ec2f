package finish

import (
	"encoding/binary"
	"fmt"
	"math"
)

// outputIntent says that the file's colours are sRGB.
func outputIntent(f *file) string {
	return fmt.Sprintf("<</Type /OutputIntent /S /GTS_PDFA1 /OutputConditionIdentifier (sRGB IEC61966-2.1) /Info (sRGB) /DestOutputProfile %v>>",
		f.add(plainStream("/N 3", srgbProfile())))
}

func appendWords(data []byte, words ...uint32) []byte {
	for _, word := range words {
		data = binary.BigEndian.AppendUint32(data, word)
	}
	return data
}

func xyz(x, y, z float64) []byte {
	fixed := func(v float64) uint32 { return uint32(math.Round(v * 65536)) }
	return appendWords([]byte("XYZ "), 0, fixed(x), fixed(y), fixed(z))
}

// toneCurve samples the transfer function of IEC 61966-2-1.
func toneCurve() []byte {
	const samples = 64
	curve := appendWords([]byte("curv"), 0, samples)
	for i := range samples {
		encoded := float64(i) / (samples - 1)
		linear := encoded / 12.92
		if encoded > 0.04045 {
			linear = math.Pow((encoded+0.055)/1.055, 2.4)
		}
		curve = binary.BigEndian.AppendUint16(curve, uint16(math.Round(linear*65535)))
	}
	return curve
}

// srgbProfile is a display profile of ICC version 2, the newest that PDF/A-1 takes. Its primaries are adapted to D50.
func srgbProfile() []byte {
	const headerSize, entrySize, otherScripts = 128, 12, 78
	white, curve := xyz(0.9642, 1, 0.8249), toneCurve()
	description := append(append(appendWords([]byte("desc"), 0, 5), "sRGB\x00"...), make([]byte, otherScripts)...)
	tags := []struct {
		name string
		data []byte
	}{
		{"desc", description}, {"cprt", []byte("text\x00\x00\x00\x00No copyright\x00")}, {"wtpt", white},
		{"rXYZ", xyz(0.43607, 0.22249, 0.01392)}, {"gXYZ", xyz(0.38515, 0.71687, 0.09708)}, {"bXYZ", xyz(0.14307, 0.06061, 0.71410)},
		{"rTRC", curve}, {"gTRC", curve}, {"bTRC", curve},
	}
	profile := appendWords(make([]byte, headerSize), uint32(len(tags)))
	var contents []byte
	for _, tag := range tags {
		profile = appendWords(append(profile, tag.name...), uint32(headerSize+4+entrySize*len(tags)+len(contents)), uint32(len(tag.data)))
		contents = append(append(contents, tag.data...), make([]byte, -len(tag.data)&3)...)
	}
	profile = append(profile, contents...)
	binary.BigEndian.PutUint32(profile, uint32(len(profile)))
	copy(profile[8:], "\x02\x10\x00\x00mntrRGB XYZ \x07\xd0\x00\x01\x00\x01\x00\x00\x00\x00\x00\x00acsp") // version, class, spaces, a date, signature
	copy(profile[68:], white[8:])
	return profile
}
