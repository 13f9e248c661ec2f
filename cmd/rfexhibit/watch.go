package main

import (
	"context"
	"fmt"
	"time"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
)

// pollInterval paces the watch. Polling, unlike notification, also works on a
// network drive and with editors that save by renaming.
const pollInterval = 150 * time.Millisecond

// watched is a product file and all that its exhibits are made from.
type watched struct {
	sources     []string
	built, seen string // the state of the sources at the last build, and at the last look
	status      status // of the last build
	refusal     string // why it could not be built, such as a clash of names
}

// keepBuilding builds each product whenever one of its sources has changed and come to rest.
func (b *builder) keepBuilding(ctx context.Context, c *console, args []string) {
	products, count := map[string]*watched{}, 0
	for first := true; ctx.Err() == nil; first = false {
		inputs, changed := findInputs(args, productFiles), map[string]bool{}
		for _, in := range inputs {
			if products[in.path] == nil {
				products[in.path] = &watched{sources: []string{in.path}}
			}
			w := products[in.path]
			now := files.State(w.sources)
			if first || now != w.built && now == w.seen {
				p, _ := product.Load(in.path) // even a faulty file says what it names
				w.sources = append(p.Inputs, b.templates)
				w.built, changed[in.path] = files.State(w.sources), true
				w.status = badInput // until its build ends
			}
			w.seen = now
		}
		if len(changed) > 0 || len(inputs) < count {
			var due []job
			for _, in := range b.withoutClashes(inputs) {
				// A clash begins and ends through a change to the other product.
				refusal := fmt.Sprint(in.err)
				if changed[in.path] || refusal != products[in.path].refusal {
					due = append(due, in)
				}
				products[in.path].refusal = refusal
			}
			c.batch(ctx, due, func(in job, o *outcome) error {
				o.fail(in.path, b.build(in, o))
				products[in.path].status = o.status()
				return nil
			})
			// The products that were not built again still count.
			c.status = compliant
			for _, in := range inputs {
				c.status = max(c.status, products[in.path].status)
			}
			fmt.Fprintln(c.stderr, "Watching for changes; press Ctrl+C to stop.")
		}
		count = len(inputs)
		select {
		case <-ctx.Done():
		case <-time.After(pollInterval):
		}
	}
}
