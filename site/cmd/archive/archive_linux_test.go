package main

import (
	"os"
	"os/exec"
	"runtime"
	"strings"
	"testing"
)

func TestTheProgramsRunFromAnArchive(t *testing.T) {
	t.Chdir("../../..")
	path, err := packPrograms(t.TempDir(), platform{"linux", runtime.GOARCH})
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	const script = `tar xzf "$0" && cd rsrlab-linux-* && ./rsr theory && ./rsr-view export stage --out stage.svg && test -x rsr-slurm &&
		cat stage.svg THIRD-PARTY-NOTICES.txt`
	cmd := exec.Command("sh", "-c", script, path)
	cmd.Env = []string{"PATH=" + os.Getenv("PATH")}
	out, err := cmd.CombinedOutput()
	for _, want := range []string{`"x_c": 0.7188`, "<svg", "======== Go:", "ebiten/v2 v2.10.6: LICENSE", "eliasnaur.com/font"} {
		if err != nil || !strings.Contains(string(out), want) {
			t.Fatalf("got %v, and no %q in %.300s", err, want, out)
		}
	}
}
