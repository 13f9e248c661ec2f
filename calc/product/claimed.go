package product

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
)

// claimKeys are those of a transmitter's claimed, one for each kind of claim.
var claimKeys = func() (keys []key[draft]) {
	for _, named := range claim.AllNamed {
		figure := asTyped(form{name: "value", examples: []string{named.Example}})
		keys = append(keys, entry(string(named.Kind), figure, fmt.Sprintf("%s Such as `%q`.", named.Meaning, named.Example), func(t *draft, v value) {
			f := measure(v, func(text string) (printed.Figure, error) { return parseClaim(text, named) })
			if f != nil {
				at := v.place()
				t.Claims = append(t.Claims, claim.Claim{Kind: named.Kind, Column: string(named.Kind), Text: v.text(), Figure: *f, File: at.File, Line: at.Line, Key: at.Key})
			}
		}).called(map[claim.Kind]string{claim.EIRP: "EIRP", claim.ERP: "ERP"}[named.Kind]))
	}
	return keys
}()

func parseClaim(text string, named claim.Named) (printed.Figure, error) {
	f, isFigure := printed.Read(strings.TrimSpace(text), printed.NoUnit)
	if !isFigure || f.Unit.Dimension&named.Dimensions == 0 {
		return f, errors.New("write the value as the exhibit prints it, such as " + strconv.Quote(named.Example))
	}
	return f, nil
}
