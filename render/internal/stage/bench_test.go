package stage

import (
	"math"
	"testing"
	"time"

	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/theme"
)

// meanFrame returns the mean milliseconds that a frame takes to update and to
// turn into quads, when move is called before each.
func meanFrame(s *Stage, move func(frameNumber int)) float64 {
	painter := gfx.NewPainter()
	th := theme.Dark()
	const frames = 200
	start := time.Now()
	for i := range frames {
		move(i)
		s.Update(frame)
		painter.Paint(800, 500, 1, th.Background, func() { s.Paint(painter, th) })
	}
	return time.Since(start).Seconds() * 1000 / frames
}

// frameCosts measures playing at x = 0.7, where a step comes in every frame, and
// seeking to scattered steps. The layout is finished first, which favours discs.
func frameCosts(run *scene.Run, view View) (play, seek float64) {
	p := scene.NewPlayer(run)
	p.Seek(run.Steps())
	s := stageFor(p, view)
	p.Seek(run.Reaching(0.7))
	s.Settle()
	p.Play()
	play = meanFrame(s, func(int) { p.Advance(frame) })
	p.Pause()
	seek = meanFrame(s, func(i int) {
		_, share := math.Modf(0.618 * float64(i))
		p.Seek(int(share * float64(run.Steps())))
	})
	return play, seek
}

// BenchmarkTilesAgainstDiscs compares the largest lattices with the largest graph of discs.
func BenchmarkTilesAgainstDiscs(b *testing.B) {
	discsPlay, discsSeek := frameCosts(newRun(b, scene.MaxNodes), Supernodes)
	for _, c := range [][2]string{{"square", "box"}, {"square", "link"}, {"triangular", "box"}} {
		b.Run(c[0]+"-"+c[1], func(b *testing.B) {
			play, seek := frameCosts(newRun(b, scene.MaxCells, "model", c[0], "rule", c[1]), Clusters)
			b.ReportMetric(play, "ms/play")
			b.ReportMetric(play/discsPlay, "×discs-play")
			b.ReportMetric(seek, "ms/seek")
			b.ReportMetric(seek/discsSeek, "×discs-seek")
		})
	}
}
