package graphio

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"strconv"
)

// A jsonID is a node's id of any JSON type, as text.
type jsonID struct {
	text        string
	set, number bool
}

func (id *jsonID) UnmarshalJSON(data []byte) error {
	switch data[0] {
	case 'n':
	case '"':
		id.set = true
		return json.Unmarshal(data, &id.text)
	case '{': // d3 replaces an end by its node once a simulation has run
		var node struct{ ID, Name, Index json.RawMessage }
		if err := json.Unmarshal(data, &node); err != nil {
			return err
		}
		for _, field := range [][]byte{node.ID, node.Name, node.Index} {
			if len(field) > 0 && field[0] != '{' {
				return id.UnmarshalJSON(field)
			}
		}
	default: // a number, or networkx's tuple
		var compact bytes.Buffer
		err := json.Compact(&compact, wholePart(data))
		*id = jsonID{compact.String(), true, allDigits(compact.Bytes())}
		return err
	}
	return nil
}

// A jsonItem is a node or a link.
type jsonItem struct {
	ID, Key, Name, Label     jsonID
	Source, Target, From, To jsonID
	Weight, Value            json.RawMessage
	Data                     json.RawMessage // Cytoscape.js keeps the rest in here
	offset                   int
}

func (item *jsonItem) read(data []byte, isLink bool) error {
	if data[0] == '[' && isLink {
		var ends []jsonID
		if err := json.Unmarshal(data, &ends); err != nil || len(ends) < 2 {
			return err
		}
		item.Source, item.Target = ends[0], ends[1]
		return nil
	}
	if data[0] != '{' {
		return item.ID.UnmarshalJSON(data)
	}
	if err := json.Unmarshal(data, item); err != nil || item.ID.set || item.Source.set || !bytes.HasPrefix(item.Data, []byte("{")) {
		return err
	}
	return json.Unmarshal(bytes.Clone(item.Data), item)
}

// nodeLink is the state of reading node-link JSON.
type nodeLink struct {
	*builder
	decoder *json.Decoder
	nodes   []jsonItem
	// links holds each one's two ends, and offsets where it is.
	links   []jsonID
	offsets []int
	found   bool
}

func (b *builder) readJSON() error {
	j := nodeLink{builder: b, decoder: json.NewDecoder(bytes.NewReader(b.text))}
	var err error
	if bytes.HasPrefix(bytes.TrimSpace(b.text), []byte("[")) {
		err = j.readList(true)
	} else {
		err = j.readObject(0)
	}
	// The decoder's offsets are within the value that it was reading.
	if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(b.text, new(struct{}))); ok {
		return b.errorAt(int(syntax.Offset)-1, "the JSON is broken: %v", syntax)
	}
	if err != nil {
		return err
	}
	if !j.found {
		return errors.New(`this JSON has no list called "links" or "edges"`)
	}
	return j.resolve()
}

func (j *nodeLink) offset() int { return int(j.decoder.InputOffset()) }

// nextIs reports whether the value after a key starts with a bracket.
func (j *nodeLink) nextIs(bracket byte) bool {
	rest := bytes.TrimLeft(j.text[j.offset():], ": \t\n")
	return len(rest) > 0 && rest[0] == bracket
}

func (j *nodeLink) readObject(depth int) error {
	if open, err := j.decoder.Token(); err != nil || open != json.Delim('{') {
		return cmp.Or(err, errors.New("node-link JSON is an object with nodes and links"))
	}
	for j.decoder.More() {
		key, err := j.decoder.Token()
		switch {
		case err != nil:
		case (key == "nodes" || key == "links" || key == "edges") && j.nextIs('['):
			err = j.readList(key != "nodes")
		case (key == "elements" || key == "graph") && j.nextIs('{') && depth == 0:
			err = j.readObject(depth + 1)
		default:
			var value json.RawMessage
			err = j.decoder.Decode(&value)
			j.info.Directed = j.info.Directed || key == "directed" && string(value) == "true"
		}
		if err != nil {
			return err
		}
	}
	_, err := j.decoder.Token()
	return err
}

func (j *nodeLink) readList(isLinks bool) error {
	if _, err := j.decoder.Token(); err != nil {
		return err
	}
	for j.found = j.found || isLinks; j.decoder.More(); {
		var raw json.RawMessage
		if err := j.decoder.Decode(&raw); err != nil {
			return err
		}
		item := jsonItem{offset: j.offset() - len(raw)}
		if err := item.read(raw, isLinks); err != nil {
			return j.errorAt(item.offset, "%v", err)
		}
		source, target := cmp.Or(item.Source, item.From), cmp.Or(item.Target, item.To)
		switch {
		case !isLinks:
			j.nodes = append(j.nodes, item)
		case !source.set || !target.set:
			return j.errorAt(item.offset, "a link needs a source and a target")
		default:
			j.links, j.offsets = append(j.links, source, target), append(j.offsets, item.offset)
			j.info.Weighted = j.info.Weighted || item.Weight != nil || item.Value != nil
		}
		if err := j.reached(j.offset()); err != nil {
			return err
		}
	}
	_, err := j.decoder.Token()
	return err
}

// resolve takes the links' ends for ids. They are positions, as in early d3, if they
// are numbers and the nodes have no ids, or if they fit the list but not the ids.
func (j *nodeLink) resolve() error {
	ids, hasIDs := map[string]bool{}, false
	for _, n := range j.nodes {
		ids[cmp.Or(n.ID, n.Key, n.Name, n.Label).text], hasIDs = true, hasIDs || n.ID.set || n.Key.set
	}
	numbers := len(j.nodes) > 0 && all(j.links, func(end jsonID) bool { return end.number })
	fit := func(end jsonID) bool { return ids[end.text] }
	inRange := func(end jsonID) bool {
		i, err := strconv.Atoi(end.text)
		return err == nil && i >= 0 && i < len(j.nodes)
	}
	positions := numbers && !hasIDs || len(j.nodes) > 0 && !all(j.links, fit) && all(j.links, inRange)
	if positions && hasIDs {
		j.note("The links' ends are not the nodes' ids, so they were read as positions in the list, from 0.")
	}
	declared := map[int32]bool{}
	for i, n := range j.nodes {
		id := cmp.Or(n.ID, n.Key, n.Name, n.Label)
		if positions {
			id = jsonID{text: strconv.Itoa(i), set: true}
		}
		if !id.set {
			return j.errorAt(n.offset, "a node needs an id")
		}
		v := j.node(id.text)
		declared[v] = true
		j.label(v, cmp.Or(n.Label.text, n.Name.text, n.ID.text))
	}
	for i, end := range j.links {
		if positions && !inRange(end) {
			return j.errorAt(j.offsets[i/2], "a link ends at position %.40s, and there are %s", end.text, plural(len(j.nodes), "node"))
		}
		j.pairs = append(j.pairs, j.node(end.text))
	}
	if len(j.nodes) > 0 {
		j.noteUndeclared(declared)
	}
	return nil
}
