package font

import (
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"

	"golang.org/x/image/font/sfnt"
)

// systemFonts are the installed fonts, listed and loaded only when a character needs them.
type systemFonts struct {
	paths  func() []string
	mutex  sync.Mutex
	loaded map[string]*Face // nil for a font that cannot be embedded
}

var system = systemFonts{paths: sync.OnceValue(installed), loaded: map[string]*Face{}}

// preferred are sans-serif fonts with wide coverage, which suit Liberation Sans.
var preferred = []string{
	"msyh.ttc", "yugothr.ttc", "malgun.ttf", "msjh.ttc", "seguisym.ttf", // Windows
	"arial unicode.ttf", "stheiti light.ttc", "applegothic.ttf", // macOS
	"wqy-microhei.ttc", "wqy-zenhei.ttc", "droidsansfallbackfull.ttf", "nanumgothic.ttf", "dejavusans.ttf",
}

func fontFolders() []string {
	home, _ := os.UserHomeDir()
	switch runtime.GOOS {
	case "windows":
		return []string{filepath.Join(os.Getenv("WINDIR"), "Fonts"), filepath.Join(os.Getenv("LOCALAPPDATA"), "Microsoft", "Windows", "Fonts")}
	case "darwin":
		return []string{"/System/Library/Fonts", "/Library/Fonts", filepath.Join(home, "Library", "Fonts")}
	}
	return []string{"/usr/share/fonts", "/usr/local/share/fonts", filepath.Join(home, ".local", "share", "fonts"), filepath.Join(home, ".fonts")}
}

func installed() []string {
	var paths []string
	for _, folder := range fontFolders() {
		_ = filepath.WalkDir(folder, func(path string, _ fs.DirEntry, _ error) error { // a missing folder has no fonts
			extension := strings.ToLower(filepath.Ext(path))
			if extension == ".ttf" || extension == ".ttc" {
				paths = append(paths, path)
			}
			return nil
		})
	}
	rank := func(path string) int {
		i := slices.Index(preferred, strings.ToLower(filepath.Base(path)))
		if i >= 0 {
			return i
		}
		return len(preferred)
	}
	slices.SortStableFunc(paths, func(a, b string) int { return rank(a) - rank(b) })
	return paths
}

// find returns the first installed font that has r, can be embedded and will do.
func (s *systemFonts) find(r rune, willDo func(*Face) bool) *Face {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for _, path := range s.paths() {
		if !covers(path, r) {
			continue
		}
		_, tried := s.loaded[path]
		if !tried {
			s.loaded[path], _ = Load(path)
		}
		face := s.loaded[path]
		if face != nil && willDo(face) {
			return face
		}
	}
	return nil
}

// covers leaves a font's outlines unread, since a system has hundreds of megabytes of them.
func covers(path string, r rune) bool {
	t, err := readTables(path, coverageTags)
	if err != nil {
		return false
	}
	t["OS/2"] = append([]byte{0, 2}, make([]byte, 94)...) // with an older version, sfnt would measure an outline
	parsed, err := sfnt.Parse(t.pack())
	if err != nil {
		return false
	}
	index, err := parsed.GlyphIndex(nil, r)
	return err == nil && index != 0
}
