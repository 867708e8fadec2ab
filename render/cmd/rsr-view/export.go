package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"rsrlab/engine/atomicfile"
	"rsrlab/engine/cli"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio"
	"rsrlab/engine/param"
	"rsrlab/render/internal/export"
	"rsrlab/render/internal/ffmpeg"
	"rsrlab/render/internal/state"
)

func exportCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "export",
		Short: "Write figures, scenes or animations, with no display",
		Example: `  rsr-view export figure 9 --out fig9.pdf
  rsr-view export figure m_max er.json --out giant.svg
  rsr-view export scene 'rsrlab.html#embed=1&t=57' --out slide.png
  rsr-view export stage --t 60 --theme dark --out hub.png
  rsr-view export video --panels m_max --from 30 --to 90 --out run.mp4
  rsr-view export gif --n 200 --out run.gif
  rsr-view export frames --n 60 --out frames
  rsr-view export paper dist/paper`,
		Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			return cli.Usage(errors.New("export needs one of figure, scene, stage, video, gif, frames and paper; see rsr-view export --help"))
		},
	}
	for _, kind := range exportKinds() {
		cmd.AddCommand(kind.command())
	}
	cmd.AddCommand(paperCommand())
	return cmd
}

// An exportKind is a subcommand of export.
type exportKind struct {
	name, short string
	// takesName is set if a figure's name comes before the file or link.
	takesName bool
	// uses lists the parameters of exportFlags that apply.
	uses []string
	run  func(x *exporting, args []string) error
}

func exportKinds() []exportKind {
	forCharts := []string{"sizes", "collapse", "toggled", "runs"}
	forScenes := slices.Concat(forCharts, []string{"view", "panels", "figure", "embed", "tour"})
	forFrames := slices.Concat(forScenes, []string{"from", "to"})
	forFilms := slices.Concat(forFrames, []string{"speed"})
	return []exportKind{
		{
			name: "figure", short: "Write a figure as SVG, PDF or PNG, or its data as CSV; NAME is 1 to 24, table1 or a panel's name",
			takesName: true, uses: slices.Concat(forCharts, []string{"tour"}),
			run: func(x *exporting, args []string) error { return x.figure(args[0]) },
		},
		{
			name: "scene", short: "Write what a link or an embed shows, stage and panels, as PNG, SVG or PDF",
			uses: slices.Concat(forScenes, []string{"stops"}),
			run:  func(x *exporting, _ []string) error { return x.scene() },
		},
		{
			name: "stage", short: "Write the graph at step --t as PNG, SVG or PDF",
			uses: []string{"view", "tour"},
			run:  func(x *exporting, _ []string) error { return x.stage() },
		},
		{
			name: "video", short: "Write the run as an MP4 video, through ffmpeg", uses: forFilms,
			run: func(x *exporting, _ []string) error { return x.film("mp4") },
		},
		{
			name: "gif", short: "Write the run as an animated GIF", uses: forFilms,
			run: func(x *exporting, _ []string) error { return x.film("gif") },
		},
		{
			name: "frames", short: "Write a numbered PNG for each step into the directory --out", uses: forFrames,
			run: func(x *exporting, _ []string) error { return x.frames() },
		},
	}
}

func (k exportKind) command() *cobra.Command {
	arguments := "[FILE | LINK]"
	names := 0
	if k.takesName {
		arguments = "NAME " + arguments
		names = 1
	}
	cmd := &cobra.Command{Use: k.name + " " + arguments + " --out PATH", Short: k.short, Args: cli.Files(names, names+1, arguments)}
	flags := addExportFlags(cmd, k.uses)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt)
		defer stop()
		cmd.SetContext(ctx)
		x := &exporting{cmd: cmd, flags: flags}
		x.Warn = func(text string) { fmt.Fprintln(cmd.ErrOrStderr(), "rsr-view: "+text) }
		if err := x.readOutput(); err != nil {
			return err
		}
		if err := x.open(args[names:]); err != nil {
			return err
		}
		if err := k.run(x, args); err != nil {
			return err
		}
		x.warnOfUnusedFlags()
		return nil
	}
	return cmd
}

// exporting is one export under way.
type exporting struct {
	export.Job
	cmd   *cobra.Command
	flags param.Values
	start start
	// unused maps the flags that this export turns out to have no use for to the reason.
	unused map[string]string
}

func (x *exporting) given(flag string) bool { return x.cmd.Flags().Changed(flag) }

// readOutput checks the flags that describe the file.
func (x *exporting) readOutput() error {
	if x.flags["out"] == "" {
		return cli.Usage(errors.New(x.cmd.Name() + " needs --out"))
	}
	x.Width, x.Height = x.flags.Int("width"), x.flags.Int("height")
	for _, side := range []int{x.Width, x.Height} {
		if side > 0 && side < leastSide {
			return cli.Usage(fmt.Errorf("width and height must be 0, or from %d to %d", leastSide, mostSide))
		}
	}
	return nil
}

// open reads the link or the file, and the flags that change what it says.
func (x *exporting) open(args []string) error {
	s, err := startFrom(x.cmd, x.flags, args)
	if err != nil {
		return err
	}
	switch {
	case s.file == nil && s.state.File != "":
		return cli.Usage(errors.New("the link is for a network file that it cannot carry; name that file with --graph"))
	case s.file == nil:
	case ensemble.IsResult(s.file.Data):
		err = x.openResult(s.file.Data, &s.state)
	default:
		options := graphio.OptionsFrom(s.state.Reading)
		options.Name = s.file.Name
		var network *graphio.Network
		network, err = graphio.Read(x.cmd.Context(), s.file.Data, options)
		x.Network = network.Netfile()
	}
	if err != nil {
		return fmt.Errorf("%s: %w", s.file.Address, err)
	}
	x.start = s
	x.Query = s.state.Query()
	x.Dark = s.state.Theme == state.Dark
	return nil
}

func (x *exporting) openResult(data []byte, s *state.State) error {
	result, err := ensemble.Parse(data)
	if err != nil {
		return err
	}
	s.Run.Adopt(result.Spec.Setup)
	x.Spec = &result.Spec
	x.Sizes = result.Sizes()
	x.Ensembles = result.Ensembles
	return nil
}

// choose sets what to write, and takes its format from the name of the file.
func (x *exporting) choose(what string, formats []string) error {
	x.What = what
	x.Format = strings.ToLower(strings.TrimPrefix(filepath.Ext(x.flags["out"]), "."))
	if slices.Contains(formats, x.Format) {
		return nil
	}
	endings := "." + strings.Join(formats, ", .")
	if len(formats) > 1 {
		endings = "one of " + endings
	}
	return cli.Usage(fmt.Errorf("out must end in %s, not %.60q", endings, x.flags["out"]))
}

func (x *exporting) write() error {
	// An animation takes a while, so a terminal shows how far it has come.
	showsProgress := x.What == "animation" && term.IsTerminal(int(os.Stderr.Fd()))
	if showsProgress {
		x.Progress = func(share float64) { fmt.Fprintf(os.Stderr, "%3.0f%% of the steps\r", 100*share) }
	}
	file, err := x.Run(x.cmd.Context())
	if showsProgress {
		fmt.Fprintf(os.Stderr, "%20s\r", "")
	}
	if err != nil {
		return err
	}
	return atomicfile.WriteBytes(x.flags["out"], file.Data)
}

func (x *exporting) stage() error {
	if err := x.choose("stage", export.Formats("stage")); err != nil {
		return err
	}
	return x.write()
}

func (x *exporting) scene() error {
	if err := x.choose("scene", export.Formats("scene")); err != nil {
		return err
	}
	s := x.start.state
	if x.start.empty {
		s, _ = state.Parse(state.Welcome)
	}
	if x.Network != nil && !state.Names(x.start.settings, "panels") {
		s.Apply(state.Setting{Name: "panels", Text: "m_max,m2_ex"}) // one size has no collapse
	}
	if x.given("t") && !x.given("stops") {
		s.Stops = nil // a flag overrides the link
	}
	if len(s.Stops) > 0 {
		x.noteUnused("the last of --stops is shown", "t")
	}
	x.Query = s.Query()
	if err := x.computeFor(s.Figures()...); err != nil {
		return err
	}
	return x.write()
}

// prepareAnimation sets the steps, and computes the panels if they were asked for by name.
func (x *exporting) prepareAnimation() error {
	// A link's own step is not the start: links are mostly shared part-way through a run.
	x.From = x.flags.Int("from")
	x.To = x.flags.Int("to")
	if x.given("from") {
		x.noteUnused("--from is the first step", "t")
	} else {
		x.From = x.flags.Int("t")
	}
	x.Panels = slices.ContainsFunc([]string{"panels", "figure", "embed", "tour"}, func(name string) bool {
		return state.Names(x.start.settings, name)
	})
	if !x.Panels {
		return x.computeFor()
	}
	return x.computeFor(x.start.state.Figures()...)
}

func (x *exporting) film(format string) error {
	formats := []string{format}
	if format == "gif" {
		formats = append(formats, "zip") // the frames in one archive
	}
	if err := x.choose("animation", formats); err != nil {
		return err
	}
	if x.Format == "mp4" {
		// Look for it before the panels take their time.
		if _, err := ffmpeg.Find(); err != nil {
			return err
		}
		x.StartVideo = ffmpeg.Start
	}
	if err := x.prepareAnimation(); err != nil {
		return err
	}
	return x.write()
}

func (x *exporting) frames() error {
	x.What = "animation"
	x.Format = "zip"
	if err := x.prepareAnimation(); err != nil {
		return err
	}
	folder := x.flags["out"]
	return x.Frames(x.cmd.Context(), func(name string, write func(io.Writer) error) error {
		if err := os.MkdirAll(folder, 0o777); err != nil {
			return err
		}
		return atomicfile.Write(filepath.Join(folder, name), write)
	})
}
