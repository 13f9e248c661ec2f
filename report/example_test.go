package report_test

import (
	"fmt"
	"log"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/report"
)

func ExampleBuild() {
	assessed, err := calc.AssessFile("../examples/four-markets.toml")
	if err != nil {
		log.Fatal(err)
	}
	exhibits, err := report.Build(assessed, report.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, e := range exhibits {
		fmt.Printf("%s: %s, %s\n", e.Market, e.Verdict, e.PDF[:4])
	}
	// Output:
	// fcc: compliant, %PDF
	// ised: compliant, %PDF
	// eu: compliant, %PDF
	// uk: compliant, %PDF
}
