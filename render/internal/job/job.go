// Package job is the messages between the app and its workers.
package job

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"slices"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/graph"
	"rsrlab/engine/graphio"
	"rsrlab/render/internal/figure"
)

// A Message is a request or a reply.
type Message struct {
	// A request has one of these four.
	Piece    *ensemble.Piece  `json:",omitempty"`
	Question *figure.Question `json:",omitempty"`
	Open     *graphio.Options `json:",omitempty"`
	Export   *Export          `json:",omitempty"`

	Error    string         `json:",omitempty"`
	Progress float64        `json:",omitempty"`
	Answer   *figure.Answer `json:",omitempty"`
	// Name and MediaType describe an exported file, which is in Data.
	Name, MediaType string `json:",omitempty"`
	// Fingerprint is that of a Network that was opened.
	Fingerprint string `json:",omitempty"`

	// The bulk travels outside the JSON, which would be slow on the thread that draws.
	Ensembles []*ensemble.Ensemble `json:"-"`
	Network   *graphio.Network     `json:"-"`
	Data      []byte               `json:"-"`
}

// An Export asks for a file.
type Export struct {
	// Query is the viewer's state.
	Query string
	// What is a figure's ID, or stage, animation, graph or results.
	What, Format string
	// Width and Height are in CSS pixels, or 0 for the usual size.
	Width, Height int
	Dark          bool
	// Fits are the figures' latest fits.
	Fits map[string]*figure.Answer
	// Spec and Sizes, if set, replace the query's, as an opened result does.
	Spec  *ensemble.Spec
	Sizes []int
}

type header struct {
	*Message
	// Distinct describes the ensembles that follow, and Order lists them by index.
	Distinct []ensembleHeader
	Order    []int
	Info     *graphio.Info
}

type ensembleHeader struct {
	Spec       ensemble.Spec
	Size, Next int
}

// Encode returns the message as parts, each after its length: JSON, Data, the
// ensembles, and the network's graph and names.
func (m *Message) Encode() []byte {
	h, parts := header{Message: m}, [][]byte{nil, m.Data}
	var distinct []*ensemble.Ensemble
	for _, e := range m.Ensembles {
		if !slices.Contains(distinct, e) {
			distinct, h.Distinct = append(distinct, e), append(h.Distinct, ensembleHeader{e.Spec, e.Size, e.Next})
			parts = append(parts, e.Tallies())
		}
		h.Order = append(h.Order, slices.Index(distinct, e))
	}
	if n := m.Network; n != nil {
		links, _ := n.Graph.MarshalBinary()
		names, _ := n.Names.MarshalBinary()
		h.Info, parts = &n.Info, append(parts, links, names)
	}
	var err error
	if parts[0], err = json.Marshal(h); err != nil {
		return (&Message{Error: "the outcome is not a number: " + err.Error()}).Encode()
	}
	size := 0
	for _, part := range parts {
		size += 4 + len(part)
	}
	out := make([]byte, 0, size)
	for _, part := range parts {
		out = append(binary.LittleEndian.AppendUint32(out, uint32(len(part))), part...)
	}
	return out
}

// Decode reads a message. If it cannot, the result's Error says so.
func Decode(data []byte) *Message {
	m := &Message{}
	if err := m.decode(data); err != nil {
		return &Message{Error: "a worker's message is garbled: " + err.Error()}
	}
	return m
}

func (m *Message) decode(data []byte) (err error) {
	next := func() []byte {
		if len(data) < 4 || uint64(binary.LittleEndian.Uint32(data)) > uint64(len(data)-4) {
			err = errors.New("it is cut short")
			return nil
		}
		part := data[4:][:binary.LittleEndian.Uint32(data)]
		data = data[4+len(part):]
		return part
	}
	h := header{Message: m}
	if err := json.Unmarshal(next(), &h); err != nil {
		return err
	}
	m.Data = next()
	var distinct []*ensemble.Ensemble
	for _, d := range h.Distinct {
		e, err := ensemble.FromTallies(d.Spec, d.Size, d.Next, next())
		if err != nil {
			return err
		}
		distinct = append(distinct, e)
	}
	for _, i := range h.Order {
		m.Ensembles = append(m.Ensembles, distinct[i])
	}
	if h.Info != nil {
		m.Network = &graphio.Network{Graph: &graph.Graph{}, Info: *h.Info}
		return errors.Join(m.Network.Graph.UnmarshalBinary(next()), m.Network.Names.UnmarshalBinary(next()))
	}
	return err
}
