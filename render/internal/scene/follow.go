package scene

import "sort"

// NewFollower returns a player that keeps a second run level with the leader's:
// its step is always the one that Matching gives, and it plays while the leader
// does. Only the leader is moved or advanced.
func NewFollower(run *Run, leader *Player) *Player {
	return &Player{run: run, leader: leader}
}

// Matching returns r's first step whose x is at most that of the other run
// after t steps, or r's last step if it never gets that far.
func (r *Run) Matching(other *Run, t int) int {
	return sort.Search(r.Steps(), func(step int) bool { return r.reached(step, other, t) })
}

// reached reports whether r's x after a step is at most the other run's after
// t steps. It compares whole numbers, so that equal shares count as equal.
func (r *Run) reached(step int, other *Run, t int) bool {
	return int64(r.Nodes(step))*int64(other.N0()) <= int64(other.Nodes(t))*int64(r.N0())
}

// leaderTimeAt returns how many seconds the leader spends on those of its steps,
// from the step from on, at which the follower shows step t.
func (p *Player) leaderTimeAt(t, from int) float64 {
	// Nothing on the stage looks further ahead, and one step of the follower
	// can last for thousands of the leader's.
	const longest = 4
	leader := p.leader.run
	first := sort.Search(leader.Steps()+1, func(step int) bool { return t == 0 || !p.run.reached(t-1, leader, step) })
	seconds := 0.0
	for step := max(first, from); step <= leader.Steps() && p.run.reached(t, leader, step) && seconds < longest; step++ {
		seconds += p.leader.Dwell(step)
	}
	return seconds
}
