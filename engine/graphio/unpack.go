package graphio

import (
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"

	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"

	"rsrlab/engine/memory"
)

// The limits on packed files.
const (
	maxLayers = 3
	// A file may unpack to alwaysUnpacked bytes, and beyond that to maxExpansion times
	// its size. Lists of links pack about 4 to 1; only sparse matrices do far better.
	alwaysUnpacked = 256 << 20
	maxExpansion   = 100
	// maxWindow bounds the dictionary that an xz or zstd file may ask for.
	maxWindow = 128 << 20
)

// A file is a user's file, or something inside it.
type file struct {
	ctx     context.Context
	options Options
	name    string
	// member is the part of the member setting that the archives around the file have not used.
	member string
	// chosen is the path to the file, through those archives that offered a choice.
	chosen string
	layers int
	budget *unpackBudget
	// converted says that the text is CSV made from a sheet or from JSON.
	converted bool
}

// read takes off the layers of compression and archives, and reads what is inside.
func (f file) read(data []byte) (*result, error) {
	decompress := decompressorFor(data)
	list := archiveFor(data)
	if decompress == nil && list == nil {
		if err := refuseBinaryFormats(data); err != nil {
			return nil, notANetwork{err}
		}
		return f.readText(data)
	}
	f.layers++
	if f.layers > maxLayers {
		return nil, fmt.Errorf("the file is packed more than %d times over; unpack it first", maxLayers)
	}
	if list != nil {
		members, err := list(f, data)
		if err != nil {
			return nil, err
		}
		return f.readArchive(members)
	}
	r, size, err := decompress(data)
	if err != nil {
		return nil, damagedArchive(err)
	}
	defer r.Close()
	unpacked, err := f.unpack(r, size)
	if err != nil {
		return nil, err
	}
	return f.read(unpacked)
}

// A decompressor returns a reader of what data unpacks to, and the size that it states, or 0.
type decompressor func(data []byte) (r io.ReadCloser, size uint64, err error)

func decompressorFor(data []byte) decompressor {
	starts := func(magic string) bool { return bytes.HasPrefix(data, []byte(magic)) }
	switch {
	case starts("\x1f\x8b\x08"):
		return openGzip
	case starts("BZh") && len(data) > 10 && string(data[4:10]) == "1AY&SY":
		return openBzip2
	case starts("\xfd7zXZ"):
		return openXZ
	case starts("\x28\xb5\x2f\xfd"), starts("\x50\x2a\x4d\x18"): // a frame, or pzstd's frame to skip
		return openZstd
	}
	return nil
}

func openGzip(data []byte) (io.ReadCloser, uint64, error) {
	r, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, 0, err
	}
	// A cut file ends in noise. Deflate cannot pack more than 1032 to 1.
	size := uint64(binary.LittleEndian.Uint32(data[len(data)-4:]))
	if size > 1032*uint64(len(data)) {
		size = 0
	}
	return r, size, nil
}

func openBzip2(data []byte) (io.ReadCloser, uint64, error) {
	return io.NopCloser(bzip2.NewReader(bytes.NewReader(data))), 0, nil
}

func openXZ(data []byte) (io.ReadCloser, uint64, error) {
	r, err := xz.ReaderConfig{DictCap: maxWindow}.NewReader(bytes.NewReader(data))
	return io.NopCloser(r), 0, err
}

func openZstd(data []byte) (io.ReadCloser, uint64, error) {
	r, err := zstd.NewReader(bytes.NewReader(data), zstd.WithDecoderConcurrency(1), zstd.WithDecoderLowmem(true), zstd.WithDecoderMaxWindow(maxWindow))
	if err != nil {
		return nil, 0, err
	}
	return r.IOReadCloser(), 0, nil
}

// An unpackBudget bounds what a file unpacks to, over all its layers and members.
type unpackBudget struct {
	packed, limit, used int64
	// room is the memory that was free when the first large piece was unpacked, or 0.
	room int64
}

func newUnpackBudget(packed, limit int) *unpackBudget {
	return &unpackBudget{packed: int64(packed), limit: int64(limit)}
}

// check fails if so many more bytes are too many.
func (b *unpackBudget) check(more int64) error {
	total := b.used + more
	if total > b.limit {
		return TooLarge(int(b.limit))
	}
	if total > alwaysUnpacked && total > maxExpansion*b.packed {
		return fmt.Errorf("the file unpacks to more than %d MiB and over %d times its size, which is the limit", alwaysUnpacked>>20, maxExpansion)
	}
	if total < askForMemory {
		return nil
	}
	if b.room == 0 {
		b.room = memory.Available()
	}
	// A growing buffer is held twice for a moment, and the links need as much again.
	if total > b.room/3 {
		return fmt.Errorf("the file unpacks to at least %s, which is too much for the %s of memory that is available", memory.Size(total), memory.Size(b.room))
	}
	return nil
}

// TooLarge is the error for a file beyond a limit in bytes.
func TooLarge(limit int) error {
	return fmt.Errorf("the file, or what it unpacks to, is larger than the limit of %d MiB", (int64(limit)+1)>>20)
}

// unpack reads a decompressor to its end. It trusts the stated size only to refuse early.
func (f file) unpack(r io.Reader, stated uint64) ([]byte, error) {
	const piece = 1 << 20
	var out bytes.Buffer
	for {
		_, err := io.CopyN(&out, r, piece)
		ended := errors.Is(err, io.EOF)
		if err != nil && !ended {
			return nil, damagedArchive(err)
		}
		if err := f.budget.check(int64(out.Len())); err != nil {
			return nil, err
		}
		if ended {
			f.budget.used += int64(out.Len())
			return out.Bytes(), nil
		}
		if err := f.budget.check(int64(min(stated, 1<<40))); err != nil {
			return nil, fmt.Errorf("%w, unless it is cut short", err)
		}
		if !isTar(out.Bytes()) && bytes.HasSuffix(out.Bytes(), make([]byte, 1<<16)) {
			return nil, notANetwork{errBinary}
		}
		if err := f.report(0); err != nil {
			return nil, err
		}
	}
}

func damagedArchive(err error) error {
	return fmt.Errorf("the archive is cut short or damaged (%.200s)", shortLine(err))
}

// shortLine spells a library's error on one line.
func shortLine(err error) string {
	return string(bytes.Join(bytes.Fields([]byte(err.Error())), []byte(" ")))
}
