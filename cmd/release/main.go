// Command release builds the archives of a release into dist. Run it from the
// project's root:
//
//	go run ./cmd/release 1.0.0
//
// It is a tool for the project's maintainers, and carries no promise.
package main

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
)

const (
	command = "./cmd/rfexhibit"
	dist    = "dist"
)

// target is a system and processor, as Go names them.
type target struct{ system, arch string }

var targets = []target{
	{"windows", "amd64"}, {"windows", "arm64"}, {"darwin", "amd64"}, {"darwin", "arm64"}, {"linux", "amd64"}, {"linux", "arm64"},
}

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 || !regexp.MustCompile(`^\d+\.\d+\.\d+(-[\w.]+)?$`).MatchString(os.Args[1]) {
		log.Fatal("usage: go run ./cmd/release VERSION, such as 1.0.0")
	}
	err := release(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
}

func release(version string) error {
	err := os.MkdirAll(dist, 0o777)
	if err != nil {
		return err
	}
	var checksums strings.Builder
	for _, t := range targets {
		files, err := t.contents(version)
		if err != nil {
			return err
		}
		name, pack := fmt.Sprintf("rfexhibit-%s-%s-%s", version, t.system, t.arch), tarGzip
		extension := ".tar.gz"
		if t.system == "windows" {
			pack, extension = zipped, ".zip"
		}
		archive, err := pack(name, files)
		if err == nil {
			err = os.WriteFile(filepath.Join(dist, name+extension), archive, 0o666)
		}
		if err != nil {
			return err
		}
		fmt.Fprintf(&checksums, "%x  %s\n", sha256.Sum256(archive), name+extension)
		fmt.Println(filepath.Join(dist, name+extension))
	}
	return os.WriteFile(filepath.Join(dist, "SHA256SUMS"), []byte(checksums.String()), 0o666)
}

func (t target) goCommand(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+t.system, "GOARCH="+t.arch), os.Stderr
	out, err := cmd.Output()
	return strings.TrimSpace(string(out)), err
}

// packed are the files that go beside the program: the manual, and all that it links to.
var packed = []string{
	"LICENSE", "README.md", "docs/*", "examples/*.toml", "examples/*.csv", "examples/*.xlsx", "examples/*.png", "examples/*.md", "examples/images/*",
	"calc/internal/market/ised/tables.go", "calc/internal/market/ised/levels.go", "calc/result/result.go", "report/internal/font/OFL.txt", "report/internal/formula/symbols.go",
}

// contents builds the program, and gathers what goes into its archive.
func (t target) contents(version string) ([]entry, error) {
	binary := "rfexhibit"
	if t.system == "windows" {
		binary += ".exe"
	}
	built := filepath.Join(dist, binary)
	defer os.Remove(built)
	_, err := t.goCommand("build", "-trimpath", "-ldflags=-s -w -X main.version="+version, "-o", built, command)
	if err != nil {
		return nil, err
	}
	licences, err := t.licences()
	if err != nil {
		return nil, err
	}
	program, err := os.ReadFile(built)
	files := []entry{{binary, 0o755, program}, {"THIRD-PARTY-LICENSES.txt", 0o644, licences}}
	for _, pattern := range packed {
		paths, _ := filepath.Glob(pattern)
		for _, path := range paths {
			data, failure := os.ReadFile(path)
			files, err = append(files, entry{filepath.ToSlash(path), 0o644, data}), errors.Join(err, failure)
		}
	}
	return files, err
}
