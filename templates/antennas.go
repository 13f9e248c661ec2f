package templates

import (
	"fmt"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// antennaTable is the choice of antennas, each with its worst result.
type antennaTable struct {
	Rows   []*antennaRow
	Others []text // the transmitters that have their own antenna

	Types, Makers, Bands, Radios, Losses, Distances bool // any row has it
}

type antennaRow struct {
	Name, Type, Maker, Part, Radio text
	Gain                           string
	Band                           *quantity.Band
	Loss                           quantity.Decibels
	Distance                       *quantity.Distance
	Worst                          *transmitter // of all its bands and conditions
}

func newAntennaTable(antennas []*product.Antenna, conditions []*condition) *antennaTable {
	if antennas == nil {
		return nil
	}
	table, rows := &antennaTable{}, map[*product.Antenna]*antennaRow{}
	for _, a := range antennas {
		gain := strings.Replace(fmt.Sprintf("%g %s", a.Gain.Value, a.Gain.Unit), "-", "−", 1)
		rows[a] = &antennaRow{text(a.Name), text(a.Type), text(a.Maker), text(a.Part), text(a.Radio), gain, a.Band, a.CableLoss, a.Distance, nil}
		table.Rows = append(table.Rows, rows[a])
		table.Types, table.Makers, table.Bands = table.Types || a.Type != "", table.Makers || a.Maker+a.Part != "", table.Bands || a.Band != nil
		table.Radios, table.Losses, table.Distances = table.Radios || a.Radio != "", table.Losses || a.CableLoss > 0, table.Distances || a.Distance != nil
	}
	for _, c := range conditions {
		for _, t := range c.Transmitters {
			if t.from.Input.Option == nil {
				if c.Index == 0 {
					table.Others = append(table.Others, t.Name)
				}
				continue
			}
			row := rows[t.from.Input.Option.Antenna]
			if row != nil && (row.Worst == nil || t.worse(row.Worst)) {
				row.Worst = t
			}
		}
	}
	table.Rows = slices.DeleteFunc(table.Rows, func(r *antennaRow) bool { return r.Worst == nil })
	return table
}

// Share is the highest ratio that the antenna reaches, or nil.
func (r *antennaRow) Share() *result.Figure {
	if r.Worst.Basis == nil {
		return nil
	}
	return r.Worst.Basis.Ratio
}
