// Package examples holds the product files that "rfexhibit init" offers. Beside
// each is the Markdown that it produces, which a test keeps current.
//
// The examples may change between releases.
package examples

import (
	"embed"
	"io/fs"
)

//go:embed *.toml *.csv *.xlsx *.png
var files embed.FS

// Files returns the product files, with the lab profile, logo and tables that they name.
func Files() fs.FS { return files }
