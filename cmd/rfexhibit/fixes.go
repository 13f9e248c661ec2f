package main

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/BurntSushi/toml"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/tomledit"
)

// fixLine says where a fix goes, and gives its line of TOML.
func fixLine(fix product.Fix) string {
	line := fmt.Sprintf("%s  # %s", tomledit.Pair(tomledit.Path{fix.Key}, tomledit.Value(fix.Value)), fix.Label)
	switch fix.Table {
	case "transmitter":
		return "in this [[transmitter]]: " + line
	case "fill":
		return fmt.Sprintf("in a [[fill]] with rows = %s: %s", tomledit.Quote(cmp.Or(fix.Rows, "*")), line)
	}
	return fmt.Sprintf("under [%s]: %s", fix.Table, line)
}

// fixFlag gives a fix as a flag, for a table without a product file. Some fixes need one all the same.
func fixFlag(fix product.Fix) string {
	var values struct{ List []string }
	_, err := toml.Decode("list = ["+strings.TrimSuffix(strings.TrimPrefix(fix.Value, "["), "]")+"]", &values)
	var given []string
	for _, value := range values.List {
		switch {
		case fix.Table == "columns":
			given = append(given, `--column "`+fix.Key+"="+value+`"`)
		case fix.Key == "sheets":
			given = append(given, `--sheet "`+value+`"`)
		case fix.Table == "fill" && fix.Rows == "":
			given = append(given, "--"+fix.Key+` "`+value+`"`)
		}
	}
	if err != nil || given == nil {
		return "in a product file, " + fixLine(fix)
	}
	return strings.Join(given, " ") + "  (" + fix.Label + ")"
}
