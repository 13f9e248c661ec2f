package finish

import (
	"bytes"
	"regexp"
	"testing"

	"github.com/jung-kurt/gofpdf"

	"github.com/rfexhibit/rfexhibit/report/internal/draw"
)

// PDF/A-1 allows an array 8191 elements.
func TestNoArrayOfALongExhibitIsTooLong(t *testing.T) {
	const pages = 8200
	f, whole := gofpdf.New("P", "pt", "A4", ""), &draw.Element{Role: draw.Whole}
	f.SetCompression(false)
	var tags Tags
	for range pages {
		f.AddPage()
		tags.AddPage()
		f.RawWriteStr(tags.Begin(whole.Child(draw.Paragraph)) + " EMC")
	}
	var drawn bytes.Buffer
	err := f.Output(&drawn)
	if err != nil {
		t.Fatal(err)
	}
	pdf, err := PDF(drawn.Bytes(), Additions{Fonts: &Fonts{}, Tags: &tags})
	if err != nil || bytes.Count(pdf, []byte("/S /P ")) != pages {
		t.Fatal(err)
	}
	for _, array := range regexp.MustCompile(`/(?:Kids|K|Nums) \[[^\]]*`).FindAll(pdf, -1) {
		references := bytes.Count(array, []byte("R"))
		if elements := len(bytes.Fields(array)) - 2*references; elements > 8191 {
			t.Errorf("%.40s… has %d elements", array, elements)
		}
	}
}
