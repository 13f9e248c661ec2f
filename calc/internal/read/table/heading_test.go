package table

import (
	"math"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
)

func inWords(text string) string {
	h := readHeading(text, nil)
	m := classify(h, h.unit.Dimension)
	words := map[role]string{unknown: "unknown", doubtful: "doubt", harmless: "harmless", naming: "name", input: m.key, claimed: "claim " + string(m.claim)}[m.role]
	if m.role == input || m.role == claimed {
		words += " " + h.spelling
	}
	return strings.TrimSpace(words)
}

var headings = map[string]string{
	"frequency MHz":  "Frequency Band (MHz) | Channel (MHz) | Test Frequncy [MHz] | 频率（MHz） | freq_mhz | f / MHz",
	"power dBm":      "Max.Output Power(dBm)#1 | Pconducted (dBm) | OutputPower dBm | Tune-up limit (dBm) | Turn-up Power* (dBm) | 最大输出功率(dBm) | PowerdBm",
	"power MW":       "POWER (MW)",
	"eirp mW":        "E.I.R.P. (mW) | Max EIRP¹ (mW) | Equivalent isotropically radiated power (mW)",
	"erp W":          "Effective radiated power (W) | ERP, W",
	"gain dBi":       "Antenna (dBi) | Ant. Gian (dBi) | DG (dBi) | 2.4 GHz peak gain (dBi)",
	"gain numeric":   "Antenna Gain Numeric | Gain (linear) | Gain (Nemeric) | Gain ratio",
	"tune_up dB":     "Tolerance ±(dB) | Power tolerance (dB)",
	"duty_cycle %":   "Duty cycle (%) | Max duty %",
	"cable_loss dB":  "Cable loss (dB)",
	"distance cm":    "Minimum use distance (cm) | Separation (cm) | Evaluation distance R (cm)",
	"name":           "Radio Type | Test Channe | Operating Mode | Ant. | Channel No.",
	"harmless":       "No. | Remark | Data Rate (Mbps) | Bandwidth (MHz) | PSD (dBm/MHz) | Margin (dB) | H-field (A/m) | Max. allowed gain (dBi) | Min. power (dBm)",
	"doubt":          "Power per chain (dBm) | Power consumption (W) | Beamforming gain (dB) | Duty factor (dB) | Rx frequency (MHz) | 1-g SAR (W/kg) | Antenna height (m) | Distance",
	"unknown":        "Number of antennas | Amplifier gain (dB) | Knob",
	"claim ratio":    "Power Density / Limit | MPE Ratio",
	"claim limit W":  "EIRP limit (W)",
	"claim result W": "Calculation Results (W) | Higher of conducted power or EIRP (W)",

	"claim min_distance cm":      "Safe distance (cm) | Distance where Pd = limit (cm) | R (cm) | Required separation (cm) | MPE distance (cm)",
	"claim power_density mW/cm²": "Power Density at R = 20 cm (mW/cm^2) | Pd (mW/cm²) | Evaluation result (mW/cm2)",
	"claim limit mW/cm²":         "Power density Limits (mW/cm) | Limit of Power Density (S) (mW /cm2) | Slimit (mW/cm2)",
	"claim result or limit W/m²": "S (W/ m2) | MPE (W/m²)",
	"claim threshold mW":         "Pth (mW) | Exemption limit (mW) | Low-power exclusion level (mW)",
	"claim ERP or EIRP dBm":      "ERP/EIRP (dBm) | Radiated power (dBm)",
	"claim e_field V/m":          "E-field strength At 20 cm (V/m)",
	"measuring_distance m":       "Measurement distance (m)",
	"claim verdict":              "Verdict | Pass/Fail",
	"claim result":               "Calculated value | Result",
}

func TestHeadings(t *testing.T) {
	for want, texts := range headings {
		for text := range strings.SplitSeq(texts, " | ") {
			if got := inWords(text); got != want {
				t.Errorf("%q is read as %s, want %s", text, got, want)
			}
		}
	}
}

// An input is never given a unit of another dimension, and spacing changes nothing.
func FuzzHeading(f *testing.F) {
	for _, texts := range headings {
		for text := range strings.SplitSeq(texts, " | ") {
			f.Add(text)
		}
	}
	units := map[string]printed.Dimension{
		frequencyKey: printed.Frequency, powerKey: printed.Power | printed.Decibels, eirpKey: printed.Power, erpKey: printed.Power,
		gainKey: printed.Gain | printed.Decibels, toleranceKey: printed.Decibels | printed.Share, lossKey: printed.Decibels, dutyKey: printed.Share,
		distanceKey: printed.Length, measuringDistanceKey: printed.Length, sarKey: printed.SAR,
	}
	f.Fuzz(func(t *testing.T, text string) {
		h := readHeading(text, nil)
		m := classify(h, h.unit.Dimension)
		if m.role == input && h.unit.Dimension&(units[m.key]|printed.Bare) == 0 || h.at < 0 || math.IsNaN(float64(h.at)) {
			t.Errorf("%q is read as %s in %s, at %v", text, m.key, h.unit.Name, h.at)
		}
		if spaced := "\n " + strings.ReplaceAll(text, " ", " \t") + " "; inWords(spaced) != inWords(text) {
			t.Errorf("%q is read as %s, and with other spacing as %s", text, inWords(text), inWords(spaced))
		}
	})
}
