package pdf

import (
	"io"
	"os"
	"path/filepath"
	"runtime/debug"
	"strings"
	"time"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
)

// cacheDir holds PDFium as it was compiled for this computer. It is empty if the user has no cache folder.
func cacheDir() string {
	dir, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	return filepath.Join(dir, "rfexhibit", "pdfium"+engineVersions())
}

func engineVersions() (versions string) {
	info, _ := debug.ReadBuildInfo()
	if info == nil {
		return ""
	}
	for _, module := range info.Deps {
		if strings.HasSuffix(module.Path, "/go-pdfium") || strings.HasSuffix(module.Path, "/wazero") {
			versions += "-" + module.Version
		}
	}
	return versions
}

const preparedMark = "prepared"

// IsPrepared reports whether PDFium has been compiled for this computer. If not, the next Read takes some seconds more.
func IsPrepared() bool {
	dir := cacheDir()
	_, err := os.Stat(filepath.Join(dir, preparedMark))
	return dir != "" && err == nil
}

// start works without the cache if that cannot be written, or is damaged.
func start() (pdfium.Pdfium, error) {
	dir := cacheDir()
	if dir == "" {
		return startWith(nil)
	}
	cache, err := wazero.NewCompilationCacheWithDir(dir)
	if err != nil {
		return startWith(nil)
	}
	engine, err := startWith(cache)
	if err != nil {
		_ = os.RemoveAll(dir) // so that the next run makes it again; if that fails, it is only slow
		return startWith(nil)
	}
	if !IsPrepared() {
		_ = os.WriteFile(filepath.Join(dir, preparedMark), nil, 0o666) // likewise
	}
	return engine, nil
}

func startWith(cache wazero.CompilationCache) (pdfium.Pdfium, error) {
	const pagesInMiB = 16
	runtime := wazero.NewRuntimeConfig().
		WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling).
		WithMemoryLimitPages(maxMemoryMiB * pagesInMiB)
	if cache != nil {
		runtime = runtime.WithCompilationCache(cache)
	}
	pool, err := webassembly.Init(webassembly.Config{
		MinIdle: 0, MaxIdle: 1, MaxTotal: 1, RuntimeConfig: runtime, Stdout: io.Discard, Stderr: io.Discard,
		FSConfig: wazero.NewFSConfig(), // the default would show it every file
	})
	if err != nil {
		return nil, err
	}
	return pool.GetInstance(time.Minute)
}
