package main

import (
	"cmp"
	"encoding/csv"
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

var keepTables = flag.String("keep", "", "leave the benchmark's tables in this folder")

// largeTable has 10,000 rows of 15 columns, and every hundredth density leaves out its gain.
func largeTable() [][]string {
	rows := [][]string{strings.Split("Mode,Channel,Frequency (MHz),Measured power (dBm),Tune-up tolerance (dB),Max tune-up power (dBm),Max tune-up power (mW),"+
		"Antenna gain (dBi),Antenna gain (numeric),Distance (cm),EIRP (mW),Power density (mW/cm2),Limit (mW/cm2),Ratio,Result", ",")}
	for i := range 10_000 {
		mhz, dBm, dBi := 600+float64(i)/2, 10+float64(i%130)/10, float64(i%50)/10
		mW, gain, limit := math.Pow(10, dBm/10), math.Pow(10, dBi/10), min(mhz/1500, 1)
		density := mW * gain / (4 * math.Pi * 400)
		if i%100 == 99 {
			density /= gain
		}
		rows = append(rows, strings.Split(fmt.Sprintf("Mode %d,%d,%g,%.2f,1,%.1f,%.2f,%.1f,%.3f,20,%.2f,%.5f,%.3f,%.5f,Pass",
			i/20, i%20, mhz, dBm-0.37, dBm, mW, dBi, gain, mW*gain, density, limit, density/limit), ","))
	}
	return rows
}

func writeWorkbook(rows [][]string, file io.Writer) error {
	book := excelize.NewFile()
	for y, row := range rows {
		cells := make([]any, len(row))
		for x, text := range row {
			cells[x] = text
			if number, err := strconv.ParseFloat(text, 64); err == nil {
				cells[x] = number
			}
		}
		if err := book.SetSheetRow("Sheet1", fmt.Sprint("A", y+1), &cells); err != nil {
			return err
		}
	}
	return book.Write(file)
}

func BenchmarkAudit(b *testing.B) {
	for extension, write := range map[string]func([][]string, io.Writer) error{
		"csv":  func(rows [][]string, file io.Writer) error { return csv.NewWriter(file).WriteAll(rows) },
		"xlsx": writeWorkbook,
	} {
		b.Run(extension, func(b *testing.B) {
			path := filepath.Join(cmp.Or(*keepTables, b.TempDir()), "large."+extension)
			file, err := os.Create(path)
			if err == nil {
				err = errors.Join(write(largeTable(), file), file.Close())
			}
			if err != nil {
				b.Fatal(err)
			}
			b.ReportAllocs()
			for b.Loop() {
				var said strings.Builder
				if got := run(b.Context(), []string{"audit", path}, &said, &said); got != notShown || !strings.Contains(said.String(), "gain is left out") {
					b.Fatalf("exit status %d: %.2000s", got, said.String())
				}
			}
		})
	}
}

// BenchmarkWideTable has 256 columns. Most are powers, so that each could explain any other.
func BenchmarkWideTable(b *testing.B) {
	rows := largeTable()[:201]
	for x := len(rows[0]); x < 256; x++ {
		rows[0] = append(rows[0], fmt.Sprintf("Power at %d Mbps (dBm)", x))
		for y := 1; y < len(rows); y++ {
			rows[y] = append(rows[y], fmt.Sprintf("%.2f", 5+float64(x*y%400)/100))
		}
	}
	var text strings.Builder
	path := filepath.Join(cmp.Or(*keepTables, b.TempDir()), "wide.csv")
	if err := errors.Join(csv.NewWriter(&text).WriteAll(rows), os.WriteFile(path, []byte(text.String()), 0o666)); err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		var said strings.Builder
		if got := run(b.Context(), []string{"audit", path}, &said, &said); got != notShown {
			b.Fatalf("exit status %d: %.2000s", got, said.String())
		}
	}
}
