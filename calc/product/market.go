package product

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/tomlfile"
)

// The keys of [fcc] and [ised] are declared here because they fill fields of
// Product. Any other market's table is named by two letters and holds
// standardsKeys; package calc knows which of those have rules.

var countryCode = lazy.Compile(`^[a-z]{2}$`)

// keysOf adds to fileKeys the further markets' tables that a file has.
func keysOf(root *tomlfile.Node) []key[reader] {
	keys := slices.Clip(fileKeys)
	for _, n := range root.Children {
		id := strings.ToLower(n.Key)
		if n.Kind == tomlfile.Table && countryCode.MatchString(id) {
			keys = append(keys, marketTable(id, standardsKeys))
		}
	}
	return keys
}

func (r *reader) resolveMarkets() {
	if len(r.Markets) == 0 {
		r.Markets = []Market{{ID: "fcc"}}
	}
	// Those with keys of their own come first, and each kind in the order of the alphabet.
	slices.SortFunc(r.Markets, func(a, b Market) int {
		return cmp.Or(cmp.Compare(rank(a), rank(b)), cmp.Compare(a.ID, b.ID))
	})
	// The report's standards are the FCC exhibit's, since [fcc] has no such key.
	for i, market := range r.Markets {
		if market.Standards == nil && (market.ID == "fcc" || r.Markets[0].ID != "fcc") {
			r.Markets[i].Standards = r.standards
		}
	}
}

func rank(m Market) int {
	if countryCode.MatchString(m.ID) {
		return 1
	}
	return 0
}

// marketEntry is a market's table while it is read.
type marketEntry struct {
	*Product
	Market
}

func marketTable(id string, keys []key[marketEntry]) key[reader] {
	return table(id, keys, func(r *reader, v value) {
		m := marketEntry{r.Product, Market{ID: id}}
		readTable(v, keys, &m)
		r.Markets = append(r.Markets, m.Market)
	})
}

var fccKeys = []key[marketEntry]{
	entry("id", anFCCID, "The FCC ID. An impossible character or length is an error.",
		func(m *marketEntry, v string) { m.FCC.ID = v }).called("FCC ID").first(),
	entry("procedure", oneOf("d04", "d01"), "§1.1307(b)(3) with KDB 447498 D04 (the default), or KDB 447498 D01 v06.",
		func(m *marketEntry, v string) { m.FCC.Procedure = v }).first(),
	entry("also_show", someOf("sar-exclusion", "mpe", "one-milliwatt", "sar-based", "mpe-based"), "Further methods of the same procedure to print. They never change the verdict.",
		func(m *marketEntry, v []string) { m.FCC.AlsoShow = v }),
	reportNumberKey,
}

var reportNumberKey = entry("report_number", aText, "The number of this market's exhibit. Default: `number` under `[report]`.",
	func(m *marketEntry, v string) { m.ReportNumber = v })

var standardsKeys = []key[marketEntry]{
	entry("standards", someTexts, "The standards that the header box lists.", func(m *marketEntry, v []string) { m.Standards = v }),
	reportNumberKey,
}

var isedKeys = append([]key[marketEntry]{
	entry("ic", anICNumber, `The IC number, such as "12345-ABC1".`, func(m *marketEntry, v string) { m.ISED.IC = v }).called("IC number").first(),
	entry("hvin", aText, "Hardware version identification number.", func(m *marketEntry, v string) { m.ISED.HVIN = v }).called("HVIN").first(),
	entry("pmn", someTexts, "Product marketing names.", func(m *marketEntry, v []string) { m.ISED.PMN = v }).called("PMN"),
	entry("fvin", aText, "Firmware version identification number.", func(m *marketEntry, v string) { m.ISED.FVIN = v }).called("FVIN"),
	entry("hmn", aText, "Host marketing name.", func(m *marketEntry, v string) { m.ISED.HMN = v }).called("HMN"),
	entry("issue", oneOf("6", "5"), "The issue of RSS-102. Default: 6.", func(m *marketEntry, v string) { m.ISED.Issue, _ = strconv.Atoi(v) }),
	entry("interpolate_distance", aFlag, "Interpolate between the columns of the SAR exemption table. Default: take the shorter distance.",
		func(m *marketEntry, v bool) { m.ISED.InterpolateDistance = v }),
}, standardsKeys...)
