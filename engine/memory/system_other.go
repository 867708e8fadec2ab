//go:build !linux && !darwin && !windows

package memory

func system() int64 { return unknown }
