package ised

import "github.com/rfexhibit/rfexhibit/calc/quantity"

// sarTable is a table of SAR exemption limits in mW, laid out as in the standard.
type sarTable struct {
	limits [7][10]float64
	// confirmed counts, for each row, the cells from the left that were seen in
	// a source. All others are unverified, and must be compared with the standard.
	confirmed [7]int
}

// The first row also holds below its frequency. The first column also holds
// below its distance, and the last above.
var (
	tableFrequencies = []quantity.Frequency{300, 450, 835, 1900, 2450, 3500, 5800}
	tableDistances   = []quantity.Distance{5, 10, 15, 20, 25, 30, 35, 40, 45, 50}
)

var issue6Table11 = sarTable{
	limits: [7][10]float64{
		{45, 116, 139, 163, 189, 216, 246, 280, 319, 362}, // 300 MHz
		{32, 71, 87, 104, 124, 147, 175, 208, 248, 296},   // 450
		{21, 32, 41, 54, 72, 96, 129, 172, 228, 298},      // 835
		{6, 10, 18, 33, 57, 92, 138, 194, 257, 323},       // 1900
		{3, 7, 16, 32, 56, 89, 128, 170, 209, 245},        // 2450
		{2, 6, 15, 29, 50, 72, 94, 114, 134, 158},         // 3500
		{1, 5, 13, 23, 32, 41, 54, 74, 102, 128},          // 5800
	},
	confirmed: [7]int{4: 5, 6: 5},
}

var issue5Table1 = sarTable{
	limits: [7][10]float64{
		{71, 101, 132, 162, 193, 223, 254, 284, 315, 345}, // 300 MHz
		{52, 70, 88, 106, 123, 141, 159, 177, 195, 213},   // 450
		{17, 30, 42, 55, 67, 80, 92, 105, 117, 130},       // 835
		{7, 10, 18, 34, 60, 99, 153, 225, 316, 431},       // 1900
		{4, 7, 15, 30, 52, 83, 123, 173, 235, 309},        // 2450
		{2, 6, 16, 32, 55, 86, 124, 170, 225, 290},        // 3500
		{1, 6, 15, 27, 41, 56, 71, 85, 97, 106},           // 5800
	},
	confirmed: [7]int{4: 2},
}
