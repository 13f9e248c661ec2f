// Package word reads the paragraphs and tables of a .docx file, as they read with all changes accepted.
package word

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/cmd/internal/document/content"
)

// Limits, far above real use.
const (
	maxTextMiB  = 64 // of the document's XML, without its pictures
	maxElements = 2_000_000
	maxDepth    = 200
	maxCells    = 400_000
	maxColumns  = 256
)

var (
	errDamaged  = errors.New("this is not a readable Word file; open it in Word, and save it again as .docx")
	errTooLarge = fmt.Errorf("the text of this Word file passes a limit (%d MiB, %d elements, %d cells or %d columns); copy the pages with the calculation into a new file",
		maxTextMiB, maxElements, maxCells, maxColumns)
)

// Read gives the blocks of a Word file. The error is for the user.
func Read(data []byte) ([]content.Block, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, errDamaged
	}
	at := slices.IndexFunc(archive.File, func(f *zip.File) bool {
		name := strings.ToLower(strings.ReplaceAll(f.Name, `\`, "/"))
		return strings.HasPrefix(name, "word/document") && strings.HasSuffix(name, ".xml")
	})
	switch {
	case at < 0:
		return nil, errDamaged
	case archive.File[at].UncompressedSize64 > maxTextMiB<<20: // archive/zip stops at the declared size
		return nil, errTooLarge
	}
	part, err := archive.File[at].Open()
	if err != nil {
		return nil, errDamaged
	}
	defer part.Close()
	return readXML(part)
}

func readXML(part io.Reader) ([]content.Block, error) {
	root, err := parse(xml.NewDecoder(part))
	if err != nil {
		return nil, err
	}
	b := &body{}
	b.read(root)
	if b.isTooLarge {
		return nil, errTooLarge
	}
	return b.blocks, nil
}

// element is an XML element, by its local name.
type element struct {
	name, text string
	value      string // of its attribute val or char
	children   []*element
}

func (e *element) child(names ...string) *element {
	for _, name := range names {
		at := slices.IndexFunc(e.children, func(c *element) bool { return c.name == name })
		if at < 0 {
			return nil
		}
		e = e.children[at]
	}
	return e
}

// isOn reports a property that is present, and not switched off.
func (e *element) isOn() bool {
	return e != nil && e.value != "0" && e.value != "false" && e.value != "off"
}

// unseen are the elements that hold deleted text, a second copy of something, or former properties.
var unseen = []string{"moveFrom", "Fallback", "rPrChange", "pPrChange", "tcPrChange", "trPrChange", "tblPrChange"}

func parse(decoder *xml.Decoder) (*element, error) {
	root := &element{}
	open := []*element{root}
	for count := 0; ; {
		token, err := decoder.Token()
		if err == io.EOF {
			return root, nil
		}
		if err != nil {
			return nil, errDamaged
		}
		current := open[len(open)-1]
		switch t := token.(type) {
		case xml.StartElement:
			count++
			if count > maxElements || len(open) > maxDepth {
				return nil, errTooLarge
			}
			e := newElement(t)
			if !slices.Contains(unseen, e.name) {
				current.children = append(current.children, e)
			}
			open = append(open, e)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			if current.name == "t" && len(current.text) < 1<<16 {
				current.text += string(t)
			}
		}
	}
}

func newElement(start xml.StartElement) *element {
	e := &element{name: start.Name.Local}
	for _, attribute := range start.Attr {
		if attribute.Name.Local == "val" || attribute.Name.Local == "char" {
			e.value = attribute.Value
		}
	}
	return e
}
