package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/cmd/internal/advice"
)

func limitsCommand(c *console) *cobra.Command {
	return &cobra.Command{
		Use:     "limits FREQUENCY DISTANCE",
		Short:   "Print every limit and threshold at a frequency and distance",
		Example: `  rfexhibit limits "2437 MHz" "5 mm"` + "\n" + `  rfexhibit limits 902-928MHz 20cm`,
		Args:    arguments(2, 8, `give a frequency and a distance, such as "2437 MHz" "5 mm"`), ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(_ *cobra.Command, args []string) error {
			band, distance, err := readPoint(args)
			if err == nil {
				printLimits(c.stdout, band, distance)
			}
			return err
		},
	}
}

// readPoint also takes the two quantities without quotes, split into several arguments.
func readPoint(args []string) (quantity.Band, quantity.Distance, error) {
	var fault error
	for split := 1; split < len(args); split++ {
		band, bandErr := quantity.ParseBand(strings.Join(args[:split], " "))
		distance, distanceErr := quantity.ParseDistance(strings.Join(args[split:], " "))
		if bandErr == nil && distanceErr == nil {
			return band, distance, nil
		}
		if bandErr == nil || split == len(args)/2 && fault == nil {
			fault = errors.Join(bandErr, distanceErr)
		}
	}
	return quantity.Band{}, 0, fault
}

func printLimits(w io.Writer, band quantity.Band, distance quantity.Distance) {
	rows := table{{"Market", "Method", "Use", "Limit", "Lowest at", "Clause"}}
	limits, unverified := calc.Limits(band, distance), false
	for _, l := range limits {
		use, at, clause := "general", "", l.Clause
		if l.Occupational {
			use = "occupational"
		}
		if l.Extremity {
			use += ", extremity"
		}
		if band.Low != band.High {
			at = l.Frequency.Rounded().String()
		}
		if l.Unverified != nil {
			clause, unverified = clause+" *", true
		}
		rows.add(strings.TrimSpace(strings.ToUpper(l.Market)+" "+l.Edition), string(l.Method), use, l.Limit.String(), at, clause)
	}
	fmt.Fprintf(w, "Limits and thresholds for %v at %v\n", band, distance)
	for _, market := range calc.Markets() {
		if !slices.ContainsFunc(limits, func(l result.Limit) bool { return l.Market == market }) {
			rows.add(strings.ToUpper(market), "none applies", "", "", "", "")
		}
	}
	rows.print(w)
	for _, l := range limits {
		if l.Hold != "" {
			fmt.Fprintf(w, "%s also needs an assessment of %s here, whatever the power.\n", strings.ToUpper(l.Market), advice.Reason(l.Hold))
			break
		}
	}
	fmt.Fprintln(w, "These values are rounded. \"rfexhibit check\" uses unrounded values, and applies any rounding that a rule prescribes.")
	if unverified {
		fmt.Fprintln(w, "* Unverified: this value was not compared with the published text. Check it before filing, with \"rfexhibit rules\".")
	}
}
