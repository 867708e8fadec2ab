package desktop

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"rsrlab/engine/atomicfile"
	"rsrlab/engine/graphio"
	"rsrlab/render/host"
	"rsrlab/render/task"
)

func (w *window) StartWorker(listen func(host.Reply)) host.Worker { return task.Go(listen) }

// Load returns the file at a path or at a web address.
func Load(address string) ([]byte, error) {
	if !strings.HasPrefix(address, "http://") && !strings.HasPrefix(address, "https://") {
		return graphio.Load(address)
	}
	client := http.Client{Timeout: 10 * time.Minute}
	response, err := client.Get(address)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("the server answered %s", response.Status)
	}
	data, err := io.ReadAll(io.LimitReader(response.Body, graphio.MaxBytes))
	if len(data) == graphio.MaxBytes {
		return nil, graphio.TooLarge(graphio.MaxBytes)
	}
	return data, err
}

func (w *window) Fetch(address string) {
	if loaded := w.File; loaded != nil && loaded.Address == address {
		w.File = nil
		w.events <- *loaded
		return
	}
	go func() {
		data, err := Load(Resolve(w.Page, address))
		w.events <- host.File{Name: filepath.Base(address), Address: address, Data: data, Err: err}
	}()
}

func (w *window) openLocal(path string) {
	data, err := graphio.Load(path)
	w.events <- host.File{Name: filepath.Base(path), Data: data, Err: err}
}

func (w *window) report(format string, args ...any) {
	w.notify(host.Notice{Text: fmt.Sprintf(format, args...)})
}

func (w *window) reportProblem(format string, args ...any) {
	w.notify(host.Notice{Text: fmt.Sprintf(format, args...), Problem: true})
}

// notify shows a notice in the window and in the terminal.
func (w *window) notify(notice host.Notice) {
	fmt.Fprintln(w.Out, notice.Text)
	w.events <- notice
}

func (w *window) Save(name, _ string, data []byte) {
	go func() {
		path := freePath(downloads(), name)
		if err := atomicfile.WriteBytes(path, data); err != nil {
			w.reportProblem("Nothing was saved: %v.", err)
		} else {
			w.report("Saved %s", path)
		}
	}()
}

// downloads is the user's Downloads folder, or else the working directory.
func downloads() string {
	home, _ := os.UserHomeDir()
	if info, err := os.Stat(filepath.Join(home, "Downloads")); err == nil && info.IsDir() {
		return filepath.Join(home, "Downloads")
	}
	dir, _ := os.Getwd()
	return dir
}

// freePath adds a number to a name if a file of that name exists.
func freePath(dir, name string) string {
	path := filepath.Join(dir, name)
	extension := filepath.Ext(name)
	for i := 2; ; i++ {
		if _, err := os.Lstat(path); err != nil {
			return path
		}
		path = filepath.Join(dir, fmt.Sprintf("%s-%d%s", strings.TrimSuffix(name, extension), i, extension))
	}
}

// firstVisit reports whether the program has never run for this user, and notes that it has.
func firstVisit() bool {
	dir, err := os.UserCacheDir()
	if err != nil {
		return false
	}
	marker := filepath.Join(dir, "rsrlab", "visited")
	if _, err := os.Stat(marker); !errors.Is(err, os.ErrNotExist) {
		return false
	}
	_ = os.MkdirAll(marker, 0o777) // at worst the tour is offered again
	return true
}

// Resolve returns a link's network address as a browser would find it from the page.
func Resolve(page, address string) string {
	base, err := url.Parse(page)
	if err != nil || base.Scheme != "http" && base.Scheme != "https" {
		return address
	}
	resolved, err := base.Parse(address)
	if err != nil {
		return address
	}
	return resolved.String()
}
