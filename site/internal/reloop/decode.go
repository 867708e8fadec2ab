package reloop

import "rsrlab/site/internal/wasmfile"

// Opcodes, from the binary format of the WebAssembly specification.
const (
	opUnreachable  = 0x00
	opBlock        = 0x02
	opLoop         = 0x03
	opIf           = 0x04
	opEnd          = 0x0b
	opBranch       = 0x0c
	opBranchIf     = 0x0d
	opBranchTable  = 0x0e
	opReturn       = 0x0f
	opCall         = 0x10
	opCallIndirect = 0x11
	opDrop         = 0x1a
	opSelect       = 0x1b
	opLocalGet     = 0x20
	opLocalSet     = 0x21
	opGlobalGet    = 0x23
	opGlobalSet    = 0x24
	opFirstAccess  = 0x28
	opLastAccess   = 0x3e
	opMemorySize   = 0x3f
	opConst32      = 0x41
	opConst64      = 0x42
	opFloat32      = 0x43
	opFloat64      = 0x44
	opIsZero       = 0x45
	opLastNumeric  = 0xc4
	opPrefix       = 0xfc

	// These follow opPrefix.
	opLastTruncation = 7
	opCopy           = 10
	opFill           = 11

	// noResult is the type of a block that leaves no value.
	noResult = 0x40
)

type instruction struct {
	op      byte
	numbers []int
	bytes   []byte
}

func (i instruction) is(op byte, number int) bool {
	return i.op == op && len(i.numbers) > 0 && i.numbers[0] == number
}

// readInstruction reads one of the instructions that Go emits.
func readInstruction(r *wasmfile.Reader) (i instruction, ok bool) {
	start := r.Rest
	count := 0 // of the numbers that follow the opcode
	i.op = r.Byte()
	switch op := i.op; {
	case op == opBlock, op == opLoop, op == opIf, op == opBranch, op == opBranchIf, op == opCall,
		opLocalGet <= op && op <= opGlobalSet, opMemorySize <= op && op <= opConst64:
		count = 1
	case op == opCallIndirect, opFirstAccess <= op && op <= opLastAccess:
		count = 2
	case op == opBranchTable:
		count = min(r.Number()+1, len(r.Rest))
	case op == opFloat32:
		r.Take(4)
	case op == opFloat64:
		r.Take(8)
	case op == opPrefix:
		op := r.Number()
		switch {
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
		i.numbers = append(i.numbers, r.Number())
	}
	i.bytes = start[:len(start)-len(r.Rest)]
	return i, !r.Short
}
