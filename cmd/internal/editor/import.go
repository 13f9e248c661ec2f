package editor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/document"
	"github.com/rfexhibit/rfexhibit/cmd/internal/editor/form"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/cmd/internal/proposal"
	"github.com/rfexhibit/rfexhibit/cmd/internal/starter"
	"github.com/rfexhibit/rfexhibit/cmd/internal/tomledit"
)

type importRequest struct {
	tableRequest
	// How is "replace" or "add" for the rows of Text, and "new" or "follow" for a new product file.
	How, Text string
	Product   string // the name of a new one
}

type importReply struct {
	Text    string `json:"text"`
	Created string `json:"created"`
	Said    string `json:"said"`
}

func (e *Editor) importTable(ctx context.Context, r importRequest) (reply importReply, err error) {
	r.ForImport = true
	opened, read, err := e.read(ctx, r.tableRequest)
	if err != nil {
		return reply, err
	}
	if !read.CanImport {
		return reply, errors.New("answer the questions about the table first")
	}
	if r.How == "replace" || r.How == "add" {
		reply.Said = fmt.Sprintf("The rows of %s are now in the grid. They do not follow later changes to it.", read.Name)
		reply.Text, err = withRows(r.Text, opened, r.How == "replace")
		return reply, err
	}
	e.busy.Lock()
	defer e.busy.Unlock()
	name, path := e.folder.newProduct(cmp.Or(strings.TrimSpace(r.Product), files.Stem(read.Name)))
	around := proposal.Around(opened.Bare, path)
	text := ""
	switch {
	case r.How == "new":
		text, err = withRows(blankFor(around), opened, true)
	case r.Dropped != "" || !isTable(r.Table):
		err = errors.New("only a spreadsheet in this folder can be followed")
	default:
		text = strings.ReplaceAll(string(around.Text()), `"FILL IN"`, `""`)
	}
	if err == nil && strings.TrimSpace(r.Product) != "" {
		text, err = form.Apply(text, []form.Edit{{Action: "set", Path: "product/name", Text: r.Product}})
	}
	if err != nil {
		return reply, err
	}
	return importReply{Created: name}, files.CreateAll([]files.File{{Path: path, Data: []byte(text)}})
}

// blankFor is a new product with the name, distance and markets that a table gives.
func blankFor(p *proposal.Proposal) string {
	text := starter.Blank(p.Name, p.HasProfile)
	if p.Distance != "" {
		text += "distance = " + tomledit.Quote(p.Distance) + "\n"
	}
	for _, m := range p.Markets {
		text += "\n[" + m.ID + "]\n" + map[string]string{"d01": "procedure = \"d01\"\n", "Issue 5": "issue = 5\n"}[m.Edition]
	}
	for _, table := range []string{"product", "fcc", "ised"} {
		for _, line := range p.Given(table) {
			changed, err := tomledit.Set(text, tomledit.Path{table, line.Key}, tomledit.Value(line.Value))
			if err == nil && strings.Contains(text, "["+table+"]") {
				text = changed
			}
		}
	}
	return text
}

// withRows appends a table's rows as typed transmitters. A distance that they all share is left to the product's own field.
func withRows(text string, opened *document.Opened, replaces bool) (string, error) {
	values := form.Read(text)
	if values == nil {
		return "", errHasErrors
	}
	rows := opened.Rows()
	shared := proposal.SharedDistance(rows)
	var edits []form.Edit
	if replaces {
		for _, path := range []string{"transmitter", "product/power_table", "product/sheets", "columns", "fill"} {
			edits = append(edits, form.Edit{Action: "remove", Path: path})
		}
	}
	hasDistance := values.Texts["product/distance"] != "" || values.Conditions != nil
	if !hasDistance && shared != nil {
		edits = append(edits, form.Edit{Action: "set", Path: "product/distance", Text: shared.String()})
	}
	text, err := form.Apply(text, edits)
	if err == nil {
		text, err = tomledit.Repeat(text, tomledit.Path{"transmitter"})
	}
	var b strings.Builder
	b.WriteString(strings.TrimRight(text, "\n") + "\n")
	for _, row := range rows {
		hasSAR := cmp.Or(row.SAR, row.SAR10gIn(product.Condition{})) > 0 // which holds only at its own distance
		if shared != nil && !hasSAR {
			row.Distance = nil
		}
		b.WriteString(proposal.Typed(row))
	}
	if err == nil && form.Read(b.String()) == nil {
		err = errors.New("the rows cannot be added to this file; replace its rows instead")
	}
	return b.String(), err
}
