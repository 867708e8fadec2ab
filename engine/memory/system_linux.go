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
	var space syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &space) == nil && space.Cur < uint64(free) {
		const reservedByGo = 1300 << 20 // of address space, before any heap
		free = max(int64(space.Cur)-reservedByGo, 0)
	}
	return free
}

// fromFiles also follows the control groups, by which containers and Slurm limit a job.
func fromFiles(root fs.FS) int64 {
	read := func(name string) string { data, _ := fs.ReadFile(root, name); return string(data) }
	free := int64(unknown)
	lower := func(text string, unit int64) {
		if n, err := strconv.ParseInt(strings.TrimSpace(text), 10, 64); err == nil {
			free = min(free, n*unit)
		}
	}
	for line := range strings.Lines(read("proc/meminfo")) {
		if rest, ok := strings.CutPrefix(line, "MemAvailable:"); ok {
			lower(strings.TrimSuffix(strings.TrimSpace(rest), "kB"), 1024)
		}
	}
	for line := range strings.Lines(read("proc/self/cgroup")) {
		fields := strings.SplitN(strings.TrimSpace(line), ":", 3)
		if len(fields) < 3 || fields[1] != "" && fields[1] != "memory" {
			continue
		}
		for group := path.Join("/", fields[2]); ; group = path.Dir(group) {
			lower(read(path.Join("sys/fs/cgroup", group, "memory.max")), 1)
			lower(read(path.Join("sys/fs/cgroup/memory", group, "memory.limit_in_bytes")), 1)
			if group == "/" {
				break
			}
		}
	}
	return free
}
