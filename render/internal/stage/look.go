package stage

import "math"

// A look is a sprite's colour and marks. Each strength runs from 0 to 1.
type look struct {
	target, absorbed, relinked float32
	// crown marks the core of the largest cluster.
	crown float32
	// ripple falls from 1 through a merge; its end is the third beat.
	ripple float32
	// tinted is how far the colour has gone from oldTint to tint.
	tinted        float32
	tint, oldTint tint

	cue cue
	// step and lead are the step of the last cue, and that step's target.
	step, lead int32
}

func (l *look) setTint(t tint) {
	switch {
	case t == l.tint:
	case t == l.oldTint:
		l.tint, l.oldTint, l.tinted = t, l.tint, 1-l.tinted
	case l.tinted < 0.5:
		l.tint = t
	default:
		l.tint, l.oldTint, l.tinted = t, l.tint, 0
	}
}

// share returns how much of the present colour is the given tint.
func (l *look) share(t tint) (share float32) {
	if l.tint == t {
		share = l.tinted
	}
	if l.oldTint == t {
		share += 1 - l.tinted
	}
	return share
}

// massTint colours a supernode by how far it has grown.
func (w *world) massTint(core int32) tint {
	size := w.state.Size[core]
	switch {
	case core == w.state.Largest:
		return largestTint
	case size == 1:
		return plainTint
	}
	grown := math.Log(float64(size)) / (0.55 * math.Log(float64(w.run.N0())))
	return firstMassTint + tint(min(grown, 1)*(massTints-1))
}

// clusterTint gives a cluster a colour that it keeps as long as its core lasts.
func (w *world) clusterTint(core int32) tint {
	switch {
	case core == w.state.Largest:
		return largestTint
	case w.state.Size[core] == 1:
		return plainTint
	}
	return firstClusterTint + tint(w.run.Birth(core)%clusterTints)
}

func strength(on bool) float32 {
	if on {
		return 1
	}
	return 0
}

// A fader holds how far each kind of strength may move in one frame.
type fader struct{ attack, release, tint, ripple float32 }

// fade advances the colours and marks.
func (w *world) fade(dt float64, cut bool) {
	f := fader{float32(dt / 0.16), float32(dt / w.cues.release), float32(dt / w.glideTime), float32(dt / (w.glideTime + rippleTime))}
	if cut {
		f = fader{1, 1, 1, 1}
	}
	w.fading = false
	for _, list := range [...][]int32{w.free, w.flying} {
		for _, v := range list {
			l, crowned := &w.sprites[v].look, v == w.state.Largest
			// Most sprites, most of the time.
			if l.cue == uncued && !crowned && l.tinted == 1 && l.target+l.absorbed+l.relinked+l.crown+l.ripple == 0 {
				continue
			}
			if f.apply(l, crowned) {
				w.fading = true
			}
		}
	}
	clustering := strength(w.shownView == Clusters)
	w.clustering = approach(w.clustering, clustering, f.tint)
	w.fading = w.fading || w.clustering != clustering
	if w.clustering > 0 {
		w.fadeBonds(f.tint)
	}
}

// apply moves one look, and reports whether it has further to go.
func (f *fader) apply(l *look, crowned bool) (fading bool) {
	mark := func(value *float32, on bool) {
		step := f.release
		if on {
			step = f.attack
		}
		*value = approach(*value, strength(on), step)
		fading = fading || *value != strength(on)
	}
	mark(&l.target, l.cue == targetCue)
	mark(&l.absorbed, l.cue == absorbedCue)
	mark(&l.relinked, l.cue == relinkedCue)
	l.crown = approach(l.crown, strength(crowned), f.tint)
	l.tinted = approach(l.tinted, 1, f.tint)
	l.ripple = approach(l.ripple, 0, f.ripple)
	return fading || l.crown != strength(crowned) || l.tinted != 1 || l.ripple != 0
}

// fadeBonds advances the links that lie inside a cluster.
func (w *world) fadeBonds(step float32) {
	links, owner := w.run.Links(), w.state.Owner
	for i := range w.bonds {
		if goal := strength(owner[links[2*i]] == owner[links[2*i+1]]); w.bonds[i] != goal {
			w.bonds[i], w.fading = approach(w.bonds[i], goal, step), true
		}
	}
}
