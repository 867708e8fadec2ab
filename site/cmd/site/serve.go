package main

import (
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"time"
)

func serve(dir string, port uint) error {
	if _, err := os.Stat(filepath.Join(dir, "index.html")); err != nil {
		return fmt.Errorf("%s holds no site; build it with: make site", dir)
	}
	listener, err := listen(port)
	if err != nil {
		return err
	}
	fmt.Printf("RSR Lab is at http://%s/ (Ctrl-C stops it)\n", listener.Addr())
	server := http.Server{Handler: files(dir), ReadHeaderTimeout: time.Minute}
	return server.Serve(listener)
}

// listen opens a port on loopback: the given one, or any if that is taken.
func listen(port uint) (net.Listener, error) {
	listener, err := net.Listen("tcp", fmt.Sprintf("127.0.0.1:%d", port))
	if errors.Is(err, syscall.EADDRINUSE) {
		fmt.Printf("Port %d is in use, so this is another.\n", port)
		return net.Listen("tcp", "127.0.0.1:0")
	}
	return listener, err
}

// files serves dir so that a reload shows a new build and downloads no old one.
func files(dir string) http.Handler {
	static := http.FileServer(http.Dir(dir))
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		policy := "no-cache"
		if strings.HasSuffix(r.URL.Path, ".wasm.gz") {
			policy = "max-age=31536000, immutable"
		}
		w.Header().Set("Cache-Control", policy)
		static.ServeHTTP(w, r)
	})
}
