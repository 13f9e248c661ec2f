package editor

import (
	"bytes"
	"regexp"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"

	"github.com/rfexhibit/rfexhibit/calc/product"
)

// likeFile writes new text in the encoding and line ends of an old file. If that encoding cannot hold it, UTF-8 does.
func likeFile(old []byte, oldText, text string) []byte {
	if text == oldText && old != nil {
		return old
	}
	for _, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		charmap.Windows1252, charmap.Windows1250, charmap.Windows1251, simplifiedchinese.GBK, traditionalchinese.Big5, japanese.ShiftJIS, korean.EUCKR,
	} {
		decoded, _ := e.NewDecoder().Bytes(old) // what it cannot read, it replaces
		stored, marked := bytes.CutPrefix(decoded, []byte(byteOrderMark))
		if lineEnd.ReplaceAllString(string(stored), "\n") != oldText {
			continue
		}
		ended := withLineEnds(string(stored), text)
		if marked {
			ended = byteOrderMark + ended
		}
		data, err := e.NewEncoder().Bytes([]byte(ended))
		again, _ := product.DecodeText(data)
		if err != nil || again != text {
			return []byte(ended)
		}
		return data
	}
	return []byte(text)
}

const byteOrderMark = "\ufeff"

var (
	lineEnd   = regexp.MustCompile(`\r?\r\n|\r|\n`)
	wholeLine = regexp.MustCompile(`([^\r\n]*)(\r?\r\n|\r|\n)`)
)

// withLineEnds gives each line the end that it had, and a new line the commonest.
func withLineEnds(old, text string) string {
	had, counts, commonest := map[string][]string{}, map[string]int{}, "\n"
	for _, line := range wholeLine.FindAllStringSubmatch(old, -1) {
		words, end := line[1], line[2]
		had[words] = append(had[words], end)
		counts[end]++
		if counts[end] > counts[commonest] {
			commonest = end
		}
	}
	var b strings.Builder
	for line := range strings.Lines(text) {
		words, isEnded := strings.CutSuffix(line, "\n")
		b.WriteString(words)
		switch {
		case !isEnded:
		case len(had[words]) > 0:
			b.WriteString(had[words][0])
			had[words] = had[words][1:]
		default:
			b.WriteString(commonest)
		}
	}
	return b.String()
}
