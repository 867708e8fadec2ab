package memory

import (
	"unsafe"

	"golang.org/x/sys/windows"
)

func system() int64 {
	// This is the MEMORYSTATUSEX structure of the Windows API.
	status := struct {
		length, load     uint32
		total, available uint64
		_                [5]uint64
	}{length: 64}
	query := windows.NewLazySystemDLL("kernel32.dll").NewProc("GlobalMemoryStatusEx")
	succeeded, _, _ := query.Call(uintptr(unsafe.Pointer(&status)))
	if succeeded == 0 {
		return unknown
	}
	return int64(status.available)
}
