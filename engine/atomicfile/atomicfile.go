// Package atomicfile replaces files so that a reader, a crash or a full disk
// finds either the old content or the new, never a part of it.
package atomicfile

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// Write creates or replaces the file at path with what fill writes. If anything
// fails the old file stays as it was, and the error names path and the cause.
//
// A symbolic link is followed, and a replaced file keeps its permissions. A
// device or pipe, such as /dev/stdout, cannot be replaced and is written to.
func Write(path string, fill func(io.Writer) error) error {
	err := write(path, fill)
	if err == nil {
		return nil
	}
	// These errors name the temporary file, which means nothing to the user.
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		err = e.Err
	} else if e, ok := errors.AsType[*os.LinkError](err); ok {
		err = e.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

// WriteBytes is Write for content that is already in memory.
func WriteBytes(path string, data []byte) error {
	return Write(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

func write(path string, fill func(io.Writer) error) error {
	old, err := os.Stat(path)
	exists := err == nil
	if exists && !old.Mode().IsRegular() {
		return writeInPlace(path, fill)
	}
	if exists {
		path, err = filepath.EvalSymlinks(path)
		if err != nil {
			return err
		}
	}

	temp, err := createBeside(path)
	if err != nil {
		return err
	}
	if exists {
		_ = temp.Chmod(old.Mode().Perm()) // some file systems have no modes
	}
	err = closeAfter(temp, fillAndSync(temp, fill))
	if err == nil {
		err = os.Rename(temp.Name(), path)
	}
	if err != nil {
		_ = os.Remove(temp.Name())
	}
	return err
}

// createBeside creates a hidden file in path's folder. It does not use os.CreateTemp,
// whose mode 0600 would ignore the user's umask.
func createBeside(path string) (*os.File, error) {
	dir, name := filepath.Split(path)
	temp := fmt.Sprintf("%s.%.100s.%08x.tmp", dir, name, rand.Uint32()) //nolint:forbidigo // a file name, not a result
	return os.OpenFile(temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
}

func fillAndSync(f *os.File, fill func(io.Writer) error) error {
	if err := fillBuffered(f, fill); err != nil {
		return err
	}
	return f.Sync()
}

func writeInPlace(path string, fill func(io.Writer) error) error {
	f, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return closeAfter(f, fillBuffered(f, fill))
}

func fillBuffered(f *os.File, fill func(io.Writer) error) error {
	w := bufio.NewWriterSize(f, 1<<16)
	if err := fill(w); err != nil {
		return err
	}
	return w.Flush()
}

// closeAfter closes f and returns the first error of the two.
func closeAfter(f *os.File, err error) error {
	closeErr := f.Close()
	if err == nil {
		return closeErr
	}
	return err
}
