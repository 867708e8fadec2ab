package build

import (
	"bytes"
	"encoding/binary"
)

// Go keeps a record for each function, with tables that give a value for each place in
// it. The layout is that of pcHeader and _func in package runtime, since Go 1.20.
const (
	// tablesHeader is the format's magic number, padding, and the sizes of an
	// instruction and a pointer in WebAssembly.
	tablesHeader = "\xf1\xff\xff\xff\x00\x00\x01\x08"

	// Offsets in the header, of 8-byte numbers.
	headerFunctions = 8
	headerTables    = 56
	headerRecords   = 64

	// Offsets in a function's record, of 4-byte numbers. A table is given by where it starts.
	recordStackTable  = 16
	recordFileTable   = 20
	recordLineTable   = 24
	recordOtherCount  = 28
	recordStartLine   = 36
	recordOtherTables = 44
)

// blankLineTables overwrites with zeros, in a program's memory, the tables that give
// source files and lines. They are 6% of a download, and only tracebacks read them,
// which then still name every function. A format that it does not know stays as it is.
func blankLineTables(memory []byte) {
	start := bytes.Index(memory, []byte(tablesHeader))
	if start < 0 {
		return
	}
	header := memory[start:]
	number64 := func(at int) int { return int(binary.LittleEndian.Uint64(header[at:])) }
	number32 := func(from []byte, at int) int { return int(binary.LittleEndian.Uint32(from[at:])) }
	tables := header[number64(headerTables):number64(headerRecords)]
	records := header[number64(headerRecords):]

	// Equal tables are stored once, so one of lines may also be one that the collector
	// needs. So copy those that are needed, and drop the rest.
	needed := make([]byte, len(tables))
	keep := func(at int) {
		if at != 0 {
			copy(needed[at:], tables[at:][:tableLength(tables[at:])])
		}
	}
	for i := range number64(headerFunctions) {
		// The records start with an index: for each function, its address and its record.
		record := records[number32(records, 8*i+4):]
		keep(number32(record, recordStackTable))
		for j := range number32(record, recordOtherCount) {
			keep(number32(record, recordOtherTables+4*j))
		}
		for _, field := range []int{recordFileTable, recordLineTable, recordStartLine} {
			clear(record[field:][:4])
		}
	}
	copy(tables, needed)
}

// tableLength measures a table. It is pairs of varints, a change of the value and the
// stretch for which that holds, up to a change of 0 after the first pair.
func tableLength(table []byte) int {
	length := 0
	for length == 0 || table[length] != 0 {
		for range 2 {
			_, used := binary.Uvarint(table[length:])
			length += used
		}
	}
	return length + 1
}
