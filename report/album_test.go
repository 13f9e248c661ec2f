package report

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// These pictures have a header and nothing else, so decoding one would give another error.
func TestPicturesAreCountedBeforeAnyIsDecoded(t *testing.T) {
	header := []byte("IHDR\x00\x00\x1f\x40\x00\x00\x1f\x40\x08\x02\x00\x00\x00") // 8000 × 8000
	file := binary.BigEndian.AppendUint32(append([]byte("\x89PNG\r\n\x1a\n\x00\x00\x00\x0d"), header...), crc32.ChecksumIEEE(header))
	dir := t.TempDir()
	var distinct, repeated bytes.Buffer
	for i := range 16 {
		if err := os.WriteFile(filepath.Join(dir, fmt.Sprint(i, ".png")), file, 0o666); err != nil {
			t.Fatal(err)
		}
		fmt.Fprintf(&distinct, "![](%d.png)\n\n", i)
		fmt.Fprintf(&repeated, "![](%s0.png)\n\n", strings.Repeat("./", i))
	}
	for want, markdown := range map[string][]byte{
		"p.md:31: error: 15.png: with this picture, all the pictures have more than": distinct.Bytes(),
		"p.md:1: error: 0.png: the picture is damaged":                               repeated.Bytes(),
	} {
		_, err := Render(filepath.Join(dir, "p.md"), markdown)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
