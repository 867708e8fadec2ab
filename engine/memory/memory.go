// Package memory tells how much memory a job may take, so that one that cannot
// fit is refused before it starts.
package memory

import (
	"fmt"
	"math"
	"runtime/debug"
)

// Available returns the bytes that the process may still use: the least of what
// the machine has, what its control group allows, and GOMEMLIMIT.
func Available() int64 {
	goLimit := debug.SetMemoryLimit(-1) // a negative limit only reads the present one
	return min(system(), goLimit)
}

// unknown is a limit that never binds.
const unknown = math.MaxInt64

// Size spells a number of bytes.
func Size(bytes int64) string {
	if bytes < 1e9 {
		return fmt.Sprintf("%.0f MB", float64(bytes)/1e6)
	}
	return fmt.Sprintf("%.1f GB", float64(bytes)/1e9)
}

// Workers returns how many of the wanted workers fit in a budget, if each needs so
// many bytes for a graph of the given size. If none does, the error has the estimate.
func Workers(wanted, size int, each, budget int64) (int, error) {
	if each > budget {
		return 0, fmt.Errorf("a run with %d nodes needs about %s of memory, and %s is available", size, Size(each), Size(budget))
	}
	return int(min(int64(wanted), budget/each)), nil
}
