package editor

import (
	"embed"
	"io/fs"
	"mime"
	"net/http"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansbolditalic"
	"codeberg.org/go-fonts/liberation/liberationsansitalic"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"github.com/rfexhibit/rfexhibit/cmd/internal/rulebook"
	"github.com/rfexhibit/rfexhibit/report"
)

//go:embed web/*.html web/*.css web/*.js web/*.svg
var embedded embed.FS

func web() fs.FS {
	// Windows takes these from its registry, where other programs may have set them to plain text.
	for extension, kind := range map[string]string{".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"} {
		_ = mime.AddExtensionType(extension, kind) // fails only for a misspelt one
	}
	files, _ := fs.Sub(embedded, "web") // likewise
	return files
}

func serveFont(w http.ResponseWriter, r *http.Request) {
	fonts := map[string][]byte{
		"regular": liberationsansregular.TTF, "bold": liberationsansbold.TTF,
		"italic": liberationsansitalic.TTF, "bold-italic": liberationsansbolditalic.TTF,
	}
	serveBytes(w, r, fonts[r.PathValue("name")])
}

func (e *Editor) serveImage(w http.ResponseWriter, r *http.Request) {
	e.busy.Lock()
	data := e.images["images/"+r.PathValue("name")]
	e.busy.Unlock()
	if data != nil {
		w.Header().Set("Cache-Control", "private, max-age=86400, immutable") // its name holds a digest
	}
	serveBytes(w, r, data)
}

func (e *Editor) serveExhibit(w http.ResponseWriter, r *http.Request) {
	e.busy.Lock()
	data := e.built[r.PathValue("name")]
	e.busy.Unlock()
	servePDF(w, r, data)
}

func serveRules(w http.ResponseWriter, r *http.Request, version string) {
	var pdf []byte
	book, err := rulebook.New(version)
	if err == nil {
		pdf, err = report.Render("rules.md", book.Markdown)
	}
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	servePDF(w, r, pdf)
}

func servePDF(w http.ResponseWriter, r *http.Request, data []byte) {
	w.Header().Set("Content-Security-Policy", "frame-ancestors 'none'") // a browser's own viewer does not run under ours
	serveBytes(w, r, data)
}

func serveBytes(w http.ResponseWriter, r *http.Request, data []byte) {
	if data == nil {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Content-Type", http.DetectContentType(data))
	_, _ = w.Write(data) // fails only if the page has gone
}
