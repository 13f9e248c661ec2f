package rule

import (
	"fmt"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
)

// QuotedNames lists a few transmitters for a message.
func QuotedNames(transmitters []*product.Transmitter) string {
	const most = 4
	var names []string
	for _, t := range transmitters[:min(len(transmitters), most)] {
		names = append(names, fmt.Sprintf("%q", t.Name))
	}
	if len(transmitters) > most {
		names = append(names, fmt.Sprint(len(transmitters)-most, " more"))
	}
	last := len(names) - 1
	if last == 0 {
		return names[0]
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}
