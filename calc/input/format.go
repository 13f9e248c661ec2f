package input

import (
	"archive/zip"
	"bytes"
	"io"
	"slices"
	"strings"

	"github.com/richardlehane/mscfb"
)

// Format is the kind of a file, as its content shows it. It reads as a noun.
type Format string

// The formats that rfexhibit reads.
const (
	Text     Format = "a text file" // or anything that is not known
	Workbook Format = "an Excel workbook"
	PDF      Format = "a PDF"
	Word     Format = "a Word document"
)

const (
	oldWorkbook  Format = "a workbook in Excel's old format (.xls)"
	binaryBook   Format = "a binary Excel workbook (.xlsb)"
	openWorkbook Format = "an OpenDocument spreadsheet (.ods)"
	webPage      Format = "a web page (HTML), whatever its name"
	xmlWorkbook  Format = "an XML spreadsheet, whatever its name"
	oldWord      Format = "a document in Word's old format (.doc)"
	richText     Format = "a document in Rich Text Format"
	openText     Format = "an OpenDocument text (.odt)"
	locked       Format = "an Office file with a password"
	picture      Format = "a picture"
	archive      Format = "a ZIP archive"
)

// Remedy says how to save a format that rfexhibit does not read; it is empty for one that it does.
func (f Format) Remedy() string {
	switch f {
	case oldWorkbook, binaryBook, openWorkbook, webPage, xmlWorkbook:
		return "open it in Excel or LibreOffice, and save it as .xlsx or CSV"
	case oldWord, richText, openText:
		return "open it in Word or LibreOffice, and save it as .docx"
	case locked:
		return "open it with its password, and save a copy without one"
	case picture:
		return "type its table into a spreadsheet, or ask for the original file"
	case archive:
		return "unpack it, and name a file in it"
	}
	return ""
}

// FormatOf recognizes a file by its content.
func FormatOf(data []byte) Format {
	return formatAt(io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data))))
}

func formatAt(file *io.SectionReader) Format {
	head := make([]byte, 1024)
	n, _ := file.ReadAt(head, 0) // a short file gives what it has
	start := string(head[:n])
	starts := func(marks ...string) bool {
		return slices.ContainsFunc(marks, func(mark string) bool { return strings.HasPrefix(start, mark) })
	}
	switch {
	case starts("PK\x03\x04"):
		return zipFormat(file)
	case starts("\xd0\xcf\x11\xe0"):
		return compoundFormat(file)
	case starts("\x89PNG", "\xff\xd8\xff", "II*\x00", "MM\x00*", "GIF87a", "GIF89a"):
		return picture
	}
	start = strings.ReplaceAll(start, "\x00", "")
	for _, byteOrderMark := range []string{"\xef\xbb\xbf", "\xff\xfe", "\xfe\xff"} {
		start = strings.TrimPrefix(start, byteOrderMark)
	}
	start = strings.ToLower(strings.TrimSpace(start))
	switch {
	case starts("%pdf-"):
		return PDF
	case starts(`{\rtf`):
		return richText
	case starts("<?xml") && strings.Contains(start, "spreadsheet"):
		return xmlWorkbook
	case starts("<!doctype html", "<html", "<table", "<meta", "<head", "<style", "mime-version:"), starts("<?xml") && strings.Contains(start, "<html"):
		return webPage
	}
	return Text
}

// zipFormat takes a damaged archive for a workbook, whose reader says what to do.
func zipFormat(file *io.SectionReader) Format {
	parts, err := zip.NewReader(file, file.Size())
	if err != nil {
		return Workbook
	}
	for _, part := range parts.File {
		name := strings.ToLower(strings.ReplaceAll(part.Name, `\`, "/"))
		switch {
		case name == "xl/workbook.bin":
			return binaryBook
		case strings.HasPrefix(name, "xl/workbook"):
			return Workbook
		case strings.HasPrefix(name, "word/document"):
			return Word
		case name == "mimetype":
			return openFormat(part)
		}
	}
	if slices.ContainsFunc(parts.File, func(part *zip.File) bool {
		return part.Name == "[Content_Types].xml" || strings.HasPrefix(part.Name, "xl/")
	}) {
		return Workbook
	}
	return archive
}

func openFormat(mimetype *zip.File) Format {
	content, err := mimetype.Open()
	if err != nil {
		return archive
	}
	defer content.Close()
	name, _ := io.ReadAll(io.LimitReader(content, 100))
	if bytes.Contains(name, []byte("spreadsheet")) {
		return openWorkbook
	}
	return openText
}

// compoundFormat tells Office's older formats apart by the names of their streams.
func compoundFormat(file *io.SectionReader) (format Format) {
	format = oldWorkbook
	defer func() { _ = recover() }() // mscfb can panic on a damaged file, for which the advice is the same
	streams, err := mscfb.New(file)
	if err != nil {
		return format
	}
	for _, stream := range streams.File {
		switch {
		case len(stream.Path) > 0: // of an embedded object
		case stream.Name == "EncryptedPackage":
			return locked
		case stream.Name == "WordDocument":
			return oldWord
		}
	}
	return format
}

// ReadTable is Read for a product file or a table. A file of another format than text may be larger,
// since a workbook's pictures are not read, and any other format gets advice by its content.
func ReadTable(path string) ([]byte, error) {
	limit := Description
	_ = ReadParts(path, Exhibit, func(file *io.SectionReader) error { // Read reports any fault
		if formatAt(file) != Text {
			limit = Exhibit
		}
		return nil
	})
	return Read(path, limit)
}
