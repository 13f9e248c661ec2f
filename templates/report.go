package templates

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// This file holds the data of the document itself: its control, its lab and its look.

type report struct {
	Number, Notes, Deviations text
	Issued, Received, Paper   string
	Draft                     bool
	Summary                   bool // no steps are worked, and the rules stand in brief
	Revision                  text // the latest
	Revisions                 []revision
	Signatories               []signatory
	Figures                   []figure
}

var hasAWord = regexp.MustCompile(`\pL{3}`)

// RevisionIsNamed reports whether the latest revision reads well alone, as "Rev. B" does and "B" does not.
func (r report) RevisionIsNamed() bool { return hasAWord.MatchString(string(r.Revision)) }

// Signed reports whether every signatory's signature is a picture, so that nobody writes in a date.
func (r report) Signed() bool {
	return !slices.ContainsFunc(r.Signatories, func(s signatory) bool { return s.Signature == "" })
}

type revision struct {
	ID, Change text
	Date       string
}

type signatory struct {
	Role, Name, Title text
	Signature         string
}

type figure struct {
	Number  int
	File    string
	Caption text
}

func newReport(from product.Report, market product.Market, o Options) report {
	r := report{
		Number: text(from.NumberIn(market)), Notes: text(from.Notes), Deviations: text(from.Deviations),
		Issued: date(from.Issued), Received: date(from.Received), Paper: from.Paper, Draft: from.Draft || o.Draft, Summary: from.Summary,
	}
	latest := from.LatestRevision()
	if latest != nil {
		r.Revision = text(latest.ID)
	}
	for _, v := range from.Revisions {
		r.Revisions = append(r.Revisions, revision{text(v.ID), text(v.Change), date(v.Date)})
	}
	for _, s := range from.Signatories {
		view := signatory{Role: text(s.Role), Name: text(s.Name), Title: text(s.Title)}
		if !r.Draft {
			view.Signature = o.Links[s.Signature.Path]
		}
		r.Signatories = append(r.Signatories, view)
	}
	for i, f := range from.Figures {
		r.Figures = append(r.Figures, figure{i + 1, o.Links[f.File.Path], text(f.Caption)})
	}
	return r
}

func date(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.Format(time.DateOnly)
}

type lab struct {
	Name, Address, Accreditation, Notice, FallbackFont text
	Logo                                               string
	Marks                                              []string
}

func newLab(p *product.Product, o Options) lab {
	l := lab{
		Name: text(p.Lab.Name), Address: text(p.Lab.Address), Accreditation: text(p.Lab.Accreditation), Notice: text(p.Lab.Notice),
		FallbackFont: text(o.Links[p.Lab.FallbackFont.Path]), Logo: o.Links[p.Lab.Logo.Path],
	}
	for _, mark := range p.Marks {
		if o.Links[mark.Path] != "" {
			l.Marks = append(l.Marks, o.Links[mark.Path])
		}
	}
	return l
}

// style has each setting as its comment in the Markdown spells it. An empty one keeps the default.
type style struct {
	Font, Size, Color, Margins, Header, Cover, Contents string
	FontFiles                                           []text
	Footer                                              text
}

func newStyle(from product.Style, o Options) style {
	s := style{Font: from.Font, Color: from.Color, Header: from.Header, Cover: from.Cover, Footer: text(from.Footer)}
	for _, file := range from.FontFiles {
		if o.Links[file.Path] != "" {
			s.FontFiles = append(s.FontFiles, text(o.Links[file.Path]))
		}
	}
	if from.Size > 0 {
		s.Size = decimal(from.Size) + " pt"
	}
	var margins []string
	for _, margin := range from.Margins {
		margins = append(margins, decimal(margin.In(quantity.Millimetre))+" mm")
	}
	s.Margins = strings.Join(margins, ", ")
	if from.Contents != nil {
		s.Contents = strconv.FormatBool(*from.Contents)
	}
	return s
}
