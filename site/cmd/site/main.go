// Site builds the page and serves it. It needs only Go, and runs from inside the
// repository.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"

	"rsrlab/site/internal/build"
)

var errUsage = errors.New(`usage:
  site build [-quick] DIR      write the static site
  site offline [-quick] FILE   write the page as one HTML file
  site serve [-port N] DIR     serve a built site on loopback

-quick builds sooner and compresses less, for a look at a change`)

func main() {
	err := run(os.Args[1:])
	switch {
	case errors.Is(err, errUsage):
		fmt.Fprintln(os.Stderr, err)
		os.Exit(2)
	case err != nil:
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	if len(args) == 0 {
		return errUsage
	}
	flags := flag.NewFlagSet(args[0], flag.ContinueOnError)
	flags.Usage = func() {}
	port := flags.Uint("port", 8080, "")
	quick := flags.Bool("quick", false, "")
	if err := flags.Parse(args[1:]); err != nil || flags.NArg() != 1 {
		return errUsage
	}
	compile := build.Compile
	if *quick {
		compile = build.CompileQuickly
	}
	path := flags.Arg(0)
	switch args[0] {
	case "build":
		return compileAndWrite(compile, (*build.Build).WriteSite, path)
	case "offline":
		return compileAndWrite(compile, (*build.Build).WriteOffline, path)
	case "serve":
		return serve(path, *port)
	}
	return errUsage
}

func compileAndWrite(compile func() (*build.Build, error), write func(*build.Build, string) error, path string) error {
	b, err := compile()
	if err != nil {
		return err
	}
	if err := write(b, path); err != nil {
		return err
	}
	fmt.Print("wrote ", path)
	for _, p := range b.Programs {
		fmt.Printf(", %s %.2f MB", p.Name, float64(len(p.Gzipped))/1e6)
	}
	fmt.Println(" gzipped")
	return nil
}
