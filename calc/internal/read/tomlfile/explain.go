package tomlfile

import (
	"fmt"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
)

var (
	pairLine    = lazy.Compile(`^\s*([\w-]+)\s*=\s*(.*?)\s*$`)
	looseKey    = lazy.Compile(`^\s*([\w-]+(?: [\w-]+)*)\s*(:|=|$)`)
	wholeString = lazy.Compile(`^("(?:[^"\\]|\\.)*"|'[^']*')\s*(.*)$`)
)

// explain turns the parser's complaint about a line into a remedy. It also
// returns the line's key if the fault is confined to that key's value.
func explain(line, complaint string) (message, key string) {
	if len(line) > 1000 {
		return "this line is not valid TOML; check its quotes and brackets", ""
	}
	if strings.Contains(complaint, "already been") {
		return complaint + " Give each key once; for a table that repeats, such as [[transmitter]], use double brackets", ""
	}
	pair := pairLine.FindStringSubmatch(line)
	if pair == nil {
		return explainLine(line, complaint), ""
	}
	key, value := pair[1], pair[2]
	uncommented, _, _ := strings.Cut(value, "#")
	uncommented = strings.TrimSpace(uncommented)
	closed := wholeString.FindStringSubmatch(value)
	switch {
	case strings.ContainsAny(value, "“”„‘’«»＂") && (closed == nil || !strings.Contains(value, `\`)):
		message = `it has a curly quote, as Word types them; use the straight quote " at both ends`
	case strings.HasPrefix(value, `"""`), strings.HasPrefix(value, "'''"):
		return fmt.Sprintf("%s: %s; a text that opens with three quotes must close with three", key, complaint), ""
	case strings.Contains(value, `\`) && value[0] == '"':
		message = `inside double quotes a backslash starts an escape; put a Windows path in single quotes, as in 'C:\Lab\logo.png', or write / for \`
	case uncommented == "":
		message = "the value is missing; write one in quotes, or remove the line"
	case value[0] == '[' || value[0] == '{':
		message = complaint + `; write a list as ["first", "second"], each item in quotes`
		if strings.Count(value, "[") != strings.Count(value, "]") {
			return key + ": " + message, ""
		}
	case closed != nil && strings.ContainsAny(closed[2], `"'`):
		message = `text follows the closing quote; write several values as a list, ["first", "second"], and put text that holds " in single quotes`
	case closed != nil:
		message = complaint + "; keep the whole value inside the quotes"
	case value[0] == '"' || value[0] == '\'':
		message = "the closing quote is missing; end the value with " + value[:1]
	default:
		message = fmt.Sprintf("the value needs quotes; write %s = %q", key, strings.Trim(uncommented, `"`))
	}
	return key + ": " + message, key
}

func explainLine(line, complaint string) string {
	loose := looseKey.FindStringSubmatch(line)
	switch {
	case strings.ContainsAny(line, "“”„‘’"):
		return `this line has a curly quote, as Word types them; use the straight quote "`
	case strings.ContainsAny(line, "\u00a0\u200b\u3000\ufeff"):
		return "this line has an invisible or non-breaking space outside quotes; type the line again"
	case strings.Contains(complaint, "escape"):
		return `inside double quotes a backslash starts an escape; write \\ for \, or use single quotes`
	case loose != nil && loose[2] == "=":
		return fmt.Sprintf("a key cannot hold spaces; write %s", strings.ReplaceAll(loose[1], " ", "_"))
	}
	return complaint + `; a line is a [table], key = "value" or a # comment, and each quote and bracket must be closed`
}
