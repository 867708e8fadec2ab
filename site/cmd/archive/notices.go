package main

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|unlicense)`)

// writeNotices gathers the licence files of Go and of every package that the
// programs link, from the package's folder up to its module's.
func writeNotices(dir string, p platform, programs ...string) error {
	const format = `{{if .Standard}}{{.Root}}|{{.Root}}|Go{{else if not .Module.Main}}{{.Dir}}|{{.Module.Dir}}|{{.Module.Path}} {{.Module.Version}}{{end}}`
	listing, err := p.goTool(append([]string{"list", "-deps", "-f", format}, programs...)...)
	if err != nil {
		return err
	}
	files := map[string]map[string]bool{} // by module
	for line := range strings.Lines(listing) {
		fields := strings.Split(strings.TrimSpace(line), "|")
		packageDir, moduleDir, module := fields[0], fields[1], fields[2]
		if files[module] == nil {
			files[module] = map[string]bool{}
		}
		for folder := packageDir; len(folder) >= len(moduleDir); folder = filepath.Dir(folder) {
			// A font's licence lies with its original files.
			for _, place := range []string{folder, filepath.Join(folder, "ttfs")} {
				entries, _ := os.ReadDir(place)
				for _, e := range entries {
					if !e.IsDir() && licenceName.MatchString(e.Name()) && filepath.Ext(e.Name()) != ".go" {
						files[module][filepath.Join(place, e.Name())] = true
					}
				}
			}
		}
	}
	var notices strings.Builder
	notices.WriteString("RSR Lab contains the following software and fonts.\n")
	for _, module := range slices.Sorted(maps.Keys(files)) {
		if len(files[module]) == 0 {
			return fmt.Errorf("%s has no licence file", module)
		}
		for _, path := range slices.Sorted(maps.Keys(files[module])) {
			text, err := os.ReadFile(path)
			if err != nil {
				return err
			}
			fmt.Fprintf(&notices, "\n======== %s: %s\n\n%s", module, filepath.Base(path), text)
		}
	}
	return os.WriteFile(filepath.Join(dir, "THIRD-PARTY-NOTICES.txt"), []byte(notices.String()), 0o644)
}
