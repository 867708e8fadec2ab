package reloop

import "rsrlab/site/internal/wasmfile"

// resumePoint is the local that says where to go on. A call passes 0.
const resumePoint = 0

// A function is Go's form of one (see cmd/internal/obj/wasm), taken apart:
//
//	load the stack pointer
//	block                      ; left early to unwind the stack; may be missing
//	  loop                     ; the dispatch
//	    block … block  branch by resumePoint  end
//	    block 0's code  end  block 1's code  end  …
//	  end
//	  unreachable
type function struct {
	dispatch int // the offset of the loop
	blocks   [][]step
}

// A step is an instruction, or a way out of its block.
type step struct {
	instruction
	kind stepKind
	// depth counts the ifs around the step within its block.
	depth int
	// to is the block that a jump leads to.
	to int
}

type stepKind int

const (
	plain stepKind = iota
	jump
	unwind
)

func parseFunction(body []byte) (f function, ok bool) {
	r := wasmfile.Reader{Rest: body}
	// Skip the locals, which come in groups of a count and a type.
	for groups := r.Number(); groups > 0 && !r.Short; groups-- {
		r.Number()
		r.Byte()
	}
	next := func() instruction {
		i, _ := readInstruction(&r)
		return i
	}
	getStack := next()
	setStack := next()
	if !getStack.is(opGlobalGet, 0) || !setStack.is(opLocalSet, 1) {
		return f, false
	}
	i := next()
	if i.is(opBlock, noResult) {
		i = next()
	}
	if !i.is(opLoop, noResult) {
		return f, false
	}
	f.dispatch = len(body) - len(r.Rest) - len(i.bytes)
	count := 0
	for i = next(); i.is(opBlock, noResult); i = next() {
		count++
	}
	table := next()
	end := next()
	if !i.is(opLocalGet, resumePoint) || !table.is(opBranchTable, 0) || end.op != opEnd {
		return f, false
	}
	for number := range count {
		block, ok := parseBlock(&r, table.numbers, count-1-number)
		if !ok {
			return f, false
		}
		if number < count-1 {
			block = endedBy(block, step{kind: jump, to: number + 1})
		} else {
			block = endedBy(block, step{instruction: instruction{bytes: []byte{opUnreachable}}})
		}
		f.blocks = append(f.blocks, block)
	}
	return f, count > 0 && next().op == opUnreachable
}

// parseBlock reads a block that lies so many levels inside the dispatch.
func parseBlock(r *wasmfile.Reader, table []int, levels int) (block []step, ok bool) {
	for depth := 0; ; {
		i, ok := readInstruction(r)
		s := step{instruction: i, depth: depth}
		switch n := len(block); {
		case !ok:
			return nil, false
		case i.op == opEnd && depth == 0:
			return block, true
		case i.op == opEnd:
			depth--
		case i.op == opIf:
			depth++
		case i.is(opBranch, depth+levels) && n >= 2 && block[n-2].op == opConst32 && block[n-1].is(opLocalSet, resumePoint):
			s.kind = jump
			s.to = table[min(block[n-2].numbers[0], len(table)-1)]
			block = block[:n-2]
		case i.is(opBranchIf, depth+levels+1):
			s.kind = unwind
		case i.op == opBlock, i.op == opLoop, i.op == opBranch, i.op == opBranchIf, i.op == opBranchTable:
			return nil, false // only assembly has these
		}
		block = append(block, s)
	}
}

// endedBy adds a last step to a block, unless that could not be reached.
func endedBy(block []step, last step) []step {
	if n := len(block); n > 0 && (block[n-1].op == opBranch || block[n-1].op == opReturn || block[n-1].op == opUnreachable) {
		return block
	}
	return append(block, last)
}
