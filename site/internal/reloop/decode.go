package reloop

// Opcodes, from the binary format of the WebAssembly specification.
const (
	opUnreachable, opBlock, opLoop, opIf, opEnd   = 0x00, 0x02, 0x03, 0x04, 0x0b
	opBranch, opBranchIf, opBranchTable, opReturn = 0x0c, 0x0d, 0x0e, 0x0f
	opCall, opCallIndirect, opDrop, opSelect      = 0x10, 0x11, 0x1a, 0x1b
	opLocalGet, opLocalSet, opGlobalGet           = 0x20, 0x21, 0x23
	opGlobalSet, opFirstAccess, opLastAccess      = 0x24, 0x28, 0x3e
	opMemorySize, opConst32, opConst64            = 0x3f, 0x41, 0x42
	opFloat32, opFloat64, opIsZero, opLastNumeric = 0x43, 0x44, 0x45, 0xc4
	opPrefix, opLastTruncation, opCopy, opFill    = 0xfc, 7, 10, 11
	noResult                                      = 0x40
)

// A reader takes values off the front of some bytes, and notes if they run out.
type reader struct {
	rest  []byte
	short bool
}

func (r *reader) take(n int) (taken []byte) {
	if n < 0 || n > len(r.rest) {
		*r = reader{short: true}
		return nil
	}
	taken, r.rest = r.rest[:n], r.rest[n:]
	return taken
}

func (r *reader) byte() byte {
	if taken := r.take(1); taken != nil {
		return taken[0]
	}
	return 0
}

// number reads LEB128. Of a negative number only the length is right.
func (r *reader) number() (n int) {
	for shift := 0; ; shift += 7 {
		b := r.byte()
		if n |= int(b&0x7f) << shift; b < 0x80 {
			return n
		}
	}
}

func (r *reader) sized() []byte { return r.take(r.number()) }

type instruction struct {
	op      byte
	numbers []int
	bytes   []byte
}

func (i instruction) is(op byte, number int) bool {
	return i.op == op && len(i.numbers) > 0 && i.numbers[0] == number
}

// instruction reads one of the instructions that Go emits.
func (r *reader) instruction() (i instruction, ok bool) {
	start, count := r.rest, 0
	i.op = r.byte()
	switch op := i.op; {
	case op == opBlock, op == opLoop, op == opIf, op == opBranch, op == opBranchIf, op == opCall,
		opLocalGet <= op && op <= opGlobalSet, opMemorySize <= op && op <= opConst64:
		count = 1
	case op == opCallIndirect, opFirstAccess <= op && op <= opLastAccess:
		count = 2
	case op == opBranchTable:
		count = min(r.number()+1, len(r.rest))
	case op == opFloat32:
		r.take(4)
	case op == opFloat64:
		r.take(8)
	case op == opPrefix:
		switch op := r.number(); {
		case op == opCopy:
			count = 2
		case op == opFill:
			count = 1
		case op > opLastTruncation:
			return i, false
		}
	case op < opBlock, op == opEnd, op == opReturn, op == opDrop, op == opSelect, opIsZero <= op && op <= opLastNumeric:
	default:
		return i, false
	}
	for range count {
		i.numbers = append(i.numbers, r.number())
	}
	i.bytes = start[:len(start)-len(r.rest)]
	return i, !r.short
}
