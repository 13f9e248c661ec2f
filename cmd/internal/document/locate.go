package document

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/lazy"
)

// The table reader names the rows of the CSV, which the user never sees. These name their pages instead.

var rowNumber = lazy.Compile(`\b[Rr]ows? (\d+)(?:(?:–| to )\d+)?`)

// Locate replaces each row that a text names by its place in the document.
func (o *Opened) Locate(text string) string {
	if o.places == nil {
		return text
	}
	return rowNumber().ReplaceAllStringFunc(text, func(row string) string {
		number, _ := strconv.Atoi(rowNumber().FindStringSubmatch(row)[1])
		return cmp.Or(o.placeOf(number), row)
	})
}

func (o *Opened) placeOf(row int) string {
	if row < 1 || row > len(o.places) {
		return ""
	}
	return o.places[row-1]
}

func (o *Opened) locate(at *product.Place) {
	if at.File != o.Read.File || at.Line == 0 {
		return
	}
	place, key := o.placeOf(at.Line), o.Locate(at.Key)
	if !strings.Contains(key, place) {
		key = strings.Trim(place+", "+key, ", ")
	}
	*at = product.Place{File: at.File, Key: key}
}

func (o *Opened) located(list product.Diagnostics) product.Diagnostics {
	list = slices.Clone(list)
	for i := range list {
		d := &list[i]
		o.locate(&d.Place)
		d.Message, d.Summary = o.Locate(d.Message), o.Locate(d.Summary)
		if strings.Contains(d.Message, overprinted) {
			d.Message = "other text is printed over this cell, so it cannot be read; type the table into a spreadsheet, and audit that"
			d.Summary = d.Message
		}
	}
	return list
}

func (o *Opened) locateAll(err error) error {
	if o.Audit != nil {
		o.Audit.Warnings = o.located(o.Audit.Warnings)
		for i := range o.Audit.Claims {
			c := &o.Audit.Claims[i]
			o.locate(&c.Place)
			c.Column = o.Locate(c.Column)
		}
		for i := range o.Audit.Unchecked {
			o.locate(&o.Audit.Unchecked[i].Place)
		}
	}
	faults, isLocated := errors.AsType[product.Diagnostics](err)
	if isLocated {
		return o.located(faults)
	}
	return err
}
