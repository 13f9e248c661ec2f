package report

import (
	"image"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/responses"
	"github.com/klippa-app/go-pdfium/webassembly"
)

// The tests read each PDF back with PDFium, the reader of Chrome and Edge, which runs here as WebAssembly.
var reader = sync.OnceValues(func() (pdfium.Pdfium, error) {
	pool, err := webassembly.Init(webassembly.Config{MinIdle: 1, MaxIdle: 1, MaxTotal: 1})
	if err != nil {
		return nil, err
	}
	return pool.GetInstance(time.Minute)
})

// readBack is what a reader finds in a PDF.
type readBack struct {
	pages         []string // with single spaces
	inked         []int    // dark pixels on each page
	width         float64
	title, author string
	language      string
	languages     []string // of the elements that have their own
	alternatives  []string // of figures and formulas
	bookmarks     []responses.GetBookmarksBookmark
}

func (r readBack) text() string { return strings.Join(r.pages, " ") }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func read(t *testing.T, data []byte) (r readBack) {
	t.Helper()
	pdf := must(reader())
	doc := must(pdf.OpenDocument(&requests.OpenDocument{File: &data})).Document
	defer pdf.FPDF_CloseDocument(&requests.FPDF_CloseDocument{Document: doc})
	for i := range must(pdf.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: doc})).PageCount {
		page := requests.Page{ByIndex: &requests.PageByIndex{Document: doc, Index: i}}
		r.pages = append(r.pages, strings.Join(strings.Fields(must(pdf.GetPageText(&requests.GetPageText{Page: page})).Text), " "))
		r.width = must(pdf.GetPageSize(&requests.GetPageSize{Page: page})).Width
		picture, dark := must(pdf.RenderPageInDPI(&requests.RenderPageInDPI{Page: page, DPI: 110})), 0
		for at, pixels := 0, picture.Result.RenderedImage.(*image.RGBA).Pix; at < len(pixels); at += 4 {
			if pixels[at] < 160 {
				dark++
			}
		}
		picture.Cleanup()
		r.inked = append(r.inked, dark)
		tree := must(pdf.FPDF_StructTree_GetForPage(&requests.FPDF_StructTree_GetForPage{Page: page})).StructTree
		root := must(pdf.FPDF_StructTree_GetChildAtIndex(&requests.FPDF_StructTree_GetChildAtIndex{StructTree: tree})).StructElement
		r.visit(pdf, root)
		must(pdf.FPDF_StructTree_Close(&requests.FPDF_StructTree_Close{StructTree: tree}))
	}
	r.title = must(pdf.FPDF_GetMetaText(&requests.FPDF_GetMetaText{Document: doc, Tag: "Title"})).Value
	r.author = must(pdf.FPDF_GetMetaText(&requests.FPDF_GetMetaText{Document: doc, Tag: "Author"})).Value
	r.bookmarks = must(pdf.GetBookmarks(&requests.GetBookmarks{Document: doc})).Bookmarks
	r.language = must(pdf.FPDFCatalog_GetLanguage(&requests.FPDFCatalog_GetLanguage{Document: doc})).Language
	return r
}

// visit passes over errors, by which PDFium says that an element lacks an entry, or that a child is content.
func (r *readBack) visit(pdf pdfium.Pdfium, element references.FPDF_STRUCTELEMENT) {
	alt, err := pdf.FPDF_StructElement_GetAltText(&requests.FPDF_StructElement_GetAltText{StructElement: element})
	if err == nil {
		r.alternatives = append(r.alternatives, alt.AltText)
	}
	language, err := pdf.FPDF_StructElement_GetLang(&requests.FPDF_StructElement_GetLang{StructElement: element})
	if err == nil {
		r.languages = append(r.languages, language.Lang)
	}
	for i := range must(pdf.FPDF_StructElement_CountChildren(&requests.FPDF_StructElement_CountChildren{StructElement: element})).Count {
		child, err := pdf.FPDF_StructElement_GetChildAtIndex(&requests.FPDF_StructElement_GetChildAtIndex{StructElement: element, Index: i})
		if err == nil {
			r.visit(pdf, child.StructElement)
		}
	}
}
