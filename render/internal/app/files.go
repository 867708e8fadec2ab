package app

import (
	"strconv"
	"strings"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio"
	"rsrlab/engine/param"
	"rsrlab/render/host"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/study"
)

// An openNetwork is a user's network and where it came from.
type openNetwork struct {
	*graphio.Network
	Name, address, fingerprint string
	options                    graphio.Options
}

// files is what the user has opened, or is opening. The screen changes only once a
// file has been read.
type files struct {
	network *openNetwork
	result  *ensemble.Result
	// resultAddress is where the result came from, if it stays in the address as graph.
	resultAddress string

	// attempt is the latest file, kept so that it can be read again with other options.
	attempt host.File
	options param.Values
	problem string
	reading *study.Errand
	// fetching is the address that the host is loading, and fallback the state to
	// return to if it fails.
	fetching string
	fallback param.Values
}

func (f *files) busy() bool { return f.fetching != "" || f.reading.Running() }

func (f *files) graph() *graphio.Network {
	if f.network == nil {
		return nil
	}
	return f.network.Network
}

// serves reports whether the open network is the one that the values name.
func (f *files) serves(v param.Values) bool {
	n := f.network
	return n != nil && n.options.Same(graphio.OptionsFrom(v)) && (v["graph"] != "" && v["graph"] == n.address || v["graph"] == "" && v["file"] == n.fingerprint)
}

// awaited reports whether the values name a network that is not here yet.
func (f *files) awaited(v param.Values) bool {
	return v["graph"]+v["file"] != "" && !f.serves(v) && (f.resultAddress == "" || v["graph"] != f.resultAddress)
}

// resultFits reports whether the open result is of the values' model.
func (f *files) resultFits(m state.Model, v param.Values) bool {
	if f.result == nil {
		return false
	}
	if s := f.result.Spec.Setup; s.Network != "" {
		return m.Setup.On(s.Network, s.Model) == s && (m.Network == nil || m.Setup.Network == s.Network) && v["sizes"] == shownSizes(f.result)
	}
	return m.Setup == f.result.Spec.Setup && v["sizes"] == shownSizes(f.result)
}

// shownSizes spells a result's sizes, or as many of the largest as a chart can hold.
func shownSizes(r *ensemble.Result) string {
	var items []string
	for _, size := range r.Sizes()[max(len(r.Ensembles)-state.MaxSizes, 0):] {
		items = append(items, strconv.Itoa(size))
	}
	return strings.Join(items, ",")
}

// modelFor returns the values' model, and why its run is not drawn, if it is not.
func (a *App) modelFor(v param.Values) (m state.Model, undrawn string) {
	f := &a.files
	switch m = state.ModelOf(v, nil, ""); {
	case f.serves(v):
		m = state.ModelOf(v, f.network.Graph, f.network.fingerprint)
	case !f.awaited(v):
	case v["graph"] != "":
		return m, "Loading " + clipped(v["graph"], 80) + "…"
	default:
		return m, "This link is for a network file, which a link cannot carry. Drop that file here, or choose Open."
	}
	if f.resultFits(m, v) {
		m = m.Showing(f.result.Spec, v.Ints("sizes"))
	}
	if err := m.Undrawn(); err != nil {
		return m, "No run is drawn: " + sentence(err) + " The panels still work."
	}
	return m, ""
}

// followFiles lets go of what the new values do not use, and fetches what they need.
func (a *App) followFiles(before param.Values) {
	f, v := &a.files, a.values
	if !f.resultFits(a.model, v) {
		if v["graph"] == f.resultAddress {
			v["graph"] = ""
		}
		f.result, f.resultAddress = nil, ""
		a.study.Open(nil)
	}
	namesFile := v["graph"]+v["file"] != ""
	if !namesFile {
		f.network = nil
	}
	unchanged := v["graph"] == before["graph"] && graphio.OptionsFrom(v).Same(graphio.OptionsFrom(before))
	if unchanged || namesFile && !f.awaited(v) {
		return
	}
	f.reading.Cancel()
	if f.fetching = v["graph"]; f.fetching != "" {
		if !f.awaited(before) {
			f.fallback = before
		}
		a.host.Fetch(f.fetching)
	}
}
