//go:build slurm && linux

package main

import (
	"crypto/rand"
	"fmt"
	"net"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"strings"
	"testing"
)

func freePort(t *testing.T) int {
	l, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer l.Close()
	return l.Addr().(*net.TCPAddr).Port
}

// startSlurm runs a private one-node cluster in the foreground, on loopback.
func startSlurm(t *testing.T) {
	t.Setenv("PATH", os.Getenv("PATH")+":/usr/sbin")
	for _, name := range []string{"munged", "slurmctld", "slurmd", "sbatch"} {
		if _, err := exec.LookPath(name); err != nil || os.Geteuid() != 0 {
			t.Skip("SKIPPED: this needs root, and: apt-get install slurmctld slurmd slurm-client munge")
		}
	}
	dir, err := os.MkdirTemp("", "slurm") // short, since it holds sockets
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = os.RemoveAll(dir) })
	me, _ := user.Current()
	host, _ := os.Hostname()
	host, _, _ = strings.Cut(host, ".")
	write(t, dir+"/key", rand.Text()+rand.Text())
	write(t, dir+"/slurm.conf", strings.NewReplacer("DIR", dir, "HOST", host, "USER", me.Username).Replace(fmt.Sprintf(`
ClusterName=test
SlurmctldHost=HOST(127.0.0.1)
SlurmctldPort=%d
SlurmdPort=%d
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=USER
AuthInfo=socket=DIR/munge
StateSaveLocation=DIR/state
SlurmdSpoolDir=DIR/spool
SlurmctldPidFile=DIR/ctld.pid
SlurmdPidFile=DIR/d.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
ReturnToService=2
NodeName=HOST NodeAddr=127.0.0.1 CPUs=2
PartitionName=test Nodes=ALL Default=YES State=UP
`, freePort(t), freePort(t))))
	t.Setenv("SLURM_CONF", dir+"/slurm.conf")

	daemon := func(name string, args ...string) {
		var log strings.Builder
		cmd := exec.Command(name, args...)
		cmd.Stdout, cmd.Stderr = &log, &log
		if err := cmd.Start(); err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() {
			_ = cmd.Process.Kill()
			_ = cmd.Wait()
			if t.Failed() {
				t.Logf("%s:\n%s", name, &log)
			}
		})
	}
	daemon("munged", "--foreground", "--force", "--key-file="+dir+"/key", "--socket="+dir+"/munge", "--pid-file="+dir+"/munge.pid", "--seed-file="+dir+"/seed")
	eventually(t, "munge", func() bool { _, err := os.Stat(dir + "/munge"); return err == nil })
	daemon("slurmctld", "-D", "-i")
	daemon("slurmd", "-D")
	eventually(t, "an idle node", func() bool {
		state, _, _ := outcome(exec.Command("sinfo", "--noheader", "--format=%T"))
		return state == "idle\n"
	})
}

func TestSlurmArrayGivesTheSameAsOneProcess(t *testing.T) {
	script, _ := filepath.Abs("rsr-slurm")
	startSlurm(t)
	t.Chdir(t.TempDir())
	t.Setenv("RSR", program())
	submit := func(out, flags string) {
		args := append([]string{"3", out, "--comment=it's a test", "--"}, strings.Fields(flags)...)
		stdout, stderr, status := outcome(exec.Command(script, args...))
		if status != 0 {
			t.Fatal(stdout, stderr)
		}
		eventually(t, "an empty queue", func() bool {
			queue, _, status := outcome(exec.Command("squeue", "--noheader"))
			return queue == "" && status == 0
		})
	}
	const flags = "--sizes 1000,5000 --runs 50 --per-graph 2 --degrees"
	submit("from the cluster.json", flags)
	rsr(t, "run --out alone.json "+flags)
	if read("from the cluster.json") != read("alone.json") {
		t.Errorf("the results differ; the logs say %q and %q", read("from the cluster.json.shards/0.log"), read("from the cluster.json.shards/merge.log"))
	}

	submit("failed.json", "--graph missing.txt")
	if read("failed.json") != "" || !strings.Contains(read("failed.json.shards/1.log"), "cannot read missing.txt") {
		t.Error("a failed array was merged, or did not say why")
	}
	fails(t, exec.Command(script, "3", "out.json", "--", "--szies", "10"), 2, "did you mean --sizes")
}
