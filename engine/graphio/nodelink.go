package graphio

import (
	"cmp"
	"slices"
	"strconv"
)

// nodeLinkParts are the lists of a graph in JSON. Any may be absent.
type nodeLinkParts struct {
	// nodes is a list, or an object whose keys are their ids.
	nodes jsonValue
	links []jsonValue
	// adjacency has a list of neighbours for each node, as networkx's adjacency_data writes it.
	adjacency jsonValue
	// elements has nodes and links mixed, as Cytoscape.js takes them.
	elements jsonValue
	// graphviz says that this is the output of dot -Tjson, whose links hold positions.
	graphviz bool
}

// findNodeLink looks for a graph's lists in a value, or under the keys that often wrap them.
func (b *builder) findNodeLink(v jsonValue, depth int) (parts nodeLinkParts, ok bool) {
	if v.isArray() {
		isElement := v.first().object().get("data").isObject() && !linkOf(v.first().object()).complete()
		return nodeLinkParts{elements: v}, isElement
	}
	o := v.object()
	for _, key := range []string{"links", "edges"} {
		if list := o.get(key); list.isArray() && (!list.first().isScalar() || o.get("nodes").first().isObject()) {
			parts.links = append(parts.links, list)
		}
	}
	parts.nodes = o.get("nodes", "vertices")
	parts.adjacency = o.get("adjacency")
	parts.graphviz = o.get("_subgraph_cnt").exists()
	if parts.graphviz {
		parts.nodes = o.get("objects")
	}
	b.info.Directed = b.info.Directed || string(o.get("directed").raw) == "true"
	if len(parts.links) > 0 || parts.adjacency.isArray() && parts.nodes.isArray() {
		return parts, true
	}
	if depth == 2 {
		return parts, false
	}
	for _, inner := range []jsonValue{o.get("elements"), o.get("graph"), o.get("graphs").first(), o.get("data"), o.get("network")} {
		if found, ok := b.findNodeLink(inner, depth+1); ok {
			if !found.nodes.exists() {
				found.nodes = parts.nodes
			}
			if len(slices.Collect(o.get("graphs").elements())) > 1 {
				b.note("Only the first of the file's graphs was read.")
			}
			return found, true
		}
	}
	return parts, false
}

// A jsonLink is a link's two ends as the file spells them.
type jsonLink struct{ source, target jsonValue }

func (l jsonLink) complete() bool { return l.source.exists() && l.target.exists() }

// linkOf finds the ends among an object's members.
func linkOf(o jsonObject) jsonLink {
	link := jsonLink{o.get("source", "from"), o.get("target", "to")}
	if link.complete() {
		return link
	}
	for _, pair := range headedPairs(o.keys) {
		if pair.score > 0 {
			return jsonLink{o.values[pair.columns[0]], o.values[pair.columns[1]]}
		}
	}
	return link
}

// A jsonNode is an entry of the list of nodes.
type jsonNode struct {
	id, label string
	// hasID says that the id is under the key id or key, or is the entry itself; named that there is one at all.
	hasID, named bool
	offset       int
}

// A jsonEnd is one end of a link.
type jsonEnd struct {
	id       string
	isNumber bool
	offset   int
}

// A nodeLinkReader gathers nodes and links. Only when it has all can it tell whether the ends are ids or positions.
type nodeLinkReader struct {
	*builder
	nodes []jsonNode
	ends  []jsonEnd
}

func (b *builder) readNodeLink(parts nodeLinkParts) error {
	r := nodeLinkReader{builder: b}
	if parts.nodes.isArray() {
		for node := range parts.nodes.elements() {
			r.addNode(node)
		}
	}
	for id, node := range parts.nodes.members() {
		r.nodes = append(r.nodes, jsonNode{id: id, label: node.object().get("label", "name").text(), hasID: true, named: true})
	}
	for element := range parts.elements.elements() {
		data := element.object().get("data").object()
		if !data.get("source").exists() && !data.get("target").exists() {
			r.addNode(element)
		} else if err := r.addLink(element); err != nil {
			return err
		}
	}
	for _, list := range parts.links {
		for link := range list.elements() {
			if err := r.addLink(link); err != nil {
				return err
			}
		}
	}
	if len(parts.links) == 0 {
		if err := r.addAdjacency(parts.adjacency); err != nil {
			return err
		}
	}
	if parts.graphviz {
		return r.resolveGraphviz(parts.nodes)
	}
	return r.resolve()
}

// idOf unwraps an end that is a whole node, as d3 leaves it once a simulation has run.
func idOf(end jsonValue) jsonValue {
	if !end.isObject() {
		return end
	}
	if id := end.object().get("id", "name", "index"); !id.isObject() {
		return id
	}
	return jsonValue{}
}

func (r *nodeLinkReader) addNode(v jsonValue) {
	if !v.isObject() {
		r.nodes = append(r.nodes, jsonNode{id: v.text(), label: v.text(), hasID: v.exists(), named: v.exists(), offset: v.offset})
		return
	}
	o := v.object()
	if data := o.get("data"); data.isObject() && !o.get("id").exists() { // Cytoscape.js keeps the rest in here
		inner := data.object()
		o = jsonObject{slices.Concat(inner.keys, o.keys), slices.Concat(inner.values, o.values)}
	}
	id := idOf(o.get("id", "key", "name", "label"))
	label := cmp.Or(idOf(o.get("label")).text(), idOf(o.get("name")).text(), idOf(o.get("id")).text())
	r.nodes = append(r.nodes, jsonNode{id: id.text(), label: label, hasID: o.get("id", "key").exists(), named: id.exists(), offset: v.offset})
}

func (r *nodeLinkReader) addLink(v jsonValue) error {
	var link jsonLink
	if v.isArray() {
		if ends := slices.Collect(v.elements()); len(ends) >= 2 {
			link = jsonLink{ends[0], ends[1]}
		}
	} else {
		o := v.object()
		if data := o.get("data"); data.isObject() && !linkOf(o).complete() {
			o = data.object()
		}
		link = linkOf(o)
		r.info.Weighted = r.info.Weighted || o.get("weight", "value").exists()
	}
	link = jsonLink{idOf(link.source), idOf(link.target)}
	if !link.complete() {
		return r.errorAt(v.offset, "a link needs a source and a target")
	}
	r.addEnd(link.source)
	r.addEnd(link.target)
	return r.reached(v.offset)
}

func (r *nodeLinkReader) addEnd(end jsonValue) {
	id := end.text()
	r.ends = append(r.ends, jsonEnd{id: id, isNumber: !end.isString() && allDigits(id), offset: end.offset})
}

func (r *nodeLinkReader) addAdjacency(adjacency jsonValue) error {
	i := 0
	for neighbours := range adjacency.elements() {
		if i == len(r.nodes) {
			return r.errorAt(neighbours.offset, "there are more lists of neighbours than nodes")
		}
		for neighbour := range neighbours.elements() {
			if !idOf(neighbour).exists() {
				return r.errorAt(neighbour.offset, "a neighbour needs an id")
			}
			r.ends = append(r.ends, jsonEnd{id: r.nodes[i].id, offset: neighbours.offset})
			r.addEnd(idOf(neighbour))
		}
		i++
	}
	return nil
}

// resolveGraphviz drops the subgraphs, which come first among the objects, and takes the ends for positions.
func (r *nodeLinkReader) resolveGraphviz(objects jsonValue) error {
	r.nodes = nil
	for object := range objects.elements() {
		if o := object.object(); !o.get("nodes", "edges", "subgraphs").isArray() {
			r.nodes = append(r.nodes, jsonNode{id: o.get("_gvid").text(), label: o.get("name").text(), named: true, offset: object.offset})
		}
	}
	return r.build(false)
}

// resolve takes the links' ends for ids. They are positions, as in early d3, if they fit
// the list and either do not fit the ids, or are numbers while the nodes have only names.
func (r *nodeLinkReader) resolve() error {
	ids := map[string]bool{}
	hasIDs := false
	for _, n := range r.nodes {
		ids[n.id] = true
		hasIDs = hasIDs || n.hasID
	}
	fitIDs := all(r.ends, func(end jsonEnd) bool { return ids[end.id] })
	fitList := all(r.ends, r.isPosition)
	numbers := all(r.ends, func(end jsonEnd) bool { return end.isNumber })
	positions := len(r.nodes) > 0 && (numbers && !hasIDs && (fitList || !fitIDs) || !fitIDs && fitList)
	if positions && (hasIDs || fitIDs && r.nodes[0].id != "0") {
		r.note("The links' ends were read as positions in the list of nodes, from 0, and not as their ids or names.")
	}
	return r.build(positions)
}

func (r *nodeLinkReader) isPosition(end jsonEnd) bool {
	i, ok := plainNumber(end.id)
	return ok && i < len(r.nodes)
}

func (r *nodeLinkReader) build(positions bool) error {
	declared := map[int32]bool{}
	for i, n := range r.nodes {
		if positions {
			n.id = strconv.Itoa(i)
		} else if !n.named {
			return r.errorAt(n.offset, "a node needs an id")
		}
		v := r.node(n.id)
		declared[v] = true
		r.label(v, n.label)
	}
	for _, end := range r.ends {
		if positions && !r.isPosition(end) {
			return r.errorAt(end.offset, "a link ends at position %.40s, and there are %s", end.id, plural(len(r.nodes), "node"))
		}
		r.pairs = append(r.pairs, r.node(end.id))
	}
	if len(r.nodes) > 0 {
		r.noteUndeclared(declared)
	}
	return nil
}
