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
	runs      []run
	hasValue  bool // even an empty one
	isFormula bool
	fills     string // the range of an array formula, whose other cells hold only their results
}

// run is a part of a text that has one font.
type run struct {
	text           string
	hasFont        bool // of its own; else it has the cell's
	struck, raised bool
}

// text is what a reader sees and has not been told to disregard.
func (c content) text(cellIsStruck bool) string {
	text := ""
	for _, r := range c.runs {
		switch {
		case r.struck, cellIsStruck && !r.hasFont:
			text += " " // so that the digits on its two sides do not join
		case r.raised:
			text += raise(r.text)
		default:
			text += r.text
		}
	}
	return strings.TrimSpace(unescape(text))
}

const maxRuns = 256 // of one text; any more take the font of the last

// readContent reads to the end of the element that has just been opened.
func readContent(decoder *xml.Decoder) (content, error) {
	var c content
	var current run
	var text strings.Builder
	endRun := func() {
		if text.Len() > 0 {
			current.text = text.String()
			c.runs = append(c.runs, current)
		}
		current = run{}
		text.Reset()
	}
	inText, inPhonetic := false, false // the latter is the pronunciation that Japanese Excel keeps beside a text
	for depth := 1; depth > 0; {
		token, err := decoder.RawToken()
		if err != nil {
			return c, err
		}
		switch token := token.(type) {
		case xml.StartElement:
			depth++
			name := token.Name.Local
			inText, inPhonetic = name == "v" || name == "t", inPhonetic || name == "rPh"
			c.hasValue = c.hasValue || inText
			if name == "r" && len(c.runs) < maxRuns {
				endRun()
			}
			c.note(token, &current)
		case xml.EndElement:
			depth--
			inText, inPhonetic = false, inPhonetic && token.Name.Local != "rPh"
		case xml.CharData:
			if inText && !inPhonetic {
				text.Write(token)
			}
		}
	}
	endRun()
	return c, nil
}

// note takes what an element says of a cell's formula, or of a run's font.
func (c *content) note(element xml.StartElement, current *run) {
	switch element.Name.Local {
	case "f":
		c.isFormula = true
		if attribute(element, "t") != "shared" {
			c.fills = attribute(element, "ref")
		}
	case "rPr":
		current.hasFont = true
	case "strike":
		value := attribute(element, "val")
		current.struck = value != "0" && value != "false"
	case "vertAlign":
		current.raised = attribute(element, "val") == "superscript"
	}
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
