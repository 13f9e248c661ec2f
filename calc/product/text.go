package product

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const maxFileSize = 4 << 20

func readFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, plainly(err)
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, maxFileSize+1))
	if len(data) > maxFileSize {
		return nil, fmt.Errorf("the file is larger than %d MiB, which is the limit; split it", maxFileSize>>20)
	}
	return data, plainly(err)
}

// plainly drops the operation and path from a file error, since its diagnostic names the file.
func plainly(err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return errors.New("there is no such file; check its name and folder")
	}
	if path, isPath := errors.AsType[*fs.PathError](err); isPath {
		return fmt.Errorf("cannot read it: %w", path.Err)
	}
	return err
}

// DecodeText decodes a text file as Notepad or Excel saves it: UTF-8 or UTF-16,
// with or without a byte-order mark, or Windows-1252. Lines come back ending in \n.
func DecodeText(data []byte) (string, error) {
	text, _, err := decode(data)
	return text, err
}

// utf8Signs matches the UTF-8 of common signs and accents, as it looks in Windows-1252.
var utf8Signs = regexp.MustCompile(`[ÂÃ][\x{a0}-¿]|â[€ˆ‰]`)

// otherCodePage matches Cyrillic, Greek or CJK text, as it looks in Windows-1252: no Western word has four accents in a row.
var otherCodePage = regexp.MustCompile(`[¡-ª¬-º¼-ÿ]{4,12}`)

// decode also reports whether it had to assume Windows-1252.
func decode(data []byte) (text string, assumed bool, err error) {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	var from encoding.Encoding
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		from = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xfe\xff"), len(data) > 1 && data[0] == 0 && data[1] != 0:
		from = unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case starts("\xff\xfe"), len(data) > 1 && data[0] != 0 && data[1] == 0:
		from = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case !utf8.Valid(data):
		from, assumed = charmap.Windows1252, true
	}
	text = string(data)
	if from != nil {
		text, err = from.NewDecoder().String(text)
	}
	switch {
	case err != nil, strings.ContainsRune(text, 0):
		return "", false, errors.New("this is not a text file; save it as plain text in UTF-8")
	case assumed && (starts("\xef\xbb\xbf") || utf8Signs.MatchString(text)):
		return "", false, errors.New("the file mixes UTF-8 with another encoding; check its accents and signs, and save it as UTF-8")
	case assumed && otherCodePage.MatchString(text):
		return "", false, fmt.Errorf("the file is in a code page other than Windows-1252, in which it reads %q; save it as UTF-8 (in Excel, as CSV UTF-8)", otherCodePage.FindString(text))
	case from != nil && strings.ContainsRune(text, utf8.RuneError):
		return "", false, errors.New("the file is not in UTF-8, UTF-16 or Windows-1252; save it as UTF-8")
	}
	text = strings.TrimRight(strings.TrimLeft(text, "\ufeff"), "\x1a")
	return strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text), assumed, nil
}
