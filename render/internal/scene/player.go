package scene

import "math"

// The automatic pace, in seconds.
const (
	runTime     = 60  // of a whole run, unless it has too few steps to fill it
	slowestPace = 1.1 // a step, once under way

	firstStepExtra   = 2.4 // added to the first step, and less to each of the next
	lastStepExtra    = 0.9 // likewise for the last steps
	catastropheExtra = 1.3 // added before and after a catastrophe

	// endPause is how long a loop rests on the last picture.
	endPause = 3.5
)

// A Player moves through a run.
type Player struct {
	// Speed is in steps a second. At 0 the pace is automatic: slow at first and
	// around a catastrophe, and fast enough between to end in about a minute.
	Speed float64
	// Loop restarts the run after its end.
	Loop bool

	run       *Run
	baseDwell float64 // seconds a step in the automatic pace, before extras
	t         int
	waited    float64 // share of the wait for the next step that has passed
	playing   bool
	// leader, if set, decides the step in place of t; see NewFollower.
	leader *Player
}

// NewPlayer returns a player paused at the start of a run.
func NewPlayer(run *Run) *Player {
	p := &Player{}
	p.SetRun(run)
	return p
}

// Run returns the run being played.
func (p *Player) Run() *Run { return p.run }

// SetRun changes the run and keeps the step, as far as the new run goes.
func (p *Player) SetRun(run *Run) {
	p.run = run
	p.Seek(p.t)
	extras := 0.0
	for t := range run.Steps() {
		extras += p.extraDwell(t)
	}
	timeLeft := max(runTime-extras, runTime/3)
	p.baseDwell = min(timeLeft/float64(max(run.Steps(), 1)), slowestPace)
}

// Pick makes the supernode that holds node the next target. Picks for later
// steps are dropped. On an error nothing changes.
func (p *Player) Pick(node int32) error {
	run, err := p.run.WithPick(p.T()+1, node)
	if err != nil {
		return err
	}
	p.SetRun(run)
	return nil
}

// T returns the number of steps made.
func (p *Player) T() int {
	if p.leader != nil {
		return p.run.Matching(p.leader.run, p.leader.T())
	}
	return p.t
}

// Next returns the step that will be shown after this one, or T at the end. A
// follower may have to make several steps at once.
func (p *Player) Next() int {
	if p.leader != nil {
		return max(p.run.Matching(p.leader.run, p.leader.Next()), min(p.T()+1, p.run.Steps()))
	}
	return min(p.t+1, p.run.Steps())
}

// Seek goes to step t, or to the nearer end of the run. It does not pause.
func (p *Player) Seek(t int) {
	p.t = min(max(t, 0), p.run.Steps())
	p.waited = 0
}

// Step pauses and moves n steps, backward if n is negative.
func (p *Player) Step(n int) {
	p.Pause()
	n = min(max(n, -p.t), p.run.Steps()) // so that the sum cannot overflow
	p.Seek(p.t + n)
}

// Playing reports whether the step changes as time passes.
func (p *Player) Playing() bool {
	if p.leader != nil {
		return p.leader.Playing()
	}
	return p.playing
}

// Play starts playing, from the beginning if the run is over.
func (p *Player) Play() {
	if p.playing {
		return
	}
	p.playing = true
	if p.t == p.run.Steps() {
		p.Seek(0)
	}
}

// Pause stops playing.
func (p *Player) Pause() { p.playing = false }

// Advance lets dt seconds pass, and reports whether T or Playing changed.
func (p *Player) Advance(dt float64) (changed bool) {
	for p.playing {
		if p.t == p.run.Steps() && (!p.Loop || p.t == 0) {
			p.playing = false
			return true
		}
		wait := p.Wait()
		if dt < wait || math.IsNaN(dt) {
			p.waited += dt / p.Dwell(p.t)
			break
		}
		dt -= wait
		p.Seek((p.t + 1) % (p.run.Steps() + 1))
		changed = true
	}
	return changed
}

// Wait returns the seconds of playing that are left until the next step.
func (p *Player) Wait() float64 {
	if p.leader != nil {
		return p.leader.Wait() + p.leaderTimeAt(p.T(), p.leader.T()+1)
	}
	return (1 - p.waited) * p.Dwell(p.t)
}

// Dwell returns how many seconds playing stays at step t. It is 0 for a step
// that a follower passes over.
func (p *Player) Dwell(t int) float64 {
	switch {
	case t >= p.run.Steps():
		return endPause
	case p.leader != nil:
		return p.leaderTimeAt(t, 0)
	case p.Speed > 0:
		return 1 / p.Speed
	}
	return p.baseDwell + p.extraDwell(t)
}

// extraDwell is what the automatic pace adds to baseDwell at step t.
func (p *Player) extraDwell(t int) float64 {
	// Beyond this many steps from either end the extras are too small to matter.
	const rampSteps = 60
	extra := 0.0
	if t < rampSteps {
		extra += firstStepExtra * math.Pow(0.8, float64(t))
	}
	if left := p.run.Steps() - 1 - t; left < rampSteps {
		extra += lastStepExtra * math.Pow(0.6, float64(left))
	}
	if p.run.Catastrophe(t) || p.run.Catastrophe(t+1) {
		extra += catastropheExtra
	}
	return extra
}
