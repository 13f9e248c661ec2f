package product

import (
	"slices"
	"strings"

	labtable "github.com/rfexhibit/rfexhibit/calc/internal/read/table"
)

// fill is a [[fill]]: values for the rows of the table that lack them.
type fill struct {
	patterns []radioPattern
	values   []value
	keys     []string
	at       Place
	fitsARow bool
}

func (f *fill) has(key string) bool { return slices.Contains(f.keys, key) }

// lowering are the keys that can lower the exposure, so that a fill must say which rows it is for.
var lowering = []string{"radio", "cable_loss", "duty_cycle", "distance", "sar", "sar_10g", "power_density", "readings", "markets"}

var powerKeys = []string{"power", "eirp", "erp", "field_strength"}

// fillKeys are rows, and the transmitter's keys that hold one value.
var fillKeys = func() []key[fill] {
	keys := []key[fill]{
		entry("rows", asTyped(someTexts.form), "The rows that it is for, by [patterns](tables.md#radios) of their names. "+
			"Default: all. Required with a value that can lower the exposure, such as `duty_cycle`.", func(f *fill, v value) {
			for _, item := range v.items() {
				f.patterns = append(f.patterns, newPattern("", item))
			}
		}).first(),
	}
	for _, k := range transmitterKeys {
		if k.keys != nil || k.key == "name" {
			continue
		}
		described := k.description
		described.needed, described.common = false, k.key == "frequency" || k.key == "gain"
		keys = append(keys, key[fill]{described, func(f *fill, v value) {
			before := v.reader.faults
			k.read(&draft{}, v) // so that its faults are reported once, and not for each row
			if v.reader.faults == before {
				f.values, f.keys = append(f.values, v), append(f.keys, k.key)
			}
		}})
	}
	return keys
}()

func (r *reader) readFill(table value) {
	const maxFills = 1000
	f := &fill{at: table.place()}
	places := readTable(table, fillKeys, f)
	for _, key := range lowering {
		if f.has(key) && f.patterns == nil {
			r.report(places[key].Fail("missing-key", "this can lower the exposure, so say which rows it is for").
				Advise(`add rows, such as rows = "LoRa*", or rows = "*" for all`).Lacks("fill.rows"))
		}
	}
	r.fillPatterns += max(len(f.patterns), 1)
	if r.fillPatterns > maxFills {
		table.errorf("too-large", "there are more than %d fills and patterns, which is the limit; use a * for the part of the names that differs", maxFills)
		return
	}
	r.fills = append(r.fills, f)
}

func (r *reader) fillsFor(row labtable.Row) (fills []*fill) {
	if r.fills == nil {
		return nil
	}
	names := foldNames(row.Name(), row.Names)
	fits := func(p radioPattern) bool { return slices.ContainsFunc(names, p.fits) }
	for _, f := range r.fills {
		if f.patterns == nil || slices.ContainsFunc(f.patterns, fits) {
			f.fitsARow, fills = true, append(fills, f)
		}
	}
	return fills
}

// applyFills gives a row each key that it lacks, from the first fill that has it.
func (r *reader) applyFills(fills []*fill, t *draft, places map[string]Place) {
	has := func(key string) bool {
		_, found := places[key]
		return found
	}
	for _, f := range fills {
		for i, key := range f.keys {
			hasPower := slices.Contains(powerKeys, key) && slices.ContainsFunc(powerKeys, has)
			hasTolerance := key == "tune_up" && t.Levels != nil && t.Levels[0].Tolerance.Value > 0
			if has(key) || hasPower || hasTolerance {
				continue
			}
			places[key] = f.values[i].place()
			r.quietly(func() { findKey(transmitterKeys, key).read(t, f.values[i]) })
		}
	}
}

func (r *reader) warnOfIdleFills() {
	for _, f := range r.fills {
		if !f.fitsARow && r.faults == 0 {
			var patterns []string
			for _, p := range f.patterns {
				patterns = append(patterns, quoted(p.at.Text))
			}
			r.report(f.at.Warn("unknown-name", "no row of the table fits %s; a * stands for any text", strings.Join(patterns, ", ")))
		}
	}
}
