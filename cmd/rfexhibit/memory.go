package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// spareSmallHeaps lets garbage reach a fixed size before it is collected, so
// that one exhibit needs no collection and a folder few. A large heap grows by half.
func spareSmallHeaps() {
	const allowance, leastHeap, leastPercent = 32 << 20, 4 << 20, 50
	if os.Getenv("GOGC") != "" {
		return
	}
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	var adjust func(size uint64)
	adjust = func(size uint64) {
		debug.SetGCPercent(max(int(100*allowance/max(size, leastHeap)), leastPercent))
		// The next collection frees this object, and so calls again.
		runtime.AddCleanup(new([32]byte), func(struct{}) {
			metrics.Read(live)
			adjust(live[0].Value.Uint64())
		}, struct{}{})
	}
	adjust(0)
}
