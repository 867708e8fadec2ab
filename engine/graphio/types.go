package graphio

import (
	"errors"

	"rsrlab/engine/graphio/netfile"
	"rsrlab/engine/param"
)

type (
	// Options settle what a file leaves ambiguous.
	Options = netfile.Options
	// A Network is the largest component of a file's graph, made undirected and simple.
	Network = netfile.Network
	// Info says what a file held and what was done with it.
	Info = netfile.Info
	// Names holds a distinct name for each node.
	Names = netfile.Names
	// A Reading is one way to read a file.
	Reading = netfile.Reading
)

// Params describes the options that users set.
func Params() param.Table { return netfile.Params() }

// OptionsFrom returns the options in values of the Params table.
func OptionsFrom(v param.Values) Options { return netfile.OptionsFrom(v) }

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
