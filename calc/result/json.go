package result

import (
	"encoding/json"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Fields may be added to these types, but never renamed: scripts read them.
type (
	productJSON struct {
		Format      int              `json:"format"`
		File        string           `json:"file"`
		Product     string           `json:"product"`
		Verdict     Verdict          `json:"verdict"`
		Warnings    []string         `json:"warnings"`
		Diagnostics []diagnosticJSON `json:"diagnostics"`
		Assessments []assessmentJSON `json:"assessments"`
		Claims      []claimJSON      `json:"claims"`
		Unchecked   []uncheckedJSON  `json:"unchecked"`
	}
	uncheckedJSON struct {
		Transmitter string `json:"transmitter"`
		Column      string `json:"column"`
		Reason      string `json:"reason"`
	}
	diagnosticJSON struct {
		Code    string        `json:"code"`
		Message string        `json:"message"`
		File    string        `json:"file"`
		Line    int           `json:"line,omitempty"`
		Key     string        `json:"key,omitempty"`
		Missing string        `json:"missing,omitempty"`
		Fixes   []product.Fix `json:"fixes,omitempty"`
	}
	claimJSON struct {
		Transmitter    string     `json:"transmitter"`
		Column         string     `json:"column"`
		Claimed        ClaimValue `json:"claimed"`
		Recomputed     ClaimValue `json:"recomputed"`
		Unit           string     `json:"unit"`
		Agrees         bool       `json:"agrees"`
		Cause          string     `json:"cause"`
		Unsafe         bool       `json:"unsafe,omitempty"`
		ChangesVerdict bool       `json:"changes_verdict,omitempty"`
		Place          string     `json:"place,omitempty"`
	}
	assessmentJSON struct {
		Market         string            `json:"market"`
		Condition      string            `json:"condition"`
		Verdict        Verdict           `json:"verdict"`
		Transmitters   []transmitterJSON `json:"transmitters"`
		Simultaneous   []sumJSON         `json:"simultaneous"`
		Remedy         remedyJSON        `json:"remedy,omitzero"`
		Assumptions    []assumptionJSON  `json:"assumptions,omitempty"`
		Separation     quantity.Distance `json:"separation_mm"`
		OtherProcedure string            `json:"other_procedure,omitempty"`
		Zones          *zonesJSON        `json:"zones,omitempty"`
	}
	zonesJSON struct {
		Public       quantity.Distance `json:"public_mm"`
		Occupational quantity.Distance `json:"occupational_mm"`
	}
	assumptionJSON struct {
		Fact         Fact     `json:"fact"`
		Transmitters []string `json:"transmitters"`
	}
	transmitterJSON struct {
		Name      string          `json:"name"`
		Radio     string          `json:"radio"`
		Antenna   string          `json:"antenna,omitempty"`
		Verdict   Verdict         `json:"verdict"`
		Basis     Method          `json:"basis,omitempty"`
		Hold      Reason          `json:"hold,omitempty"`
		Conducted *float64        `json:"conducted_mw"`
		EIRP      *float64        `json:"eirp_mw,omitempty"`
		ERP       *float64        `json:"erp_mw,omitempty"`
		Checks    []checkJSON     `json:"checks"`
		Criteria  []criterionJSON `json:"criteria,omitempty"`
		Remedy    remedyJSON      `json:"remedy,omitzero"`
		Needs     []string        `json:"needs,omitempty"`
		Parts     []partJSON      `json:"parts,omitempty"`
	}
	partJSON struct {
		Low     float64 `json:"low_mhz"`
		High    float64 `json:"high_mhz"`
		Verdict Verdict `json:"verdict"`
		Basis   Method  `json:"basis,omitempty"`
	}
	criterionJSON struct {
		ID  string `json:"id"`
		Met bool   `json:"met"`
	}
	checkJSON struct {
		Method        Method   `json:"method"`
		Clause        string   `json:"clause"`
		Frequency     float64  `json:"frequency_mhz"`
		Distance      float64  `json:"distance_mm"`
		Value         float64  `json:"value"`
		Limit         float64  `json:"limit"`
		Unit          string   `json:"unit"`
		Ratio         float64  `json:"ratio"`
		Passed        bool     `json:"passed"`
		Margin        *float64 `json:"margin_db,omitempty"`
		Informative   bool     `json:"informative,omitempty"`
		Threshold     *float64 `json:"threshold_mw,omitempty"`
		Unrounded     *float64 `json:"unrounded,omitempty"`
		MinDistance   *float64 `json:"min_distance_cm,omitempty"`
		MaxGain       *float64 `json:"max_gain_dbi,omitempty"`
		Field         *float64 `json:"e_field_v_m,omitempty"`
		FieldLimit    *float64 `json:"e_limit_v_m,omitempty"`
		Magnetic      *float64 `json:"h_field_a_m,omitempty"`
		MagneticLimit *float64 `json:"h_limit_a_m,omitempty"`
	}
	sumJSON struct {
		Radios       []string `json:"radios"`
		Sum          *float64 `json:"sum,omitempty"`
		Verdict      Verdict  `json:"verdict"`
		Clause       string   `json:"clause"`
		Exemption    string   `json:"exemption,omitempty"`
		MinDistance  *float64 `json:"min_distance_cm,omitempty"`
		StimulationE *float64 `json:"stimulation_e,omitempty"`
		StimulationH *float64 `json:"stimulation_h,omitempty"`
	}
	remedyJSON struct {
		Reduction quantity.Decibels `json:"power_reduction_db,omitempty"`
		Distance  quantity.Distance `json:"distance_mm,omitempty"`
	}
)

// MarshalJSON writes the object that "rfexhibit check --json" prints. Numbers are unrounded.
func (p *Product) MarshalJSON() ([]byte, error) {
	out := productJSON{Format: 1, File: p.Input.File, Product: p.Input.Name, Verdict: p.Verdict, Warnings: []string{}, Claims: []claimJSON{}}
	for _, c := range p.Claims {
		out.Claims = append(out.Claims, claimJSON{c.Transmitter.Name, c.Column, c.Claimed, c.Recomputed, c.Unit, c.Agrees, c.Cause, c.Unsafe, c.ChangesVerdict, c.Place.Key})
	}
	out.Diagnostics, out.Assessments, out.Unchecked = []diagnosticJSON{}, []assessmentJSON{}, []uncheckedJSON{}
	for _, u := range p.Unchecked {
		out.Unchecked = append(out.Unchecked, uncheckedJSON{u.Transmitter, u.Column, u.Reason})
	}
	for _, d := range p.Warnings {
		out.Warnings = append(out.Warnings, d.String())
		out.Diagnostics = append(out.Diagnostics, diagnosticJSON{
			Code: d.Code, Message: d.Message, File: d.File, Line: d.Line, Key: d.Key, Missing: d.Missing, Fixes: d.Fixes(),
		})
	}
	for _, a := range p.Assessments {
		entry := assessmentJSON{Market: a.Market, Condition: a.Condition.Name, Verdict: a.Verdict, Simultaneous: []sumJSON{}, Remedy: a.Remedy.json()}
		entry.Separation, entry.Zones, entry.OtherProcedure = a.Separation, (*zonesJSON)(a.Zones), a.OtherProcedure
		for _, t := range a.Transmitters {
			entry.Transmitters = append(entry.Transmitters, t.json())
		}
		for _, s := range a.Sums {
			sum := sumJSON{Radios: s.Radios, Sum: number(s.Total), Verdict: s.Verdict, Clause: s.Clause, MinDistance: centimetres(s.MinDistance)}
			sum.StimulationE, sum.StimulationH = number(s.StimulationE), number(s.StimulationH)
			if s.Exemption != nil {
				sum.Exemption = s.Exemption.Clause
			}
			entry.Simultaneous = append(entry.Simultaneous, sum)
		}
		for _, assumed := range a.Assumptions {
			assumption := assumptionJSON{Fact: assumed.Fact}
			for _, t := range assumed.Transmitters {
				assumption.Transmitters = append(assumption.Transmitters, t.Name)
			}
			entry.Assumptions = append(entry.Assumptions, assumption)
		}
		out.Assessments = append(out.Assessments, entry)
	}
	return json.Marshal(out)
}

func (t *Transmitter) json() transmitterJSON {
	out := transmitterJSON{
		Name: t.Input.Name, Radio: t.Input.Radio, Verdict: t.Verdict, Hold: t.Hold, Checks: []checkJSON{}, Remedy: t.Remedy.json(), Needs: t.Needs,
		Conducted: number(t.Power.Conducted), EIRP: number(t.Power.EIRP), ERP: number(t.Power.ERP),
	}
	if t.Input.Option != nil {
		out.Antenna = t.Input.Option.Antenna.Name
	}
	if t.Basis != nil {
		out.Basis = t.Basis.Method
	}
	for _, c := range t.Checks {
		check := checkJSON{
			Method: c.Method, Clause: c.Clause,
			Frequency: c.Frequency.In(quantity.Megahertz), Distance: c.Distance.In(quantity.Millimetre),
			Value: c.Value.Value(), Limit: c.Limit.Value(), Unit: c.Limit.Unit(), Ratio: c.Ratio.Value(),
			Passed: c.Passed, Margin: number(c.Margin), Informative: c.Informative,
			Threshold: number(c.Threshold), Unrounded: number(c.Unrounded),
			MinDistance: centimetres(c.MinDistance), MaxGain: number(c.MaxGain),
			Field: number(c.Field), FieldLimit: number(c.FieldLimit),
		}
		if c.Electric != nil {
			check.Field, check.FieldLimit = number(c.Electric.Value), number(c.Electric.Limit)
		}
		if c.Magnetic != nil {
			check.Magnetic, check.MagneticLimit = number(c.Magnetic.Value), number(c.Magnetic.Limit)
		}
		out.Checks = append(out.Checks, check)
	}
	for _, p := range t.Parts {
		part := partJSON{Low: p.Band.Low.In(quantity.Megahertz), High: p.Band.High.In(quantity.Megahertz), Verdict: p.Verdict}
		if p.Basis != nil {
			part.Basis = p.Basis.Method
		}
		out.Parts = append(out.Parts, part)
	}
	for _, c := range t.Criteria {
		out.Criteria = append(out.Criteria, criterionJSON{c.ID, c.Met})
	}
	return out
}

func (r Remedy) json() remedyJSON { return remedyJSON{r.Reduction, r.Distance} }

func number(f *Figure) *float64 {
	if f == nil {
		return nil
	}
	return new(f.Value())
}

// centimetres converts a distance, which each market states in its own unit.
func centimetres(f *Figure) *float64 {
	if f != nil && f.Unit() == "m" {
		return new((quantity.Distance(f.Value()) * quantity.Metre).In(quantity.Centimetre))
	}
	return number(f)
}
