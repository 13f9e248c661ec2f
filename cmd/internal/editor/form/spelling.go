package form

import (
	"strings"
	"time"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/lazy"
	"github.com/rfexhibit/rfexhibit/cmd/internal/tomledit"
)

// The signs that part values in a field.
const (
	betweenItems  = ";"
	betweenRadios = " + "
)

// spell writes a value as its field shows it.
func spell(n *tomledit.Node, k product.Key) string {
	outer, inner := betweenItems+" ", betweenItems+" "
	if controlOf(k) == lines {
		outer = "\n"
	}
	if k.Shape == product.ListOfLists {
		inner = betweenRadios
	}
	return joined(n, outer, inner)
}

func joined(n *tomledit.Node, outer, inner string) string {
	if n.Kind == tomledit.Scalar {
		return n.Text
	}
	var parts []string
	for _, child := range n.Children {
		part := joined(child, inner, inner)
		if n.Kind == tomledit.Table {
			part = child.Key + " = " + part
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, outer)
}

func split(text, separator string) (parts []string) {
	for part := range strings.SplitSeq(text, separator) {
		part = strings.TrimSpace(part)
		if part != "" {
			parts = append(parts, part)
		}
	}
	return parts
}

func listOf(texts []string) tomledit.Value {
	var items []tomledit.Value
	for _, text := range texts {
		items = append(items, tomledit.String(text))
	}
	return tomledit.ListOf(items)
}

func oneOrList(text string) tomledit.Value {
	items := split(text, betweenItems)
	if len(items) == 1 {
		return tomledit.String(items[0])
	}
	return listOf(items)
}

// cutName parts "NAME = VALUE" at its last sign, since a heading may hold one.
func cutName(text string) (name, value string) {
	at := strings.LastIndex(text, "=")
	if at < 0 {
		return strings.TrimSpace(text), ""
	}
	return strings.TrimSpace(text[:at]), strings.TrimSpace(text[at+1:])
}

// commaBetweenPairs follows a unit, so it is no decimal one. With it, the manual's spelling in braces is taken too.
var commaBetweenPairs = lazy.Compile(`(=[^=;]*?[^\d\s]\s*),`)

// needsNoQuotes matches a flag or a small number.
var needsNoQuotes = lazy.Compile(`^(true|false|[1-9]\d{0,5})$`)

// typed is what a field holds, as TOML. What cannot be read stays text, for the product's reader to explain.
func typed(text string, k product.Key) tomledit.Value {
	_, notADay := time.Parse(time.DateOnly, text)
	switch {
	case k.Lines:
	case strings.HasPrefix(k.Kind, "date") && notADay == nil, (controlOf(k) == choice || k.Kind == "count") && needsNoQuotes().MatchString(text):
		return tomledit.Value(text)
	case isByCondition(k) && strings.Contains(text, "="):
		return byCondition(text)
	case k.Shape == product.OneOrList, k.Shape == product.ListOrByName:
		return oneOrList(text)
	case k.Shape == product.ListOfValues:
		return listOf(split(text, betweenItems))
	case k.Shape == product.ListOfLists:
		var groups []tomledit.Value
		for _, group := range split(text, "\n") {
			groups = append(groups, listOf(split(group, betweenRadios)))
		}
		return tomledit.ListOf(groups)
	}
	return tomledit.String(text)
}

// byCondition reads "Body = 3 dBm; 4 dBm; Desk = 20 dBm; 21 dBm". An item without a name is a further chain.
func byCondition(text string) tomledit.Value {
	var names, values []string
	for _, item := range split(commaBetweenPairs().ReplaceAllString(strings.Trim(text, "{}"), "$1;"), betweenItems) {
		name, value := cutName(item)
		if names != nil && !strings.Contains(item, "=") {
			values[len(values)-1] += betweenItems + strings.Trim(item, `"[] `)
			continue
		}
		names, values = append(names, strings.Trim(name, `"`)), append(values, strings.Trim(value, `"[] `))
	}
	var pairs []tomledit.Value
	for i, name := range names {
		value := tomledit.String(values[i])
		if strings.Contains(values[i], betweenItems) {
			value = listOf(split(values[i], betweenItems))
		}
		pairs = append(pairs, tomledit.Pair(tomledit.Path{name}, value))
	}
	return tomledit.TableOf(pairs)
}
