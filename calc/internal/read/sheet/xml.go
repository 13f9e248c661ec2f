package sheet

import (
	"encoding/xml"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
)

// Elements are known by their local names, since some programs give them a prefix.

func nextElement(decoder *xml.Decoder) (xml.StartElement, error) {
	for {
		token, err := decoder.RawToken()
		if err != nil {
			return xml.StartElement{}, err
		}
		start, isStart := token.(xml.StartElement)
		if isStart {
			return start, nil
		}
	}
}

func attribute(start xml.StartElement, name string) string {
	for _, a := range start.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// content is what a cell or a shared text holds.
type content struct {
	text      string
	hasValue  bool // even an empty one
	isFormula bool
	fills     string // the range of an array formula, whose other cells hold only their results
}

// readContent reads to the end of the element that has just been opened.
func readContent(decoder *xml.Decoder) (content, error) {
	var c content
	var text strings.Builder
	inText, inReading := false, false // a reading is the pronunciation that Japanese Excel keeps beside a text
	for depth := 1; depth > 0; {
		token, err := decoder.RawToken()
		if err != nil {
			return c, err
		}
		switch token := token.(type) {
		case xml.StartElement:
			depth++
			name := token.Name.Local
			inText, inReading = name == "v" || name == "t", inReading || name == "rPh"
			c.hasValue = c.hasValue || inText
			c.isFormula = c.isFormula || name == "f"
			if name == "f" && attribute(token, "t") != "shared" {
				c.fills = attribute(token, "ref")
			}
		case xml.EndElement:
			depth--
			inText, inReading = false, inReading && token.Name.Local != "rPh"
		case xml.CharData:
			if inText && !inReading {
				text.Write(token)
			}
		}
	}
	c.text = unescape(text.String())
	return c, nil
}

var escapedCharacter = lazy.Compile(`_x[0-9A-Fa-f]{4}_`)

// unescape restores the characters that XML cannot hold, such as _x000D_.
func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapedCharacter().ReplaceAllStringFunc(text, func(escape string) string {
		code, _ := strconv.ParseUint(escape[2:6], 16, 16)
		return string(rune(code))
	})
}
