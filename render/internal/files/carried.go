package files

import (
	"slices"
	"strings"
	"unicode"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio/netfile"
	"rsrlab/render/host"
	"rsrlab/render/internal/wire"
	"rsrlab/render/internal/words"
)

// carriedFields describe what a saved copy of the page carries. Only the programs in
// that same copy ever read it, so the format may change freely.
type carriedFields struct {
	// These are the network's, if there is one.
	Name, Address, Fingerprint string
	Options                    netfile.Options
	// The first ResultSizes of the ensembles are an opened result's, and the others
	// were computed.
	ResultSizes   int
	ResultAddress string
}

// CanSavePage reports whether the host is a page that can save a copy of itself.
func (f *Files) CanSavePage() bool {
	_, ok := f.Host.(host.PageHost)
	return ok && !f.Awaited(f.Store.Current())
}

// SavePage saves the page as one file that opens with what is on screen: the state,
// the open network or result, and the runs behind the curves.
func (f *Files) SavePage() {
	fields := carriedFields{ResultAddress: f.resultAddress}
	bulk := wire.Bulk{Network: f.Graph(), Ensembles: f.Study.Computed()}
	if n := f.network; n != nil {
		fields.Name = n.Name
		fields.Address = n.address
		fields.Fingerprint = n.fingerprint
		fields.Options = n.options
	}
	if f.result != nil {
		fields.ResultSizes = len(f.result.Ensembles)
		bulk.Ensembles = slices.Concat(f.result.Ensembles, bulk.Ensembles)
	}
	f.Host.(host.PageHost).SavePage(copyName(fields.Name), f.Store.Current().Query(), wire.Encode(fields, bulk))
}

// copyName makes a name for the copy that needs no escaping in a slide's markup.
func copyName(networkName string) string {
	stem, _, _ := strings.Cut(networkName, ".")
	parts := strings.FieldsFunc(stem, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	if len(parts) == 0 {
		return "rsrlab-copy.html"
	}
	const mostLetters = 40
	letters := []rune(strings.Join(parts, "-"))
	return "rsrlab-" + string(letters[:min(len(letters), mostLetters)]) + ".html"
}

// OpenCarried opens what the page carries, if it is a saved copy. Call it before the
// first state is shown.
func (f *Files) OpenCarried() {
	page, ok := f.Host.(host.PageHost)
	if !ok {
		return
	}
	data := page.Carried()
	if data == nil {
		return
	}
	var fields carriedFields
	bulk, err := wire.Decode(data, &fields)
	if err != nil {
		f.Notices.Problem("The network and the curves in this copy cannot be read: " + words.Sentence(err))
		return
	}
	if bulk.Network != nil {
		f.carried = &Network{Network: bulk.Network, Name: fields.Name, address: fields.Address, fingerprint: fields.Fingerprint, options: fields.Options}
	}
	if opened := bulk.Ensembles[:fields.ResultSizes]; len(opened) > 0 {
		f.result = &ensemble.Result{Spec: opened[0].Spec, Ensembles: opened}
		f.resultAddress = fields.ResultAddress
		f.Study.Open(opened)
	}
	f.Study.Resume(bulk.Ensembles[fields.ResultSizes:], bulk.Network)
}
