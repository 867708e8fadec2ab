package graphio

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"rsrlab/engine/memory"
)

// Load returns a file's content, or refuses it if it exceeds MaxBytes. The error
// names the file.
func Load(path string) ([]byte, error) {
	data, err := load(path)
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		err = e.Err
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, err)
	}
	return data, nil
}

func load(path string) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	info, err := f.Stat()
	if err != nil {
		return nil, err
	}
	if info.Size() > MaxBytes {
		return nil, TooLarge(MaxBytes)
	}
	if room := memory.Available(); info.Size() > room/2 {
		return nil, fmt.Errorf("its %s are too much for the %s of memory that is available", memory.Size(info.Size()), memory.Size(room))
	}
	// A pipe or a device has no size to go by.
	data := bytes.NewBuffer(make([]byte, 0, info.Size()+bytes.MinRead))
	_, err = data.ReadFrom(io.LimitReader(f, MaxBytes))
	if data.Len() == MaxBytes {
		return nil, TooLarge(MaxBytes)
	}
	return data.Bytes(), err
}
