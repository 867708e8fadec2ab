// Package mp4 puts H.264 frames into an MP4 file (ISO/IEC 14496-12 and -15).
//
// A browser's encoder gives frames but no file. This writes the one kind that is
// needed here, which spares the page the download of a general library: a single
// track at a fixed rate, its frames in the order of showing, and its index first.
package mp4

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

// A Video collects frames that were encoded from what ToYUV gives.
type Video struct {
	Width, Height, FramesPerSecond int

	// sps and pps are the stream's sequence and picture parameter sets.
	sps, pps  []byte
	samples   []byte
	sizes     []uint32
	keyFrames []uint32 // counted from 1
}

// The kinds of H.264 unit that need special handling.
const (
	unitKindBits  = 0x1f
	keyFrameUnit  = 5
	spsUnit       = 7
	ppsUnit       = 8
	delimiterUnit = 9
)

// Add appends a frame in Annex B form, in which each unit follows the bytes 0 0 1.
// In the file each follows its length instead.
func (v *Video) Add(frame []byte) {
	start := len(v.samples)
	isKey := false
	for unit := range bytes.SplitSeq(frame, []byte{0, 0, 1}) {
		unit = bytes.TrimRight(unit, "\x00") // zeros before a start code are padding
		if len(unit) == 0 {
			continue
		}
		switch kind := unit[0] & unitKindBits; kind {
		case spsUnit:
			v.sps = slices.Clone(unit)
		case ppsUnit:
			v.pps = slices.Clone(unit)
		case delimiterUnit:
		default:
			isKey = isKey || kind == keyFrameUnit
			v.samples = binary.BigEndian.AppendUint32(v.samples, uint32(len(unit)))
			v.samples = append(v.samples, unit...)
		}
	}
	v.sizes = append(v.sizes, uint32(len(v.samples)-start))
	if isKey {
		v.keyFrames = append(v.keyFrames, uint32(len(v.sizes)))
	}
}

// File returns the whole file.
func (v *Video) File() ([]byte, error) {
	if len(v.sps) < 4 || len(v.pps) == 0 || len(v.keyFrames) == 0 {
		return nil, errors.New("the encoder gave no key frame")
	}
	fileType := box("ftyp", []byte("isom"), u32(512), []byte("isomiso2avc1mp41"))
	// The index says where the samples start, which depends on its own length only.
	const boxHeader = 8
	samplesAt := len(fileType) + len(v.movie(0)) + boxHeader
	return slices.Concat(fileType, v.movie(uint32(samplesAt)), box("mdat", v.samples)), nil
}

// ticksPerFrame is a frame's length in the file's unit of time.
const ticksPerFrame = 512

// movie returns the index.
func (v *Video) movie(samplesAt uint32) []byte {
	const (
		one                 = 1 << 16 // in 16.16 fixed point
		trackID             = 1
		enabledAndInMovie   = 3
		undefinedLanguage   = 0x55c4
		samplesAreInTheFile = 1
	)
	ticksPerSecond := uint32(v.FramesPerSecond * ticksPerFrame)
	duration := uint32(len(v.sizes) * ticksPerFrame)
	identityMatrix := u32(one, 0, 0, 0, one, 0, 0, 0, 1<<30)
	noDates := u32(0, 0)
	fullVolume := u16(1 << 8)

	// Each of these boxes starts with four bytes for its version and flags.
	movieHeader := box("mvhd", u32(0), noDates, u32(ticksPerSecond, duration, one), fullVolume, reserved(10),
		identityMatrix, reserved(24), u32(trackID+1))
	trackHeader := box("tkhd", u32(enabledAndInMovie), noDates, u32(trackID), reserved(4), u32(duration), reserved(16),
		identityMatrix, u32(uint32(v.Width)*one, uint32(v.Height)*one))
	mediaHeader := box("mdhd", u32(0), noDates, u32(ticksPerSecond, duration), u16(undefinedLanguage), reserved(2))
	handler := box("hdlr", u32(0), reserved(4), []byte("vide"), reserved(12), []byte("Video\x00"))
	videoHeader := box("vmhd", u32(1), reserved(8))
	source := box("dinf", box("dref", u32(0, 1), box("url ", u32(samplesAreInTheFile))))

	media := box("mdia", mediaHeader, handler, box("minf", videoHeader, source, v.sampleTable(samplesAt)))
	return box("moov", movieHeader, box("trak", trackHeader, media))
}

// sampleTable describes the frames, which all lie in one chunk.
func (v *Video) sampleTable(samplesAt uint32) []byte {
	frames := uint32(len(v.sizes))
	// After the version and flags, each table has the number of its rows.
	return box("stbl",
		box("stsd", u32(0, 1), v.format()),
		box("stts", u32(0, 1), u32(frames, ticksPerFrame)),
		box("stss", u32(0, uint32(len(v.keyFrames))), u32(v.keyFrames...)),
		box("stsc", u32(0, 1), u32(1, frames, 1)),
		box("stsz", u32(0, 0, frames), u32(v.sizes...)),
		box("stco", u32(0, 1), u32(samplesAt)))
}

// format tells a player how to decode the frames.
func (v *Video) format() []byte {
	const (
		version         = 1
		fourByteLengths = 0xff
		oneSPS          = 0xe1
		onePPS          = 1
		dotsPerInch     = 72 << 16
		colourDepth     = 24
		noColourTable   = 0xffff
		bt709           = 1
		limitedRange    = 0
	)
	profileAndLevel := v.sps[1:4]
	decoder := box("avcC", []byte{version}, profileAndLevel, []byte{fourByteLengths, oneSPS}, u16(uint16(len(v.sps))), v.sps,
		[]byte{onePPS}, u16(uint16(len(v.pps))), v.pps)
	colours := box("colr", []byte("nclx"), u16(bt709, bt709, bt709), []byte{limitedRange})
	return box("avc1", reserved(6), u16(1), reserved(16), u16(uint16(v.Width), uint16(v.Height)), u32(dotsPerInch, dotsPerInch),
		reserved(4), u16(1), reserved(32), u16(colourDepth, noColourTable), decoder, colours)
}

// box joins parts under their total length and a name of four letters.
func box(name string, parts ...[]byte) []byte {
	content := slices.Concat(parts...)
	return slices.Concat(u32(uint32(8+len(content))), []byte(name), content)
}

func u32(values ...uint32) (data []byte) {
	for _, value := range values {
		data = binary.BigEndian.AppendUint32(data, value)
	}
	return data
}

func u16(values ...uint16) (data []byte) {
	for _, value := range values {
		data = binary.BigEndian.AppendUint16(data, value)
	}
	return data
}

func reserved(count int) []byte { return make([]byte, count) }
