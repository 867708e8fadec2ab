package e2e

import "testing"

// playAndSeek returns the script's milliseconds for a frame of playing from an eighth
// of a run, and for a seek to a scattered step with the frame that first shows it.
func playAndSeek(b *testing.B, address string) (play, seek float64) {
	p := blank(b, 1280, 720)
	p.visit(address + "&panels=none&play=0")
	p.Wait("rsrlab.state().draws > 0")
	// Resting at the end first finishes the layout of all steps, which favours discs.
	p.Run("rsrlab.seek(rsrlab.state().steps)")
	p.settle()
	p.Run("rsrlab.seek(rsrlab.state().steps >> 3)")
	p.settle()
	p.Run("rsrlab.play()")
	play = perFrame(p, func() { p.Run("new Promise(resume => setTimeout(resume, 6000))") })
	p.Run("rsrlab.pause()")
	const seeks = 20
	for i := range seeks {
		seek += scriptTime(p, func() {
			p.Run(`new Promise(done => setTimeout(async () => {
				const {draws} = await rsrlab.seek(Math.floor(rsrlab.state().steps * ((%s + 1) * 0.618 %% 1)));
				while (rsrlab.state().draws == draws) await new Promise(requestAnimationFrame);
				done();
			}))`, i)
		}) / seeks
	}
	p.Go("about:blank")
	return play, seek
}

// BenchmarkTiles compares the largest lattice with the largest graph of discs, as the
// first release draws it.
func BenchmarkTiles(b *testing.B) {
	discsPlay, discsSeek := playAndSeek(b, publishRelease(b)+"?n=20000")
	play, seek := playAndSeek(b, site()+"?model=square&n=250000&view=clusters")
	report(b, map[string]float64{"ms/play": play, "×discs-play": play / discsPlay, "ms/seek": seek, "×discs-seek": seek / discsSeek})
}
