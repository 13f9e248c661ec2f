package layout

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
	"github.com/rfexhibit/rfexhibit/report/internal/picture"
)

func laidOut(t *testing.T, markdown string) *draw.Document {
	t.Helper()
	doc, err := document.Parse([]byte(markdown))
	if err != nil {
		t.Fatal(err)
	}
	pages, err := Pages(doc, font.NewSet(font.Sans, nil), func(string) (*picture.Picture, error) {
		logo, err := os.ReadFile("../../../examples/logo.png")
		if err != nil {
			return nil, err
		}
		decoded, _, err := picture.Decode(logo)
		return decoded, err
	})
	if err != nil {
		t.Fatal(err)
	}
	return pages
}

// ink is the area of a piece of text, a formula or a picture.
type ink struct {
	text                     string
	left, top, right, bottom float64
}

func inkOf(items []draw.Item) (all []ink) {
	for _, item := range items {
		switch m := item.Mark.(type) {
		case draw.Text:
			all = append(all, ink{m.Text, item.X, item.Y - 0.72*m.Size, item.X + m.Width*m.Size, item.Y + 0.15*m.Size})
		case draw.Image:
			all = append(all, ink{"picture", item.X, item.Y, item.X + m.Width, item.Y + m.Height})
		case draw.Group:
			parts := inkOf(draw.Shifted(nil, item.X, item.Y, m.Items))
			whole := parts[0]
			for _, p := range parts {
				whole = ink{m.Linear, min(whole.left, p.left), min(whole.top, p.top), max(whole.right, p.right), max(whole.bottom, p.bottom)}
			}
			all = append(all, whole)
		}
	}
	return all
}

func wantTidyPages(t *testing.T, doc *draw.Document) {
	t.Helper()
	wantTidyPagesIn(t, doc, lookOf(document.Style{}))
}

func wantTidyPagesIn(t *testing.T, doc *draw.Document, k look) {
	t.Helper()
	const slack = 0.01
	for n, items := range doc.Pages {
		page := inkOf(items)
		for i, a := range page {
			if a.left < k.left-slack || a.right > doc.Width-k.right+slack || a.top < k.top-slack || a.bottom > doc.Height-k.bottom+slack {
				t.Fatalf("page %d: %v is outside the margins", n+1, a)
			}
			for _, b := range page[:i] {
				if min(a.right, b.right)-max(a.left, b.left) > slack && min(a.bottom, b.bottom)-max(a.top, b.top) > slack {
					t.Fatalf("page %d: %v overlaps %v", n+1, a, b)
				}
			}
			for _, item := range items {
				if rule, isFill := item.Mark.(draw.Fill); isFill && min(rule.Width, rule.Height) <= hairline &&
					item.X < a.right && item.X+rule.Width > a.left && item.Y < a.bottom && item.Y+rule.Height > a.top {
					t.Fatalf("page %d: a rule runs through %v", n+1, a)
				}
			}
		}
	}
	for _, heading := range doc.Anchors {
		if !slices.ContainsFunc(doc.Pages[heading.Page], func(item draw.Item) bool {
			text, isText := item.Mark.(draw.Text)
			_, isFormula := item.Mark.(draw.Group)
			return (isFormula || isText && text.Size <= defaultSize && text.Colour == black) && item.Y > heading.Y
		}) {
			t.Errorf("page %d: the heading %q is stranded", heading.Page+1, heading.Title)
		}
	}
}

func TestExamplesAreTidy(t *testing.T) {
	paths, _ := filepath.Glob("../../../examples/*-*.md")
	if len(paths) == 0 {
		t.Fatal("there are no examples")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			markdown, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			doc, err := document.Parse(markdown)
			if err != nil {
				t.Fatal(err)
			}
			wantTidyPagesIn(t, laidOut(t, string(markdown)), lookOf(doc.Style))
		})
	}
}

func randomWords(r *rand.Rand, most int) string {
	words := make([]string, 1+r.IntN(most))
	for i := range words {
		words[i] = []string{"a", "antenna", "**bold**", "Лаборатория", "2412 MHz", `$\frac{P}{d}$`, strings.Repeat("W", 1+r.IntN(9)*r.IntN(9))}[r.IntN(7)]
	}
	return strings.Join(words, " ")
}

// randomTable marks the ends of each row with a number, and the heading with a ¶.
func randomTable(r *rand.Rand, rows *int) string {
	columns := 1 + r.IntN(7)
	table := "| ¶ |" + strings.Repeat(" Heading |", columns) + " |\n|---|" + strings.Repeat([]string{"---|", "--:|", ":-:|"}[r.IntN(3)], columns+1) + "\n"
	for range 1 + r.IntN(40) {
		*rows++
		table += fmt.Sprintf("| «%d |", *rows)
		for range columns {
			table += " " + []string{randomWords(r, 4), fmt.Sprintf("%.*f mW", r.IntN(5), 1000*r.Float64())}[r.IntN(2)] + " |"
		}
		table += fmt.Sprintf(" x<br>%d» |\n", *rows)
	}
	return table
}

func randomDocument(r *rand.Rand) (markdown string, rows int) {
	blocks := []string{
		"<!-- paper: " + []string{"a4", "letter"}[r.IntN(2)] + " -->", "<!-- cover -->", "# " + randomWords(r, 8),
		"<!-- header -->", "| | |\n|-|-|\n| Client | " + randomWords(r, 20) + " |", "![](logo.png)",
		"<!-- footer -->", "<!-- page-numbers: {page} of {pages} -->", randomWords(r, 4), "<!-- body -->", "<!-- contents: Contents -->",
	}
	for range 3 + r.IntN(10) {
		blocks = append(blocks, []string{"## ", "### "}[r.IntN(2)]+"Heading "+strings.Repeat("word ", r.IntN(20)))
		switch r.IntN(5) {
		case 0:
			blocks = append(blocks, randomWords(r, 200))
		case 1:
			blocks = append(blocks, "> "+randomWords(r, 40), "- "+randomWords(r, 40)+"\n- "+randomWords(r, 9))
		case 2:
			blocks = append(blocks, "$$\ns = "+strings.Repeat(`\frac{1.234}{5} + `, r.IntN(60))+"1\n$$", "![](logo.png)")
		default:
			blocks = append(blocks, randomTable(r, &rows))
		}
	}
	return strings.Join(blocks, "\n\n"), rows
}

func TestRandomDocumentsAreTidy(t *testing.T) {
	rowStart, rowEnd := regexp.MustCompile(`«(\d+)`), regexp.MustCompile(`(\d+)»`)
	for seed := range uint64(60) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			markdown, rows := randomDocument(rand.New(rand.NewPCG(seed, 0)))
			doc := laidOut(t, markdown)
			wantTidyPages(t, doc)
			for n, items := range doc.Pages {
				var lines []string
				for _, piece := range inkOf(items) {
					lines = append(lines, piece.text)
				}
				text := strings.Join(lines, "\n")
				starts, ends := strings.Join(rowStart.FindAllString(text, -1), ""), strings.Join(rowEnd.FindAllString(text, -1), "")
				if strings.Trim(strings.ReplaceAll(starts, "«", " "), " ") != strings.Trim(strings.ReplaceAll(ends, "»", " "), " ") {
					t.Errorf("page %d splits a row: %s against %s", n+1, starts, ends)
				}
				if first := strings.Index(text, "«"); first >= 0 && !strings.Contains(text[:first], "¶") {
					t.Errorf("page %d has rows without their heading", n+1)
				}
				if slices.ContainsFunc(lines, func(line string) bool { return strings.HasPrefix(line, "MHz") || strings.HasPrefix(line, "mW") }) {
					t.Errorf("page %d parts a figure from its unit", n+1)
				}
				rows -= strings.Count(text, "«")
			}
			if rows != 0 {
				t.Errorf("%d rows are missing", rows)
			}
		})
	}
}

func TestFiguresLineUpOnTheirPoints(t *testing.T) {
	fonts, points := font.NewSet(font.Sans, nil), map[string]bool{}
	for _, item := range laidOut(t, "| Power |\n|--:|\n| 1234.5 mW |\n| 0.00125 mW |\n| 20 mW |").Pages[0] {
		if text, isText := item.Mark.(draw.Text); isText && text.Text != "Power" {
			whole := text.Text[:strings.IndexAny(text.Text, ". ")]
			points[fmt.Sprintf("%.3f", item.X+fonts.Width(font.Regular, whole)*text.Size)] = true
		}
	}
	if len(points) != 1 {
		t.Errorf("the points stand at %v", points)
	}
}

func TestBarsShowShares(t *testing.T) {
	var bars []float64
	var start, limit float64
	for _, item := range laidOut(t, "<!-- bars: Limit -->\n| Radio | Share |\n|---|--:|\n| A | 0.25 |\n| B | none |\n| C | 1.5 |").Pages[0] {
		if m, isFill := item.Mark.(draw.Fill); isFill && m.Height == barHeight {
			bars, start = append(bars, m.Width), item.X
		} else if isFill && m.Width == 1 {
			limit = item.X + 0.5
		}
	}
	if len(bars) != 2 || fmt.Sprintf("%.3f %.3f", bars[0]/(limit-start), bars[1]/(limit-start)) != "0.250 1.500" {
		t.Errorf("bars of %v against a limit at %v", bars, limit-start)
	}
}

func TestContentsOnlyInALongDocument(t *testing.T) {
	for sections, want := range map[int]int{pagesWantingContents - 1: 0, pagesWantingContents: pagesWantingContents} {
		doc := laidOut(t, "<!-- contents: Contents -->\n\n"+strings.Repeat("## Section\n\nText\n\n<!-- page-break -->\n\n", sections))
		links := 0
		for i, item := range doc.Pages[0] {
			if link, isLink := item.Mark.(draw.Link); isLink {
				links++
				if doc.Pages[0][i-1].Mark.(draw.Text).Text != fmt.Sprint(links) || doc.Anchors[link.Anchor].Page != links-1 {
					t.Errorf("entry %d has the wrong page", links)
				}
			}
		}
		if links != want {
			t.Errorf("%d sections have %d links, want %d", sections, links, want)
		}
	}
}

// pageOf finds the first page that has a piece of text.
func pageOf(doc *draw.Document, text string) int {
	return slices.IndexFunc(doc.Pages, func(page []draw.Item) bool {
		var words string
		for _, each := range inkOf(page) {
			words += each.text + " "
		}
		return strings.Contains(strings.Join(strings.Fields(words), " "), text)
	})
}

func TestSectionsAndTablesAreNumberedWhereThereAreContents(t *testing.T) {
	const opening = "<!-- numbering: Table {number}: {caption} -->\n\n<!-- contents: Contents -->\n\n"
	const section = "## Part\n\n### Piece\n\n<!-- caption: Rows -->\n| A |\n|---|\n| b |\n\n<!-- page-break -->\n\n"
	long, short := laidOut(t, opening+strings.Repeat(section, pagesWantingContents)), laidOut(t, opening+strings.Repeat(section, 3))
	for _, text := range []string{"3 Part", "3.1 Piece", "Table 3: Rows"} {
		if pageOf(long, text) < 0 || pageOf(short, text) >= 0 {
			t.Errorf("%q is not in the long document alone", text)
		}
	}
}

func TestAShortTableStaysWholeWithItsHeadingAndParagraph(t *testing.T) {
	table := "## Results\n\nAnnounced.\n\n| A |\n|---|\n" + strings.Repeat("| row |\n", 11) + "| last |\n"
	for lines := range 45 {
		doc := laidOut(t, strings.Repeat("Line.\n\n", lines)+table)
		if page := pageOf(doc, "Results"); page < 0 || page != pageOf(doc, "Announced") || page != pageOf(doc, "last") {
			t.Fatalf("after %d lines, the table is parted", lines)
		}
	}
}

func TestZonesAreDrawnToScale(t *testing.T) {
	doc := laidOut(t, "<!-- zones: Antenna -->\n| Who | Distance |\n|---|--:|\n| Public | 2 m |\n| Workers | 50 cm |\n")
	wantTidyPages(t, doc)
	var radii []float64
	for _, item := range doc.Pages[0] {
		if ring, isPath := item.Mark.(draw.Path); isPath && item.Owner.Alt == "Antenna; Public: 2 m; Workers: 50 cm" {
			radii = append(radii, ring.Segments[0][0].X)
		}
	}
	// Each ring is two discs, a line's width apart.
	if len(radii) != 5 || (radii[0]+radii[1])/(radii[2]+radii[3]) != 4 {
		t.Errorf("the radii are %v", radii)
	}
}
