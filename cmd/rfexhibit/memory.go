package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

// tuneCollector departs from Go's default at two sizes. To measure each, set GOGC=100 in the runs of docs/performance.md.
//
// The first collection waits until 16 MiB, so one exhibit needs none; that saves a quarter of its time.
// A large heap grows by a quarter and does not double, which keeps an audit of 10,000 rows under 300 MB.
func tuneCollector() {
	const first, usual, large = 400, 100, 25 // per cent
	const largeHeap = 64 << 20
	if os.Getenv("GOGC") != "" {
		return
	}
	var set func(percent uint64)
	set = func(percent uint64) {
		debug.SetGCPercent(int(percent))
		if percent == large {
			return
		}
		// The next collection frees this object, and so calls again.
		runtime.AddCleanup(new([32]byte), func(struct{}) {
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			live := memory.NextGC * 100 / (100 + percent) // the goal is the live heap and its percentage
			if live > largeHeap {
				set(large)
			} else {
				set(usual)
			}
		}, struct{}{})
	}
	set(first)
}
