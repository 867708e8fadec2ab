package memory

import (
	"io/fs"
	"os"
	"path"
	"strconv"
	"strings"
	"syscall"
)

func system() int64 {
	free := fromFiles(os.DirFS("/"))
	var addressSpace syscall.Rlimit
	err := syscall.Getrlimit(syscall.RLIMIT_AS, &addressSpace)
	if err == nil && addressSpace.Cur < uint64(free) {
		const reservedByGo = 1300 << 20 // of address space, before any heap
		free = max(int64(addressSpace.Cur)-reservedByGo, 0)
	}
	return free
}

// fromFiles returns what the machine has free, or less if a control group says so.
// Those are how containers and Slurm limit a job.
func fromFiles(root fs.FS) int64 {
	free := machineFree(root)
	for line := range strings.Lines(readText(root, "proc/self/cgroup")) {
		// A line is number:controllers:group. Version 2 names no controllers.
		fields := strings.SplitN(strings.TrimSpace(line), ":", 3)
		if len(fields) == 3 && (fields[1] == "" || fields[1] == "memory") {
			free = min(free, groupLimit(root, path.Join("/", fields[2])))
		}
	}
	return free
}

func machineFree(root fs.FS) int64 {
	for line := range strings.Lines(readText(root, "proc/meminfo")) {
		rest, found := strings.CutPrefix(line, "MemAvailable:")
		if found {
			return parseBytes(strings.TrimSuffix(strings.TrimSpace(rest), "kB"), 1024)
		}
	}
	return unknown
}

// groupLimit returns the tightest limit of a control group and of those above it.
func groupLimit(root fs.FS, group string) int64 {
	version1 := readText(root, path.Join("sys/fs/cgroup/memory", group, "memory.limit_in_bytes"))
	version2 := readText(root, path.Join("sys/fs/cgroup", group, "memory.max"))
	limit := min(parseBytes(version1, 1), parseBytes(version2, 1))
	if group == "/" {
		return limit
	}
	return min(limit, groupLimit(root, path.Dir(group)))
}

// readText returns "" for a file that cannot be read.
func readText(root fs.FS, name string) string {
	data, _ := fs.ReadFile(root, name)
	return string(data)
}

// parseBytes returns unknown for text that is no number, such as "max".
func parseBytes(text string, unit int64) int64 {
	n, err := strconv.ParseInt(strings.TrimSpace(text), 10, 64)
	if err != nil {
		return unknown
	}
	return n * unit
}
