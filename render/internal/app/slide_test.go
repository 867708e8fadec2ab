package app

import (
	"errors"
	"strings"
	"testing"

	"rsrlab/render/host"
)

func (r *rig) command(name string, args ...any) {
	r.Helper()
	if err := r.app.Command(name, args); err != nil {
		r.Fatal(err)
	}
}

// playOut lets time pass in frames of dt seconds until the run pauses, and returns how long that took.
func (r *rig) playOut(dt float64) (seconds float64) {
	for r.view().Player.Playing() && seconds < 1000 {
		r.app.Update(dt)
		seconds += dt
	}
	return seconds
}

func TestTheClickerGoesFromStopToStop(t *testing.T) {
	for _, dt := range []float64{1.0 / 60, 0.25} {
		r := start(t, "embed=stage&n=100&t=1&stops=2,4,25")
		r.want("playing", "false")
		for _, click := range []struct {
			clicks float64
			step   string
		}{{1, "2"}, {2, "4"}, {3, "25"}, {4, "25"}, {2, "4"}, {0, "1"}} {
			r.command("playToStop", click.clicks)
			if seconds := r.playOut(dt); seconds > longestWay+dt {
				t.Errorf("the way to stop %v took %.1f s", click.clicks, seconds)
			}
			r.want("t", click.step)
			r.wantIn(r.address, "t="+click.step+"&play=0")
		}
	}
}

func TestTheWayToAStopKeepsToAChosenSpeed(t *testing.T) {
	r := start(t, "embed=stage&n=100&speed=2&stops=21")
	r.command("playToStop", 1.0)
	r.want("t", "1")
	if seconds := r.playOut(0.25); seconds != 10 {
		t.Errorf("20 steps at 2 a second took %v s", seconds)
	}
	r.want("t", "21")
}

func TestAStopBeyondTheRunIsReported(t *testing.T) {
	r := start(t, "embed=stage&n=100&stops=5000")
	r.wantIn(r.state("notices"), "stops must be from 0 to")
	r.command("playToStop", 1.0)
	r.playOut(0.25)
	r.want("nodes", "1")
}

func TestRestartReturnsAnEmbedToItsScene(t *testing.T) {
	r := start(t, "t=60&play=0&embed=stage")
	before := r.address
	r.press("h", "v", "n", "r")
	r.want("address", before)

	r = start(t, "embed=stage&stops=3,60")
	r.command("jumpToStop", 2.0)
	before = r.address
	r.press("h", "r")
	r.want("address", before)
}

func TestFollowingAnotherCopyKeepsTheScene(t *testing.T) {
	r := start(t, "t=60&play=0&embed=stage")
	r.command("follow", "t=70&play=0&embed=stage")
	r.want("t", "70")
	r.press("r")
	r.want("t", "60")
}

func TestAnEmbedPlaysWithReducedMotion(t *testing.T) {
	reduced := func(r *rig) { r.display.ReducedMotion = true }
	start(t, "embed=stage", reduced).want("playing", "true")
	start(t, "embed=stage&play=0", reduced).want("playing", "false")
	start(t, "panels=none", reduced).want("playing", "false")
}

func TestAnEmbedShowsNoOtherNetworkThanItsOwn(t *testing.T) {
	r := start(t, quick+"embed=both&graph=net.txt")
	r.send(host.File{Name: "net.txt", Address: "net.txt", Err: errors.New("the server answered 404")})
	r.settle()
	r.want("drawn", "false")
	r.wantIn(r.state("notices"), "net.txt was not opened: the server answered 404")
	r.wantIn(r.control("undrawn").Label, "could not be loaded")
	r.wantIn(r.address, "graph=net.txt")
	if len(r.workers) > 0 {
		t.Error("curves of some other graph were computed")
	}
}

func TestOpeningAFileEndsEarlierTroubleWithOpening(t *testing.T) {
	r := start(t, "panels=none")
	r.send(host.Notice{Text: "There is no file chooser.", Problem: true})
	r.send(host.File{Name: "path.txt", Data: []byte("a b\nb c\n")})
	r.until("the network", func() bool { return r.state("n0") == "3" })
	if notices := r.state("notices"); strings.Contains(notices, "chooser") {
		t.Error("the notices are still", notices)
	}
}

func TestShareGivesMarkupForTheChosenTool(t *testing.T) {
	r := start(t, "t=5&play=0&panels=none")
	r.click("share", "tool.quarto", "stops.add")
	r.command("seek", 9.0)
	r.app.Update(0)
	r.click("stops.add", "copy.stage")
	// The theme is the one on screen, and the scene begins before its first stop.
	for _, part := range []string{"```{=html}", `data-external="1"`, "theme=dark", "stops=5,9", `src="page?play=0&amp;`} {
		r.wantIn(r.copied, part)
	}
	if markers := strings.Count(r.copied, `class="fragment rsrlab-stop"`); markers != 2 {
		t.Errorf("the markup has %d markers for 2 stops", markers)
	}

	r.click("share", "tool.marp", "copy.stage")
	r.until("the picture", func() bool { return len(r.saved) > 0 })
	for name := range r.saved {
		r.wantIn(r.copied, `src="`+name+`"`)
	}
	if strings.Contains(r.copied, "stops") {
		t.Error("Marp, which has no stops, got", r.copied)
	}
}
