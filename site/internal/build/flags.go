package build

import (
	"slices"
	"strings"
)

// coldPackages are compiled without inlining. None is in an inner loop, and it
// takes about 7% off the download.
var coldPackages = []string{
	"codeberg.org/...", "gonum.org/...", "git.sr.ht/...", "github.com/golang/...", "github.com/lucasb-eyer/...",
	"github.com/hajimehoshi/ebiten/v2/internal/shader/...", "github.com/hajimehoshi/ebiten/v2/internal/shaderir/...",
	"go/...", "text/...", "log/...", "encoding/gob", "encoding/xml", "encoding/json", "regexp/...", "archive/...",
	"math/big", "image/jpeg", "image/gif", "image/draw", "time", "os", "fmt", "crypto/...", "golang.org/x/image/...",
	"rsrlab/engine/paper/...", "rsrlab/render/internal/app/...", "rsrlab/render/internal/figure", "rsrlab/render/internal/sheet",
	"rsrlab/render/internal/state", "rsrlab/engine/param", "reflect", "rsrlab/engine/internal/catalog", "rsrlab/engine/graphio/netfile",
	"rsrlab/render/internal/dialog", "rsrlab/render/internal/files", "rsrlab/render/internal/form", "rsrlab/render/internal/study",
	"rsrlab/render/internal/panel", "rsrlab/render/internal/runview", "rsrlab/render/internal/tourcard", "rsrlab/render/internal/notice",
}

// uncheckedPackages are compiled without bounds checks, since in WebAssembly every
// branch is dear. They index only graphs that the engine has built or checked, and
// the native tests keep the checks.
var uncheckedPackages = []string{"rsrlab/engine", "rsrlab/engine/internal/cluster", "rsrlab/engine/internal/sample"}

// hotPrefixes start the names of the functions that are given real loops. That takes
// a quarter off their time, but doubles their size.
var hotPrefixes = []string{
	"rsrlab_engine.", "rsrlab_engine_internal_cluster.", "rsrlab_engine_internal_sample.", "rsrlab_engine_internal_random.",
	"rsrlab_engine_graph.", "rsrlab_engine_ensemble.__Worker_.measure",
	"rsrlab_render_internal_layout.",
}

// IsHot chooses the functions for reloop.Rewrite.
func IsHot(name string) bool {
	return slices.ContainsFunc(hotPrefixes, func(prefix string) bool { return strings.HasPrefix(name, prefix) })
}

// CompilerFlags returns the flags that the programs are compiled with.
func CompilerFlags() []string {
	flags := []string{"-trimpath"}
	for _, pattern := range uncheckedPackages {
		flags = append(flags, "-gcflags="+pattern+"=-B")
	}
	for _, pattern := range coldPackages {
		flags = append(flags, "-gcflags="+pattern+"=-l")
	}
	return flags
}
