package graphio

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"
)

const (
	maxMembers = 10_000
	// mostTried bounds the members that are read to find the network among them.
	mostTried = 12
)

// A member is a file of an archive, or a sheet of a workbook.
type member struct {
	name    string
	content func() ([]byte, error)
	// sheet says that the content is CSV made from a sheet.
	sheet bool
}

// archiveFor returns the function that lists the members of data, or nil if it has none.
func archiveFor(data []byte) func(file, []byte) ([]member, error) {
	switch {
	case bytes.HasPrefix(data, []byte("PK\x03")), bytes.HasPrefix(data, []byte("PK\x05")):
		return file.listZip
	case isTar(data):
		return file.listTar
	}
	return nil
}

func isTar(data []byte) bool {
	const magicAt = 257
	return len(data) >= 512 && bytes.HasPrefix(data[magicAt:], []byte("ustar")) && bytes.IndexByte(data[:512], 0) >= 0
}

func tooManyMembers() error {
	return fmt.Errorf("the archive holds more files than the limit of %d; unpack it first", maxMembers)
}

func (f file) listZip(data []byte) ([]member, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is written to disk
		return nil, damagedArchive(err)
	}
	if len(archive.File) > maxMembers {
		return nil, tooManyMembers()
	}
	var members []member
	for _, packed := range archive.File {
		if !packed.FileInfo().IsDir() {
			members = append(members, member{name: packed.Name, content: func() ([]byte, error) { return f.unzip(packed) }})
		}
	}
	has := func(name string) bool {
		return slices.ContainsFunc(members, func(m member) bool { return m.name == name })
	}
	switch {
	case has("xl/workbook.xml"):
		return f.listSheets(members)
	case has("[Content_Types].xml"), has("mimetype"):
		return nil, notANetwork{errOfficeDocument}
	case len(members) > 0 && all(members, func(m member) bool { return strings.HasSuffix(m.name, ".npy") }):
		return nil, notANetwork{notRead("NumPy or SciPy (.npz)", "save it with scipy.io.mmwrite or numpy.savetxt")}
	}
	return members, nil
}

func (f file) unzip(packed *zip.File) ([]byte, error) {
	const encrypted = 1
	if packed.Flags&encrypted != 0 {
		return nil, errors.New("the zip is encrypted; unpack it first")
	}
	r, err := packed.Open()
	if errors.Is(err, zip.ErrAlgorithm) {
		return nil, errors.New("the zip is packed by a method other than deflate; unpack it first")
	}
	if err != nil {
		return nil, damagedArchive(err)
	}
	defer r.Close()
	return f.unpack(r, packed.UncompressedSize64)
}

func (f file) listTar(data []byte) ([]member, error) {
	rest := bytes.NewReader(data)
	archive := tar.NewReader(rest)
	var members []member
	for len(members) <= maxMembers {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return members, nil
		}
		if err != nil && !errors.Is(err, tar.ErrInsecurePath) {
			return nil, damagedArchive(err)
		}
		if header.Typeflag != tar.TypeReg || header.PAXRecords["GNU.sparse.major"]+header.PAXRecords["GNU.sparse.size"] != "" {
			continue
		}
		if header.Size > int64(rest.Len()) {
			return nil, damagedArchive(io.ErrUnexpectedEOF)
		}
		// A member lies in the archive as it is, so it needs no copy.
		content := data[len(data)-rest.Len():][:header.Size]
		members = append(members, member{name: strings.TrimPrefix(header.Name, "./"), content: func() ([]byte, error) { return content, nil }})
	}
	return nil, tooManyMembers()
}

// readArchive reads the member that the user names, or else the one that is the network.
func (f file) readArchive(members []member) (*result, error) {
	members = slices.DeleteFunc(members, func(m member) bool {
		return !m.sheet && (strings.HasPrefix(m.name, "__MACOSX/") || strings.HasPrefix(path.Base(m.name), "."))
	})
	switch {
	case len(members) == 0:
		return nil, notANetwork{errors.New("the archive holds no file")}
	case len(members) == 1:
		f.member = strings.TrimPrefix(f.member, members[0].name+"/")
		return f.readMember(members[0])
	case f.member != "":
		return f.readNamedMember(members)
	}
	likeliest := likeliestMembers(members)
	if len(likeliest) > mostTried {
		return nil, fmt.Errorf("%s could each be the network; set member to one, such as %s", plural(len(likeliest), "file"), memberNames(likeliest))
	}
	return f.chooseMember(likeliest, members)
}

func (f file) readMember(m member) (*result, error) {
	data, err := m.content()
	if err != nil {
		return nil, err
	}
	f.name = m.name
	f.converted = m.sheet
	if !m.sheet {
		return f.read(data)
	}
	r, err := f.readText(data)
	if err == nil {
		r.Info.Format = "xlsx"
	}
	return r, err
}

// readChosen reads one of several members, so that its errors and readings name it.
func (f file) readChosen(m member) (*result, error) {
	f.chosen = path.Join(f.chosen, m.name)
	f.options.Member = path.Join(f.chosen, f.member)
	r, err := f.readMember(m)
	if err != nil {
		return nil, fmt.Errorf("in %.80q, %w", m.name, err)
	}
	return r, nil
}

func (f file) readNamedMember(members []member) (*result, error) {
	wanted := f.member
	for _, matches := range []func(name string) bool{
		func(name string) bool { return name == wanted || strings.HasPrefix(wanted, name+"/") },
		func(name string) bool { return strings.EqualFold(name, wanted) || path.Base(name) == wanted },
	} {
		found := slices.DeleteFunc(slices.Clone(members), func(m member) bool { return !matches(m.name) })
		if len(found) == 1 {
			f.member = ""
			if inner, ok := strings.CutPrefix(wanted, found[0].name+"/"); ok {
				f.member = inner
			}
			return f.readChosen(found[0])
		}
	}
	return nil, fmt.Errorf("member must name one of %s, not %.60q", memberNames(members), wanted)
}

func memberNames(members []member) string {
	var names []string
	for _, m := range members[:min(len(members), 8)] {
		names = append(names, fmt.Sprintf("%.60q", m.name))
	}
	if len(members) > len(names) {
		names = append(names, fmt.Sprintf("and %d more", len(members)-len(names)))
	}
	return strings.Join(names, ", ")
}

// chooseMember reads the likeliest members, and takes the network if only one holds any.
func (f file) chooseMember(likeliest, members []member) (*result, error) {
	var results []*result
	var readings []Reading
	var failures []error
	var taken member
	for _, m := range likeliest {
		r, err := f.readChosen(m)
		if _, other := errors.AsType[notANetwork](err); other && len(likeliest) > 1 {
			continue
		}
		if err != nil {
			failures = append(failures, err)
			for _, reading := range ReadingsOf(err) {
				reading.Says = shortened(m.name) + ", as " + reading.Says
				readings = append(readings, reading)
			}
			continue
		}
		if !slices.ContainsFunc(results, r.sameGraph) {
			taken = m
			results = append(results, r)
			readings = append(readings, f.memberReading(m, r))
		}
	}
	switch {
	case f.ctx.Err() != nil:
		return nil, f.ctx.Err()
	case len(results) == 0 && len(failures) == 0:
		return nil, notANetwork{fmt.Errorf("none of %s holds a network", memberNames(members))}
	case len(results) == 0 && (len(failures) == 1 || len(readings) == 0):
		return nil, failures[0]
	case len(results) == 1 && len(failures) == 0:
		others := slices.DeleteFunc(slices.Clone(members), func(m member) bool { return m.name == taken.name })
		note := fmt.Sprintf("Read %.80q, and not %s. For another, set member.", taken.name, memberNames(others))
		results[0].Info.Notes = slices.Insert(results[0].Info.Notes, 0, note)
		return results[0], nil
	}
	readings = slices.DeleteFunc(readings, func(r Reading) bool { return r.Problem != "" })
	if len(readings) == 0 {
		return nil, failures[0]
	}
	cause := "more than one file or sheet here could be the network"
	if len(readings) == 1 && len(failures) > 0 {
		cause = failures[0].Error() + ". Or else"
	}
	return nil, offer(cause, readings)
}

func (f file) memberReading(m member, r *result) Reading {
	reading := Reading{Says: fmt.Sprintf("the links in %.80q", m.name), Nodes: r.Info.Nodes, Edges: r.Info.Edges}
	f.options.Member = path.Join(f.chosen, m.name)
	for _, p := range Params() {
		reading.Flags = append(reading.Flags, flagsFor(f.options, p.Name)...)
	}
	if i := slices.IndexFunc(r.Info.Readings, func(r Reading) bool { return r.Taken }); i >= 0 {
		reading.Preview = r.Info.Readings[i].Preview
	}
	return reading
}

// likeliestMembers returns the members whose names most suggest a network.
func likeliestMembers(members []member) []member {
	matrices := map[string]bool{}
	for _, m := range members {
		if stem, ok := strings.CutSuffix(m.name, ".mtx"); ok {
			matrices[stem] = true
		}
	}
	var likeliest []member
	highest := -1
	for _, m := range members {
		rank := nameRank(m)
		// Beside NAME.mtx, SuiteSparse ships NAME_coord.mtx and the like.
		for i := range len(m.name) {
			if m.name[i] == '_' && matrices[m.name[:i]] {
				rank = 0
			}
		}
		if rank > highest {
			highest = rank
			likeliest = nil
		}
		if rank == highest {
			likeliest = append(likeliest, m)
		}
	}
	return likeliest
}

// nameRank is 2 if a member's name suggests links, 0 if it suggests something else, or else 1.
func nameRank(m member) int {
	name := strings.ToLower(path.Base(m.name))
	extension := extensionOf(name)
	mentions := func(words string) bool {
		return slices.ContainsFunc(strings.Fields(words), func(w string) bool { return strings.Contains(name, w) })
	}
	switch {
	case strings.HasPrefix(name, "out."), oneOf(extension, "edges edgelist gml graphml gexf net paj mtx dot gv sif adjlist ncol gr col metis graph"):
		return 2
	case strings.HasPrefix(name, "meta."), strings.HasPrefix(name, "ent."), strings.HasPrefix(name, "rel."),
		mentions("readme license licence citation label attr feat"), oneOf(extension, "md html htm pdf png jpg svg bib doc docx py r m"):
		return 0
	case mentions("edge link") || strings.HasSuffix(name, "_a.txt"):
		return 2
	case mentions("node vertices vertex gprops description metadata notes"):
		return 0
	}
	return 1
}
