package table

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/layout"
	m "github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/sheet"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// ReadFields reads a transmitter's field readings. Each row of the file is one reading.
func ReadFields(sheets []sheet.Sheet, o Options, band quantity.Band) *File {
	o.isForReadings = true
	f := open(sheets, o)
	f.resolve(func(t *layout.Table, c m.Context) *m.Table {
		c.Band = band
		return m.OfReadings(t, c)
	})
	for _, s := range f.sources {
		s.why = "it holds no field reading"
		if s.Columns.Inputs(m.ElectricKey, m.MagneticKey) == nil && !s.Columns.Has(func(c m.Column) bool { return c.NamesASide() && c.IsNumeric() }) {
			continue
		}
		faults := s.faults()
		for i := range faults {
			faults[i].Fixes = nil // [columns] is for the table of transmitters
		}
		f.Problems, s.status = append(f.Problems, faults...), readable
		if faults == nil {
			f.Rows = append(f.Rows, s.readings()...)
		}
	}
	if f.Rows == nil && !f.failed() {
		f.fail(Place{Row: 1}, `there are no readings; give one to a row, under headings such as "Position", "Distance (cm)", "E (V/m)", "H (A/m)" and "Mode"`)
	}
	return f
}

// reading is the fields at one place, in one mode.
type reading struct {
	row            int
	position, mode string
	axis           string
	distance       *given
	fields         [2]*given // E and H
}

var fieldKeys = [2]string{m.ElectricKey, m.MagneticKey}

func (s *source) readings() (rows []Row) {
	choices := make([]int, len(s.Questions))
	for i := range choices {
		choices[i] = len(s.Questions[i].Answers) - 1 // a column that may be a reading is read
	}
	p := &plan{source: s, columns: s.Answered(choices)}
	p.distances = p.columns.Inputs(m.DistanceKey)
	s.names = make([]rowNames, len(s.Rows))
	var all []reading
	for row := range s.Rows {
		for _, c := range p.columns.Inputs(m.PositionKey, m.ModeKey) {
			s.repeat(row, c.Index)
		}
		if !p.isNoReading(row) {
			p.checkFrequency(row)
			all = append(all, p.readingsIn(row)...)
		}
	}
	for _, r := range addAxes(all) {
		rows = append(rows, p.toRow(r))
	}
	return rows
}

// isNoReading takes a row without any number, and a spreadsheet's own total, whose distance is the sum of the others.
func (p *plan) isNoReading(row int) bool {
	hasValue := p.columns.Has(func(c m.Column) bool {
		isValue := c.Is(m.ElectricKey, m.MagneticKey, m.DistanceKey)
		return isValue && (words.HasDigit(c.Cell(row).Text) || c.Cell(row).Fault != "")
	})
	if !hasValue {
		p.rowUse[row] = "no reading"
		p.file.warn(p.rowPlace(row), "the row holds no reading, and is left out")
		return true
	}
	saysTotal := p.columns.Has(func(c m.Column) bool { return words.NamesASum(c.Cell(row).Text) })
	isTotal := saysTotal && row > 1 && p.distances.Has(func(c m.Column) bool {
		sum := 0.0
		for above := range row {
			_, d, _ := c.Distance(above)
			sum += float64(d)
		}
		_, d, _ := c.Distance(row)
		return d > 0 && math.Abs(sum/float64(d)-1) < 1e-6
	})
	if isTotal {
		p.rowUse[row] = "the total of the rows above"
	}
	return isTotal
}

func (p *plan) checkFrequency(row int) {
	const slack = 0.02
	for _, c := range p.columns.Inputs(m.FrequencyKey) {
		if c.Cell(row).Text == "" || p.Band.High == 0 {
			continue
		}
		text, band, err := c.Band(row)
		switch {
		case err != nil:
			p.file.fail(p.cellPlace(row, c.Index), "cannot read %q: %v", text, err)
		case band.High < p.Band.Low*(1-slack) || band.Low > p.Band.High*(1+slack):
			p.file.fail(p.cellPlace(row, c.Index),
				"this reading is for %v, outside the transmitter's band of %v; give it to a transmitter of that frequency", band, p.Band)
		}
	}
}

// readingsIn gives a row's reading, or one for each side if it has a column for each.
func (p *plan) readingsIn(row int) (list []reading) {
	shared := reading{row: row, distance: p.distance(row), position: p.wordsIn(row, m.PositionKey), mode: p.wordsIn(row, m.ModeKey)}
	for _, c := range p.columns.Where(m.Column.IsAxis) {
		shared.axis = strings.ToLower(c.Cell(row).Text)
	}
	if shared.mode == "" && p.Rows[row].Part != p.Rows[0].Part {
		shared.mode = p.Rows[row].Part.Title.Text
	}
	fields := p.columns.Inputs(m.ElectricKey, m.MagneticKey)
	var sides []string
	for _, c := range fields {
		if !slices.Contains(sides, sideOf(c)) {
			sides = append(sides, sideOf(c))
		}
	}
	for _, side := range sides {
		r := shared
		r.position = strings.TrimSpace(r.position + " " + side)
		for i, key := range fieldKeys {
			own := fields.Inputs(key).Where(func(c m.Column) bool { return sideOf(c) == side })
			r.fields[i] = p.field(row, own)
			if r.distance == nil && own != nil && own[0].Heading().At > 0 {
				r.distance = p.given(row, own[0], "").calculated(own[0].Heading().At.String(), float64(own[0].Heading().At))
			}
		}
		if r.fields != [2]*given{} || len(sides) == 1 {
			list = append(list, r)
		}
	}
	return list
}

func sideOf(c m.Column) string {
	side, _ := c.Side()
	return side
}

func (p *plan) wordsIn(row int, key string) string {
	var texts []string
	for _, c := range p.columns.Inputs(key) {
		text := c.Cell(p.names[row].origin(c.Index, row)).Text
		if text != "" {
			texts = append(texts, text)
		}
	}
	return strings.Join(texts, ", ")
}

// field is the highest of some columns, or the three axes together if that is higher.
func (p *plan) field(row int, columns m.Columns) (top *given) {
	var axes []*given
	for _, c := range columns {
		for text := range strings.SplitSeq(c.Cell(row).Text, ";") {
			if text == "" {
				continue
			}
			g := p.given(row, c, strings.TrimSpace(text))
			g.number = fieldIn(c.Key, g)
			if c.IsOneAxis() {
				axes = append(axes, g)
			}
			top = higher(top, g)
		}
	}
	top = higher(top, rootSumSquare(axes))
	if top != nil {
		p.askIfUsed(top.column)
	}
	return top
}

func fieldIn(key string, g *given) float64 {
	h, _, magneticErr := printed.WithUnit(quantity.ParseMagneticField, g.text, g.unit)
	e, _, electricErr := printed.WithUnit(quantity.ParseElectricField, g.text, g.unit)
	switch {
	case g.fault != "":
	case key == m.MagneticKey && magneticErr == nil:
		return float64(h)
	case key == m.ElectricKey && electricErr == nil:
		return float64(e)
	}
	return math.NaN()
}

func (p *plan) askIfUsed(column int) {
	for i, q := range p.Questions {
		if q.Columns[0] == column && p.asked[i] == nil {
			p.asked[i] = questionAt(p.headingPlace(column), nil,
				"the heading suggests a limit, but the values are not those of one, so they are used as readings; if they are not readings, remove the column")
			p.file.Problems = append(p.file.Problems, *p.asked[i])
		}
	}
}

// rootSumSquare is the field of which some readings are the parts along the axes.
func rootSumSquare(axes []*given) *given {
	if len(axes) < 2 {
		return nil
	}
	sum := 0.0
	for _, g := range axes {
		sum = math.Hypot(sum, g.number)
	}
	if math.IsNaN(sum) {
		return nil
	}
	unit := " V/m"
	if axes[0].from.Columns[axes[0].column].Key == m.MagneticKey {
		unit = " A/m"
	}
	return axes[0].calculated(printed.Rounded(sum, 4)+unit, sum)
}

// addAxes adds a reading for each place that has rows for X, Y and Z, unless its total is there.
func addAxes(all []reading) []reading {
	type place struct {
		position, mode string
		distance       float64
	}
	var order []place
	groups := map[place][]reading{}
	for _, r := range all {
		at := place{r.position, r.mode, r.distance.or(0)}
		if r.axis != "" && groups[at] == nil {
			order = append(order, at)
		}
		if r.axis != "" {
			groups[at] = append(groups[at], r)
		}
	}
	for _, at := range order {
		whole, isNeeded := groups[at][0], false
		for i := range fieldKeys {
			var axes []*given
			var total *given
			for _, r := range groups[at] {
				if len(r.axis) == 1 && r.fields[i] != nil {
					axes = append(axes, r.fields[i])
				} else {
					total = higher(total, r.fields[i])
				}
			}
			whole.fields[i] = cmp.Or(rootSumSquare(axes), whole.fields[i])
			isNeeded = isNeeded || len(axes) > 1 && whole.fields[i].or(0) > total.or(0)*(1+sameWithin)
		}
		if isNeeded {
			all = append(all, whole)
		}
	}
	return all
}

func (p *plan) toRow(r reading) Row {
	row := Row{At: p.rowPlace(r.row)}
	row.Values = []Value{{Key: m.PositionKey, Text: r.position, At: row.At}, {Key: m.ModeKey, Text: r.mode, At: row.At}}
	if r.distance != nil {
		row.Values = append(row.Values, r.distance.value(m.DistanceKey))
	}
	for i, field := range r.fields {
		if field != nil {
			row.Values = append(row.Values, field.value(fieldKeys[i]))
		}
	}
	return row
}
