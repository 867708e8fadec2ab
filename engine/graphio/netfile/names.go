package netfile

import (
	"encoding/binary"
	"errors"
	"strconv"
)

// Names holds a distinct name for each node, in one block of memory. The zero
// value names each node by its number.
type Names struct {
	text []byte
	ends []uint32
}

// At returns a node's name.
func (n Names) At(v int32) string {
	if n.ends == nil {
		return strconv.Itoa(int(v))
	}
	return string(n.bytes(v))
}

func (n Names) bytes(v int32) []byte {
	if v == 0 {
		return n.text[:n.ends[0]]
	}
	return n.text[n.ends[v-1]:n.ends[v]]
}

// Append names the next node.
func (n *Names) Append(name []byte) {
	n.text = append(n.text, name...)
	n.ends = append(n.ends, uint32(len(n.text)))
}

// Select returns the names of some nodes, in the order given.
func (n Names) Select(nodes []int32) Names {
	var selected Names
	for _, v := range nodes {
		selected.Append(n.bytes(v))
	}
	return selected
}

// MarshalBinary encodes the names for another thread of the same program.
func (n Names) MarshalBinary() ([]byte, error) {
	var data []byte
	for v := range int32(len(n.ends)) {
		name := n.bytes(v)
		data = binary.AppendUvarint(data, uint64(len(name)))
		data = append(data, name...)
	}
	return data, nil
}

// UnmarshalBinary reads what MarshalBinary wrote.
func (n *Names) UnmarshalBinary(data []byte) error {
	*n = Names{}
	for len(data) > 0 {
		length, used := binary.Uvarint(data)
		if used <= 0 || length > uint64(len(data)-used) {
			return errors.New("the encoded names are damaged")
		}
		n.Append(data[used:][:length])
		data = data[used+int(length):]
	}
	return nil
}
