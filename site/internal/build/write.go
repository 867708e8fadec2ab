package build

import (
	"encoding/base64"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"rsrlab/engine/atomicfile"
)

// WriteSite writes the static site into dir. It leaves other files there alone,
// apart from the programs of earlier builds.
func (b *Build) WriteSite(dir string) error {
	page, err := b.page()
	if err != nil {
		return err
	}
	var stale []string
	for _, p := range b.Programs {
		path := filepath.Join(dir, p.File())
		if err := write(path, p.Gzipped); err != nil {
			return err
		}
		builds, _ := filepath.Glob(filepath.Join(dir, p.Name+"-????????????.wasm.gz"))
		stale = append(stale, slices.DeleteFunc(builds, func(other string) bool { return other == path })...)
	}
	html := page.before + "<script>" + page.script + "</script>\n" + page.after
	// In this order, a page that is being served never names a missing program.
	if err := write(filepath.Join(dir, "index.html"), []byte(html)); err != nil {
		return err
	}
	for _, path := range stale {
		if err := os.Remove(path); err != nil {
			return err
		}
	}
	return nil
}

// partSize is how many bytes of a program one script of the offline file carries.
const partSize = 192 << 10

// WriteOffline writes the page as one file with the programs inside, in the form
// that site/page/carried.js reads.
func (b *Build) WriteOffline(path string) error {
	var payload strings.Builder
	// The tools can do the small worker's work too.
	for _, p := range []Program{b.Program("app"), b.Program("tools")} {
		parts := slices.Collect(slices.Chunk(p.Gzipped, partSize))
		for _, part := range append(parts, nil) {
			fmt.Fprintf(&payload, "<script>rsrlabPart(%q,%q)</script>\n", p.Name, base64.StdEncoding.EncodeToString(part))
		}
	}
	page, err := b.page()
	if err != nil {
		return err
	}
	html := page.before + "<script data-offline>" + page.script + "</script>\n" + payload.String() + page.after
	return write(path, []byte(html))
}

func write(path string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return atomicfile.WriteBytes(path, data)
}
