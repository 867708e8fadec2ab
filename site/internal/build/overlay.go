package build

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
)

// Ebitengine imports two parts of the standard library that make a download much
// larger, though a page has no use for them. The go command's -overlay flag lets the
// build compile edited copies in their place. Nothing is changed on the disk.

// withoutMethodCalls edits text/template, with which Ebitengine fills in its shaders
// from plain fields. Since a template could call any method by its name, the linker
// would have to keep every exported method in the whole program.
func withoutMethodCalls(source string) string {
	return strings.Replace(source, "ptr.MethodByName(fieldName)", "(reflect.Value{})", 1)
}

// goBuildStub replaces go/build, with which Ebitengine's debugging mode looks for its
// own source by running the go command.
const goBuildStub = `package build

import "errors"

type Context struct{}
type Package struct{ Dir string }

const FindOnly = 1

var Default Context

func (*Context) Import(path, from string, mode int) (*Package, error) {
	return nil, errors.New("a page has no source files")
}
`

// overlayFlags writes the overlay into dir, and returns the flags that apply it.
func overlayFlags(env goEnv, dir string) ([]string, error) {
	// The go command refuses to overlay a toolchain that it has downloaded itself.
	if strings.HasPrefix(env.GOROOT, env.GOMODCACHE+string(filepath.Separator)) {
		return nil, nil
	}
	library := filepath.Join(env.GOROOT, "src")
	template := filepath.Join(library, "text", "template", "exec.go")
	source, err := os.ReadFile(template)
	if err != nil {
		return nil, err
	}
	goBuild, err := filepath.Glob(filepath.Join(library, "go", "build", "*.go"))
	if err != nil {
		return nil, err
	}
	replace := map[string]string{}
	for _, path := range goBuild {
		replace[path] = "" // as if it were deleted
	}
	for path, text := range map[string]string{
		template: withoutMethodCalls(string(source)),
		filepath.Join(library, "go", "build", "build.go"): goBuildStub,
	} {
		replace[path] = filepath.Join(dir, filepath.Base(path)+".txt")
		if err := write(replace[path], []byte(text)); err != nil {
			return nil, err
		}
	}
	overlay, err := json.Marshal(map[string]any{"Replace": replace})
	if err != nil {
		return nil, err
	}
	path := filepath.Join(dir, "overlay.json")
	return []string{"-overlay=" + path}, write(path, overlay)
}
