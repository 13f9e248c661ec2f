package editor

import (
	"cmp"
	"errors"
	"slices"
	"strings"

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
	// Saved is the file that the page's work started from. It is given if the user has changed something.
	Saved *onDisk
}

// viewReply is all that the page shows of a text.
type viewReply struct {
	Text     string       `json:"text"`
	Values   *form.Values `json:"values"` // nil if the text is too broken for a form
	Problems []problem    `json:"problems"`
	Table    *tableView   `json:"table"`
	Result   *resultView  `json:"result"` // nil if there are errors
	Inputs   string       `json:"inputs"` // the stamp of the files that it names
	// Inherited is what the lab profile gives to the fields that are empty.
	Inherited map[string]string `json:"inherited"`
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
	faults = slices.Concat(faultsOf(err, path), e.keepWork(path, text, r.Saved), otherDistances(assessed), faults)
	for _, d := range faults[:min(len(faults), mostRows)] {
		if d.Missing == "radios" && p.Table != nil {
			d = d.Offer(proposedRadios(p.Table, reply.Values)...)
		}
		reply.Problems = append(reply.Problems, e.folder.problemOf(d, path, reply.Values))
	}
	if reply.Values != nil {
		reply.Inherited = e.folder.inherited(reply.Values.Texts["lab/profile"])
	}
	if reply.Values != nil && reply.Result != nil {
		reply.Result.Failing = failingRows(assessed, reply.Values)
	}
	return reply, nil
}

// proposedRadios leaves out those that the product already has.
func proposedRadios(table *product.Table, values *form.Values) (fixes []product.Fix) {
	for _, radio := range table.ProposeRadios() {
		radio.Label = "The rows “" + strings.ReplaceAll(radio.Label, "*", "…") + "” are one radio"
		if values != nil && !strings.Contains("\n"+values.Texts["radios"], "\n"+radio.Key+" = ") {
			fixes = append(fixes, radio)
		}
	}
	return fixes
}

// keepWork warns if unsaved work cannot be kept.
func (e *Editor) keepWork(path, text string, saved *onDisk) product.Diagnostics {
	if saved == nil {
		return nil
	}
	if text == saved.Text {
		e.folder.forgetUnsaved(path)
		return nil
	}
	err := e.folder.keepUnsaved(path, onDisk{Text: text, Stamp: saved.Stamp})
	if err != nil {
		return product.Diagnostics{product.Place{File: path}.Warn("file", "nothing can be written in this folder, so your work is lost if you close this page")}
	}
	return nil
}

// otherDistances says why a distance that is typed for the product or a condition is not the one assessed.
func otherDistances(r *result.Product) product.Diagnostics {
	if r == nil {
		return nil
	}
	for _, a := range r.Assessments {
		for _, t := range a.Transmitters {
			typed := a.Condition.Distance
			if typed != nil && !a.Condition.Least && t.Distance != *typed {
				return product.Diagnostics{r.Input.Where("product.distance").Warn("distance",
					"%q is assessed at %v, not at %v, because its own row or antenna gives that distance", t.Input.Name, t.Distance, *typed)}
			}
		}
	}
	return nil
}

// failingRows gives the worst verdict of each typed transmitter that does not pass, by its path.
func failingRows(r *result.Product, values *form.Values) map[string]result.Verdict {
	entries, failing := values.Entries(), map[string]result.Verdict{}
	for _, a := range r.Assessments {
		for _, t := range a.Transmitters {
			at := t.Input.Where("")
			path := entries[at.Line]
			if at.File == r.Input.File && t.Verdict.Worse(cmp.Or(failing[path], result.Compliant)) {
				failing[path] = t.Verdict
			}
		}
	}
	return failing
}

type resultView struct {
	Markets   []marketView `json:"markets"`
	Market    string       `json:"market"` // that the rest is about
	Shares    []share      `json:"shares"`
	Remedies  []string     `json:"remedies"`
	Pages     []page       `json:"pages"`
	MorePages int          `json:"morePages"`

	Failing map[string]result.Verdict `json:"failing"`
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
