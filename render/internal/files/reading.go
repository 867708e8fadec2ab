package files

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio/netfile"
	"rsrlab/render/host"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/job"
	"rsrlab/render/internal/notice"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/words"
)

// Receive reads a file that was dropped, picked, pasted or fetched.
func (f *Files) Receive(file host.File) {
	if file.Address != "" && file.Address != f.fetching {
		return // the state has moved on since it was asked for
	}
	f.latest = file
	f.fetching = ""
	f.readings = nil
	f.options = netfile.Params().Defaults()
	// A link's options are for the file that it names.
	if s := f.Store.Current(); f.Awaited(s) {
		maps.Copy(f.options, s.Reading)
	}
	if file.Err != nil {
		f.readingFailed(file.Err.Error())
		return
	}
	f.read()
}

func (f *Files) read() {
	options := netfile.OptionsFrom(f.options)
	options.Name = f.latest.Name
	options.Preview = true
	options.MaxBytes = int(min(f.Host.Capacity().WorkerLimit/6, netfile.MaxBytes))
	f.reading.Cancel()
	f.problem = ""
	f.UI.Invalidate()
	f.reading = f.Study.Start(&job.Message{Open: &options, Data: f.latest.Data}, func(reply *job.Message) {
		switch {
		case reply.Error != "":
			f.setReadings(reply.Readings)
			f.readingFailed(reply.Error)
		case reply.Network != nil:
			f.setReadings(reply.Network.Info.Readings)
			f.showNetwork(&Network{Network: reply.Network, Name: f.latest.Name, address: f.latest.Address, fingerprint: reply.Fingerprint, options: options})
		default:
			f.showResult(&ensemble.Result{Spec: reply.Ensembles[0].Spec, Ensembles: reply.Ensembles})
		}
	})
}

// setReadings takes the readings of the latest file. Those of an archive's other members
// stay in their places, so that the user can go back to one.
func (f *Files) setReadings(fresh []netfile.Reading) {
	isFresh := func(old netfile.Reading) bool {
		member := old.Values()["member"]
		return member == "" || slices.ContainsFunc(fresh, func(r netfile.Reading) bool { return r.Values()["member"] == member })
	}
	at := max(slices.IndexFunc(f.readings, isFresh), 0)
	others := slices.DeleteFunc(slices.Clone(f.readings), isFresh)
	for i := range others {
		others[i].Taken = len(fresh) == 0 && others[i].Values()["member"] == f.options["member"]
	}
	f.readings = slices.Insert(others, at, fresh...)
}

func (f *Files) inDialog() bool { return f.UI.DialogIs(dialogID) || f.UI.DialogIs(readingDialogID) }

func (f *Files) cancelReading() {
	f.reading.Cancel()
	f.giveUpAddress()
}

// withOptions gives a notice the button that shows how the file is read.
func (f *Files) withOptions(n notice.Notice) notice.Notice {
	n.Topic = "file"
	n.Button = "How it is read"
	n.Press = f.openReadingDialog
	return n
}

func (f *Files) readingFailed(cause string) {
	// The reader ends a question with the settings that answer it. Here there are buttons for those.
	question, _, asks := strings.Cut(cause, ": set ")
	asks = asks && len(f.readings) > 0 && !f.Store.Current().Embedded()
	f.ambiguous = false
	if asks {
		fault, hasFault := strings.CutSuffix(question, ". Or else")
		cause = fault
		f.ambiguous = !hasFault
	}
	f.problem = words.Clipped(f.latest.Name, 60) + " was not opened: " + cause + "."
	if asks && !f.UI.DialogIs(readingDialogID) {
		f.Notices.Dismiss(func(n notice.Notice) bool { return n.Topic == "file" })
		f.openReadingDialog()
	}
	f.UI.Invalidate()
	n := notice.Notice{Text: f.problem, Problem: true}
	if len(f.latest.Data) > 0 && !ensemble.IsResult(f.latest.Data) {
		n = f.withOptions(n)
	}
	if f.inDialog() {
		f.Host.Announce(n.Text) // the dialog shows it
	} else {
		f.Notices.Show(n)
	}
	f.giveUpAddress()
}

// giveUpAddress returns to what was on screen before a network's address was set.
// An embed shows nothing instead, since its slide speaks of that network.
func (f *Files) giveUpAddress() {
	s := f.Store.Current()
	if s.Graph == "" || !f.Awaited(s) {
		return
	}
	switch {
	case s.Embedded():
		f.failed = s.Graph
	case f.fallback != nil:
		s = *f.fallback
	default:
		s.Graph = ""
		s.Rewind()
	}
	f.replace(s)
}

func (f *Files) replace(s state.State) {
	err := f.Store.Replace(s)
	if err != nil {
		f.Notices.Problem(words.Sentence(err))
	}
}

func (f *Files) showNetwork(n *Network) {
	s := f.Store.Current()
	named := n.address != "" && n.address == s.Graph || n.fingerprint == s.File
	if !named || !f.Awaited(s) {
		// The step and the picks belong to another graph.
		s.Rewind()
		s.Chapter = 0
		s.Playing = !f.Host.Display().ReducedMotion
	}
	s.Graph, s.File = n.address, ""
	if n.address == "" {
		s.File = n.fingerprint
	}
	welcome, _ := state.Parse(state.Welcome)
	if slices.Equal(s.Panels, state.Defaults().Panels) || slices.Equal(s.Panels, welcome.Panels) {
		s.Panels = []*figure.Figure{figure.Find("m_max"), figure.Find("m2_ex")} // one size has no collapse and no crossing
	}
	s.Reading = maps.Clone(f.options)
	f.network = n
	f.replace(s)
	if !f.inDialog() && !s.Embedded() {
		f.Notices.Show(f.withOptions(notice.Notice{Text: n.summary()}))
	}
}

func (n *Network) summary() string {
	return words.Clipped(n.Name, 60) + ". " + strings.Join(n.Info.Summary(), " ")
}

func (f *Files) showResult(r *ensemble.Result) {
	s := f.Store.Current()
	s.Run.Adopt(r.Spec.Setup)
	s.Sizes = shownSizes(r)
	local := f.latest.Address == ""
	if local {
		s.Rewind()
		s.Chapter = 0
	}
	f.resultAddress = f.latest.Address
	ofOpenNetwork := f.network != nil && f.network.fingerprint == r.Spec.Network
	if !local || !ofOpenNetwork {
		s.Graph, s.File = f.latest.Address, ""
		f.network = nil
	}
	f.result = r
	f.Study.Open(r.Ensembles)
	f.ResultOpened()
	f.UI.CloseDialog()
	f.replace(s)
	if !s.Embedded() {
		f.Notices.Show(notice.Notice{Text: resultSummary(f.latest.Name, r)})
	}
	f.latest = host.File{}
}

func resultSummary(name string, r *ensemble.Result) string {
	runs := 0
	for _, e := range r.Ensembles {
		runs += e.Runs()
	}
	text := "Opened " + words.Clipped(name, 60) + ": " + words.Counted(runs, "run") + " at " + words.Counted(len(r.Ensembles), "size")
	if !r.Spec.Degrees {
		text += ", with masses only"
	}
	text += "."
	if len(r.Ensembles) > state.MaxSizes {
		text += " The charts show the " + strconv.Itoa(state.MaxSizes) + " largest."
	}
	return text
}
