package graphio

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

func (n *Names) add(name []byte) {
	n.text = append(n.text, name...)
	n.ends = append(n.ends, uint32(len(n.text)))
}

// MarshalBinary encodes the names for another thread of the same program.
func (n Names) MarshalBinary() (data []byte, _ error) {
	for v := range int32(len(n.ends)) {
		data = append(binary.AppendUvarint(data, uint64(len(n.bytes(v)))), n.bytes(v)...)
	}
	return data, nil
}

// UnmarshalBinary reads what MarshalBinary wrote.
func (n *Names) UnmarshalBinary(data []byte) error {
	for *n = (Names{}); len(data) > 0; {
		length, used := binary.Uvarint(data)
		if used <= 0 || length > uint64(len(data)-used) {
			return errors.New("the encoded names are damaged")
		}
		n.add(data[used:][:length])
		data = data[used+int(length):]
	}
	return nil
}

// An interner numbers ids in the order in which they first appear. Ids are text,
// of any length. Small plain numbers, by far the most common, skip the hashing.
type interner struct {
	ids        Names
	byText     map[string]int32
	byNumber   []int32 // node + 1
	denseBelow int
}

// reserve keeps the table of numbers in proportion to the file.
func (in *interner) reserve(fileBytes int) {
	in.byText, in.denseBelow = map[string]int32{}, 1<<16+fileBytes/2
}

func (in *interner) count() int { return len(in.ids.ends) }

func (in *interner) intern(id []byte) int32 {
	n, plain := plainNumber(id)
	if !plain || n >= in.denseBelow {
		v, known := in.byText[string(id)]
		if !known {
			v = int32(in.count())
			in.byText[string(id)] = v
			in.ids.add(id)
		}
		return v
	}
	if n >= len(in.byNumber) {
		in.byNumber = append(in.byNumber, make([]int32, n+1-len(in.byNumber))...)
	}
	if in.byNumber[n] == 0 {
		in.ids.add(id)
		in.byNumber[n] = int32(in.count())
	}
	return in.byNumber[n] - 1
}

// plainNumber reads up to nine digits with no leading zero: 007 is not node 7.
func plainNumber(id []byte) (n int, ok bool) {
	if len(id) == 0 || len(id) > 9 || id[0] == '0' && len(id) > 1 {
		return 0, false
	}
	for _, c := range id {
		if c -= '0'; c > 9 {
			return 0, false
		}
		n = 10*n + int(c)
	}
	return n, true
}

func allDigits(word []byte) bool {
	for _, c := range word {
		if c-'0' > 9 {
			return false
		}
	}
	return len(word) > 0
}
