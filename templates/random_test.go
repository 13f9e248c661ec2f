package templates

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// dice writes random product files, of which about half pass.
type dice struct{ *rand.Rand }

func (d dice) pick(choices ...string) string { return choices[d.IntN(len(choices))] }

// sometimes gives one of some lines once in n times.
func (d dice) sometimes(n int, lines ...string) string {
	if d.IntN(n) > 0 {
		return ""
	}
	return d.pick(lines...) + "; "
}

func (d dice) product() string {
	var b strings.Builder
	b.WriteString("[fcc]; " + d.sometimes(3, "procedure = d01") + "[ised]; " + d.sometimes(4, "issue = 5", "interpolate_distance = true") + "[eu]; [uk]; [au]; ")
	b.WriteString("[report]; detail = " + d.pick("worst", "all", "summary") + "; [product]; name = P; " + d.sometimes(4, "modular = true"))
	for i := range 1 + d.IntN(2) {
		distance := d.pick("0 mm", "5 mm", "15 mm", "60 mm", "20 cm", "20 cm", "35 cm", "2.5 m", "least")
		fmt.Fprintf(&b, "[[condition]]; name = C%d; distance = %s; ", i, distance)
		b.WriteString(d.sometimes(5, "population = occupational") + d.sometimes(5, "distance_by = enclosure"))
		if strings.HasSuffix(distance, "mm") {
			b.WriteString(d.sometimes(4, "exposure = extremity"))
		}
	}
	level := d.Float64()*45 - 8
	for i := range 1 + d.IntN(3) {
		b.WriteString(d.transmitter(i, level+d.Float64()*6))
	}
	return b.String()
}

func (d dice) transmitter(index int, dBm float64) string {
	band := d.pick("150-174 MHz", "433.92 MHz", "902-928 MHz", "1850-1910 MHz", "2402-2480 MHz", "2402-2480 MHz", "5745-5825 MHz", "5925-7125 MHz", "24 GHz", "27 MHz")
	return fmt.Sprintf("[[transmitter]]; name = T%d; radio = R%d; frequency = %s; power = %.2f dBm; tune_up = %d dB; gain = %.2f dBi; ",
		index, d.IntN(2), band, dBm, d.IntN(3), d.Float64()*9-3) +
		d.sometimes(4, "duty_cycle = 50 %", "duty_cycle = 12.5 %") + d.sometimes(6, "cable_loss = 1.5 dB") + d.sometimes(6, "sar = 0.7 W/kg", "sar = 1.9 W/kg") +
		d.sometimes(6, "sar_10g = 0.5 W/kg", "sar_10g = 2.5 W/kg") + d.sometimes(6, "power_density = 4 W/m2")
}
