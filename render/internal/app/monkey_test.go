package app

import (
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"rsrlab/render/host"
	"rsrlab/render/internal/state"
)

// Whatever a user does, nothing may panic, and the address must stay one that opens.
func TestRandomUseKeepsTheAddressValid(t *testing.T) {
	keys := strings.Split(" |ArrowLeft|ArrowRight|ArrowUp|Home|End|Enter|Escape|Tab|r|n|h|v|+|0|c|s|g|t|o|l|e|d|?|j", "|")
	texts := []string{"", "0", "1", "2", "3", "0.5", "50", "-1", "x", "1e99", "20,60", "2,3"}
	for seed := range uint64(2) {
		rng := rand.New(rand.NewPCG(seed, 0))
		r := start(t, quick+"n=60")
		for range 700 {
			c := r.controls[rng.IntN(len(r.controls))]
			x, y := c.X+rng.Float64()*c.W, c.Y+rng.Float64()*c.H
			switch roll := rng.IntN(100); {
			case strings.HasPrefix(c.ID, "export.animation") || c.ID == "field.graph" || c.ID == "sizes.million":
			case roll < 35:
				r.send(host.Activate{ID: c.ID})
			case roll < 50:
				r.clickAt(x, y)
			case roll < 58:
				r.send(host.Pointer{Phase: host.Down, X: x, Y: y}, host.Pointer{Phase: host.Move, X: 2000*rng.Float64() - 300, Y: y}, host.Pointer{Phase: host.Up})
			case roll < 72:
				r.send(host.Input{ID: c.ID, Value: texts[rng.IntN(len(texts))], Done: true})
			case roll < 95:
				r.press(keys[rng.IntN(len(keys))])
			case roll < 97:
				r.app.Resize(40+1500*rng.Float64(), 40+900*rng.Float64(), 1)
			default:
				r.send(host.File{Name: "towns", Data: wheel(rng.IntN(40))})
			}
			r.lock.Unlock()
			time.Sleep(100 * time.Microsecond)
			r.lock.Lock()
			r.app.Update(0.2)
			if _, problems := state.Parse(r.address); problems != nil {
				t.Fatalf("%s: %v", r.address, problems)
			}
		}
		r.app.study.SetHidden(true)
	}
}
