package editor

import (
	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// tableView is how a lab's table was read.
type tableView struct {
	Columns []columnView `json:"columns"`
	Counted string       `json:"counted"`
	Rows    []rowView    `json:"rows"`
	More    int          `json:"more"` // rows that are not shown
}

type columnView struct {
	Letter  string `json:"letter"`
	Heading string `json:"heading"`
	Meaning string `json:"meaning"`
	Guess   string `json:"guess"`
}

type rowView struct {
	Line      int    `json:"line"`
	Name      string `json:"name"`
	Radio     string `json:"radio"`
	Frequency string `json:"frequency"`
	Power     string `json:"power"`
	Gain      string `json:"gain"`
}

// mostRows keeps a list in the page short enough to draw at once.
const mostRows = 500

// newTableView has rows only if there is an assessment.
func newTableView(t *product.Table, r *result.Product) *tableView {
	if t == nil {
		return nil
	}
	view := &tableView{Counted: t.Counted}
	for _, c := range t.Columns {
		view.Columns = append(view.Columns, columnView(c))
	}
	if r == nil {
		return view
	}
	for _, each := range r.Assessments[0].Transmitters {
		switch in, at := each.Input, each.Input.Where(""); {
		case at.File != t.File:
		case len(view.Rows) == mostRows:
			view.More++
		default:
			view.Rows = append(view.Rows, rowView{at.Line, in.Name, in.Radio, in.Band.String(), shown(each.Power.Level), shown(each.Power.Gain)})
		}
	}
	return view
}

func shown(f *result.Figure) string {
	if f == nil {
		return ""
	}
	return f.String()
}

// auditView is a table's own results against ours.
type auditView struct {
	Claims   int           `json:"claims"`
	Agreeing int           `json:"agreeing"`
	Disputed []disputeView `json:"disputed"` // worst first
}

type disputeView struct {
	Line           int    `json:"line"`
	Transmitter    string `json:"transmitter"`
	Column         string `json:"column"`
	Claimed        string `json:"claimed"`
	Ours           string `json:"ours"`
	Cause          string `json:"cause"`
	Unsafe         bool   `json:"unsafe"`
	ChangesVerdict bool   `json:"changesVerdict"`
}

func audit(p *product.Product) (*auditView, error) {
	r, err := calc.Assess(p)
	if err != nil {
		return nil, err
	}
	disputed := r.Disputed()
	view := &auditView{Claims: len(r.Claims), Agreeing: len(r.Claims) - len(disputed)}
	for _, c := range disputed[:min(len(disputed), mostRows)] {
		view.Disputed = append(view.Disputed, disputeView{c.Place.Line, c.Transmitter.Name, c.Column, c.Claimed.Text, c.Recomputed.Text, c.Cause, c.Unsafe, c.ChangesVerdict})
	}
	return view, nil
}
