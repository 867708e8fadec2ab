package app

import (
	"maps"
	"strconv"
	"strings"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio"
	"rsrlab/render/host"
	"rsrlab/render/internal/job"
	"rsrlab/render/internal/state"
)

func (a *App) receive(file host.File) {
	f := &a.files
	if file.Address != "" && file.Address != f.fetching {
		return
	}
	// A link's options are for the file that it names.
	if f.attempt, f.fetching, f.options = file, "", graphio.Params().Defaults(); f.awaited(a.values) {
		for name := range f.options {
			f.options[name] = a.values[name]
		}
	}
	if file.Err != nil {
		a.readingFailed(file.Err.Error())
		return
	}
	a.read()
}

func (a *App) read() {
	f := &a.files
	options := graphio.OptionsFrom(f.options)
	options.MaxBytes = int(min(a.host.Capacity().WorkerLimit/6, graphio.MaxBytes))
	f.reading.Cancel()
	f.problem, a.dirty = "", true
	f.reading = a.study.Start(&job.Message{Open: &options, Data: f.attempt.Data}, func(reply *job.Message) {
		switch {
		case reply.Error != "":
			a.readingFailed(reply.Error)
		case reply.Network != nil:
			a.showNetwork(&openNetwork{reply.Network, f.attempt.Name, f.attempt.Address, reply.Fingerprint, options})
		default:
			a.showResult(&ensemble.Result{Spec: reply.Ensembles[0].Spec, Ensembles: reply.Ensembles})
		}
	})
}

func (a *App) cancelReading() {
	a.files.reading.Cancel()
	a.giveUpAddress()
}

func (a *App) readingFailed(cause string) {
	f := &a.files
	f.problem = clipped(f.attempt.Name, 60) + " was not opened: " + cause + "."
	n := notice{text: f.problem, problem: true}
	if len(f.attempt.Data) > 0 && !ensemble.IsResult(f.attempt.Data) {
		n.dialog = "open"
	}
	if a.dirty = true; a.dialog.id != "open" {
		a.notify(n)
	} else {
		a.host.Announce(n.text)
	}
	a.giveUpAddress()
}

// giveUpAddress returns to what was on screen before a network's address was set.
func (a *App) giveUpAddress() {
	if f := &a.files; a.values["graph"] != "" && f.awaited(a.values) {
		v := maps.Clone(f.fallback)
		if v == nil {
			v = a.current()
			v["graph"], v["t"], v["pick"] = "", "0", ""
		}
		a.adoptSomehow(v)
	}
}

func (a *App) showNetwork(n *openNetwork) {
	f, v := &a.files, a.current()
	linked := f.awaited(v) && (n.address != "" && n.address == v["graph"] || n.fingerprint == v["file"])
	if !linked {
		v["t"], v["pick"], v["tour"], v["play"] = "0", "", "0", bit(!a.display.ReducedMotion)
	}
	if v["graph"], v["file"] = n.address, ""; n.address == "" {
		v["file"] = n.fingerprint
	}
	if v["panels"] == state.Base(0)["panels"] {
		v["panels"] = "m_max,m2_ex" // one size has no collapse
	}
	maps.Copy(v, f.options)
	f.network = n
	for _, err := range a.adoptSomehow(v) {
		a.problem(sentence(err))
	}
	if a.dialog.id != "open" && a.values["embed"] == "0" {
		a.notify(notice{text: clipped(n.Name, 60) + ". " + strings.Join(n.Info.Summary(), " "), dialog: "open"})
	}
}

func (a *App) showResult(r *ensemble.Result) {
	f, v := &a.files, a.current()
	maps.Copy(v, r.Spec.Values())
	if v["sizes"] = shownSizes(r); f.attempt.Address == "" {
		v["t"], v["pick"], v["tour"] = "0", "", "0"
	}
	if n := f.network; n != nil && n.fingerprint == r.Spec.Network && f.attempt.Address == "" {
		f.resultAddress = ""
	} else {
		v["graph"], v["file"], f.resultAddress, f.network = f.attempt.Address, "", f.attempt.Address, nil
	}
	f.result = r
	a.study.Open(r.Ensembles)
	a.cancelFits()
	a.closeDialog()
	a.adoptSomehow(v)
	runs := 0
	for _, e := range r.Ensembles {
		runs += e.Runs()
	}
	text := "Opened " + clipped(f.attempt.Name, 60) + ": " + counted(runs, "run") + " at " + counted(len(r.Ensembles), "size") + "."
	if len(r.Ensembles) > state.MaxSizes {
		text += " The charts show the " + strconv.Itoa(state.MaxSizes) + " largest."
	}
	f.attempt = host.File{}
	if a.values["embed"] == "0" {
		a.notify(notice{text: text})
	}
}
