// Package lazy compiles a regular expression when it is first used. A run needs
// few of them, and to compile them all took a fifth of the program's start.
package lazy

import (
	"regexp"
	"sync"
)

// Regexp gives the compiled expression, and has its commonest methods.
type Regexp func() *regexp.Regexp

// Compile is regexp.MustCompile, put off.
func Compile(pattern string) Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

// MatchString is that of package regexp, as are the rest.
func (r Regexp) MatchString(s string) bool { return r().MatchString(s) }

func (r Regexp) FindString(s string) string { return r().FindString(s) }

func (r Regexp) FindStringSubmatch(s string) []string { return r().FindStringSubmatch(s) }

func (r Regexp) ReplaceAllString(s, with string) string { return r().ReplaceAllString(s, with) }
