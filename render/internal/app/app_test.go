package app

import (
	"fmt"
	"go/scanner"
	"go/token"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"rsrlab/render/host"
	"rsrlab/render/internal/tour"
	"rsrlab/render/internal/typeset"
)

func TestKeysAndButtonsMoveThroughTheRun(t *testing.T) {
	r := start(t, "panels=none")
	r.want("playing", "true")
	r.press(" ", "ArrowRight", "ArrowRight")
	r.click("forward", "back")
	r.want("t", "2")
	r.press("End")
	r.want("nodes", "1")
	r.click("scrubber")
	r.want("nodes", "160") // the nearest to half of 318
	r.press("v", "d", "]", "n")
	r.want("address", "seed=2&speed=1&view=clusters&panels=none&theme=light")
}

func TestAClickPicksTheHubAndTheLinkReplaysIt(t *testing.T) {
	r := start(t, "panels=none&t=50&play=0")
	r.settle()
	hub, _ := r.view().Stage.Info(r.view().Run().Largest(50))
	before, _ := strconv.Atoi(r.state("nodes"))
	r.clickAt(hub.X, hub.Y)
	r.wantIn(r.address, "pick=51:")
	r.clickAt(hub.X, hub.Y)
	r.want("nodes", fmt.Sprint(before-hub.Degree))
	r.send(host.Pointer{Phase: host.Leave})
	r.settle()
	again := start(t, r.address)
	again.settle()
	again.app.ui.Invalidate()
	r.app.ui.Invalidate()
	if !reflect.DeepEqual(again.app.State(), r.app.State()) || len(again.app.Update(0).Vertices) != len(r.app.Update(0).Vertices) {
		t.Errorf("got %v from the link, want %v", again.app.State(), r.app.State())
	}
}

func TestTheStageWorksByKeyboard(t *testing.T) {
	r := start(t, "panels=none&t=50&play=0")
	r.settle()
	r.send(host.Focus{ID: "stage", Visible: true})
	r.press("ArrowUp")
	r.wantIn(r.said[len(r.said)-1], "would absorb")
	r.press("j", "Enter", "Enter")
	r.want("t", "51")
	r.wantIn(r.address, "pick=51:")
	r.control("refit")
}

func TestPinchZooms(t *testing.T) {
	r := start(t, "panels=none&play=0")
	r.settle()
	before, _ := r.view().Stage.Info(0)
	finger := func(phase host.Phase, id int, x float64) host.Event {
		return host.Pointer{Phase: phase, ID: id, X: x, Y: 300, Touch: true}
	}
	r.send(finger(host.Down, 1, 500), finger(host.Down, 2, 600), finger(host.Move, 2, 700), finger(host.Up, 2, 700), finger(host.Up, 1, 500))
	if after, _ := r.view().Stage.Info(0); after.Radius/before.Radius < 1.99 || after.Radius/before.Radius > 2.01 || strings.Contains(r.address, "pick") {
		t.Errorf("the radius went from %g to %g, and the address is %s", before.Radius, after.Radius, r.address)
	}
}

func TestBadAddressesAreExplainedAndSurvived(t *testing.T) {
	for query, want := range map[string]string{
		"b=0": "b must be a whole number from 1 to 100", "k=900": "k must be at most 399", "pick=5:9999": "nodes from 0 to 317",
		"t=9999": "t must be from 0 to 122", "sead=2": "did you mean seed",
	} {
		r := start(t, "panels=none&"+query)
		r.wantIn(r.state("notices"), want)
		r.want("n0", "318")
	}
	r := start(t, "panels=none&n=20000&k=50")
	r.wantIn(r.control("undrawn").Label, "at most 20000 nodes and 100000 links")
	r.press(" ", "h", "0", "e")
}

func TestANewAddressEndsTheProblemsOfTheLast(t *testing.T) {
	r := start(t, "panels=none&t=9999")
	r.wantIn(r.state("notices"), "t must be")
	r.send(host.Address{Query: "panels=none&t=5"})
	if left := r.app.notices.Texts(); len(left) > 0 {
		t.Errorf("still shown: %q", left)
	}
}

func TestCommands(t *testing.T) {
	r := start(t, "panels=none")
	for _, c := range []struct {
		name    string
		arg     any
		t, fail string
	}{
		{"seek", 40.0, "40", ""}, {"step", nil, "41", ""}, {"step", -11.0, "30", ""}, {"seek", 1e300, "122", ""}, {"seek", "x", "122", "whole number"},
		{"set", map[string]any{"b": 2.0, "k": 0.0}, "122", "k must be"}, {"set", map[string]any{"theme": "light"}, "122", ""},
		{"set", map[string]any{"b": 2.0}, "0", ""}, {"set", map[string]any{"model": "ring", "t": 7.0}, "7", ""}, {"set", 3.0, "7", "one object"},
	} {
		if err := r.app.Command(c.name, []any{c.arg}); (err == nil) != (c.fail == "") || !strings.Contains(fmt.Sprint(err), c.fail) {
			t.Fatalf("%+v: got %v", c, err)
		}
		r.want("t", c.t)
	}
	r.want("nodes", "372")
}

func TestSettingsRefuseInPlace(t *testing.T) {
	r := start(t, "panels=none")
	r.click("settings", "model.ba", "m.up")
	r.send(host.Input{ID: "field.n", Value: "2", Done: true})
	r.wantIn(r.control("problem.n").Label, "m must be at most 1")
	r.want("address", "model=ba&m=3&panels=none")
}

func TestReducedMotionWaitsToBePlayed(t *testing.T) {
	still := func(r *rig) { r.display.ReducedMotion = true }
	start(t, "panels=none", still).want("playing", "false")
	start(t, "panels=none&play=1", still).want("playing", "true")
}

func TestNarrationIsSparing(t *testing.T) {
	r := start(t, "panels=none")
	r.settle()
	all := strings.Join(r.said, "\n")
	for _, news := range []string{"giant hub has appeared", "hub was hit", "become a star", "run is over"} {
		r.wantIn(all, news)
	}
	if len(r.said) > 10 {
		t.Errorf("a whole run took %d announcements", len(r.said))
	}
}

func TestSharing(t *testing.T) {
	r := start(t, "panels=none&t=5&play=0")
	r.click("share", "copy.link")
	r.wantIn(r.copied, "page?t=5&play=0&panels=none")
	r.click("share", "copy.stage")
	r.wantIn(r.copied, `<iframe src="page?t=5&amp;play=0&amp;panels=none&amp;theme=dark&amp;embed=stage" title=`)
}

func TestTheTourReturnsToWhereItBegan(t *testing.T) {
	r := start(t, quick+"b=2&t=3&play=0", func(r *rig) { r.display.FirstVisit = true })
	before := r.address
	r.click("tour")
	for _, c := range tour.Chapters {
		r.want("address", fmt.Sprint("tour=", c.Number))
		if _, isControl := r.find(c.Watch); !isControl {
			r.control("figure." + c.Watch)
		}
		if c.Button != "" {
			r.click("tour.try")
			if r.address == fmt.Sprint("tour=", c.Number) {
				t.Errorf("%q does nothing", c.Button)
			}
		}
		r.want("notices", "[]")
		r.click("tour.next")
	}
	r.want("address", before)
}

func TestControlsStayOnScreenAndApart(t *testing.T) {
	queries := []string{"", "panels=m_max,collapse,fig3,masses", "figure=9", "embed=1", "embed=stage", "embed=figure"}
	for _, c := range tour.Chapters {
		queries = append(queries, fmt.Sprint("tour=", c.Number))
	}
	for _, query := range queries {
		r := start(t, quick+query)
		for _, size := range [][2]float64{{320, 568}, {390, 844}, {844, 390}, {768, 1024}, {960, 540}, {1280, 720}, {3840, 2160}} {
			r.app.Resize(size[0], size[1], 1)
			r.app.Update(0)
			operable := slices.DeleteFunc(slices.Clone(r.controls), func(c host.Control) bool {
				return c.Role == host.Label || c.Role == host.Picture || strings.HasPrefix(c.ID, "figure.")
			})
			for i, c := range operable {
				if c.Label == "" || c.X < 0 || c.Y < 0 || c.X+c.W > size[0] || c.Y+c.H > size[1] || min(c.W, c.H) < 24 {
					t.Errorf("%q at %v: %s is %q at %.0f, %.0f, %.0f × %.0f", query, size, c.ID, c.Label, c.X, c.Y, c.W, c.H)
				}
				for _, o := range operable[:i] {
					if o.ID == c.ID || min(c.X+c.W, o.X+o.W)-max(c.X, o.X) > 1 && min(c.Y+c.H, o.Y+o.H)-max(c.Y, o.Y) > 1 {
						t.Errorf("%q at %v: %s overlaps %s", query, size, c.ID, o.ID)
					}
				}
			}
		}
	}
}

func TestTheFontHasEveryGlyph(t *testing.T) {
	var paths []string
	for _, pattern := range []string{"../*/*.go", "../../../engine/*/*.go", "../../../engine/*/*/*.go"} {
		found, _ := filepath.Glob(pattern)
		paths = append(paths, found...)
	}
	checked := 0
	for _, path := range paths {
		source, _ := os.ReadFile(path)
		var s scanner.Scanner
		s.Init(token.NewFileSet().AddFile(path, -1, len(source)), source, nil, 0)
		for _, kind, text := s.Scan(); kind != token.EOF && !strings.HasSuffix(path, "_test.go"); _, kind, text = s.Scan() {
			if missing := typeset.Missing(strings.Join(strings.Fields(text), " ")); kind == token.STRING && len(missing) > 0 {
				t.Errorf("%s: no glyph for %q", path, string(missing))
			}
			checked++
		}
	}
	if checked < 10_000 {
		t.Errorf("only %d tokens were checked", checked)
	}
}
