package build

import (
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
)

const noScript = `<noscript><h2>RSR Lab needs JavaScript</h2><p>Allow it for this page, or use the desktop program, rsr-view.</p></noscript>`

// A page is index.html with its style and its script inside it, so that one request
// brings the picture and starts the download.
type page struct {
	// before and after are the HTML around the script's element.
	before, script, after string
}

func (b *Build) page() (p page, err error) {
	p.before, p.after, err = b.aroundScript()
	if err != nil {
		return p, err
	}
	p.script, err = b.script(p.before, p.after)
	return p, err
}

func (b *Build) aroundScript() (before, after string, err error) {
	template, err := os.ReadFile(filepath.Join(b.root, "index.html"))
	if err != nil {
		return "", "", err
	}
	style, err := b.bundle("style.css", api.BuildOptions{})
	if err != nil {
		return "", "", err
	}
	html := string(template)
	for part, text := range map[string]string{"style": "<style>" + style + "</style>", "unbuilt": noScript} {
		before, after, err = cutPart(html, part)
		if err != nil {
			return "", "", err
		}
		html = before + text + after
	}
	return cutPart(html, "script")
}

// cutPart returns what surrounds <!-- name --> … <!-- /name -->.
func cutPart(html, name string) (before, after string, err error) {
	before, rest, _ := strings.Cut(html, "<!-- "+name+" -->")
	_, after, found := strings.Cut(rest, "<!-- /"+name+" -->")
	if !found {
		return "", "", fmt.Errorf("index.html lacks the pair of comments that mark its %q part", name)
	}
	return before, after, nil
}

// script returns the page's script. It knows the HTML around it, so that the page can
// save a copy of itself.
func (b *Build) script(before, after string) (string, error) {
	// Injected files run first, and this one defines the class Go.
	options := api.BuildOptions{Format: api.FormatIIFE, Inject: []string{b.wasmExec}}
	worker, err := b.bundle("worker/main.js", options)
	if err != nil {
		return "", err
	}
	programs := map[string]any{}
	for _, p := range b.Programs {
		programs[p.Name] = map[string]any{"url": p.File(), "size": p.Size}
	}
	// Escaped, because markup inside a script can change where a browser sees it end.
	around := map[string]string{"before": url.PathEscape(before), "after": url.PathEscape(after)}
	options.Define = map[string]string{}
	for name, value := range map[string]any{"PROGRAMS": programs, "WORKER_SCRIPT": worker, "PAGE": around} {
		literal, err := json.Marshal(value)
		if err != nil {
			return "", err
		}
		options.Define[name] = string(literal)
	}
	return b.bundle("main.js", options)
}

// bundle joins a file of site/page with all that it imports.
func (b *Build) bundle(entry string, options api.BuildOptions) (string, error) {
	options.EntryPoints = []string{filepath.Join(b.root, "site", "page", entry)}
	options.Bundle = true
	options.MinifyWhitespace = true
	options.MinifySyntax = true
	// The oldest browsers that have all that the page uses. The newest of that is light-dark().
	options.Engines = []api.Engine{
		{Name: api.EngineChrome, Version: "123"}, {Name: api.EngineFirefox, Version: "122"}, {Name: api.EngineSafari, Version: "17.5"},
	}
	result := api.Build(options)
	if len(result.Errors) > 0 {
		messages := api.FormatMessages(result.Errors, api.FormatMessagesOptions{Kind: api.ErrorMessage})
		return "", fmt.Errorf("bundling %s:\n%s", entry, strings.Join(messages, ""))
	}
	return string(result.OutputFiles[0].Contents), nil
}
