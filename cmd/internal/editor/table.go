package editor

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/cmd/internal/advice"
	"github.com/rfexhibit/rfexhibit/cmd/internal/document"
	"github.com/rfexhibit/rfexhibit/cmd/internal/proposal"
)

// tableView is how a lab's table was read.
type tableView struct {
	Columns    []columnView `json:"columns"`
	Counted    string       `json:"counted"`
	Sheets     []string     `json:"sheets"`
	SheetsRead []string     `json:"sheetsRead"`
	Rows       []rowView    `json:"rows"`
	More       int          `json:"more"` // rows that are not shown
}

type columnView struct {
	Letter  string `json:"letter"`
	Heading string `json:"heading"`
	Meaning string `json:"meaning"`
	Guess   string `json:"guess"`
	Table   string `json:"table"`
	Address string `json:"address"`
}

type rowView struct {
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
	view := &tableView{Counted: t.Counted, Sheets: t.Sheets, SheetsRead: t.SheetsRead}
	for _, c := range t.Columns {
		view.Columns = append(view.Columns, columnView(c))
	}
	if r == nil {
		return view
	}
	for _, each := range eachOnce(r) {
		switch in, at := each.Input, each.Input.Where(""); {
		case at.File != t.File:
		case len(view.Rows) == mostRows:
			view.More++
		default:
			view.Rows = append(view.Rows, rowView{in.Name, in.Radio, in.Band.String(), shown(each.Power.Level), shown(each.Power.Gain)})
		}
	}
	return view
}

// showRows shows what an import would give.
func (view *tableView) showRows(rows []product.Transmitter) {
	view.More = max(len(rows)-mostRows, 0)
	for _, t := range rows[:len(rows)-view.More] {
		row := rowView{Name: t.Name, Radio: t.Radio, Power: strings.Join(proposal.Levels(t.Levels), "; "), Gain: strings.Join(proposal.Gains(t.Gains), "; ")}
		if t.Band.High > 0 {
			row.Frequency = t.Band.String()
		}
		if t.Stated == product.EIRP || t.Stated == product.ERP {
			row.Power += " " + strings.ToUpper(string(t.Stated))
		}
		view.Rows = append(view.Rows, row)
	}
}

// eachOnce lists the transmitters of all markets.
func eachOnce(r *result.Product) (all []*result.Transmitter) {
	type identity struct {
		at   product.Place
		name string
	}
	seen := map[identity]bool{}
	for _, a := range r.Assessments {
		for _, t := range a.Transmitters {
			id := identity{t.Input.Where(""), t.Input.Name}
			if !seen[id] {
				seen[id], all = true, append(all, t)
			}
		}
	}
	return all
}

func shown(f *result.Figure) string {
	if f == nil {
		return ""
	}
	return f.String()
}

// auditView is a table's own results against ours.
type auditView struct {
	Conclusion []string        `json:"conclusion"` // the counts first
	Disputed   []disputeView   `json:"disputed"`   // worst first
	Unchecked  []uncheckedView `json:"unchecked"`
}

type disputeView struct {
	Where          string `json:"where"`
	Transmitter    string `json:"transmitter"`
	Column         string `json:"column"`
	Claimed        string `json:"claimed"`
	Ours           string `json:"ours"`
	Cause          string `json:"cause"`
	Unsafe         bool   `json:"unsafe"`
	ChangesVerdict bool   `json:"changesVerdict"`
}

type uncheckedView struct {
	Column string `json:"column"`
	Count  int    `json:"count"`
	Reason string `json:"reason"`
}

var verdictWords = strings.NewReplacer(string(result.EvaluationRequired), "evaluation required", string(result.ExceedsLimit), "exceeds the limit")

func newAuditView(opened *document.Opened) *auditView {
	r := opened.Audit
	view := &auditView{Conclusion: slices.Concat([]string{advice.Counts(r), verdictWords.Replace(advice.Verdict(r))}, opened.Notes, advice.Assumed(r))}
	disputed := r.Disputed()
	for _, c := range disputed[:min(len(disputed), mostRows)] {
		view.Disputed = append(view.Disputed, disputeView{
			Where: advice.Where(c), Transmitter: c.Transmitter.Name, Column: c.Column, Claimed: c.Claimed.Text, Ours: c.Recomputed.Text,
			Cause: advice.Cause(c), Unsafe: c.Unsafe, ChangesVerdict: c.ChangesVerdict,
		})
	}
	for _, group := range advice.Unchecked(r) {
		view.Unchecked = append(view.Unchecked, uncheckedView{group.Column, group.Count, group.Reason})
	}
	return view
}
