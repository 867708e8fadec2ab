package memory

import (
	"strings"
	"testing"
	"testing/fstest"
)

func TestTheTightestLimitCounts(t *testing.T) {
	root := fstest.MapFS{"proc/meminfo": {Data: []byte("MemTotal: 9000 kB\nMemAvailable:    4000 kB\n")}}
	if got := fromFiles(root); got != 4096000 {
		t.Errorf("the machine alone: got %d", got)
	}
	root["proc/self/cgroup"] = &fstest.MapFile{Data: []byte("0::/job/step\n")}
	root["sys/fs/cgroup/job/step/memory.max"] = &fstest.MapFile{Data: []byte("max\n")}
	root["sys/fs/cgroup/job/memory.max"] = &fstest.MapFile{Data: []byte("5000\n")}
	if got := fromFiles(root); got != 5000 {
		t.Errorf("in a job: got %d", got)
	}
}

func TestWorkersShrinkToFit(t *testing.T) {
	if got, err := Workers(8, 100, 3e9, 10e9); got != 3 || err != nil {
		t.Errorf("got %d, %v; want 3", got, err)
	}
	if _, err := Workers(8, 100, 3e9, 5e8); err == nil || !strings.Contains(err.Error(), "about 3.0 GB of memory, and 500 MB") {
		t.Errorf("got %v", err)
	}
}
