package calc_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// sheetColumn is a heading and its cell in each row.
type sheetColumn struct {
	heading string
	cell    func(sheetRow) string
}

type sheetRow struct {
	mode                        int
	mhz, nominal, dBi, measured float64
}

const sheetTolerance = 1.5

func (r sheetRow) maximum() float64 { return r.nominal + sheetTolerance }
func (r sheetRow) eirp() float64    { return math.Pow(10, (r.maximum()+r.dBi)/10) }

func figures(heading, format string, value func(sheetRow) float64) sheetColumn {
	return sheetColumn{heading, func(r sheetRow) string { return fmt.Sprintf(format, value(r)) }}
}

func always(heading, text string) sheetColumn {
	return sheetColumn{heading, func(sheetRow) string { return text }}
}

// randomInputs gives the columns that a table needs, in one of the ways that labs have them.
func randomInputs(r *rand.Rand) []sheetColumn {
	measured := figures(pick(r, "Measured (dBm)", "Measured conducted power (dBm)"), "%.2f", func(r sheetRow) float64 { return r.measured })
	maximum := figures(pick(r, "Max. tune-up power (dBm)", "Tune-up limit [dBm]", "Power incl. tolerance / dBm"), "%.1f", sheetRow.maximum)
	nominal := figures(pick(r, "Target power (dBm)", "Nominal (dBm)"), "%.1f", func(r sheetRow) float64 { return r.nominal })
	tolerance := pick(r, always("Tolerance (dB)", "1.5"), always("Tune-up (dBm)", "±1.5"))
	both := figures(pick(r, "Tune-up tolerance (dBm)", "Tune-up power (dBm)"), "%.1f±1.5", func(r sheetRow) float64 { return r.nominal })
	return append(pick(r, []sheetColumn{maximum}, []sheetColumn{measured, maximum}, []sheetColumn{nominal, tolerance},
		[]sheetColumn{measured, nominal, tolerance, maximum}, []sheetColumn{measured, both}, []sheetColumn{both, maximum}),
		sheetColumn{pick(r, "Mode", "Test mode", "Band"), func(r sheetRow) string { return fmt.Sprint("M", r.mode) }},
		figures(pick(r, "Frequency (MHz)", "Channel Freq. [MHz]", "f, MHz"), "%.0f", func(r sheetRow) float64 { return r.mhz }),
		figures(pick(r, "Antenna gain (dBi)", "G (dBi)", "Ant. Gian dBi"), "%.2f", func(r sheetRow) float64 { return r.dBi }),
		always(pick(r, "Distance (cm)", "Separation (cm)"), "25"))
}

func writeTable(columns []sheetColumn, rows []sheetRow) string {
	lines := make([][]string, len(rows)+1)
	for _, c := range columns {
		lines[0] = append(lines[0], `"`+c.heading+`"`)
		for i, row := range rows {
			lines[i+1] = append(lines[i+1], c.cell(row))
		}
	}
	var b strings.Builder
	for _, line := range lines {
		b.WriteString(strings.Join(line, ",") + "\n")
	}
	return b.String()
}

// keepsResults compares each changed table with the figures that it was made from.
func keepsResults(t *testing.T, change func(*rand.Rand, []sheetColumn) []sheetColumn) {
	t.Parallel()
	r := rand.New(rand.NewPCG(11, 12))
	for range trials {
		var rows []sheetRow
		for i := range 1 + r.IntN(4) {
			nominal := float64(r.IntN(300)-50) / 10
			rows = append(rows, sheetRow{i, float64(400 + r.IntN(5500)), nominal, between(r, -4, 9), nominal + between(r, -1.4, 1.4)})
		}
		table := writeTable(change(r, randomInputs(r)), rows)
		for i, got := range assessTable(t, "distance = 1 m", table).Assessments[0].Transmitters {
			want := rows[i]
			if got.Input.Name != fmt.Sprint("M", i) || float64(got.Input.Band.Low) != want.mhz || got.Input.Band.High != got.Input.Band.Low ||
				got.Distance != 250 || !near(got.Power.EIRP.Value(), want.eirp(), 1e-9) {
				t.Fatalf("row %d is read as %s, %v, %v, %v mW; want %v mW\n%s", i+2, got.Input.Name, got.Input.Band, got.Distance, got.Power.EIRP.Value(), want.eirp(), table)
			}
		}
	}
}

func withOneOf(extras ...sheetColumn) func(*rand.Rand, []sheetColumn) []sheetColumn {
	return func(r *rand.Rand, columns []sheetColumn) []sheetColumn {
		return slices.Insert(columns, r.IntN(len(columns)+1), pick(r, extras...))
	}
}

func TestShufflingColumnsChangesNothing(t *testing.T) {
	keepsResults(t, func(r *rand.Rand, columns []sheetColumn) []sheetColumn {
		r.Shuffle(len(columns), func(i, j int) { columns[i], columns[j] = columns[j], columns[i] })
		return columns
	})
}

// Most of these claims are wrong.
func TestAddingAClaimChangesNothing(t *testing.T) {
	keepsResults(t, withOneOf(
		always("Power density (mW/cm2)", "0.9"), always("Limit (W/m²)", "10"), always("EIRP (dBm)", "-20"), figures("EIRP (mW)", "%.2f", sheetRow.eirp),
		always("ERP (W)", "0.001"), always("Result", "0.3"), always("Result", "Pass"), always("Safe distance (cm)", "90"), always("R (cm)", "300"),
		always("Threshold (mW)", "3060"), always("E-field (V/m)", "3.3"), always("MPE ratio (%)", "12"), always("Distance where S = limit (m)", "2")))
}

func TestAddingAHarmlessColumnChangesNothing(t *testing.T) {
	keepsResults(t, withOneOf(
		always("No.", "7"), always("Remarks", "30 dBm"), always("Data rate (Mbps)", "54"), always("Bandwidth (MHz)", "20"), always("Channel BW (MHz)", "1.4"),
		always("Limit (dBm)", "30"), always("Margin (dB)", "12"), always("Power setting", "44"), always("PSD (dBm/MHz)", "37")))
}

func TestPrintingAFigureAgainChangesNothing(t *testing.T) {
	mW := func(r sheetRow) float64 { return math.Pow(10, r.maximum()/10) }
	keepsResults(t, withOneOf(
		figures("Max tune-up power (mW)", "%.2f", mW), figures("Output power (mW)", "%.3f", mW),
		figures("Max tune-up power (W)", "%.3f", func(r sheetRow) float64 { return mW(r) / 1000 }),
		figures("Antenna gain (numeric)", "%.2f", func(r sheetRow) float64 { return math.Pow(10, r.dBi/10) }),
		figures("Gain (dBd)", "%.2f", func(r sheetRow) float64 { return r.dBi - 2.15 }),
		figures("Frequency (GHz)", "%.2f", func(r sheetRow) float64 { return r.mhz / 1000 }),
		always("Distance (mm)", "250"), always("Distance (inches)", "9.8")))
}
