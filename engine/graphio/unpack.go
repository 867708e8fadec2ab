package graphio

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"
)

// unpack takes off up to two layers of gzip or zip.
func (b *builder) unpack(data []byte) ([]byte, error) {
	if len(data) > b.options.MaxBytes {
		return nil, TooLarge(b.options.MaxBytes)
	}
	for layer := 0; ; layer++ {
		open := map[string]func([]byte) (io.Reader, uint64, error){"\x1f\x8b\x08": openGzip, "PK\x03": openZip, "PK\x05": openZip}[string(data[:min(3, len(data))])]
		if open == nil {
			return data, refuseForeign(data)
		}
		if layer == 2 {
			return nil, errors.New("the file is packed more than twice over; unpack it first")
		}
		r, size, err := open(data)
		if err != nil {
			return nil, err
		}
		if data, err = b.inflate(r, size); err != nil {
			return nil, err
		}
	}
}

// TooLarge is the error for a file beyond a limit in bytes.
func TooLarge(limit int) error {
	return fmt.Errorf("the file, or what it unpacks to, is larger than the limit of %d MiB", (int64(limit)+1)>>20)
}

// inflate trusts the stated size only to refuse early.
func (b *builder) inflate(r io.Reader, stated uint64) ([]byte, error) {
	var out bytes.Buffer
	for {
		if _, err := io.CopyN(&out, r, 1<<20); errors.Is(err, io.EOF) {
			return out.Bytes(), nil
		} else if err != nil {
			return nil, damagedArchive(err)
		}
		if max(stated, uint64(out.Len())) > uint64(b.options.MaxBytes) {
			return nil, fmt.Errorf("%w, unless it is cut short", TooLarge(b.options.MaxBytes))
		}
		if bytes.HasSuffix(out.Bytes(), make([]byte, 1<<16)) {
			return nil, errBinary
		}
		if err := b.report(0); err != nil {
			return nil, err
		}
	}
}

func damagedArchive(err error) error {
	return fmt.Errorf("the archive is cut short or damaged (%w)", err)
}

func openGzip(data []byte) (io.Reader, uint64, error) {
	r, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, 0, damagedArchive(err)
	}
	// A cut file ends in noise. Deflate cannot pack more than 1032 to 1.
	size := uint64(binary.LittleEndian.Uint32(data[len(data)-4:]))
	if size > 1032*uint64(len(data)) {
		size = 0
	}
	return r, size, nil
}

func openZip(data []byte) (io.Reader, uint64, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is written to disk
		return nil, 0, damagedArchive(err)
	}
	files := slices.DeleteFunc(archive.File, func(f *zip.File) bool {
		return f.FileInfo().IsDir() || strings.HasPrefix(f.Name, "__MACOSX/") || strings.HasPrefix(path.Base(f.Name), ".")
	})
	if len(files) > 1 {
		files = slices.DeleteFunc(files, func(f *zip.File) bool { return strings.HasPrefix(strings.ToLower(path.Base(f.Name)), "readme") })
	}
	var names []string
	for _, f := range files {
		if f.Name == "[Content_Types].xml" || f.Name == "mimetype" {
			return nil, 0, errSpreadsheet
		}
		names = append(names, fmt.Sprintf("%.60q", f.Name))
	}
	if len(files) != 1 {
		return nil, 0, fmt.Errorf("the zip holds %s, not one: unpack it and choose %s", plural(len(files), "file"), strings.Join(names[:min(len(names), 5)], ", "))
	}
	if files[0].Flags&1 != 0 {
		return nil, 0, errors.New("the zip is encrypted; unpack it first")
	}
	r, err := files[0].Open()
	if err != nil {
		return nil, 0, damagedArchive(err)
	}
	return r, files[0].UncompressedSize64, nil
}

var (
	errBinary      = errors.New("this is a binary file, not a network in a text format")
	errSpreadsheet = errors.New("this is a spreadsheet or office document; save the sheet as CSV")
)

func refuseForeign(data []byte) error {
	starts := func(magic string) bool { return bytes.HasPrefix(data, []byte(magic)) }
	switch {
	case starts("\xd0\xcf\x11\xe0"):
		return errSpreadsheet
	case starts("BZh") && len(data) > 10 && string(data[4:10]) == "1AY&SY", starts("\xfd7zXZ"), starts("\x28\xb5\x2f\xfd"), starts("7z\xbc\xaf"),
		len(data) > 262 && string(data[257:262]) == "ustar" && data[99] == 0:
		return errors.New("of archives only gzip and zip are read; unpack this one first")
	case starts("%PDF-"):
		return errBinary
	case starts("version https://git-lfs"):
		return errors.New("this is a Git LFS pointer; download the file that it stands for")
	}
	return nil
}
