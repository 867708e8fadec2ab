package graphio

import (
	"errors"
	"slices"
)

// readJSON finds which of the usual shapes the JSON has, and reads it.
func (s *source) readJSON() (*result, error) {
	root, err := s.parseJSON()
	if err != nil {
		return nil, err
	}
	b := s.newBuilder()
	b.info.Format = "json"
	top := root.object()
	if parts, ok := b.findNodeLink(root, 0); ok {
		err = b.readNodeLink(parts)
	} else if frame, ok := findFrame(root, top); ok {
		return s.readFrame(frame)
	} else if holdsNeighbours(top) {
		err = b.readNeighbourObject(top)
	} else {
		err = notANetwork{errors.New(`this JSON has no list called "links" or "edges", and is neither a table nor lists of neighbours`)}
	}
	if err != nil {
		return nil, err
	}
	return b.finish()
}

// holdsNeighbours reports whether each of an object's keys has a list or an object of neighbours.
func holdsNeighbours(o jsonObject) bool {
	isList := func(v jsonValue) bool { return v.isArray() && !v.first().isObject() }
	if len(o.values) == 0 || o.get("nodes").isArray() && len(o.keys) == 1 {
		return false
	}
	if all(o.values, isList) {
		return true
	}
	// In a table of nodes, the inner keys are attributes, and so are not outer keys too.
	outer := map[string]bool{}
	for _, key := range o.keys {
		outer[key] = true
	}
	return all(o.values, jsonValue.isObject) && slices.ContainsFunc(o.values, func(v jsonValue) bool {
		return v.first().isObject() || slices.ContainsFunc(v.object().keys, func(key string) bool { return outer[key] })
	})
}

// readNeighbourObject reads networkx's dict of lists or of dicts, or a matrix that pandas
// wrote by rows or columns, in which 0 and null are no link.
func (b *builder) readNeighbourObject(o jsonObject) error {
	b.note("Each key was taken for a node, and what it holds for its neighbours.")
	for _, key := range o.keys {
		b.node(key)
	}
	for i, key := range o.keys {
		v := b.node(key)
		if o.values[i].isArray() {
			for neighbour := range o.values[i].elements() {
				if err := b.linkToListed(v, neighbour); err != nil {
					return err
				}
			}
		}
		for neighbour, weight := range o.values[i].members() {
			w := b.node(neighbour)
			if weight.exists() && !isZero(weight.raw) {
				b.link(v, w)
			}
		}
		if err := b.reached(o.values[i].offset); err != nil {
			return err
		}
	}
	return nil
}

// linkToListed links a node to an element of its list: a neighbour, or [neighbour, weight].
func (b *builder) linkToListed(v int32, neighbour jsonValue) error {
	if _, isTuple := b.names.byText[neighbour.text()]; neighbour.isArray() && !isTuple {
		neighbour = neighbour.first()
		b.info.Weighted = true
	}
	if !neighbour.exists() || neighbour.isObject() {
		return b.errorAt(neighbour.offset, "a list of neighbours holds something that is no node")
	}
	b.link(v, b.node(neighbour.text()))
	return nil
}
