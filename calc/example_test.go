package calc_test

import (
	"fmt"
	"log"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
)

func ExampleAssessFile() {
	r, err := calc.AssessFile("../examples/fyrefly.toml")
	if err != nil {
		log.Fatal(err)
	}
	check := r.Assessments[0].Transmitters[0].Basis
	fmt.Printf("%s: %v against %v, under %s\n", r.Verdict, check.Value, check.Limit, check.Clause)
	// Output: compliant: 0.0268 mW/cm² against 1.0 mW/cm², under 47 CFR §1.1310(e)(1)
}

func ExampleAssess() {
	p, err := product.Parse("earbud.toml", []byte(`
[product]
name = "Earbud"
distance = "5 mm"

[[transmitter]]
name = "Bluetooth"
frequency = "2402-2480 MHz"
power = "4 ± 1 dBm"
gain = "-1 dBi"
`))
	if err != nil {
		log.Fatal(err)
	}
	r, err := calc.Assess(p)
	if err != nil {
		log.Fatal(err)
	}
	t := r.Assessments[0].Transmitters[0]
	fmt.Printf("%s: %.2f mW against %.2f mW\n", t.Verdict, t.Basis.Value.Value(), t.Basis.Limit.Value())
	fmt.Println("It would pass with", t.Remedy.Reduction, "less power, or at", t.Remedy.Distance)
	// Output:
	// evaluation-required: 3.16 mW against 2.72 mW
	// It would pass with 0.7 dB less power, or at 6 mm
}
