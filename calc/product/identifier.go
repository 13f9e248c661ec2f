package product

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
)

var (
	identifierLabel = lazy.Compile(`^(?:CONTAINS )?(?:FCC ?ID[: ]|IC ?(?:ID)?:|IC ) *`)
	notInFCCID      = lazy.Compile(`[^A-Z0-9-]`)
	icPattern       = lazy.Compile(`^[0-9]{1,5}[A-Z]?-[A-Z0-9]{1,11}$`)
)

// identifier reads a certification number, less any label that was pasted with it.
func (v value) identifier() string {
	id := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Pd, r) || r == '−' {
			return '-'
		}
		return unicode.ToUpper(r)
	}, norm.NFKC.String(v.text()))
	return strings.TrimSpace(strings.TrimPrefix(identifierLabel.ReplaceAllString(id, ""), ":"))
}

// fccID checks the form of 47 CFR §2.926: a grantee code, then a product code of 1 to 14 characters.
func (v value) fccID() string {
	id := v.identifier()
	if id == "" {
		return ""
	}
	grantee := 3
	if unicode.IsDigit(rune(id[0])) {
		grantee = 5
	}
	switch bad := notInFCCID.FindString(id); {
	case bad != "":
		v.errorf("bad-value", "%s is not an FCC ID: it holds %q; use only A–Z, 0–9 and the hyphen", quoted(id), bad)
	case len(id) <= grantee || len(id) > grantee+14:
		v.errorf("bad-value", "%s is not an FCC ID: after the %d-character grantee code come 1 to 14 characters, hyphens counted; copy it from the grant", quoted(id), grantee)
	case strings.ContainsAny(id[:grantee], "01-"):
		v.warnf("unusual-value", "the grantee code %s is unusual: such codes hold no 0, 1 or hyphen; check for the letters O and I", id[:grantee])
	case strings.Contains(id, "--") || strings.HasSuffix(id, "-"):
		v.warnf("unusual-value", "%s has a doubled or final hyphen; check it against the grant", quoted(id))
	}
	return id
}

func (v value) icNumber() string {
	id := v.identifier()
	if id != "" && !icPattern.MatchString(id) {
		v.errorf("bad-value", `%s is not an IC number; write the company number, a hyphen and up to 11 letters or digits, such as "12345-ABC1"`, quoted(id))
	}
	return id
}
