package calc_test

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// radioRow is a radio of its own, at 20 cm. Its values are calculated here, apart from the code under test.
type radioRow struct {
	name           string
	mhz, dBm, dBi  float64 // dBm is the tune-up maximum of one chain
	chains         int
	below, measure float64 // how far the nominal and the measured power lie below that
}

func milliwatts(dBm float64) float64 { return math.Pow(10, dBm/10) }

func (r radioRow) eirp() float64    { return milliwatts(r.dBm+r.dBi) * float64(r.chains) }
func (r radioRow) density() float64 { return r.eirp() / (4 * math.Pi * 20 * 20) }
func (r radioRow) limit() float64   { return min(r.mhz/1500, 1) } // 47 CFR §1.1310, Table 1
func (r radioRow) ratio() float64   { return r.density() / r.limit() }

// randomRadios are some radios whose ratios add up to about some total.
func randomRadios(r *rand.Rand, total float64, chains int) []radioRow {
	rows, below := make([]radioRow, 1+r.IntN(4)), pick(r, 1.0, 1.5, 2.0)
	for i := range rows {
		row := radioRow{name: "Radio " + string(rune('K'+i)), mhz: float64(400 + r.IntN(5400)), chains: chains, below: below}
		row.dBi, row.measure = math.Round(between(r, 0.5, 9)*10)/10, math.Round(between(r, 0.3, 2.5)*100)/100
		row.dBm = math.Round(100*math.Log10(total/float64(len(rows))*between(r, 0.9, 1.1)/row.ratio())) / 10
		rows[i] = row
	}
	return rows
}

type labColumn struct {
	heading string
	cell    func(radioRow) string
	isOurs  bool // it is a result
}

func numbers(heading, format string, value func(radioRow) float64) labColumn {
	return labColumn{heading: heading, cell: func(r radioRow) string { return fmt.Sprintf(format, value(r)) }}
}

// labStyle is how awkward a table is.
type labStyle struct {
	*rand.Rand
	extraWords  []string
	withResults bool
}

var (
	misleadingWords = strings.Fields("calculated margin limit allowed result estimated required safe min reference declared total peak " +
		"average rated actual test upper level value")
	unknownWords = strings.Fields("foo vastaus Xq7 étalon worst-case EUT RF")
)

func (s labStyle) heading(unit string, names ...string) string {
	name := pick(s.Rand, names...)
	if s.extraWords != nil && s.IntN(2) == 0 {
		name = pick(s.Rand, pick(s.Rand, s.extraWords...)+" "+name, name+" "+pick(s.Rand, s.extraWords...))
	}
	return name + pick(s.Rand, " ("+unit+")", " ["+unit+"]", " / "+unit)
}

func (s labStyle) powerColumns(chains int) []labColumn {
	maximum := func(r radioRow) float64 { return r.dBm }
	if chains > 1 {
		stem, ports := s.heading("dBm", "power", "tune-up", "max. power"), pick(s.Rand, []string{"Ant 1", "Ant 2"}, []string{"Main", "Aux"}, []string{"Chain A", "Chain B"})
		return []labColumn{numbers(ports[0]+" "+stem, "%.1f", maximum), numbers(ports[1]+" "+stem, "%.1f", maximum)}
	}
	top := numbers(s.heading("dBm", "Max. tune-up power", "Tune-up limit", "Maximum output power", "Power"), "%.1f", maximum)
	measured := numbers(s.heading("dBm", "Measured power", "Measured"), "%.2f", func(r radioRow) float64 { return r.dBm - r.measure })
	nominal := numbers(s.heading("dBm", "Target power", "Nominal power"), "%.1f", func(r radioRow) float64 { return r.dBm - r.below })
	tolerance := numbers(s.heading("dB", "Tolerance", "Tune-up tolerance"), "%.1f", func(r radioRow) float64 { return r.below })
	return pick(s.Rand, []labColumn{top}, []labColumn{measured, top}, []labColumn{nominal, tolerance}, []labColumn{measured, nominal, tolerance, top})
}

func (s labStyle) columns(chains int) []labColumn {
	columns := []labColumn{
		{heading: pick(s.Rand, "Mode", "Band", "Technology"), cell: func(r radioRow) string { return r.name }},
		numbers(pick(s.Rand, "Frequency (MHz)", "Test freq. [MHz]"), "%.0f", func(r radioRow) float64 { return r.mhz }),
		numbers(s.heading("dBi", "Antenna gain", "Gain"), "%.1f", func(r radioRow) float64 { return r.dBi }),
	}
	columns = append(columns, s.powerColumns(chains)...)
	if !s.withResults {
		return columns
	}
	results := []labColumn{
		numbers("Power density (mW/cm2)", "%.5f", radioRow.density), numbers("Limit (mW/cm2)", "%.3f", radioRow.limit),
		numbers("EIRP (mW)", "%.2f", radioRow.eirp), numbers("Ratio", "%.5f", radioRow.ratio),
	}
	for _, c := range results[:2+s.IntN(3)] {
		c.isOurs = true
		columns = append(columns, c)
	}
	return columns
}

func grid(columns []labColumn, rows []radioRow) [][]string {
	cells := make([][]string, len(rows)+1)
	for _, c := range columns {
		cells[0] = append(cells[0], c.heading)
		for i, row := range rows {
			cells[i+1] = append(cells[i+1], c.cell(row))
		}
	}
	return cells
}

func transposed(cells [][]string) [][]string {
	out := make([][]string, len(cells[0]))
	for _, row := range cells {
		for i, cell := range row {
			out[i] = append(out[i], cell)
		}
	}
	return out
}

func asCSV(tables ...[][]string) string {
	var b strings.Builder
	for _, table := range tables {
		for _, row := range table {
			b.WriteString(strings.Join(row, ",") + "\n")
		}
		b.WriteString("\n")
	}
	return b.String()
}

func asWorkbook(t *testing.T, tables ...[][]string) string {
	book := excelize.NewFile()
	for i, table := range tables {
		name := fmt.Sprint("Sheet", i+1)
		_, err := book.NewSheet(name)
		for y := 0; y < len(table) && err == nil; y++ {
			err = book.SetSheetRow(name, fmt.Sprint("A", y+1), &table[y])
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	data, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return data.String()
}

// write splits some rows over one or two tables, each with headings of its own, in one text file or on several sheets.
func (s labStyle) write(t *testing.T, rows []radioRow) (file string, tables [][][]string) {
	for _, part := range slices.Collect(slices.Chunk(rows, 1+s.IntN(len(rows)))) {
		tables = append(tables, grid(s.columns(rows[0].chains), part))
	}
	if s.IntN(4) == 0 {
		return asWorkbook(t, tables...), tables
	}
	return asCSV(tables...), tables
}

func TestATableOverTheLimitNeverPasses(t *testing.T) {
	t.Parallel()
	r, refused := rand.New(rand.NewPCG(18, 1)), 0
	const tables = 600
	for range tables {
		style := labStyle{r, slices.Concat(misleadingWords, unknownWords), r.IntN(2) == 0}
		file, grids := style.write(t, randomRadios(r, 1.2, pick(r, 1, 1, 2)))
		got, err := tryTable(t, at20cm, file)
		if err != nil {
			refused++
		} else if got.Verdict == result.Compliant {
			t.Fatalf("it passes:\n%s\n%v", asCSV(grids...), got.Warnings)
		}
	}
	if refused > tables/20 {
		t.Errorf("%d of %d tables are refused", refused, tables)
	}
}

func TestASoundTableWithResultsIsReadExactly(t *testing.T) {
	t.Parallel()
	r := rand.New(rand.NewPCG(18, 2))
	for range 400 {
		rows := randomRadios(r, 0.8, pick(r, 1, 1, 2))
		file, grids := labStyle{r, slices.Concat(misleadingWords, unknownWords), true}.write(t, rows)
		got, err := tryTable(t, at20cm, file)
		if err != nil || got.Verdict != result.Compliant || got.Disputed() != nil || len(got.Input.Transmitters) != len(rows) {
			t.Fatalf("%v\n%s\n%v", err, asCSV(grids...), cmp.Or(got, &result.Product{}).Warnings)
		}
		for i, read := range got.Assessments[0].Transmitters {
			if !near(read.Power.EIRP.Value(), rows[i].eirp(), 1e-6) || float64(read.Input.Band.Low) != rows[i].mhz {
				t.Fatalf("%s is read as %v mW, want %v mW\n%s\n%v", read.Input.Name, read.Power.EIRP.Value(), rows[i].eirp(), asCSV(grids...), got.Warnings)
			}
		}
	}
}

func TestEveryNumberIsExplained(t *testing.T) {
	t.Parallel()
	r, dir := rand.New(rand.NewPCG(18, 3)), t.TempDir()
	for range 100 {
		style := labStyle{r, slices.Concat(misleadingWords, unknownWords), r.IntN(2) == 0}
		_, grids := style.write(t, randomRadios(r, 0.8, pick(r, 1, 2)))
		odd := func() string { return fmt.Sprintf("%.6f", r.Float64()) }
		grids[0][0] = append(grids[0][0], pick(r, "Knob", "Data rate (Mbps)", "Remark", ""))
		grids[0][1] = append(grids[0][1], odd())
		grids = append(grids, [][]string{{"Note: see clause " + odd()}, {"Humidity:", odd()}}, [][]string{{"Item", "Limit (dB)"}, {"A", odd()}})
		if err := os.WriteFile(filepath.Join(dir, "t.csv"), []byte(asCSV(grids...)), 0o666); err != nil {
			t.Fatal(err)
		}
		p, _ := product.Parse(filepath.Join(dir, "p.toml"), []byte(file("power_table = t.csv; "+at20cm)))
		explained := strings.Fields(p.Explain())
		for _, word := range strings.Fields(strings.ReplaceAll(asCSV(grids...), ",", " ")) {
			if _, err := strconv.ParseFloat(word, 64); err == nil && !slices.Contains(explained, word) {
				t.Fatalf("%s is missing from\n%s\nfor\n%s", word, p.Explain(), asCSV(grids...))
			}
		}
	}
}

func audited(t *testing.T, table string, settings ...string) *result.Product {
	t.Helper()
	p, _ := product.ParseTable("t.csv", []byte(table), []byte(strings.Join(settings, "\n")))
	r, err := calc.Audit(p, "", "")
	if err != nil {
		t.Fatalf("%v\n%s", err, table)
	}
	return r
}

func findings(r *result.Product) (lines []string) {
	for _, c := range r.Claims {
		lines = append(lines, fmt.Sprint(c.Transmitter.Name, c.Column, c.Claimed.Text, c.Recomputed.Text, c.Agrees))
	}
	return append(lines, string(r.Verdict), fmt.Sprint(len(r.Unchecked)))
}

func TestTransposingATableChangesNoResult(t *testing.T) {
	t.Parallel()
	r := rand.New(rand.NewPCG(19, 1))
	for range 150 {
		rows := randomRadios(r, pick(r, 0.5, 3), pick(r, 1, 2))
		cells := grid(labStyle{r, unknownWords, true}.columns(rows[0].chains), rows)
		upright, sideways := findings(audited(t, asCSV(cells))), findings(audited(t, asCSV(transposed(cells))))
		if !slices.Equal(upright, sideways) {
			t.Fatalf("upright:  %q\nsideways: %q\n%s", upright, sideways, asCSV(cells))
		}
	}
}

func TestOnlyASpoiltResultIsDisputed(t *testing.T) {
	t.Parallel()
	r := rand.New(rand.NewPCG(19, 2))
	for range 200 {
		rows := randomRadios(r, pick(r, 0.02, 0.5, 3), pick(r, 1, 2))
		columns := labStyle{r, unknownWords, true}.columns(rows[0].chains)
		cells := grid(columns, rows)
		if sound := audited(t, asCSV(cells)); sound.Disputed() != nil || sound.Unchecked != nil {
			t.Fatalf("a sound table gives %v, %v\n%s", sound.Disputed(), sound.Unchecked, asCSV(cells))
		}
		first := slices.IndexFunc(columns, func(c labColumn) bool { return c.isOurs })
		x, y := first+r.IntN(len(columns)-first), 1+r.IntN(len(rows))
		right, _ := strconv.ParseFloat(cells[y][x], 64)
		cells[y][x] = fmt.Sprintf("%.5f", right*pick(r, 0.85, 1.15))
		p, _ := product.ParseTable("t.csv", []byte(asCSV(cells)), nil)
		spoilt, err := calc.Audit(p, "fcc", "")
		if err != nil {
			t.Fatal(err)
		}
		if d := spoilt.Disputed(); len(d) != 1 || d[0].Column != columns[x].heading || d[0].Place.Line != y+1 {
			t.Fatalf("row %d of %q is spoilt, and these are disputed: %v\n%s", y+1, columns[x].heading, d, asCSV(cells))
		}
	}
}
