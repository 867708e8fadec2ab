package memory

import (
	"unsafe"

	"golang.org/x/sys/windows"
)

func system() int64 {
	// MEMORYSTATUSEX
	status := struct {
		length, load     uint32
		total, available uint64
		_                [5]uint64
	}{length: 64}
	if ok, _, _ := windows.NewLazySystemDLL("kernel32.dll").NewProc("GlobalMemoryStatusEx").Call(uintptr(unsafe.Pointer(&status))); ok == 0 {
		return unknown
	}
	return int64(status.available)
}
