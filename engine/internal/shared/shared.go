// Package shared finds the public test data that the project may not redistribute.
package shared

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// Path returns where a file of the data is. It skips the test if RSR_SHARED is not set.
func Path(t testing.TB, name string) string {
	t.Helper()
	root := os.Getenv("RSR_SHARED")
	if root == "" {
		t.Skipf("RSR_SHARED is not set: no %s", name)
	}
	return filepath.Join(root, name)
}

// Read returns a file's content.
func Read(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(Path(t, name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// Table returns the rows of a tab-separated file, keyed by its header.
func Table(t testing.TB, name string) (rows []map[string]string) {
	t.Helper()
	lines := strings.Split(strings.TrimSpace(string(Read(t, name))), "\n")
	columns := strings.Split(lines[0], "\t")
	for _, line := range lines[1:] {
		cells := strings.Split(line, "\t")
		row := map[string]string{}
		for i, column := range columns {
			row[column] = cells[i]
		}
		rows = append(rows, row)
	}
	if len(rows) == 0 {
		t.Fatalf("%s has no rows", name)
	}
	return rows
}
