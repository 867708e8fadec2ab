// Package reloop gives the functions of a Go WebAssembly program real loops.
//
// So that a goroutine can resume anywhere, Go compiles every jump as a trip through
// one branch table at the top of the function, and a browser then keeps few values
// in registers. A rewritten function also holds a copy of itself with direct
// branches. Calls run the copy; resuming runs the original.
package reloop

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

const (
	header                     = "\x00asm\x01\x00\x00\x00"
	customSection, codeSection = 0, 10
	// namesStart opens the custom section in which Go's linker lists the functions.
	namesStart = "\x04name\x01"
)

// Rewrite returns a module with real loops in the chosen functions, and without its
// list of names. In a name, "_" stands for all but letters, digits and dots. A
// function whose form is not understood stays as it is.
func Rewrite(module []byte, chosen func(name string) bool) ([]byte, error) {
	rest, ok := bytes.CutPrefix(module, []byte(header))
	if !ok {
		return nil, errors.New("not a WebAssembly module")
	}
	type section struct {
		id      byte
		content []byte
	}
	var sections []section
	var names []string
	for r := (reader{rest: rest}); len(r.rest) > 0; {
		id, content := r.byte(), r.sized()
		if r.short {
			return nil, errors.New("the WebAssembly module is cut short")
		}
		if list, ok := bytes.CutPrefix(content, []byte(namesStart)); ok && id == customSection {
			names = readNames(list)
		} else {
			sections = append(sections, section{id, content})
		}
	}
	out := []byte(header)
	for _, s := range sections {
		if s.id == codeSection {
			if s.content, ok = rewriteCode(s.content, names, chosen); !ok {
				return nil, errors.New("the WebAssembly module does not name its functions; link it without -s")
			}
		}
		out = appendSized(append(out, s.id), s.content)
	}
	return out, nil
}

func readNames(list []byte) (names []string) {
	r := reader{rest: list}
	r = reader{rest: r.sized()}
	for r.number(); len(r.rest) > 0; {
		r.number()
		names = append(names, string(r.sized()))
	}
	return names
}

func rewriteCode(content []byte, names []string, chosen func(string) bool) (out []byte, ok bool) {
	r := reader{rest: content}
	if r.number() != len(names) {
		return nil, false
	}
	out = appendNumber(out, len(names))
	for _, name := range names {
		body := r.sized()
		if chosen(name) {
			body = rewriteFunction(body)
		}
		out = appendSized(out, body)
	}
	return out, true
}

func rewriteFunction(body []byte) []byte {
	f, ok := parseFunction(body)
	if !ok {
		return body
	}
	direct, ok := structure(f.blocks)
	if !ok {
		return body
	}
	ifCalled := []byte{opLocalGet, resumePoint, opIsZero, opIf, noResult}
	return slices.Concat(body[:f.dispatch], ifCalled, direct, []byte{opEnd}, body[f.dispatch:])
}

func appendNumber(out []byte, n int) []byte { return binary.AppendUvarint(out, uint64(n)) }

func appendSized(out, content []byte) []byte {
	return append(appendNumber(out, len(content)), content...)
}
