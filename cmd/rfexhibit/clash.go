package main

import (
	"fmt"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
)

// withoutClashes refuses the inputs that would write the same file. Letter
// case does not tell two names apart, since on Windows and macOS it would not.
func (b *builder) withoutClashes(inputs []job) []job {
	key := func(in job, market string) string { return strings.ToLower(files.Absolute(b.base(in.path, market))) }
	namesakes := map[string]int{}
	for _, in := range inputs {
		namesakes[key(in, "")]++
	}
	writers := map[string]int{}
	for i, in := range inputs {
		if namesakes[key(in, "")] == 1 {
			continue
		}
		p, _ := product.Load(in.path) // its faults are reported in its turn
		for _, market := range p.Markets {
			first, taken := writers[key(in, market.ID)]
			if !taken {
				writers[key(in, market.ID)] = i
				continue
			}
			const clash = "it would write the same exhibit as %s, %s; rename one of them, or build them into different folders"
			inputs[i].err = fmt.Errorf(clash, inputs[first].path, b.base(in.path, market.ID))
			inputs[first].err = fmt.Errorf(clash, in.path, b.base(in.path, market.ID))
		}
	}
	return inputs
}
