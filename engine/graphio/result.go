package graphio

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"hash/fnv"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"rsrlab/engine/graph"
	"rsrlab/engine/graphio/netfile"
)

// A result is a network, with the whole graph that it was taken from.
type result struct {
	Network
	whole *graph.Graph
	ids   netfile.Names
}

func (b *builder) finish() (*result, error) {
	if b.names.count == 0 && b.declared == 0 {
		return nil, notANetwork{errors.New("the file holds no nodes and no links")}
	}
	b.noteTwoSpellings()
	info := b.info
	info.FirstLinks = b.firstLinks()
	whole, loops, repeats := graph.FromPairs(b.names.count, b.pairs)
	b.pairs = nil
	info.Nodes = max(b.declared, whole.Nodes())
	if whole.Links() == 0 {
		return nil, notANetwork{fmt.Errorf("the file holds %s but no link between two of them", plural(info.Nodes, "node"))}
	}
	if err := b.report(0.9); err != nil {
		return nil, err
	}
	largest, original := graph.LargestComponent(whole)
	info.Edges = whole.Links()
	info.SelfLoops = loops
	info.Repeats = repeats
	info.LCCNodes = largest.Nodes()
	info.LCCEdges = largest.Links()
	info.LCCMaxDegree = len(largest.DegreeCounts()) - 1
	info.Outside = info.Nodes - info.LCCNodes
	info.Notes = slices.Compact(info.Notes)
	network := Network{Graph: largest, Names: Names(b.displayNames(original)), Info: info}
	return &result{Network: network, whole: whole, ids: b.names.ids}, nil
}

// firstLinks names the first five links that are neither self-loops nor repeats.
func (b *builder) firstLinks() [][2]string {
	var seen [][2]int32
	var links [][2]string
	for pair := range slices.Chunk(b.pairs, 2) {
		u, v := pair[0], pair[1]
		if len(links) == 5 {
			break
		}
		if u != v && !slices.Contains(seen, [2]int32{min(u, v), max(u, v)}) {
			seen = append(seen, [2]int32{min(u, v), max(u, v)})
			links = append(links, [2]string{b.nameOf(u), b.nameOf(v)})
		}
	}
	return links
}

func (b *builder) nameOf(v int32) string { return cmp.Or(b.labels[v], b.names.ids.At(v)) }

// noteTwoSpellings finds ids that differ only in whether an accent is a character of its own.
func (b *builder) noteTwoSpellings() {
	// These start the combining accents, Hangul's parts and the marks of kana, in UTF-8.
	if !slices.ContainsFunc([]byte{0xcc, 0xcd, 0xe1, 0xe3}, func(c byte) bool { return bytes.IndexByte(b.text, c) >= 0 }) {
		return
	}
	var twice []string
	for id := range b.names.byText {
		if norm.NFC.IsNormalString(id) {
			continue
		}
		composed := norm.NFC.String(id)
		if _, known := b.names.byText[composed]; known {
			twice = append(twice, composed)
		}
	}
	if len(twice) > 0 {
		b.note("The accents of %s, such as %q, are spelled in two ways (Unicode NFC and NFD), which were kept as two nodes. If they are one, normalise the names.",
			plural(len(twice), "name"), shortened(slices.Min(twice)))
	}
}

// displayNames gives each node its label, or else its id. A label that several
// nodes share gets the id too, so that names tell nodes apart.
func (b *builder) displayNames(nodes []int32) netfile.Names {
	if len(b.labels) == 0 {
		return b.names.ids.Select(nodes)
	}
	uses := make(map[string]int, len(nodes))
	for _, v := range nodes {
		uses[b.nameOf(v)]++
	}
	var names netfile.Names
	for _, v := range nodes {
		name := b.nameOf(v)
		if uses[name] > 1 {
			for uses[name] > 0 {
				name += " (" + b.names.ids.At(v) + ")"
			}
			uses[name] = 1
		}
		names.Append([]byte(name))
	}
	return names
}

// sameGraph reports whether two results have the same links, by number or by name.
func (r *result) sameGraph(other *result) bool {
	if r.Info.Nodes != other.Info.Nodes || r.Info.Edges != other.Info.Edges {
		return false
	}
	return r.whole.Fingerprint() == other.whole.Fingerprint() || r.linkDigest() == other.linkDigest()
}

// linkDigest sums a hash of each link's two ids, so that their order does not matter.
func (r *result) linkDigest() uint64 {
	hashes := make([]uint64, r.whole.Nodes())
	for v := range hashes {
		h := fnv.New64a()
		h.Write([]byte(strings.TrimSuffix(r.ids.At(int32(v)), secondSet)))
		// Ids that differ by one would otherwise have hashes in step, whose products can cancel.
		h.Write(h.Sum(nil))
		hashes[v] = h.Sum64() | 1
	}
	var sum uint64
	for u, hash := range hashes {
		for _, v := range r.whole.Neighbours(int32(u)) {
			sum += hash * hashes[v]
		}
	}
	return sum
}
