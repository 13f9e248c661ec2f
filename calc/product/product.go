// Package product reads and validates a product file: the TOML description of a
// radio product, with the lab profile and power table that it names.
//
// The keys are described in docs/product-file.md. A file that one release
// accepts opens in every later release.
package product

import (
	"time"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Product is a product file. Its text is plain text, and its paths are resolved.
type Product struct {
	File   string
	Report Report
	Lab    Lab
	Marks  []Attachment // pictures for the cover
	Style  Style

	Name                             string
	Models                           []string
	Brand                            string
	Details                          []Detail
	Description                      string
	Client                           string
	ClientAddress                    string
	Manufacturer                     string
	HardwareVersion, SoftwareVersion string
	Modular                          bool // it is a module, for host products

	Conditions   []Condition   // at least one; a lone default condition has no name
	Transmitters []Transmitter // one for each choice of antenna
	Antennas     []*Antenna
	Table        *Table   // nil without a power table
	Checked      []string // the ids of the provisions that the lab has compared with the standards
	Charger      *Charger // nil unless it is a wireless charger
	Modules      []Module
	Simultaneous Simultaneous

	Markets []Market // at least one
	FCC     FCC
	ISED    ISED

	// Inputs lists the product file and every file that it names.
	Inputs []string
	// Diagnostics holds the warnings, and the errors if Load failed.
	Diagnostics Diagnostics

	places map[string]Place
	texts  []userText
	tables []explained
}

// Report is the document control of an exhibit.
type Report struct {
	Number    string
	Issued    time.Time // zero if not given
	Paper     string    // "letter", "a4", or empty for the market's own
	Draft     bool
	AllDetail bool // work through every transmitter, not only each radio's worst
	Summary   bool // work through none
	Notes     string

	Received   time.Time // when the sample arrived; zero if not given
	Deviations string

	FirstTested, LastTested time.Time // zero if not given
	Uncertainty             string
	Instruments             []Instrument

	Revisions   []Revision
	Signatories []Signatory
	Figures     []Figure
}

// Revision is one line of the revision history.
type Revision struct {
	ID     string
	Date   time.Time
	Change string
}

// Signatory is one line of the sign-off block.
type Signatory struct {
	Role, Name, Title string
	Signature         Attachment
}

// Detail is one further line of the product information.
type Detail struct{ Label, Value string }

// Figure is a picture with its caption.
type Figure struct {
	File    Attachment
	Caption string
}

// Attachment is a file that a product names, and where it names it.
type Attachment struct {
	Path     string // empty if there is none
	Relative bool   // it was given relative to the file that names it
	Place    Place
}

// Category is the class of a device.
type Category string

// The categories.
const (
	Portable Category = "portable"
	Mobile   Category = "mobile"
	Fixed    Category = "fixed"
)

// MobileDistance is the separation from which a device is not portable: 47 CFR §2.1091(b).
const MobileDistance = 20 * quantity.Centimetre

// Condition is one way in which the product is used.
type Condition struct {
	Name             string
	Category         Category
	CategoryInferred bool               // from the nearest transmitter, since the file gives none
	Distance         *quantity.Distance // nil if every transmitter has its own, or if it is to be found
	Least            bool               // the distance is the least at which everything passes
	DistanceReason   string
	DistanceBy       string // "enclosure", "user", or empty for the default
	Occupational     bool
	Extremity        bool
	Implant          bool
	GroundReflection bool
}

// Stated says which power of a transmitter is known.
type Stated string

// The four ways to state power, named after their keys.
const (
	Conducted     Stated = "power"
	EIRP          Stated = "eirp"
	ERP           Stated = "erp"
	FieldStrength Stated = "field_strength"
)

// Transmitter is one band or mode.
type Transmitter struct {
	Name, Radio   string
	Band          quantity.Band
	Stated        Stated
	Levels        []quantity.Level // one for each chain, each with its tune-up tolerance; none if there are only Readings; the highest of all conditions, see In
	IsMaximum     bool             // its table says that they are tune-up maxima
	Measured      []quantity.Level
	Gains         []quantity.Gain // one for each antenna; empty if not given
	Correlated    bool
	CableLoss     quantity.Decibels
	DutyCycle     *quantity.DutyCycle // nil if continuous
	DutyReason    string
	Distance      *quantity.Distance // overrides the condition's; the shortest of all conditions, see Separation
	SAR           quantity.SAR       // the highest that is reported, or 0; see SARIn
	RadiatedLimit *quantity.RadiatedLimit
	Antenna       string
	Source        string
	Markets       []string      // in which it is sold; nil for all
	Claims        []claim.Claim // someone else's results, for package calc to compare with ours
	Readings      []Reading
	Coil          *Coil   // nil if not given
	Option        *Option // nil unless it takes one of the product's Antennas

	sars      map[string]quantity.SAR          // by condition; nil if SAR serves them all
	densities map[string]quantity.PowerDensity // likewise; one for all is under ""
	sars10g   map[string]quantity.SAR          // likewise
	levels    map[string][]quantity.Level      // by condition; nil if Levels serve them all
	distances map[string]*quantity.Distance    // likewise
	places    map[string]Place
	worse     *worse
}

// Separation returns the distance at which t is assessed in condition c.
func (t *Transmitter) Separation(c Condition) quantity.Distance {
	switch {
	case t.distances[c.Name] != nil:
		return *t.distances[c.Name]
	case t.Distance != nil:
		return *t.Distance
	case c.Distance != nil:
		return *c.Distance
	}
	return 0
}

// Where returns the place of one of the transmitter's keys, or else of the transmitter.
func (t *Transmitter) Where(key string) Place { return locate(t.places, key) }

// Module is a certified radio module inside the product.
type Module struct{ Name, FCCID, IC, Radio string }

// Simultaneous says which radios transmit together. With neither Groups nor Never, all do.
type Simultaneous struct {
	Groups         [][]string
	Never          string
	AntennaSpacing *quantity.Distance
}

// Market is a market for which an exhibit is made.
type Market struct {
	ID           string   // the name of its table, such as "fcc"
	Standards    []string // empty: those of the procedure
	ReportNumber string   // empty: the report's
}

// FCC is the [fcc] table.
type FCC struct {
	ID        string
	Procedure string // "d04" or "d01"
	AlsoShow  []string
}

// ISED is the [ised] table.
type ISED struct {
	IC, HVIN, FVIN, HMN string
	PMN                 []string
	Issue               int // of RSS-102: 6 or 5
	InterpolateDistance bool
}
