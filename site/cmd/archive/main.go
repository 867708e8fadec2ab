// Archive packs the programs for every platform, and the built site, each with the
// licences of what it contains. It runs from the repository's root.
package main

import (
	"archive/tar"
	"archive/zip"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"rsrlab/engine/atomicfile"
)

var programs = []string{"./engine/cmd/rsr", "./render/cmd/rsr-view"}

func main() {
	if len(os.Args) != 2 {
		fmt.Fprintln(os.Stderr, "usage: archive DIR")
		os.Exit(2)
	}
	if err := packAll(os.Args[1]); err != nil {
		fmt.Fprintln(os.Stderr, "archive:", err)
		os.Exit(1)
	}
}

func packAll(out string) error {
	for _, system := range []string{"linux", "darwin", "windows"} {
		for _, processor := range []string{"amd64", "arm64"} {
			if _, err := packPrograms(out, platform{system, processor}); err != nil {
				return err
			}
		}
	}
	_, err := pack(out, "rsrlab-site.zip", func(dir string) error {
		return errors.Join(
			os.CopyFS(dir, os.DirFS("dist/site")), copyFile("dist/rsrlab.html", dir, 0o644),
			writeNotices(dir, platform{"js", "wasm"}, "./wasm/app", "./wasm/worker", "./wasm/tools"))
	})
	return err
}

type platform struct{ system, processor string }

func (p platform) goTool(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+p.system, "GOARCH="+p.processor)
	cmd.Stderr = os.Stderr
	out, err := cmd.Output()
	return string(out), err
}

func packPrograms(out string, p platform) (path string, err error) {
	name := "rsrlab-" + strings.Replace(p.system, "darwin", "macos", 1) + "-" + p.processor + ".tar.gz"
	if p.system == "windows" {
		name = strings.Replace(name, ".tar.gz", ".zip", 1)
	}
	return pack(out, name, func(dir string) error {
		_, err := p.goTool(append([]string{"build", "-ldflags=-s -w", "-o", dir + "/"}, programs...)...)
		if err == nil && p.system == "linux" {
			err = copyFile("engine/cmd/rsr/rsr-slurm", dir, 0o755)
		}
		return errors.Join(err, copyFile("README.md", dir, 0o644), os.CopyFS(filepath.Join(dir, "docs"), os.DirFS("docs")), writeNotices(dir, p, programs...))
	})
}

func copyFile(path, dir string, mode os.FileMode) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(dir, filepath.Base(path)), data, mode)
}

// pack writes an archive of one folder, named after it, that fill has filled.
func pack(out, name string, fill func(dir string) error) (path string, err error) {
	root, err := os.MkdirTemp("", "rsrlab-archive-")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(root)
	dir := filepath.Join(root, strings.TrimSuffix(strings.TrimSuffix(name, ".zip"), ".tar.gz"))
	if err := errors.Join(os.MkdirAll(out, 0o777), os.Mkdir(dir, 0o755), fill(dir)); err != nil {
		return "", fmt.Errorf("%s: %w", name, err)
	}
	path = filepath.Join(out, name)
	fmt.Println(path)
	return path, atomicfile.Write(path, func(w io.Writer) error {
		if strings.HasSuffix(name, ".zip") {
			archive := zip.NewWriter(w)
			return errors.Join(archive.AddFS(os.DirFS(root)), archive.Close())
		}
		packed := gzip.NewWriter(w)
		archive := tar.NewWriter(packed)
		return errors.Join(archive.AddFS(os.DirFS(root)), archive.Close(), packed.Close())
	})
}
