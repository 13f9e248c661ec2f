package templates

import (
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

func init() { kinds[result.CoilKind] = kind{nil, newCoilCalculation} }

// coilCalculation compares a coil's ampere-turns with their threshold.
type coilCalculation struct {
	calculation
	Size                   quantity.Distance
	LimitSteps, ValueSteps []*result.Figure
}

func newCoilCalculation(c *check) any {
	return coilCalculation{newCalculation(c), c.Transmitter.from.Input.Coil.Size, c.LimitSteps(), c.ValueSteps()}
}
