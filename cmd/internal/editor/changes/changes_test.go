package changes

import (
	"slices"
	"strings"
	"testing"
)

const before = "> **Compliant.** It meets the limit.\n\n| | |\n|---|---|\n| Client | **A\\_B** |\n\n" +
	"<!-- caption: Powers -->\n| Transmitter | Gain (dBi) |\n|---|--:|\n| Wi-Fi | 1.2 |\n| BLE | 0.0 |\n\n" +
	"```math\nG = 10^{1.2/10}\n```\n\n" +
	"<!-- caption: Results -->\n| Transmitter | Gain (dBi) | $R_{\\text{min}}$ (cm) |\n|---|--:|--:|\n| Wi-Fi | 1.2 | 3.3 |\n"

func TestChangesAreToldInWords(t *testing.T) {
	after := strings.NewReplacer("1.2", "3.5", "3.3", "4.3", "| BLE", "| LTE", "A\\_B", "C", "**Compliant.** It meets", "**Not compliant.** It exceeds").Replace(before)
	c := Between(before, after)
	want := []string{"Wi-Fi: Gain (dBi) 1.2 → 3.5; Calculated distance (cm) 3.3 → 4.3", "LTE: added to “Powers”", "Client: A_B → C", "BLE: removed from “Powers”"}
	if !slices.Equal(c.Values, want) || c.Verdict != "Compliant → Not compliant" {
		t.Errorf("%q\n%q", c.Verdict, c.Values)
	}
	if !slices.Equal(c.Added, []string{"Not compliant. It exceeds the limit."}) || len(c.Removed) != 1 || strings.ContainsAny(c.Diff, `\$^`) {
		t.Errorf("%q\n%q\n%s", c.Added, c.Removed, c.Diff)
	}
}

func TestNoChangeIsHidden(t *testing.T) {
	if Between(before, before).Diff != "" || Between(before, strings.Replace(before, "/10}", "/20}", 1)).Diff == "" {
		t.Error("equal texts differ, or a changed formula does not")
	}
}
