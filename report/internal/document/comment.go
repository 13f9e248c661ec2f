package document

import (
	"regexp"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// format is the newest version of exhibit Markdown that this release reads.
const format = "1"

var languageTag = regexp.MustCompile(`^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*$`)

// comment acts on an HTML comment that instructs the layout. Any other comment is a remark.
func (c *converter) comment(html string, depth int) Block {
	body, opens := strings.CutPrefix(strings.TrimSpace(html), "<!--")
	body, after, closes := strings.Cut(body, "-->")
	if !opens || !closes || after != "" {
		c.cannotDraw("HTML, or text on a comment's line")
		return nil
	}
	name, value, _ := strings.Cut(body, ":")
	name, value = strings.TrimSpace(name), unescape([]byte(strings.Join(strings.Fields(value), " ")))
	d := c.doc
	region := map[string]*[]Block{"cover": &d.Cover, "cover-foot": &d.CoverFoot, "header": &d.Header, "footer": &d.Footer, "body": &d.Body}[name]
	if region != nil {
		c.region = region
		if depth > 0 {
			c.fail("this comment cannot be inside a list or quote")
		}
		return nil
	}
	switch name {
	case "rfexhibit format":
		if value != format {
			c.fail("this release reads exhibit format %s, not format %s; use a newer rfexhibit", format, value)
		}
	case "paper":
		d.Paper = strings.ToLower(value)
		if d.Paper != "letter" && d.Paper != "a4" {
			c.fail("the paper must be letter or a4, not %q", value)
		}
	case "title":
		d.Title = value
	case "author":
		d.Author = value
	case "language":
		if languageTag.MatchString(value) { // anything else is a remark
			d.Language = value
		}
	case "paragraph-language":
		if languageTag.MatchString(value) {
			c.nextLanguage = value
		}
	case "draft":
		d.Draft = value
	case "page-numbers":
		d.PageNumbers = value
	case "fallback-font":
		d.FallbackFont = Reference{value, c.line()}
	case "numbering":
		d.Numbering = value
	case "caption":
		c.nextTable().Caption = value
	case "bars":
		c.nextTable().Bars, c.nextTable().LimitLabel = []float64{}, value
	case "zones":
		c.nextTable().Zones, c.nextTable().CentreLabel = []quantity.Distance{}, value
	case "signatures":
		c.nextTable().Signatures = true
	case "contents":
		return Contents{value}
	case "page-break":
		return PageBreak{}
	default:
		c.style(name, value)
	}
	return nil
}

// nextTable holds what comments say of the table that follows them.
func (c *converter) nextTable() *Table {
	if c.tableOptions == nil {
		c.tableOptions = &Table{}
	}
	return c.tableOptions
}
