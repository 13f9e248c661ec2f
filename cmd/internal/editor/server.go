// Package editor serves the editor to a browser on this computer.
//
// The page holds the text of a product file and sends it with each request.
// The server edits that text, assesses it and lays it out as "build" would.
package editor

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
	"sync"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/report"
)

// Editor is the handler for one folder.
type Editor struct {
	folder folder
	first  string // the file to open at once, if any
	host   string
	token  string
	routes *http.ServeMux

	busy      sync.Mutex // guards the rest, and the folder
	previewer report.Previewer
	images    map[string][]byte   // of the last preview
	built     map[string][]byte   // the last PDFs and Word files, by name
	inputs    map[string][]string // what each product's last text named
	dropped   []droppedFile       // the latest last
}

// New makes the editor of a folder, for requests to host. It opens the named file first, if there is one.
func New(dir, first, host, version string) *Editor {
	e := &Editor{folder: folder{dir: dir, named: map[string]bool{}, parsed: map[string]string{}}, first: first, host: host, token: rand.Text(), inputs: map[string][]string{}}
	e.routes = http.NewServeMux()
	e.routes.Handle("GET /", http.FileServerFS(web()))
	e.routes.HandleFunc("GET /fonts/{name}", serveFont)
	e.routes.HandleFunc("GET /images/{name}", e.serveImage)
	e.routes.HandleFunc("GET /exhibits/{name}", e.serveExhibit)
	e.routes.HandleFunc("GET /rules.pdf", func(w http.ResponseWriter, r *http.Request) { serveRules(w, r, version) })
	e.routes.HandleFunc("POST /api/upload", e.upload)
	e.routes.HandleFunc("POST /api/drop", e.drop)
	e.routes.HandleFunc("POST /api/profile", e.takeProfile)
	routeUnlocked(e, "table", e.readTable)
	routeUnlocked(e, "import", e.importTable)
	route(e, "start", e.start)
	route(e, "new", e.create)
	route(e, "lab", e.saveLab)
	route(e, "discard", e.discard)
	route(e, "open", e.open)
	route(e, "view", e.view)
	route(e, "poll", e.poll)
	route(e, "save", e.save)
	route(e, "changes", e.changes)
	route(e, "build", e.build)
	return e
}

// Address is where the page is.
func (e *Editor) Address() string { return "http://" + e.host + "/" + e.token + "/" }

const policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

func (e *Editor) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	header := w.Header()
	header.Set("Content-Security-Policy", policy)
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Referrer-Policy", "same-origin")
	header.Set("Cross-Origin-Resource-Policy", "same-origin")
	header.Set("Cache-Control", "no-store")
	switch {
	case !e.admits(r):
		http.Error(w, `This address is not the editor's. Use the one that "rfexhibit edit" printed.`, http.StatusForbidden)
	case r.URL.Path == "/"+e.token:
		http.Redirect(w, r, e.Address(), http.StatusFound)
	default:
		http.StripPrefix("/"+e.token, e.routes).ServeHTTP(w, r)
	}
}

// admits keeps out other sites, also under a name of theirs that leads here, and other users of this computer.
func (e *Editor) admits(r *http.Request) bool {
	token, _, _ := strings.Cut(strings.TrimPrefix(r.URL.Path, "/"), "/")
	origin := r.Header.Get("Origin")
	return subtle.ConstantTimeCompare([]byte(token), []byte(e.token)) == 1 && r.Host == e.host && (origin == "" || origin == "http://"+e.host)
}

// maxRequest holds the largest product file, with room for JSON's escapes.
const maxRequest = 3 * int64(input.Description) << 20

// route serves a function as JSON, one request at a time.
func route[Request, Reply any](e *Editor, name string, work func(Request) (Reply, error)) {
	routeUnlocked(e, name, func(_ context.Context, request Request) (Reply, error) {
		e.busy.Lock()
		defer e.busy.Unlock()
		return work(request)
	})
}

// routeUnlocked is for work that may be slow, such as reading a PDF. That takes the lock itself where it needs it.
func routeUnlocked[Request, Reply any](e *Editor, name string, work func(context.Context, Request) (Reply, error)) {
	e.routes.HandleFunc("POST /api/"+name, func(w http.ResponseWriter, r *http.Request) {
		answer(e, w, r, maxRequest, func(body []byte) (reply Reply, err error) {
			var request Request
			err = json.Unmarshal(body, &request)
			if err != nil {
				return reply, err
			}
			return work(r.Context(), request)
		})
	})
}

// answer sends an error back as plain text.
func answer[Reply any](e *Editor, w http.ResponseWriter, r *http.Request, limit int64, work func([]byte) (Reply, error)) {
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, limit))
	_, tooLarge := errors.AsType[*http.MaxBytesError](err)
	if tooLarge {
		http.Error(w, fmt.Sprintf("That is more than %d MiB, which is the limit.", limit>>20), http.StatusRequestEntityTooLarge)
		return
	}
	var reply Reply
	if err == nil {
		reply, err = safely(func() (Reply, error) { return work(body) })
	}
	if err != nil {
		http.Error(w, e.folder.shorten(err.Error()), http.StatusBadRequest)
		return
	}
	w.Header().Set("Content-Type", "application/json")
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false) // it would double the size of the pages
	_ = encoder.Encode(reply)    // fails only if the page has gone
}

// safely keeps a defect of ours from ending the program.
func safely[Reply any](work func() (Reply, error)) (reply Reply, err error) {
	defer func() {
		defect := recover()
		if defect != nil {
			err = fmt.Errorf("rfexhibit has a defect (%v); please report it, with this file", defect)
		}
	}()
	return work()
}
