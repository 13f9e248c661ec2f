package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

// spareSmallHeaps lets garbage reach a fixed size before it is collected, so
// that one exhibit needs no collection and a folder few. A large heap grows by two fifths.
func spareSmallHeaps() {
	const allowance, leastHeap, leastPercent = 32 << 20, 4 << 20, 40
	if os.Getenv("GOGC") != "" {
		return
	}
	var adjust func(live uint64)
	adjust = func(live uint64) {
		percent := max(100*allowance/max(live, leastHeap), leastPercent)
		debug.SetGCPercent(int(percent))
		// The next collection frees this object, and so calls again.
		runtime.AddCleanup(new([32]byte), func(struct{}) {
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			adjust(memory.NextGC * 100 / (100 + percent)) // the goal is the live heap and its percentage
		}, struct{}{})
	}
	adjust(0)
}
