package build

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
)

const noScript = `<noscript><h2>RSR Lab needs JavaScript</h2><p>Allow it for this page, or use the desktop program, rsr-view.</p></noscript>`

// page returns index.html with its style and scripts inside it, so that one
// request brings the picture and starts the download. If payload is not empty,
// it holds the programs and follows the script.
func (b *Build) page(payload string) (string, error) {
	template, err := os.ReadFile(filepath.Join(b.root, "index.html"))
	if err != nil {
		return "", err
	}
	style, err := b.bundle("style.css", api.BuildOptions{})
	if err != nil {
		return "", err
	}
	script, err := b.script(payload != "")
	if err != nil {
		return "", err
	}
	html := string(template)
	for _, part := range []struct{ name, text string }{
		{"style", "<style>" + style + "</style>"},
		{"unbuilt", noScript},
		{"script", "<script>" + script + "</script>\n" + payload},
	} {
		before, rest, _ := strings.Cut(html, "<!-- "+part.name+" -->")
		_, after, found := strings.Cut(rest, "<!-- /"+part.name+" -->")
		if !found {
			return "", fmt.Errorf("index.html lacks the pair of comments that mark its %q part", part.name)
		}
		html = before + part.text + after
	}
	return html, nil
}

func (b *Build) script(offline bool) (string, error) {
	// Injected files run first, and this one defines the class Go.
	options := api.BuildOptions{Format: api.FormatIIFE, Inject: []string{b.wasmExec}}
	worker, err := b.bundle("worker/main.js", options)
	if err != nil {
		return "", err
	}
	programs := map[string]any{}
	for _, p := range b.Programs {
		url := p.File()
		if offline {
			url = ""
		}
		programs[p.Name] = map[string]any{"url": url, "size": p.Size}
	}
	options.Define = map[string]string{}
	for name, value := range map[string]any{"PROGRAMS": programs, "WORKER_SCRIPT": worker} {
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
