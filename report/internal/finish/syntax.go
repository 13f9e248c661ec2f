package finish

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"sync"
	"unicode/utf16"
	"unicode/utf8"
)

// The limits of PDF/A-1, with some room.
const (
	maxArray = 8000
	maxText  = 16_000 // characters
)

// UTF16 encodes text that is not drawn, as PDF takes it.
func UTF16(text string) []byte {
	data := []byte{0xfe, 0xff}
	for _, unit := range utf16.Encode([]rune(shortened(text))) {
		data = binary.BigEndian.AppendUint16(data, unit)
	}
	return data
}

func shortened(text string) string {
	if utf8.RuneCountInString(text) <= maxText {
		return text
	}
	return string([]rune(text)[:maxText]) + "…"
}

// Text writes text that is not drawn as a string.
func Text(text string) string { return "<" + hex.EncodeToString(UTF16(text)) + ">" }

func plainStream(entries string, data []byte) []byte {
	return fmt.Appendf(nil, "<<%s /Length %d>>\nstream\n%s\nendstream", entries, len(data), data)
}

// compressors are shared, since each takes a megabyte.
var compressors = sync.Pool{New: func() any {
	w, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed) // fails only for a bad level
	return w
}}

func packedStream(entries string, data []byte) []byte {
	var packed bytes.Buffer
	w := compressors.Get().(*zlib.Writer)
	defer compressors.Put(w)
	w.Reset(&packed)
	w.Write(data) // a bytes.Buffer cannot fail
	w.Close()
	return plainStream(entries+" /Filter /FlateDecode", packed.Bytes())
}
