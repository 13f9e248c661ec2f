package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/result"
)

// batch works on the inputs on all cores, and prints their outcomes in order.
// Only a few outcomes wait at a time, so memory does not grow with the inputs.
func (c *console) batch(ctx context.Context, inputs []job, work func(job, *outcome) error) (t tally) {
	cores := runtime.GOMAXPROCS(0)
	queue, working := make(chan chan *outcome, 4*cores), make(chan struct{}, cores)
	go func() {
		defer close(queue)
		for _, in := range inputs {
			working <- struct{}{}
			if ctx.Err() != nil {
				return
			}
			done := make(chan *outcome, 1)
			queue <- done
			go func() {
				done <- attempt(in.path, func(o *outcome) error { return work(in, o) })
				<-working
			}()
		}
	}()
	printed := 0
	for done := range queue {
		o := <-done
		t.count(o)
		c.print(o)
		printed++
		c.showProgress(printed, len(inputs))
	}
	c.clearProgress()
	t.notReached = len(inputs) - printed
	if t.notReached > 0 {
		c.status = badInput
	}
	return t
}

// tally counts the outcomes of a batch.
type tally struct {
	compliant, needingEvaluation, exceeding, refused, notReached int
	outOfDate, disagreeing                                       int
}

func (t *tally) count(o *outcome) {
	switch {
	case o.skipped:
	case o.status() == badInput:
		t.refused++
	case o.verdict == result.Compliant:
		t.compliant++
	case o.verdict == result.ExceedsLimit:
		t.exceeding++
	default:
		t.needingEvaluation++
	}
	if o.disagrees && o.status() != badInput {
		t.disagreeing++
	}
	if o.outOfDate {
		t.outOfDate++
	}
}

func (t tally) products() int {
	return t.compliant + t.needingEvaluation + t.exceeding + t.refused + t.notReached
}

func (t tally) String() string {
	var parts []string
	add := func(n int, what string) {
		if n > 0 {
			parts = append(parts, fmt.Sprint(n, " ", what))
		}
	}
	add(t.compliant, string(result.Compliant))
	add(t.needingEvaluation, string(result.EvaluationRequired))
	add(t.exceeding, string(result.ExceedsLimit))
	add(t.refused, "with errors")
	add(t.notReached, "not reached")
	add(t.outOfDate, "out of date")
	noun := "products"
	if t.products() == 1 {
		noun = "product"
	}
	return fmt.Sprintf("%d %s: %s", t.products(), noun, strings.Join(parts, ", "))
}

// ofAudits is the closing count of an audit, in which no file has a verdict.
func (t tally) ofAudits() string {
	noun := "files"
	if t.products() == 1 {
		noun = "file"
	}
	return fmt.Sprintf("%d %s: %d with results that differ, %d with none, %d not audited",
		t.products(), noun, t.disagreeing, t.needingEvaluation-t.disagreeing, t.refused+t.notReached)
}

// conclude prints the closing count, unless a single file was named.
func (c *console) conclude(w io.Writer, inputs []job, t tally) {
	switch {
	case t.products() == 0:
		c.do(inputs[0].path, func(*outcome) error {
			return errors.New(`there are only lab profiles here; "rfexhibit init" writes a product file`)
		})
	case len(inputs) > 1 || inputs[0].found || t.notReached > 0:
		fmt.Fprintln(w, t)
	}
}
