package form

import (
	"cmp"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
)

// choiceLabels are by key and value. The empty value says what holds if nothing is chosen.
var choiceLabels = map[string]map[string]string{
	"paper":       {"": "Letter for the FCC and ISED, otherwise A4", "letter": "US Letter", "a4": "A4"},
	"detail":      {"": "The worst case of each radio", "worst": "The worst case of each radio", "all": "Every transmitter", "summary": "Only a summary"},
	"category":    {"": "As the distance implies", "portable": "Portable (used within 20 cm)", "mobile": "Mobile", "fixed": "Fixed"},
	"distance_by": {"": "The user", "user": "The user", "enclosure": "The enclosure"},
	"population":  {"": "The general public", "general": "The general public", "occupational": "Trained workers (occupational)"},
	"exposure":    {"": "Head and body", "body": "Head and body", "extremity": "Only hands, wrists, feet and ankles", "implant": "Implanted"},
	"procedure":   {"": "KDB 447498 D04, with §1.1307(b)(3)", "d04": "KDB 447498 D04, with §1.1307(b)(3)", "d01": "KDB 447498 D01 v06"},
	"issue":       {"": "RSS-102 Issue 6", "6": "RSS-102 Issue 6", "5": "RSS-102 Issue 5"},
	"header":      {"": "A ruled box", "box": "A ruled box", "line": "One line", "none": "No header"},
	"cover":       {"": "Centered text", "centered": "Centered text", "table": "A table", "none": "No cover"},
	"also_show": {
		"sar-exclusion": "SAR test exclusion", "mpe": "MPE evaluation", "one-milliwatt": "1 mW exemption",
		"sar-based": "SAR-based exemption", "mpe-based": "MPE-based exemption",
	},
	"encoding": {
		"": "Found from the text", "gbk": "Simplified Chinese (GBK)", "big5": "Traditional Chinese (Big5)", "shift-jis": "Japanese (Shift JIS)",
		"euc-kr": "Korean (EUC-KR)", "windows-1250": "Central European (1250)", "windows-1251": "Cyrillic (1251)", "windows-1252": "Western (1252)",
	},
	"contents":             {"": "From eight pages"},
	"modular":              {"": "Only if a radiated limit is given"},
	"draft":                {"": "No"},
	"ground_reflection":    {"": "No"},
	"interpolate_distance": {"": "No"},
}

// choicesOf starts a list from which one is chosen with what holds if none is.
func choicesOf(k product.Key) (choices []Choice) {
	labels := choiceLabels[k.Name]
	if controlOf(k) == choice {
		unset := "Not stated"
		if labels[""] != "" {
			unset = "Not set: " + labels[""]
		}
		choices = append(choices, Choice{"", unset})
	}
	if k.Shape == product.YesOrNo {
		return append(choices, Choice{"true", "Yes"}, Choice{"false", "No"})
	}
	for _, value := range k.Choices {
		choices = append(choices, Choice{value, cmp.Or(labels[value], strings.ToUpper(value))})
	}
	return choices
}
