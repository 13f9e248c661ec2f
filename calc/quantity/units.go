package quantity

import "strings"

// units indexes scales by each of their space-separated spellings, in lower case.
// Letter case carries no meaning, since filings print MW for milliwatts and mHz for megahertz.
func units(scales map[string]scale) map[string]scale {
	index := map[string]scale{}
	for names, s := range scales {
		for name := range strings.SplitSeq(names, " ") {
			index[name] = s
		}
	}
	return index
}

var (
	frequencyUnits = units(map[string]scale{
		"hz hertz":      {factor: 1e-6},
		"khz kilohertz": {factor: float64(Kilohertz)},
		"mhz megahertz": {factor: float64(Megahertz)},
		"ghz gigahertz": {factor: float64(Gigahertz), small: true},
	})
	distanceUnits = units(map[string]scale{
		"mm millimetre millimetres millimeter millimeters":     {factor: float64(Millimetre)},
		"cm cms centimetre centimetres centimeter centimeters": {factor: float64(Centimetre)},
		"m metre metres meter meters":                          {factor: float64(Metre)},
		"km kilometre kilometres kilometer kilometers":         {factor: 1e6},
		`in inch inches " ''`:                                  {factor: 25.4},
		"ft foot feet '":                                       {factor: 304.8},
	})
	powerUnits = units(map[string]scale{
		"dbm dbmw":                {DBm, 1, true},
		"dbw":                     {DBW, 1, true},
		"pw picowatt picowatts":   {Milliwatts, 1e-9, false},
		"nw nanowatt nanowatts":   {Milliwatts, 1e-6, false},
		"uw microwatt microwatts": {Milliwatts, 1e-3, false},
		"mw milliwatt milliwatts": {Milliwatts, 1, false},
		"w watt watts":            {Milliwatts, 1e3, false},
		"kw kilowatt kilowatts":   {Milliwatts, 1e6, false},
		"megawatt megawatts":      {Milliwatts, 1e9, false},
	})
	fieldUnits = units(map[string]scale{
		"dbuv/m": {DBMicrovoltPerMetre, 1, true},
		"dbua/m": {DBMicroampPerMetre, 1, true},
		"v/m":    {VoltsPerMetre, 1, false},
		"mv/m":   {VoltsPerMetre, 1e-3, false},
		"uv/m":   {VoltsPerMetre, 1e-6, false},
	})
	toleranceUnits = units(map[string]scale{
		"db decibel decibels": {DB, 1, true},
		"% percent pct":       {Percent, 1, true},
	})
	lossUnits = units(map[string]scale{"db decibel decibels": {DB, 1, true}})
	gainUnits = units(map[string]scale{
		"dbi dbic":                           {DBi, 1, true},
		"dbd":                                {DBd, 1, true},
		"numeric numerical num linear lin x": {Numeric, 1, false},
	})
	percentUnits = units(map[string]scale{"% percent pct": {Percent, 1, true}})
	ratioUnits   = units(map[string]scale{"": {factor: 1}})
	timeUnits    = units(map[string]scale{
		"ns nanosecond nanoseconds":        {factor: 1e-9},
		"us usec microsecond microseconds": {factor: 1e-6},
		"ms msec millisecond milliseconds": {factor: 1e-3},
		"s sec secs second seconds":        {factor: 1},
		"min mins minute minutes":          {factor: 60},
		"h hr hrs hour hours":              {factor: 3600},
	})
	sarUnits = units(map[string]scale{
		"w/kg mw/g": {factor: 1, small: true},
		"mw/kg":     {factor: 1e-3},
	})
)
