// Package build makes the web site and the offline file from the sources, with
// no tool but Go.
package build

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"rsrlab/site/internal/reloop"
	"rsrlab/site/internal/wasmfile"
)

// Program is one of the wasm programs.
type Program struct {
	Name    string // of its folder in wasm/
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
	Programs []Program // app, worker, tools

	root     string // of the module
	wasmExec string // the path of the toolchain's wasm_exec.js
}

// Program returns the program of that name.
func (b *Build) Program(name string) Program {
	return b.Programs[slices.IndexFunc(b.Programs, func(p Program) bool { return p.Name == name })]
}

type goEnv struct{ GOMOD, GOROOT, GOMODCACHE string }

func readGoEnv() (env goEnv, err error) {
	text, err := goTool("", "env", "-json", "GOMOD", "GOROOT", "GOMODCACHE")
	if err != nil {
		return env, err
	}
	err = json.Unmarshal(text, &env)
	return env, err
}

// Compile compiles the programs of the module around the working directory.
func Compile() (*Build, error) {
	env, err := readGoEnv()
	if err != nil {
		return nil, err
	}
	dir, err := os.MkdirTemp("", "rsrlab-wasm-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	return compile(env, dir, packing{gzipLevel: gzip.BestCompression})
}

// CompileQuickly is Compile for a look at a change. It compresses lightly, and keeps
// the linked programs in dist/wasm, so that unchanged ones are not linked again. Its
// programs' tracebacks have files and lines.
func CompileQuickly() (*Build, error) {
	env, err := readGoEnv()
	if err != nil {
		return nil, err
	}
	return compile(env, filepath.Join(filepath.Dir(env.GOMOD), "dist", "wasm"), packing{gzipLevel: gzip.BestSpeed, keepLines: true})
}

// packing says how hard to work at making a program small.
type packing struct {
	gzipLevel int
	keepLines bool
}

func compile(env goEnv, dir string, how packing) (*Build, error) {
	b := &Build{
		Programs: []Program{{Name: "app"}, {Name: "worker"}, {Name: "tools"}},
		root:     filepath.Dir(env.GOMOD),
		wasmExec: filepath.Join(env.GOROOT, "lib", "wasm", "wasm_exec.js"),
	}
	overlay, err := overlayFlags(env, dir)
	if err != nil {
		return nil, err
	}
	// Without version stamps, unchanged code keeps its name and stays in caches.
	args := slices.Concat([]string{"build", "-buildvcs=false", "-ldflags=-w", "-o", dir + "/"}, overlay, CompilerFlags())
	for _, p := range b.Programs {
		args = append(args, "./wasm/"+p.Name)
	}
	if _, err := goTool(b.root, args...); err != nil {
		return nil, err
	}
	var group errgroup.Group
	for i := range b.Programs {
		group.Go(func() error { return b.Programs[i].pack(dir, how) })
	}
	return b, group.Wait()
}

// pack reads the linked program, and makes it faster and smaller.
func (p *Program) pack(dir string, how packing) error {
	wasm, err := os.ReadFile(filepath.Join(dir, p.Name))
	if err != nil {
		return err
	}
	wasm, err = reloop.Rewrite(wasm, IsHot)
	if err != nil {
		return fmt.Errorf("wasm/%s: %w", p.Name, err)
	}
	wasm, err = ShrinkData(wasm, how.keepLines)
	if err != nil {
		return fmt.Errorf("wasm/%s: %w", p.Name, err)
	}
	p.Size = len(wasm)
	p.Gzipped, err = compress(wasm, how.gzipLevel)
	return err
}

// ShrinkData rewrites a program's initial memory so that it compresses better.
func ShrinkData(wasm []byte, keepLines bool) ([]byte, error) {
	sections, err := wasmfile.Split(wasm)
	if err != nil {
		return nil, err
	}
	for i, s := range sections {
		if s.ID != wasmfile.Data {
			continue
		}
		memory, err := wasmfile.DecodeMemory(s.Content)
		if err != nil {
			return nil, err
		}
		if !keepLines {
			blankLineTables(memory)
		}
		sections[i].Content = wasmfile.EncodeMemory(memory)
	}
	return wasmfile.Join(sections), nil
}

func compress(data []byte, level int) ([]byte, error) {
	var packed bytes.Buffer
	w, err := gzip.NewWriterLevel(&packed, level)
	if err != nil {
		return nil, err
	}
	if _, err := w.Write(data); err != nil {
		return nil, err
	}
	err = w.Close()
	return packed.Bytes(), err
}

func goTool(dir string, args ...string) ([]byte, error) {
	cmd := exec.Command("go", args...)
	cmd.Dir = dir
	cmd.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	var stderr strings.Builder
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("go %s: %w\n%s", args[0], err, strings.TrimSpace(stderr.String()))
	}
	return out, nil
}
