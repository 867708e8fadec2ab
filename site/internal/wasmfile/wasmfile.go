// Package wasmfile takes a WebAssembly module apart into its sections, and puts it
// together again.
package wasmfile

import (
	"bytes"
	"encoding/binary"
	"errors"
)

const magic = "\x00asm\x01\x00\x00\x00"

// The IDs of sections, from the binary format of the WebAssembly specification.
const (
	Custom = 0
	Code   = 10
	Data   = 11
)

// A Section is one part of a module.
type Section struct {
	ID      byte
	Content []byte
}

// Split returns a module's sections, which share its memory.
func Split(module []byte) ([]Section, error) {
	rest, ok := bytes.CutPrefix(module, []byte(magic))
	if !ok {
		return nil, errors.New("not a WebAssembly module")
	}
	var sections []Section
	r := Reader{Rest: rest}
	for len(r.Rest) > 0 {
		id := r.Byte()
		sections = append(sections, Section{id, r.Sized()})
	}
	if r.Short {
		return nil, errors.New("the WebAssembly module is cut short")
	}
	return sections, nil
}

// Join is the inverse of Split.
func Join(sections []Section) []byte {
	module := []byte(magic)
	for _, s := range sections {
		module = append(module, s.ID)
		module = AppendSized(module, s.Content)
	}
	return module
}

// A Reader takes values off the front of some bytes. Once they have run out, Short
// is set and every value is zero.
type Reader struct {
	Rest  []byte
	Short bool
}

// Take reads n bytes.
func (r *Reader) Take(n int) []byte {
	if n < 0 || n > len(r.Rest) {
		*r = Reader{Short: true}
		return nil
	}
	taken := r.Rest[:n]
	r.Rest = r.Rest[n:]
	return taken
}

// Byte reads one byte.
func (r *Reader) Byte() byte {
	taken := r.Take(1)
	if taken == nil {
		return 0
	}
	return taken[0]
}

// Number reads LEB128: seven bits a byte, lowest first, with the top bit set in all
// bytes but the last. A negative number is skipped rightly, but its value is wrong.
func (r *Reader) Number() int {
	n := 0
	for shift := 0; ; shift += 7 {
		b := r.Byte()
		n |= int(b&0x7f) << shift
		if b < 0x80 {
			return n
		}
	}
}

// Sized reads a length, and so many bytes.
func (r *Reader) Sized() []byte { return r.Take(r.Number()) }

// AppendNumber appends unsigned LEB128.
func AppendNumber(out []byte, n int) []byte { return binary.AppendUvarint(out, uint64(n)) }

// AppendSized appends the length of content, and content.
func AppendSized(out, content []byte) []byte {
	return append(AppendNumber(out, len(content)), content...)
}
