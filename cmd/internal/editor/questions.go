package editor

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/advice"
	"github.com/rfexhibit/rfexhibit/cmd/internal/document"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/cmd/internal/proposal"
)

// Whatever is dropped, pasted or picked from the folder is read here, for its audit and for its import.

type tableRequest struct {
	// The table is a file in the folder, or the ID of a dropped one.
	Table, Dropped string

	Distance, Market, Frequency, Gain string
	Columns                           []proposal.Line
	Answers                           []product.Fix
	// Unsure are the IDs of the questions that keep their worse answer.
	Unsure []string
	// ForImport also asks which rows add up.
	ForImport bool
}

// question must be answered before the rows are imported.
type question struct {
	problem
	ID string `json:"id"`
	// Otherwise is the label of the answer that changes nothing. It is empty if there is none.
	Otherwise string `json:"otherwise"`
}

type tableReply struct {
	Name      string     `json:"name"`
	Table     *tableView `json:"table"`
	Audit     *auditView `json:"audit"` // nil until the table can be read
	Problems  []problem  `json:"problems"`
	Questions []question `json:"questions"`
	// CanImport is set once there are rows, and no errors or questions.
	CanImport bool `json:"canImport"`
}

// load gives the path by which a table is known, and its content.
func (e *Editor) load(r tableRequest) (path string, data []byte, err error) {
	if r.Dropped == "" {
		path, err = e.folder.path(r.Table)
		if err != nil || !isTable(path) && !isDocument(path) {
			return "", nil, fmt.Errorf("%q is not a spreadsheet, PDF or Word file in this folder", r.Table)
		}
		data, err = input.ReadTable(path)
		if err != nil {
			return "", nil, files.Fault(path, "%v", err)
		}
		return path, data, nil
	}
	e.busy.Lock()
	defer e.busy.Unlock()
	at := slices.IndexFunc(e.dropped, func(f droppedFile) bool { return f.ID == r.Dropped })
	if at < 0 {
		return "", nil, errors.New("the dropped file is no longer held; drop it again")
	}
	return filepath.Join(e.folder.dir, e.dropped[at].Name), e.dropped[at].data, nil
}

func (e *Editor) readTable(ctx context.Context, r tableRequest) (tableReply, error) {
	_, reply, err := e.read(ctx, r)
	return reply, err
}

// read gives a table's own errors in the reply.
func (e *Editor) read(ctx context.Context, r tableRequest) (*document.Opened, tableReply, error) {
	path, data, err := e.load(r)
	if err == nil {
		err = proposal.CheckAnswers(r.Answers)
	}
	if err == nil && r.Market != "" && !slices.Contains(calc.Markets(), r.Market) {
		err = fmt.Errorf("there is no market %q", r.Market)
	}
	if err != nil {
		return nil, tableReply{}, err
	}
	opened, err := document.Parse(ctx, path, data, proposal.Choices{
		Distance: r.Distance, Market: r.Market, Frequency: r.Frequency, Gain: r.Gain,
		Columns: r.Columns, Answers: r.Answers, AsksOfRadios: r.ForImport,
	}, func() {})
	reply := tableReply{Name: filepath.Base(path), Table: newTableView(opened.Read.Table, nil)}
	faults := faultsOf(err, path)
	if err == nil {
		reply.Audit, faults = newAuditView(opened), advice.AboutTheInput(opened.Audit)
		reply.Table.showRows(opened.Rows())
	}
	if err == nil && r.ForImport {
		reply.Questions = e.questions(opened, r.Unsure)
		reply.CanImport = reply.Questions == nil && len(opened.Read.Transmitters) > 0
		faults = append(slices.DeleteFunc(faults, isQuestion), opened.Quotes...)
	}
	for _, d := range faults[:min(len(faults), mostRows)] {
		reply.Problems = append(reply.Problems, e.folder.problemOf(d, "", nil))
	}
	return opened, reply, nil
}

func isQuestion(d product.Diagnostic) bool { return d.Code == "question" || d.Code == "unread" }

// questions come in rounds, since an answer often ends later ones: the columns, the radios, and what is still open.
func (e *Editor) questions(opened *document.Opened, unsure []string) (open []question) {
	ask := func(d product.Diagnostic, otherwise string) {
		q := question{problem: e.folder.problemOf(d, "", nil), ID: digest([]byte(d.String())), Otherwise: otherwise}
		q.Place, q.Message = opened.Locate(q.Place), opened.Locate(q.Message)
		if otherwise == "" || !slices.Contains(unsure, q.ID) {
			open = append(open, q)
		}
	}
	askAll := func(diagnostics product.Diagnostics) {
		for _, d := range diagnostics {
			switch {
			case d.Code == "unread" && d.Fixes() == nil:
				ask(d, "I have checked this: import the rows below without it")
			case d.Code == "unread": // the rows would lack a power, and nothing would show it
				ask(d, "")
			case isQuestion(d):
				ask(d, "I am not sure: use the worst case")
			}
		}
	}
	askAll(opened.Read.Diagnostics)
	for _, d := range opened.Unread {
		ask(d, "Go on without this table")
	}
	if open != nil {
		return open
	}
	for _, radio := range opened.Read.Table.ProposeRadios() {
		isAnswered := slices.ContainsFunc(opened.Answers, func(a product.Fix) bool { return a.Table == radio.Table && a.Key == radio.Key })
		d := product.Place{}.Warn("question", "Are the rows named “%s” one radio? The rows of one radio never transmit at the same time, so they are not added up.",
			strings.ReplaceAll(radio.Label, "*", "…"))
		radio.Label = "Yes, they are one radio: " + radio.Key
		if !isAnswered {
			ask(d.Offer(radio), "No, add them up")
		}
	}
	if open != nil {
		return open
	}
	cautious := opened.Read.Cautious()
	if cautious != nil {
		askAll(cautious.Diagnostics)
	}
	return open
}
