package editor

import (
	"errors"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/cmd/internal/editor/form"
)

type viewRequest struct {
	Name, Text string
	Edits      []form.Edit
	Market     string
	Have       []string // the digests of the pages that the browser holds
}

// viewReply is all that the page shows of a text.
type viewReply struct {
	Text     string       `json:"text"`
	Values   *form.Values `json:"values"` // nil if the text is too broken for a form
	Problems []problem    `json:"problems"`
	Table    *tableView   `json:"table"`
	Result   *resultView  `json:"result"` // nil if there are errors
	Inputs   string       `json:"inputs"` // the stamp of the files that it names
}

func (e *Editor) view(r viewRequest) (viewReply, error) {
	path, err := e.folder.productPath(r.Name)
	if err != nil {
		return viewReply{}, err
	}
	text, err := form.Apply(r.Text, r.Edits)
	if err != nil {
		return viewReply{}, err
	}
	if len(text) > int(input.Description)<<20 {
		return viewReply{}, errors.New("the text is larger than a product file may be")
	}
	p, _ := e.folder.parse(path, text) // Assess returns its faults
	e.inputs[path] = p.Inputs[1:]
	reply := viewReply{Text: text, Values: form.Read(text), Inputs: stampOf(e.inputs[path])}
	assessed, err := calc.Assess(p)
	var faults product.Diagnostics
	if err == nil {
		faults = assessed.Warnings
		reply.Result, err = e.result(assessed, r.Market, r.Have)
	}
	reply.Table = newTableView(p.Table, assessed)
	faults = append(faultsOf(err, path), faults...)
	for _, d := range faults[:min(len(faults), mostRows)] {
		each := e.folder.problemOf(d, path)
		if d.File == path && reply.Values != nil {
			each.Field = reply.Values.FieldOf(d)
		}
		reply.Problems = append(reply.Problems, each)
	}
	return reply, nil
}

type resultView struct {
	Markets   []marketView `json:"markets"`
	Market    string       `json:"market"` // that the rest is about
	Shares    []share      `json:"shares"`
	Remedies  []string     `json:"remedies"`
	Pages     []page       `json:"pages"`
	MorePages int          `json:"morePages"`
}

type marketView struct {
	ID      string         `json:"id"`
	Verdict result.Verdict `json:"verdict"`
}

type page struct {
	Digest string `json:"digest"`
	SVG    string `json:"svg"` // empty if the browser has it
}

const mostPages = 100

// result shows the wanted market, or else the first.
func (e *Editor) result(r *result.Product, market string, have []string) (*resultView, error) {
	view := &resultView{Market: r.Input.Markets[0].ID}
	for _, m := range r.Input.Markets {
		view.Markets = append(view.Markets, marketView{m.ID, r.VerdictIn(m.ID)})
		if m.ID == market {
			view.Market = market
		}
	}
	view.Shares, view.Remedies = sharesIn(r, view.Market), remediesIn(r, view.Market)
	pages, images, err := e.previewer.Pages(r, view.Market)
	if err != nil {
		return nil, err
	}
	e.images, view.MorePages = images, max(len(pages)-mostPages, 0)
	for _, svg := range pages[:len(pages)-view.MorePages] {
		each := page{Digest: digest([]byte(svg))}
		if !slices.Contains(have, each.Digest) {
			each.SVG = svg
		}
		view.Pages = append(view.Pages, each)
	}
	return view, nil
}
