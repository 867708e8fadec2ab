package wasmfile

import (
	"bytes"
	"errors"
)

// A segment of the data section is: 0, for the first memory; the instructions
// "i32.const address" and "end"; and the bytes to put at that address.
const opConst32, opEnd = 0x41, 0x0b

// DecodeMemory returns the memory that a data section sets up, from address 0.
func DecodeMemory(section []byte) ([]byte, error) {
	var memory []byte
	r := Reader{Rest: section}
	for range r.Number() {
		start := r.Take(2)
		address := r.Number()
		end := r.Byte()
		content := r.Sized()
		if r.Short || start[0] != 0 || start[1] != opConst32 || end != opEnd {
			return nil, errors.New("the data section is not in the form that Go writes")
		}
		if missing := address + len(content) - len(memory); missing > 0 {
			memory = append(memory, make([]byte, missing)...)
		}
		copy(memory[address:], content)
	}
	return memory, nil
}

// EncodeMemory is the inverse of DecodeMemory. Memory starts as zeros, so long
// stretches of them are left out.
//
// Go's linker leaves out even a few zeros, which makes up to 100,000 segments. Their
// addresses, all different, cost far more after gzip than the zeros do.
func EncodeMemory(memory []byte) []byte {
	longGap := make([]byte, 1024)
	var segments []byte
	count := 0
	rest := bytes.TrimLeft(memory, "\x00")
	for len(rest) > 0 {
		content, after, _ := bytes.Cut(rest, longGap)
		segments = append(segments, 0, opConst32)
		segments = appendAddress(segments, len(memory)-len(rest))
		segments = append(segments, opEnd)
		segments = AppendSized(segments, content)
		count++
		rest = bytes.TrimLeft(after, "\x00")
	}
	return append(AppendNumber(nil, count), segments...)
}

// appendAddress appends signed LEB128, in which the last byte's bit 0x40 is the sign.
func appendAddress(out []byte, address int) []byte {
	for address >= 0x40 {
		out = append(out, byte(address)|0x80)
		address >>= 7
	}
	return append(out, byte(address))
}
