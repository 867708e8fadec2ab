// Package snippet writes the markup that puts an embed on a slide or a page.
// docs/lecturers.md shows the same markup, and the deck tests build from there.
package snippet

import (
	_ "embed" // for the templates
	"fmt"
	"hash/crc32"
	"html"
	"path"
	"strings"
)

var (
	//go:embed reveal.html
	revealTemplate string
	//go:embed marp.html
	marpTemplate string
	//go:embed slidev.html
	slidevTemplate string
	//go:embed page.html
	pageTemplate string
)

// stopMarker is an empty fragment. reveal.js spends one click on it.
const stopMarker = `<span class="fragment rsrlab-stop"></span>` + "\n"

// A Tool is a way to make slides or pages.
type Tool struct {
	ID, Name string
	// Advice says what else the tool needs.
	Advice string
	// HasStops is true if the clicker can take a run from stop to stop.
	HasStops bool
	// StillWidth and StillHeight are the size of the frame, in CSS pixels, if the
	// tool's handouts show a picture in its place. Otherwise they are 0.
	StillWidth, StillHeight int

	template string
	// folder is how a slide names the folder that holds the offline file.
	folder string
}

// Tools lists the tools, in the order in which they are offered.
func Tools() []Tool {
	return []Tool{
		{
			ID: "page", Name: "Web page", template: pageTemplate,
			Advice: "Paste it into the page's HTML.",
		},
		{
			ID: "reveal", Name: "reveal.js", HasStops: true, template: revealTemplate,
			Advice: "Paste it into a section, below the heading. It fills the rest of the slide.",
		},
		{
			ID: "quarto", Name: "Quarto", HasStops: true, template: "```{=html}\n" + revealTemplate + "```\n",
			Advice: "Paste it below a heading, in a document with format: revealjs.",
		},
		{
			ID: "marp", Name: "Marp", StillWidth: 1120, StillHeight: 480, template: marpTemplate,
			Advice: "Paste it below a heading, and run marp with --html. A picture is saved too, for the PDF: put it beside the slides.",
		},
		{
			ID: "slidev", Name: "Slidev", StillWidth: 868, StillHeight: 400, template: slidevTemplate, folder: "/",
			Advice: "Paste it below a heading. A picture is saved too, for the PDF: put it and the offline file in the folder public.",
		},
	}
}

// An Embed is what the markup shows.
type Embed struct {
	// Link opens the scene.
	Link string
	// Stops is how many stops the link names.
	Stops int
	// Still is the file name of the scene's picture.
	Still string
}

// Markup returns what to paste into the tool.
func (t Tool) Markup(e Embed) string {
	return strings.NewReplacer(
		"{src}", html.EscapeString(t.source(e.Link)),
		"{still}", html.EscapeString(e.Still),
		"{stops}", strings.Repeat(stopMarker, e.Stops),
	).Replace(t.template)
}

// source names a file on the disk by its name alone, so that it can travel with the slides.
func (t Tool) source(link string) string {
	if !strings.HasPrefix(link, "file:") {
		return link
	}
	end := strings.IndexAny(link+"#", "?#")
	return t.folder + path.Base(link[:end]) + link[end:]
}

// StillName returns a file name for the picture of a scene, so that the pictures of
// different slides do not replace each other.
func StillName(query string) string {
	return fmt.Sprintf("rsrlab-%08x.png", crc32.ChecksumIEEE([]byte(query)))
}
