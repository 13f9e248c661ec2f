package calc_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestEveryShapeOfSheet(t *testing.T) {
	eachTable(t, "testdata/shapes.txtar", func(t *testing.T, settings, want, table string) {
		parts := strings.Split(settings, `\n`)
		r, err := tryTable(t, parts[0], table, parts[1:]...)
		if err != nil {
			if strings.Contains(want, "Hz") || !strings.Contains(err.Error(), want) {
				t.Errorf("%v, want %s", err, want)
			}
			return
		}
		var got []string
		for _, each := range r.Assessments[0].Transmitters {
			got = append(got, fmt.Sprintf("%v, %v, %.4g", each.Input.Band, each.Distance, each.Power.EIRP.Value()))
		}
		if strings.Join(got, "; ") != want || r.Disputed() != nil {
			t.Errorf("\n got %s\nwant %s\n%v", strings.Join(got, "; "), want, r.Warnings)
		}
	})
}
