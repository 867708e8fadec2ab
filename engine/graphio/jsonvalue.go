package graphio

import (
	"bytes"
	"encoding/json"
	"errors"
	"iter"
	"strings"
)

// A jsonValue is a value within a text that encoding/json has found to be valid. It is
// walked in place: that keeps the order of keys, which numbers the nodes, and matches
// keys exactly, neither of which decoding into maps or structs does.
type jsonValue struct {
	raw    []byte // empty if the value is absent
	offset int
}

func (v jsonValue) starts(c byte) bool { return len(v.raw) > 0 && v.raw[0] == c }
func (v jsonValue) isObject() bool     { return v.starts('{') }
func (v jsonValue) isArray() bool      { return v.starts('[') }
func (v jsonValue) isString() bool     { return v.starts('"') }
func (v jsonValue) exists() bool       { return len(v.raw) > 0 && !v.starts('n') }
func (v jsonValue) isScalar() bool     { return len(v.raw) > 0 && !v.isObject() && !v.isArray() }

// jsonLength measures the value that a valid text starts with.
func jsonLength(text []byte) int {
	depth := 0
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '"':
			i += jsonStringLength(text[i:]) - 1
		case '{', '[':
			depth++
			continue
		case '}', ']':
			depth--
			if depth < 0 {
				return i
			}
		case ',', ' ', '\t', '\n':
			if depth == 0 {
				return i
			}
		default:
			continue
		}
		if depth == 0 {
			return i + 1
		}
	}
	return len(text)
}

// jsonStringLength measures a string with its quotes. An unclosed one runs to the end.
func jsonStringLength(text []byte) int {
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '"':
			return i + 1
		}
	}
	return len(text)
}

// elements yields an array's values, or an object's keys and values in turn.
func (v jsonValue) elements() iter.Seq[jsonValue] {
	return func(yield func(jsonValue) bool) {
		if !v.isArray() && !v.isObject() {
			return
		}
		for i := 1; i < len(v.raw)-1; {
			if c := v.raw[i]; c <= ' ' || c == ',' || c == ':' {
				i++
				continue
			}
			length := jsonLength(v.raw[i:])
			if !yield(jsonValue{v.raw[i : i+length], v.offset + i}) {
				return
			}
			i += length
		}
	}
}

func (v jsonValue) members() iter.Seq2[string, jsonValue] {
	return func(yield func(string, jsonValue) bool) {
		if !v.isObject() {
			return
		}
		var key jsonValue
		isKey := true
		for element := range v.elements() {
			if isKey {
				key = element
			} else if !yield(key.text(), element) {
				return
			}
			isKey = !isKey
		}
	}
}

// first returns an array's first element, or the value of an object's first key.
func (v jsonValue) first() jsonValue {
	for _, value := range v.members() {
		return value
	}
	for element := range v.elements() {
		return element
	}
	return jsonValue{}
}

// text spells a value as an id. A tuple is spelled as Python does, so that [0, 1] is "(0, 1)".
func (v jsonValue) text() string {
	switch {
	case !v.exists():
		return ""
	case v.isString() && bytes.IndexByte(v.raw, '\\') < 0:
		return string(v.raw[1 : len(v.raw)-1])
	case v.isString():
		var text string
		_ = json.Unmarshal(v.raw, &text) // it is valid
		return text
	case v.isArray():
		var items []string
		for item := range v.elements() {
			if item.isString() {
				items = append(items, "'"+item.text()+"'")
			} else {
				items = append(items, strings.Join(strings.Fields(string(item.raw)), ""))
			}
		}
		return "(" + strings.Join(items, ", ") + ")"
	}
	return string(wholeNumber(v.raw))
}

// A jsonObject is an object's members, for looking them up.
type jsonObject struct {
	keys   []string
	values []jsonValue
}

func (v jsonValue) object() jsonObject {
	var o jsonObject
	for key, value := range v.members() {
		o.keys = append(o.keys, key)
		o.values = append(o.values, value)
	}
	return o
}

// get returns the value of the first of some keys that the object has, spelled exactly
// so or else in another letter case.
func (o jsonObject) get(keys ...string) jsonValue {
	for _, wanted := range keys {
		var loose jsonValue
		for i, key := range o.keys {
			switch {
			case !o.values[i].exists():
			case key == wanted:
				return o.values[i]
			case strings.EqualFold(key, wanted):
				loose = o.values[i]
			}
		}
		if loose.exists() {
			return loose
		}
	}
	return jsonValue{}
}

// parseJSON checks the text and returns its value. Values on a line each become one array.
func (s *source) parseJSON() (jsonValue, error) {
	s.text = withoutNonFinite(s.text)
	if firstLine, rest, _ := bytes.Cut(bytes.TrimSpace(s.text), []byte("\n")); len(rest) > 0 && json.Valid(firstLine) {
		s.text = linesAsArray(s.text)
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(s.text, new(struct{}))); ok {
		return jsonValue{}, s.errorAt(int(syntax.Offset)-1, "the JSON is broken: %v", syntax)
	}
	raw := bytes.TrimSpace(s.text)
	return jsonValue{raw, bytes.IndexByte(s.text, raw[0])}, nil
}

// withoutNonFinite puts null for NaN and Infinity, which Python writes and JSON lacks.
func withoutNonFinite(text []byte) []byte {
	if !bytes.Contains(text, []byte("NaN")) && !bytes.Contains(text, []byte("Infinity")) {
		return text
	}
	out := make([]byte, 0, len(text))
	for len(text) > 0 {
		length := 1
		if text[0] == '"' {
			length = jsonStringLength(text)
		}
		piece := text[:length]
		for _, word := range []string{"NaN", "Infinity", "-Infinity"} {
			if bytes.HasPrefix(text, []byte(word)) {
				piece = []byte("null")
				length = len(word)
			}
		}
		out = append(out, piece...)
		text = text[length:]
	}
	return out
}

// linesAsArray keeps each value on its line, so that errors name the right one.
func linesAsArray(text []byte) []byte {
	out := []byte{'['}
	for line := range bytes.Lines(bytes.TrimRight(text, " \t\n")) {
		value, ended := bytes.CutSuffix(line, []byte("\n"))
		out = append(out, value...)
		if ended && len(bytes.TrimSpace(value)) > 0 {
			out = append(out, ',')
		}
		out = append(out, '\n')
	}
	return append(out[:len(out)-1], ']')
}
