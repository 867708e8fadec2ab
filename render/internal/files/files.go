// Package files is the network or the result that the user has opened, or is opening.
// The screen changes only once a file has been read.
package files

import (
	"slices"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio/netfile"
	"rsrlab/engine/param"
	"rsrlab/render/host"
	"rsrlab/render/internal/notice"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/study"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

// A Network is a user's network and where it came from.
type Network struct {
	*netfile.Network
	Name string

	address, fingerprint string
	options              netfile.Options
}

// Files holds what is open. Set its exported fields before use.
type Files struct {
	UI      *ui.UI
	Host    host.Host
	Store   state.Store
	Study   *study.Study
	Notices *notice.Board
	// ResultOpened is called when a result replaces the panels' data.
	ResultOpened func()

	network *Network
	// carried is the network inside a saved copy of the page. It opens whenever a state names it.
	carried *Network
	result  *ensemble.Result
	// resultAddress is where the result came from, if it stays in the address as graph.
	resultAddress string

	// latest is kept so that it can be read again with other options.
	latest  host.File
	options param.Values
	problem string
	reading *study.Request
	// readings are the ways to read latest, if it is a table or an archive of several networks.
	readings []netfile.Reading
	// ambiguous says that the problem is only that one of them must be chosen.
	ambiguous bool
	// fetching is the address that the host is loading, and fallback the state to
	// return to if that fails.
	fetching string
	fallback *state.State
	// failed is the address that an embed could not load.
	failed string
}

// Network returns the open network, or nil.
func (f *Files) Network() *Network { return f.network }

// Graph returns the open network as workers take it, or nil.
func (f *Files) Graph() *netfile.Network {
	if f.network == nil {
		return nil
	}
	return f.network.Network
}

// Result returns the open result, or nil.
func (f *Files) Result() *ensemble.Result { return f.result }

// ResultIsLocal reports whether a result is open that no address leads to.
func (f *Files) ResultIsLocal() bool { return f.result != nil && f.resultAddress == "" }

// Busy reports whether a file is being fetched or read.
func (f *Files) Busy() bool { return f.fetching != "" || f.reading.Running() }

// Task describes the reading, for its progress card.
func (f *Files) Task() notice.Task {
	return notice.Task{ID: "reading", Text: "Reading " + words.Clipped(f.latest.Name, 40), Request: f.reading, Cancel: f.cancelReading}
}

// networkFor returns the open or the carried network if a state names it, or else nil.
func (f *Files) networkFor(s state.State) *Network {
	switch {
	case f.network.namedBy(s):
		return f.network
	case f.carried.namedBy(s):
		return f.carried
	case f.carried != nil && s.Graph != "" && s.Graph == f.carried.Name:
		return f.carried // a slide may name it as the file that it was
	}
	return nil
}

func (n *Network) namedBy(s state.State) bool {
	if n == nil || !n.options.Same(netfile.OptionsFrom(s.Reading)) {
		return false
	}
	if s.Graph != "" {
		return s.Graph == n.address
	}
	return s.File == n.fingerprint
}

// Awaited reports whether a state names a file that is not here yet.
func (f *Files) Awaited(s state.State) bool {
	namesResult := f.resultAddress != "" && s.Graph == f.resultAddress
	return s.NamesFile() && f.networkFor(s) == nil && !namesResult
}

// resultMatches reports whether the open result is of a state's model and sizes.
func (f *Files) resultMatches(m state.Model, s state.State) bool {
	if f.result == nil || !slices.Equal(s.Sizes, shownSizes(f.result)) {
		return false
	}
	saved := f.result.Spec.Setup
	if saved.Network == "" {
		return m.Setup == saved
	}
	sameRules := m.Setup.On(saved.Network, saved.Model) == saved
	return sameRules && (m.Network == nil || m.Setup.Network == saved.Network)
}

// shownSizes returns a result's sizes, or as many of the largest as a chart can hold.
func shownSizes(r *ensemble.Result) []int {
	sizes := r.Sizes()
	return sizes[max(len(sizes)-state.MaxSizes, 0):]
}

// ModelFor returns a state's model with the open files. While a file is awaited,
// waiting says so in a sentence.
func (f *Files) ModelFor(s state.State) (m state.Model, waiting string) {
	m = s.Model()
	n := f.networkFor(s)
	switch {
	case n != nil:
		m = m.On(n.Graph, n.fingerprint)
	case f.Awaited(s) && s.Graph != "" && s.Graph == f.failed:
		return m, words.Clipped(s.Graph, 80) + " could not be loaded."
	case f.Awaited(s) && s.Graph != "":
		return m, "Loading " + words.Clipped(s.Graph, 80) + "…"
	case f.Awaited(s):
		return m, "This link is for a network file, which a link cannot carry. Drop that file here, or choose Open."
	}
	if f.resultMatches(m, s) {
		m = m.Showing(f.result.Spec, s.Sizes)
	}
	return m, ""
}

// Follow closes what a new state does not use, and fetches what it needs. It takes
// the address of a result that it closes out of the state.
func (f *Files) Follow(s *state.State, m state.Model, before state.State) {
	if !f.resultMatches(m, *s) {
		if s.Graph == f.resultAddress {
			s.Graph = ""
		}
		f.result = nil
		f.resultAddress = ""
		f.Study.Open(nil)
	}
	// While another file is awaited, the open network is kept to return to.
	if n := f.networkFor(*s); n != nil || !s.NamesFile() {
		f.network = n
	}
	sameOptions := netfile.OptionsFrom(s.Reading).Same(netfile.OptionsFrom(before.Reading))
	unchanged := s.Graph == before.Graph && sameOptions
	alreadyOpen := s.NamesFile() && !f.Awaited(*s)
	if unchanged {
		return
	}
	if alreadyOpen {
		// A file that the state named in between must not replace this one when it arrives.
		if s.Graph != before.Graph && f.Awaited(before) {
			f.reading.Cancel()
			f.fetching = ""
		}
		return
	}
	f.reading.Cancel()
	f.failed = ""
	f.fetching = s.Graph
	if f.fetching == "" {
		return
	}
	// Before the first state there is nothing to return to.
	if before.Run.Model != "" && !f.Awaited(before) {
		f.fallback = &before
	}
	f.Host.Fetch(f.fetching)
}
