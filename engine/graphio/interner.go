package graphio

import "rsrlab/engine/graphio/netfile"

// An interner numbers ids in the order in which they first appear. Ids are text,
// of any length. Small plain numbers, by far the most common, skip the hashing.
type interner struct {
	ids    netfile.Names
	count  int
	byText map[string]int32
	// byNumber holds node + 1 for the plain numbers below numberLimit.
	byNumber    []int32
	numberLimit int
}

// newInterner keeps the table of numbers in proportion to the file.
func newInterner(fileBytes int) interner {
	return interner{byText: map[string]int32{}, numberLimit: 1<<16 + fileBytes/2}
}

func (in *interner) intern(id []byte) int32 {
	n, plain := plainNumber(id)
	if !plain || n >= in.numberLimit {
		v, known := in.byText[string(id)]
		if !known {
			v = in.add(id)
			in.byText[string(id)] = v
		}
		return v
	}
	return in.internNumber(n, id)
}

// internNumber is intern for an id that is a plain number below numberLimit.
func (in *interner) internNumber(n int, id []byte) int32 {
	if n >= len(in.byNumber) {
		in.byNumber = append(in.byNumber, make([]int32, n+1-len(in.byNumber))...)
	}
	if in.byNumber[n] == 0 {
		in.byNumber[n] = in.add(id) + 1
	}
	return in.byNumber[n] - 1
}

func (in *interner) add(id []byte) int32 {
	in.ids.Append(id)
	in.count++
	return int32(in.count - 1)
}

// plainNumber reads up to nine digits with no leading zero: 007 is not node 7.
func plainNumber[T string | []byte](id T) (n int, ok bool) {
	if len(id) == 0 || len(id) > 9 || id[0] == '0' && len(id) > 1 {
		return 0, false
	}
	for i := range len(id) {
		if !isDigit(id[i]) {
			return 0, false
		}
		n = 10*n + int(id[i]-'0')
	}
	return n, true
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func allDigits[T string | []byte](word T) bool {
	for i := range len(word) {
		if !isDigit(word[i]) {
			return false
		}
	}
	return len(word) > 0
}
