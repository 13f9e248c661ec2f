package document

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	extast "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// pipeTables finds GitHub's tables in paragraphs. goldmark's package of extensions
// can too, but importing it compiles its patterns for web addresses at every start,
// which is a fifteenth of the time of one exhibit. A test holds the two to the same reading.
type pipeTables struct{}

// Transform ends a paragraph at the line before its first rule, and makes a table of the rest.
func (pipeTables) Transform(paragraph *ast.Paragraph, reader text.Reader, _ parser.Context) {
	source, lines := reader.Source(), paragraph.Lines()
	for heading := 0; heading+1 < lines.Len(); heading++ {
		rule := lines.At(heading + 1)
		columns := alignmentsOf(rule.Value(source))
		if columns == nil {
			continue
		}
		if len(cellsOf(lines.At(heading), source)) > len(columns) {
			return
		}
		table := extast.NewTable()
		table.Alignments = columns
		table.SetPos(paragraph.Pos())
		table.AppendChild(table, extast.NewTableHeader(rowOf(lines.At(heading), columns, source)))
		for _, line := range lines.Sliced(heading+2, lines.Len()) {
			table.AppendChild(table, rowOf(line, columns, source))
		}
		paragraph.Parent().InsertAfter(paragraph.Parent(), paragraph, table)
		keepLines(paragraph, heading)
		return
	}
}

func keepLines(paragraph *ast.Paragraph, count int) {
	lines := paragraph.Lines()
	lines.SetSliced(0, count)
	if count == 0 {
		paragraph.Parent().RemoveChild(paragraph.Parent(), paragraph)
		return
	}
	last := lines.At(count - 1)
	lines.Set(count-1, last.WithStop(last.Stop-len("\n")))
}

const blanks = " \t\r\n"

// alignmentsOf reads a rule such as "|:--|--:|". It gives nil for any other line.
func alignmentsOf(line []byte) (columns []extast.Alignment) {
	const codeIndent = 4
	indent, _ := util.IndentWidth(line, 0)
	if indent >= codeIndent || len(bytes.Trim(line, "-")) == 0 {
		return nil
	}
	line = bytes.TrimSuffix(bytes.TrimPrefix(bytes.Trim(line, blanks), []byte("|")), []byte("|"))
	for cell := range bytes.SplitSeq(line, []byte("|")) {
		dashes, left := bytes.CutPrefix(bytes.Trim(cell, blanks), []byte(":"))
		dashes, right := bytes.CutSuffix(dashes, []byte(":"))
		switch {
		case len(dashes) == 0, len(bytes.Trim(dashes, "-")) > 0:
			return nil
		case left && right:
			columns = append(columns, extast.AlignCenter)
		case left:
			columns = append(columns, extast.AlignLeft)
		case right:
			columns = append(columns, extast.AlignRight)
		default:
			columns = append(columns, extast.AlignNone)
		}
	}
	return columns
}

// cellsOf splits a line at each bar that has no backslash before it.
func cellsOf(line text.Segment, source []byte) (cells []text.Segment) {
	line = line.TrimLeftSpace(source)
	line = line.TrimRightSpace(source)
	start, stop := line.Start, line.Stop
	if start < stop && source[stop-1] == '|' {
		stop--
	}
	if start < stop && source[start] == '|' {
		start++
	}
	for start < stop {
		end := start
		for end < stop && (source[end] != '|' || source[end-1] == '\\') {
			end++
		}
		cells, start = append(cells, text.NewSegment(start, end)), end+1
	}
	return cells
}

// rowOf has one cell for each column.
func rowOf(line text.Segment, columns []extast.Alignment, source []byte) *extast.TableRow {
	row, written := extast.NewTableRow(columns), cellsOf(line, source)
	row.SetPos(line.Start)
	for i := range columns {
		cell := extast.NewTableCell()
		if i < len(written) {
			words := written[i].TrimLeftSpace(source)
			cell.Lines().Append(words.TrimRightSpace(source))
		}
		row.AppendChild(row, cell)
	}
	return row
}
