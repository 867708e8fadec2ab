// Package wire turns the messages between the app and its workers into bytes.
//
// A message is a row of parts, each after its length: a JSON header, a file's
// bytes, the ensembles, and a network's graph and names.
package wire

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/graph"
	"rsrlab/engine/graphio/netfile"
)

// Bulk is what travels outside the JSON, which would be slow on the thread that draws.
type Bulk struct {
	Data      []byte
	Ensembles []*ensemble.Ensemble
	Network   *netfile.Network
}

type header struct {
	Fields any
	// Distinct describes the ensembles that follow. Order lists them by index, so
	// that one that is named twice is sent once.
	Distinct []ensembleHeader
	Order    []int
	Info     *netfile.Info
}

type ensembleHeader struct {
	Spec       ensemble.Spec
	Size, Next int
}

// Encode returns a message of fields and bulk. If JSON cannot hold the fields, as
// with a NaN, the message has only a field Error that says so.
func Encode(fields any, bulk Bulk) []byte {
	h := header{Fields: fields}
	parts := [][]byte{bulk.Data}
	var distinct []*ensemble.Ensemble
	for _, e := range bulk.Ensembles {
		if !slices.Contains(distinct, e) {
			distinct = append(distinct, e)
			h.Distinct = append(h.Distinct, ensembleHeader{e.Spec, e.Size, e.Next})
			parts = append(parts, e.Tallies())
		}
		h.Order = append(h.Order, slices.Index(distinct, e))
	}
	if network := bulk.Network; network != nil {
		// Neither of these can fail.
		links, _ := network.Graph.MarshalBinary()
		names, _ := network.Names.MarshalBinary()
		h.Info = &network.Info
		parts = append(parts, links, names)
	}
	text, err := json.Marshal(h)
	if err != nil {
		return Encode(struct{ Error string }{"the outcome is not a number: " + err.Error()}, Bulk{})
	}
	return join(slices.Insert(parts, 0, text))
}

// Decode reads a message's fields into the struct that fields points to, and returns its bulk.
func Decode(message []byte, fields any) (Bulk, error) {
	bulk, err := decode(message, fields)
	if err != nil {
		return Bulk{}, fmt.Errorf("a worker's message is garbled: %w", err)
	}
	return bulk, nil
}

var errCutShort = errors.New("it is cut short")

func decode(message []byte, fields any) (bulk Bulk, err error) {
	parts, err := split(message)
	if err != nil || len(parts) < 2 {
		return bulk, errCutShort
	}
	h := header{Fields: fields}
	if err := json.Unmarshal(parts[0], &h); err != nil {
		return bulk, err
	}
	bulk.Data = parts[1]
	parts = parts[2:]
	if len(parts) < len(h.Distinct) {
		return bulk, errCutShort
	}
	bulk.Ensembles, err = decodeEnsembles(h, parts)
	if err != nil || h.Info == nil {
		return bulk, err
	}
	parts = parts[len(h.Distinct):]
	if len(parts) < 2 {
		return bulk, errCutShort
	}
	bulk.Network = &netfile.Network{Graph: &graph.Graph{}, Info: *h.Info}
	return bulk, errors.Join(bulk.Network.Graph.UnmarshalBinary(parts[0]), bulk.Network.Names.UnmarshalBinary(parts[1]))
}

func decodeEnsembles(h header, tallies [][]byte) (ordered []*ensemble.Ensemble, err error) {
	distinct := make([]*ensemble.Ensemble, len(h.Distinct))
	for i, d := range h.Distinct {
		distinct[i], err = ensemble.FromTallies(d.Spec, d.Size, d.Next, tallies[i])
		if err != nil {
			return nil, err
		}
	}
	for _, i := range h.Order {
		if i < 0 || i >= len(distinct) {
			return nil, errors.New("it names an ensemble that it lacks")
		}
		ordered = append(ordered, distinct[i])
	}
	return ordered, nil
}

const lengthBytes = 4

func join(parts [][]byte) []byte {
	size := 0
	for _, part := range parts {
		size += lengthBytes + len(part)
	}
	message := make([]byte, 0, size)
	for _, part := range parts {
		message = binary.LittleEndian.AppendUint32(message, uint32(len(part)))
		message = append(message, part...)
	}
	return message
}

func split(message []byte) (parts [][]byte, err error) {
	for len(message) > 0 {
		if len(message) < lengthBytes {
			return nil, errCutShort
		}
		length := binary.LittleEndian.Uint32(message)
		message = message[lengthBytes:]
		if uint64(length) > uint64(len(message)) {
			return nil, errCutShort
		}
		parts = append(parts, message[:length])
		message = message[length:]
	}
	return parts, nil
}
