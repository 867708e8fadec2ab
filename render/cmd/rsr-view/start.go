package main

import (
	"errors"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"rsrlab/engine/cli"
	"rsrlab/engine/graphio"
	"rsrlab/engine/param"
	"rsrlab/render/host"
	"rsrlab/render/internal/desktop"
	"rsrlab/render/internal/state"
)

// A start is the state that the flags and a file or link ask for.
type start struct {
	state state.State
	file  *host.File
	// settings are those that the link and the flags name.
	settings []state.Setting
	// page is the link without its settings.
	page string
	// empty is set if no setting and no file was given, which asks for the welcome scene.
	empty bool
}

// isLink tells a link from the name of a file.
func isLink(arg string) bool {
	if strings.HasSuffix(arg, ".html") {
		return true // the page itself, with no settings
	}
	_, err := os.Stat(arg)
	return err != nil && (strings.Contains(arg, "://") || strings.ContainsAny(arg, "?#="))
}

// startFrom applies the flags that were given on top of a link's settings.
func startFrom(cmd *cobra.Command, flags param.Values, args []string) (s start, err error) {
	var query, path string
	if len(args) > 0 && isLink(args[0]) {
		query = state.QueryOf(args[0])
		if strings.HasSuffix(query, ".html") && !strings.Contains(query, "=") {
			query = ""
		}
		if query != args[0] {
			s.page, _, _ = strings.Cut(strings.Replace(args[0], "?", "#", 1), "#")
		}
	} else if len(args) > 0 {
		path = args[0]
	}
	settings := state.Split(query)
	for _, p := range state.Table() {
		if cmd.Flags().Changed(p.Name) {
			settings = append(settings, state.Setting{Name: p.Name, Text: flags[p.Name]})
		}
	}
	s.settings = settings
	s.empty = len(settings) == 0 && path == ""
	var problems []error
	s.state, problems = state.FromSettings(settings)
	if len(problems) > 0 {
		return s, cli.Usage(errors.Join(problems...))
	}
	if path == "" && s.state.Graph == "" {
		m := s.state.Model()
		return s, cli.Usage(m.Setup.Check(m.Size))
	}
	var data []byte
	if path != "" {
		data, err = graphio.Load(path)
	} else {
		path = s.state.Graph
		data, err = desktop.Load(desktop.Resolve(s.page, path))
	}
	// Naming the file as the graph makes the app apply the reading options, the step
	// and the picks to it, and show no other model meanwhile.
	s.state.Graph = path
	s.state.File = ""
	s.file = &host.File{Name: filepath.Base(path), Address: path, Data: data}
	return s, err
}
