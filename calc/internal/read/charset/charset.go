// Package charset decodes text files as Notepad and Excel save them.
package charset

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Decoded is the text of a file. Its lines end in \n.
type Decoded struct {
	Text    string
	Assumed string // the code page, if nothing in the file confirms it
}

// Decode reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
// Anything else is in the named code page or, if none is named, in the one
// that gives a sensible decoding.
func Decode(data []byte, codePage string) (Decoded, error) {
	var d Decoded
	var err error
	wide := wideEncoding(data)
	switch {
	case wide != nil:
		d.Text, err = decodeWhole(wide, data)
	case bytes.ContainsRune(data, 0):
		err = errNotText
	case utf8.Valid(data):
		d.Text = string(data)
	case bytes.HasPrefix(data, []byte("\ufeff")):
		err = errMixed
	case codePage != "":
		d.Text, err = decodeNamed(data, codePage)
	default:
		d, err = guess(data)
	}
	if err != nil {
		return Decoded{}, err
	}
	d.Text = strings.TrimRight(strings.TrimLeft(d.Text, "\ufeff"), "\x1a")
	d.Text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(d.Text)
	return d, nil
}

var (
	errNotText = errors.New("this is not a text file; save it as plain text in UTF-8")
	errMixed   = errors.New("the file mixes UTF-8 with another encoding; check its accents and signs, and save it as UTF-8")
)

func wideEncoding(data []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xfe\xff"), len(data) > 1 && data[0] == 0 && data[1] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case starts("\xff\xfe"), len(data) > 1 && data[0] != 0 && data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	}
	return nil
}

// decodeWhole fails where a decoder would put in a replacement character.
func decodeWhole(from encoding.Encoding, data []byte) (string, error) {
	text, err := from.NewDecoder().String(string(data))
	if err != nil || strings.ContainsAny(text, "\x00\ufffd") {
		return "", errNotText
	}
	return text, nil
}

func decodeNamed(data []byte, name string) (string, error) {
	for _, page := range codePages {
		if page.name != name {
			continue
		}
		text, err := decodeWhole(page.encoding, data)
		if err == nil {
			return text, nil
		}
	}
	return "", fmt.Errorf("the file is not in %s, which product.encoding names; correct that key, or save the file as UTF-8", name)
}

var (
	// utf8Signs matches the UTF-8 of common signs and accents, as it looks in Windows-1252.
	utf8Signs = lazy.Compile(`[ÂÃ][\x{a0}-¿]|â[€ˆ‰]`)
	// notWestern matches Cyrillic, Greek or CJK text, as it looks in Windows-1252: no Western word has four accents in a row.
	notWestern = lazy.Compile(`[¡-ª¬-º¼-ÿ]{4}`)
	// hardlyWestern matches the shorter traces that East Asian text leaves there.
	hardlyWestern = lazy.Compile(`[¡-¦¨ƒ‚„†‡ˆ‰Š‹ŒŽ][^\x00-\x7f]|[^\x00-\x7f]{4}`)
)

const remedy = `save it as UTF-8 (in Excel, as CSV UTF-8), or name its code page in product.encoding, such as encoding = "%s"`

// guess never chooses between two decodings that are equally sensible.
func guess(data []byte) (Decoded, error) {
	best, plausible := eastAsianDecodings(data)
	western, err := decodeWhole(charmap.Windows1252, data)
	foreign := err != nil || notWestern.MatchString(western)
	switch {
	case best != nil:
		return Decoded{Text: best.text}, nil
	case utf8Signs.MatchString(western) && !foreign:
		return Decoded{}, errMixed
	case !foreign && (plausible == nil || !hardlyWestern.MatchString(western)):
		return Decoded{western, "Windows-1252"}, nil
	case len(plausible) == 1:
		return Decoded{plausible[0].text, plausible[0].name}, nil
	case len(plausible) > 1:
		var names []string
		for _, r := range plausible {
			names = append(names, r.name)
		}
		return Decoded{}, fmt.Errorf("the file is not UTF-8, and could be in %s; "+remedy, strings.Join(names, " or "), names[0])
	}
	return Decoded{}, fmt.Errorf("the file is in a code page other than Windows-1252; "+remedy, "windows-1251")
}
