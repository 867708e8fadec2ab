// Package build makes the web site and the offline file from the sources, with
// no tool but Go.
package build

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"rsrlab/site/internal/reloop"
)

// coldPackages are compiled without inlining. None is in an inner loop, and it
// takes about 7% off the download.
var coldPackages = []string{
	"codeberg.org/...", "gonum.org/...", "git.sr.ht/...", "github.com/golang/...", "github.com/lucasb-eyer/...",
	"github.com/hajimehoshi/ebiten/v2/internal/shader/...", "github.com/hajimehoshi/ebiten/v2/internal/shaderir/...",
	"go/...", "text/...", "log/...", "encoding/gob", "encoding/xml", "encoding/json", "regexp/...", "archive/...",
	"math/big", "image/jpeg", "image/gif", "image/draw", "time", "os", "fmt", "crypto/...", "golang.org/x/image/...",
	"rsrlab/engine/paper/...", "rsrlab/render/internal/app", "rsrlab/render/internal/figure", "rsrlab/render/internal/sheet",
	"rsrlab/render/internal/state", "rsrlab/engine/param", "reflect",
}

// hotPrefixes start the names of the functions that are given real loops. That takes
// a quarter off their time, but doubles their size.
var hotPrefixes = []string{
	"rsrlab_engine.", "rsrlab_engine_internal_", "rsrlab_engine_graph.", "rsrlab_engine_ensemble.__Worker_.measure",
	"rsrlab_render_internal_layout.",
}

// IsHot chooses the functions for reloop.Rewrite.
func IsHot(name string) bool {
	return slices.ContainsFunc(hotPrefixes, func(prefix string) bool { return strings.HasPrefix(name, prefix) })
}

// CompilerFlags returns the flags that the programs are compiled with.
func CompilerFlags() []string {
	// In WebAssembly every branch is dear, and the RSR process runs a tenth faster
	// without bounds checks. It indexes only graphs that the engine has built, and the
	// native tests keep the checks.
	flags := []string{"-trimpath", "-gcflags=rsrlab/engine=-B"}
	for _, pattern := range coldPackages {
		flags = append(flags, "-gcflags="+pattern+"=-l")
	}
	return flags
}

// Program is one of the two wasm programs.
type Program struct {
	Name    string // "app" or "worker"
	Size    int    // bytes, unpacked
	Gzipped []byte
}

// File names the program after its content, so that no cache can pair a page
// with a program or a wasm_exec.js of another build.
func (p Program) File() string {
	sum := sha256.Sum256(p.Gzipped)
	return fmt.Sprintf("%s-%x.wasm.gz", p.Name, sum[:6])
}

// Build holds the compiled programs, from which both forms of the page are made.
type Build struct {
	Programs []Program // the app, then the worker

	root     string // of the module
	wasmExec string // the path of the toolchain's wasm_exec.js
}

// Compile compiles the programs of the module around the working directory.
func Compile() (*Build, error) {
	paths, err := goTool("", "env", "GOMOD", "GOROOT")
	if err != nil {
		return nil, err
	}
	goMod, goRoot, _ := strings.Cut(strings.TrimSpace(paths), "\n")
	b := &Build{
		Programs: []Program{{Name: "app"}, {Name: "worker"}},
		root:     filepath.Dir(goMod),
		wasmExec: filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js"),
	}
	dir, err := os.MkdirTemp("", "rsrlab-wasm-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	// Without version stamps, unchanged code keeps its name and stays in caches.
	args := append([]string{"build", "-buildvcs=false", "-ldflags=-w", "-o", dir + "/"}, CompilerFlags()...)
	if _, err := goTool(b.root, append(args, "./wasm/app", "./wasm/worker")...); err != nil {
		return nil, err
	}
	var group errgroup.Group
	for i := range b.Programs {
		group.Go(func() error { return b.Programs[i].pack(dir) })
	}
	return b, group.Wait()
}

func (p *Program) pack(dir string) error {
	wasm, err := os.ReadFile(filepath.Join(dir, p.Name))
	if err != nil {
		return err
	}
	if wasm, err = reloop.Rewrite(wasm, IsHot); err != nil {
		return fmt.Errorf("the %s: %w", p.Name, err)
	}
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression)
	if _, err := w.Write(wasm); err != nil {
		return err
	}
	err = w.Close()
	p.Size, p.Gzipped = len(wasm), packed.Bytes()
	return err
}

func goTool(dir string, args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	var complaints strings.Builder
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", args[0], err, strings.TrimSpace(complaints.String()))
	}
	return string(out), nil
}
