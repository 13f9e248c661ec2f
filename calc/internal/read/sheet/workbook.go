package sheet

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

const maxUnpacked = 16 << 20

var errNotWorkbook = errors.New("this is not a readable XLSX workbook; save it again as .xlsx, without a password, or as CSV")

// workbook is what the worksheets of a file share.
//
// excelize opens the file and reads its list of sheets, its styles and its
// settings. The cells are read here, since excelize does not tell a formula
// without a result from an empty text, and pads rows before it can be stopped.
type workbook struct {
	parts   map[string]*zip.File // by their names in lower case
	texts   []content            // that cells share
	formats []*format            // by style
	struck  []bool               // by style: its font is struck out
	stale   bool                 // no formula's stored result can be trusted
	room    room
}

// Workbook reads the visible worksheets of an XLSX file. It evaluates no formula.
func Workbook(data []byte) (sheets []Sheet, err error) {
	defer func() {
		if recover() != nil { // excelize can panic on a damaged file
			sheets, err = nil, errNotWorkbook
		}
	}()
	data, err = withoutPictures(data)
	if err != nil {
		return nil, errNotWorkbook
	}
	w := &workbook{}
	w.parts, err = listParts(data)
	if err != nil {
		return nil, err
	}
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnpacked, UnzipXMLSizeLimit: maxUnpacked})
	if err != nil || len(book.GetSheetList()) == 0 {
		return nil, errNotWorkbook
	}
	defer book.Close()
	w.formats, w.struck, w.stale = formatsOf(book), struckStyles(book), resultsAreStale(book)
	worksheets, err := w.readContents()
	if err != nil {
		return nil, errNotWorkbook
	}
	for _, entry := range book.WorkBook.Sheets.Sheet {
		part, isWorksheet := worksheets[entry.ID] // a chart's tab is none
		if !isWorksheet || entry.State != "" && entry.State != "visible" {
			continue
		}
		sheet, err := w.worksheet(entry.Name, part)
		_, isFault := errors.AsType[*Fault](err)
		if isFault {
			return nil, err
		}
		if err != nil {
			return nil, errNotWorkbook
		}
		sheets = append(sheets, sheet)
	}
	return sheets, nil
}

// withoutPictures copies a workbook without its pictures and embedded files, which then count towards no limit.
func withoutPictures(data []byte) ([]byte, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	isPicture := func(file *zip.File) bool {
		name := strings.ToLower(strings.ReplaceAll(file.Name, `\`, "/"))
		return strings.Contains(name, "/media/") || strings.Contains(name, "/embeddings/")
	}
	if !slices.ContainsFunc(archive.File, isPicture) {
		return data, nil
	}
	var copied bytes.Buffer
	writer := zip.NewWriter(&copied)
	for _, file := range slices.DeleteFunc(archive.File, isPicture) {
		err := writer.Copy(file)
		if err != nil || copied.Len() > len(data) { // parts that overlap would be copied again and again
			return nil, errNotWorkbook
		}
	}
	err = writer.Close()
	return copied.Bytes(), err
}

// listParts enforces the limit on size before anything is unpacked. archive/zip stops at a declared size.
func listParts(data []byte) (map[string]*zip.File, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, errNotWorkbook
	}
	parts, room := map[string]*zip.File{}, uint64(maxUnpacked)
	for _, file := range archive.File {
		if file.UncompressedSize64 > room {
			return nil, fmt.Errorf("the workbook unpacks to more than %d MiB, which is the limit; copy the table into a new workbook", maxUnpacked>>20)
		}
		room -= file.UncompressedSize64
		parts[strings.ToLower(strings.ReplaceAll(file.Name, `\`, "/"))] = file
	}
	return parts, nil
}

// resultsAreStale reports whether the file itself says that it must be calculated
// again. Programs that write formulas without calculating them say so, and store 0 or nothing.
func resultsAreStale(book *excelize.File) bool {
	settings := book.WorkBook.CalcPr
	if settings == nil {
		return false
	}
	is := func(flag *bool, value bool) bool { return flag != nil && *flag == value }
	return is(settings.FullCalcOnLoad, true) || is(settings.CalcCompleted, false) || settings.CalcMode == "manual" && is(settings.CalcOnSave, false)
}

func (w *workbook) open(name string) (*xml.Decoder, error) {
	part := w.parts[strings.ToLower(name)]
	if part == nil {
		return nil, errNotWorkbook
	}
	content, err := part.Open()
	if err != nil {
		return nil, err
	}
	defer content.Close()
	data, err := io.ReadAll(content)
	return xml.NewDecoder(bytes.NewReader(data)), err
}

type relationship struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:",attr"`
	Target string `xml:",attr"`
}

// related lists the parts that a part refers to, by their kinds and full names.
func (w *workbook) related(part string) ([]relationship, error) {
	folder, name := path.Split(part)
	decoder, err := w.open(folder + "_rels/" + name + ".rels")
	if err != nil {
		return nil, err
	}
	var list struct{ Relationship []relationship }
	err = decoder.Decode(&list)
	for i, r := range list.Relationship {
		target, absolute := strings.CutPrefix(strings.ReplaceAll(r.Target, `\`, "/"), "/")
		if !absolute {
			target = path.Join(folder, target)
		}
		list.Relationship[i] = relationship{r.ID, path.Base(r.Type), target}
	}
	return list.Relationship, err
}

// readContents reads the shared texts, and returns the worksheets' parts by their IDs.
func (w *workbook) readContents() (map[string]string, error) {
	top, err := w.related("")
	if err != nil {
		return nil, err
	}
	var contents []relationship
	for _, r := range top {
		if r.Type == "officeDocument" && contents == nil && err == nil {
			contents, err = w.related(r.Target)
		}
	}
	worksheets := map[string]string{}
	for _, r := range contents {
		if r.Type == "worksheet" {
			worksheets[r.ID] = r.Target
		}
		if r.Type == "sharedStrings" && w.texts == nil && err == nil {
			w.texts, err = w.sharedTexts(r.Target)
		}
	}
	return worksheets, err
}

func (w *workbook) sharedTexts(part string) ([]content, error) {
	decoder, err := w.open(part)
	if err != nil {
		return nil, err
	}
	texts := []content{}
	for {
		start, err := nextElement(decoder)
		if err == io.EOF {
			return texts, nil
		}
		if err != nil {
			return nil, err
		}
		if start.Name.Local != "si" {
			continue
		}
		text, err := readContent(decoder)
		if err != nil {
			return nil, err
		}
		texts = append(texts, text)
	}
}
