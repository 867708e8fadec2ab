package runview

import (
	"fmt"
	"strings"

	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

// Describe returns a heading and some lines about the supernode that holds a node.
func (v *View) Describe(node int32) (heading string, lines []string) {
	info, _ := v.Stage.Info(node)
	heading = "Node " + fmt.Sprint(info.Name)
	lines = []string{fmt.Sprintf("mass %s · %s", words.Grouped(info.Mass), words.Counted(info.Degree, "link"))}
	if v.names != nil {
		heading = words.Clipped(v.names.At(info.Name), 40)
		if v.clusters && node != info.Name {
			heading = words.Clipped(v.names.At(node), 30) + ", in " + heading
		}
		if info.Size > 1 {
			lines = append(lines, "holds "+v.memberNames(node))
		}
	}
	switch {
	case v.ended():
	case info.ByChance:
		lines = append(lines, "would draw "+words.Counted(info.Absorbs, "partner")+" at random")
	default:
		lines = append(lines, fmt.Sprintf("would absorb %s, of mass %s", words.Counted(info.Absorbs, "node"), words.Grouped(info.AbsorbsMass)))
	}
	return heading, lines
}

func (v *View) memberNames(node int32) string {
	const mostNames = 8
	members := v.Stage.Members(nil, node)
	var names []string
	for _, member := range members[:min(len(members), mostNames)] {
		names = append(names, words.Clipped(v.names.At(member), 24))
	}
	if len(members) > mostNames {
		names = append(names, "and "+words.Grouped(len(members)-mostNames)+" more")
	}
	return strings.Join(names, ", ")
}

// paintTip describes the node under the pointer or the keyboard, inside room.
func (v *View) paintTip(room gfx.Rect) {
	node := v.pointer.node()
	info, onStage := v.Stage.Info(node)
	if !onStage || v.pointer.dragging {
		return
	}
	heading, lines := v.Describe(node)
	switch {
	case v.pick == nil || v.ended():
	case v.isNextTarget(node):
		lines = append(lines, "The next target. Choose it to take the step.")
	default:
		lines = append(lines, "Choose it to make it the next target.")
	}
	u := v.ui
	headingStyle := ui.Literal(u.Bold(ui.TextSize))
	style := ui.Literal(u.Small())
	width := headingStyle.Width(heading)
	for _, line := range lines {
		width = max(width, style.Width(line))
	}
	width = min(width+1, 280)
	text := strings.Join(lines, "\n")
	clearance := info.Radius + 26
	card := gfx.Rect{X: info.X + clearance, Y: info.Y + 18, W: width + 22, H: 36 + ui.ParagraphHeight(style, text, width)}
	if card.Right() > room.Right() {
		card.X = info.X - clearance - card.W
	}
	card = card.Within(room)
	u.Card(card)
	space := card.Inset(11, 7)
	u.Write(space.CutTop(22), headingStyle, heading)
	u.Paragraph(&space, style, text)
}
