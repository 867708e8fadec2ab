package graphio

import (
	"errors"

	"rsrlab/engine/graph"
	"rsrlab/engine/graphio/netfile"
	"rsrlab/engine/param"
)

// The types here are those of package netfile, which documents their fields.

// Options settle what a file leaves ambiguous. With the zero value the reader decides
// on the evidence, or asks.
type Options netfile.Options

// Params describes the options that users set.
func Params() param.Table { return netfile.Params() }

// OptionsFrom returns the options in values of the Params table.
func OptionsFrom(v param.Values) Options { return Options(netfile.OptionsFrom(v)) }

// Same reports whether two sets of options have the same settings.
func (o Options) Same(other Options) bool { return netfile.Options(o).Same(netfile.Options(other)) }

func (o Options) values() param.Values { return netfile.Options(o).Values() }

// A Network is the largest component of a file's graph, made undirected and simple.
type Network struct {
	Graph *graph.Graph
	Names Names
	Info  Info
}

// Netfile returns the network in the types of package netfile. It passes nil on.
func (n *Network) Netfile() *netfile.Network {
	if n == nil {
		return nil
	}
	return &netfile.Network{Graph: n.Graph, Names: netfile.Names(n.Names), Info: netfile.Info(n.Info)}
}

// Info says what a file held and what was done with it.
type Info netfile.Info

// Summary says in sentences what was read, dropped, ignored and assumed.
func (i Info) Summary() []string { return netfile.Info(i).Summary() }

// Names holds a distinct name for each node. The zero value names each node by its number.
type Names netfile.Names

// At returns a node's name.
func (n Names) At(v int32) string { return netfile.Names(n).At(v) }

// MarshalBinary encodes the names for another thread of the same program.
func (n Names) MarshalBinary() ([]byte, error) { return netfile.Names(n).MarshalBinary() }

// UnmarshalBinary reads what MarshalBinary wrote.
func (n *Names) UnmarshalBinary(data []byte) error { return (*netfile.Names)(n).UnmarshalBinary(data) }

// A Reading is one way to read a file.
type Reading = netfile.Reading

// A readingsError is a failure that the choice of a reading may settle.
type readingsError struct {
	error
	readings []Reading
}

func (e *readingsError) Unwrap() error { return e.error }

// ReadingsOf returns the readings, likeliest first, among which an error of Read asks
// the user to choose. For any other error it returns nil.
func ReadingsOf(err error) []Reading {
	if e, ok := errors.AsType[*readingsError](err); ok {
		return e.readings
	}
	return nil
}
