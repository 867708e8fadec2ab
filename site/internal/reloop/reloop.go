// Package reloop gives the functions of a Go WebAssembly program real loops.
//
// So that a goroutine can resume anywhere, Go compiles every jump as a trip through
// one branch table at the top of the function, and a browser then keeps few values
// in registers. A rewritten function also holds a copy of itself with direct
// branches. Calls run the copy; resuming runs the original.
package reloop

import (
	"bytes"
	"errors"
	"slices"

	"rsrlab/site/internal/wasmfile"
)

// namesStart opens the custom section in which Go's linker lists the functions.
const namesStart = "\x04name\x01"

// Rewrite returns a module with real loops in the chosen functions, and without its
// list of names. In a name, "_" stands for all but letters, digits and dots. A
// function whose form is not understood stays as it is.
func Rewrite(module []byte, chosen func(name string) bool) ([]byte, error) {
	sections, err := wasmfile.Split(module)
	if err != nil {
		return nil, err
	}
	var names []string
	var kept []wasmfile.Section
	for _, s := range sections {
		list, isNames := bytes.CutPrefix(s.Content, []byte(namesStart))
		if isNames && s.ID == wasmfile.Custom {
			names = readNames(list)
		} else {
			kept = append(kept, s)
		}
	}
	for i, s := range kept {
		if s.ID != wasmfile.Code {
			continue
		}
		code, ok := rewriteCode(s.Content, names, chosen)
		if !ok {
			return nil, errors.New("the WebAssembly module does not name its functions; link it without -s")
		}
		kept[i].Content = code
	}
	return wasmfile.Join(kept), nil
}

func readNames(list []byte) (names []string) {
	r := wasmfile.Reader{Rest: list}
	r = wasmfile.Reader{Rest: r.Sized()}
	r.Number() // how many there are
	for len(r.Rest) > 0 {
		r.Number() // the function's index
		names = append(names, string(r.Sized()))
	}
	return names
}

func rewriteCode(content []byte, names []string, chosen func(string) bool) (out []byte, ok bool) {
	r := wasmfile.Reader{Rest: content}
	functions := r.Number()
	if functions != len(names) {
		return nil, false
	}
	out = wasmfile.AppendNumber(out, len(names))
	for _, name := range names {
		body := r.Sized()
		if chosen(name) {
			body = rewriteFunction(body)
		}
		out = wasmfile.AppendSized(out, body)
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
