// Package job is the messages between the app and its workers.
package job

import (
	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio/netfile"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/prediction"
	"rsrlab/render/internal/wire"
)

// A Message is a request or a reply.
type Message struct {
	// A request has one of these five. Any worker takes the first two, and package
	// compute reads them under the same names. The others need the tools.
	Piece    *ensemble.Piece      `json:",omitempty"`
	Theory   *prediction.Question `json:",omitempty"`
	Question *figure.Question     `json:",omitempty"`
	Open     *netfile.Options     `json:",omitempty"`
	Export   *Export              `json:",omitempty"`

	Error    string  `json:",omitempty"`
	Progress float64 `json:",omitempty"`
	// Prediction answers Theory, and Answer answers Question.
	Prediction *prediction.Answer `json:",omitempty"`
	Answer     *figure.Answer     `json:",omitempty"`
	// Name and MediaType describe an exported file, which is in Data.
	Name, MediaType string `json:",omitempty"`
	// Fingerprint is that of a Network that was opened.
	Fingerprint string `json:",omitempty"`
	// Readings are the ways to read a file that was refused as ambiguous.
	Readings []netfile.Reading `json:",omitempty"`

	// These travel as wire.Bulk.
	Ensembles []*ensemble.Ensemble `json:"-"`
	Network   *netfile.Network     `json:"-"`
	Data      []byte               `json:"-"`
}

// NeedsTools reports whether a request is beyond the small worker program.
func (m *Message) NeedsTools() bool { return m.Piece == nil && m.Theory == nil }

// An Export asks for a file.
type Export struct {
	// Query is the viewer's state.
	Query string
	// What is a figure's ID, or scene, stage, animation, graph or results.
	What, Format string
	// Width and Height are in CSS pixels, or 0 for the usual size.
	Width, Height int
	Dark          bool
	// An animation goes from step From to step To, or to the end if To is 0. It
	// shows the stage alone unless Panels is set.
	From, To int
	Panels   bool
	// Fits are the figures' latest fits.
	Fits map[string]*figure.Answer
	// Spec and Sizes, if set, replace the query's, as an opened result does.
	Spec  *ensemble.Spec
	Sizes []int
}

// Encode returns the message as bytes.
func (m *Message) Encode() []byte {
	return wire.Encode(m, wire.Bulk{Data: m.Data, Ensembles: m.Ensembles, Network: m.Network})
}

// Decode reads a message. If it cannot, the result's Error says so.
func Decode(data []byte) *Message {
	m := &Message{}
	bulk, err := wire.Decode(data, m)
	if err != nil {
		return &Message{Error: err.Error()}
	}
	m.Data = bulk.Data
	m.Ensembles = bulk.Ensembles
	m.Network = bulk.Network
	return m
}
