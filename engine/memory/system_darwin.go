package memory

import "golang.org/x/sys/unix"

// system leaves a quarter to everything else; macOS has no one figure for what is free.
func system() int64 {
	total, err := unix.SysctlUint64("hw.memsize")
	if err != nil {
		return unknown
	}
	return int64(total / 4 * 3)
}
