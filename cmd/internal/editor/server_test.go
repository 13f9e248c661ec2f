package editor

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/cmd/internal/editor/form"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/cmd/internal/starter"
)

const (
	host   = "127.0.0.1:4000"
	sensor = "[product]\nname = \"Sensor\"\ndistance = \"20 cm\"\n[[transmitter]]\nname = \"A\"\nfrequency = \"2450 MHz\"\neirp = \"4 ± 1 dBm\"\n"
)

func write(t testing.TB, path, text string) {
	t.Helper()
	err := os.WriteFile(path, []byte(text), 0o666)
	if err != nil {
		t.Fatal(err)
	}
}

// newEditor has its folder inside another, for a test to put files out of its reach.
func newEditor(t testing.TB) *Editor {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "job")
	err := os.Mkdir(dir, 0o777)
	if err != nil {
		t.Fatal(err)
	}
	return New(dir, "", host, "rfexhibit test")
}

func (e *Editor) send(method, path string, body []byte) *httptest.ResponseRecorder {
	response := httptest.NewRecorder()
	e.ServeHTTP(response, httptest.NewRequest(method, e.Address()+path, bytes.NewReader(body)))
	return response
}

// call gives the reply, or else the error's text.
func call[Reply, Request any](t testing.TB, e *Editor, name string, request Request) (reply Reply, refusal string) {
	t.Helper()
	body, _ := json.Marshal(request)
	response := e.send("POST", "api/"+name, body)
	if response.Code != http.StatusOK {
		return reply, response.Body.String()
	}
	err := json.Unmarshal(response.Body.Bytes(), &reply)
	if err != nil {
		t.Fatal(err)
	}
	return reply, ""
}

func TestOnlyItsOwnPageIsAdmitted(t *testing.T) {
	e := newEditor(t)
	for _, c := range []struct {
		address, origin string
		want            int
	}{
		{e.Address(), "", http.StatusOK},
		{e.Address() + "main.js", "http://" + host, http.StatusOK},
		{"http://" + host + "/", "", http.StatusForbidden},
		{"http://" + host + "/main.js", "", http.StatusForbidden},
		{"http://" + host + "/" + e.token[1:] + "/", "", http.StatusForbidden},
		{"http://example.com:4000/" + e.token + "/", "", http.StatusForbidden},
		{e.Address(), "http://127.0.0.1:4001", http.StatusForbidden},
		{e.Address(), "null", http.StatusForbidden},
	} {
		request, response := httptest.NewRequest("GET", c.address, nil), httptest.NewRecorder()
		request.Header.Set("Origin", c.origin)
		e.ServeHTTP(response, request)
		if response.Code != c.want || !strings.HasPrefix(response.Header().Get("Content-Security-Policy"), "default-src 'none'") {
			t.Errorf("%s from %q: status %d, want %d", c.address, c.origin, response.Code, c.want)
		}
	}
	if got := e.send("POST", "api/view", make([]byte, maxRequest+1)).Code; got != http.StatusRequestEntityTooLarge {
		t.Errorf("a request over the limit has status %d", got)
	}
}

func TestNoPathLeavesTheFolder(t *testing.T) {
	e := newEditor(t)
	outside := filepath.Dir(e.folder.dir)
	write(t, filepath.Join(outside, "other.toml"), sensor)
	write(t, filepath.Join(outside, "bands.csv"), "Mode,Frequency (MHz),EIRP (mW)\nSecret,2450,1\n")
	names := []string{"../other.toml", `..\other.toml`, filepath.Join(outside, "other.toml"), "notes.txt"}
	tables := []string{"../bands.csv", filepath.Join(outside, "bands.csv")}
	if os.Symlink(filepath.Join(outside, "other.toml"), filepath.Join(e.folder.dir, "link.toml")) == nil && os.Symlink(outside, filepath.Join(e.folder.dir, "up")) == nil {
		names, tables = append(names, "link.toml"), append(tables, "up/bands.csv")
	}
	for _, name := range names {
		for _, action := range []string{"open", "view", "save", "poll", "changes", "build"} {
			if _, refusal := call[struct{}](t, e, action, saveRequest{Name: name, Text: sensor}); refusal == "" {
				t.Errorf("%s takes %s", action, name)
			}
		}
	}
	for _, table := range tables {
		text := strings.Replace(sensor, "\n", "\npower_table = '"+table+"'\n", 1)
		view, _ := call[viewReply](t, e, "view", viewRequest{Name: "p.toml", Text: text})
		_, unsaved := call[saveReply](t, e, "save", saveRequest{Name: "p.toml", Text: text})
		_, unread := call[tableReply](t, e, "table", tableRequest{Table: table})
		if view.Table != nil || view.Problems[0].Field != "product/power_table" || unsaved == "" || unread == "" {
			t.Errorf("%s: %+v, %q, %q", table, view, unsaved, unread)
		}
	}
	for _, name := range []string{"../logo.png", "lab.toml", "notes.md.tmpl"} {
		if e.send("POST", "api/upload?name="+name, []byte("x")).Code == http.StatusOK {
			t.Errorf("%s was uploaded", name)
		}
	}
	if made, _ := call[created](t, e, "new", newRequest{Product: "../new", Example: "starter"}); made.Name != "new.toml" {
		t.Errorf("an example was written as %q", made.Name)
	}
	if _, refusal := call[created](t, e, "new", newRequest{Original: "../other.toml"}); refusal == "" {
		t.Error("a file outside was duplicated")
	}
	for _, profile := range []string{"name = 'L'\nlogo = '../logo.png'", "name = 'L'\n[style]\nfont = ['../a.ttf']", sensor} {
		if e.send("POST", "api/profile", []byte(profile)).Code == http.StatusOK || files.Exists(filepath.Join(e.folder.dir, "lab.toml")) {
			t.Errorf("this was taken as a profile: %s", profile)
		}
	}
	if _, refusal := call[changedText](t, e, "lab", labRequest{"p.toml", sensor + "[lab]\nlogo = '../logo.png'"}); refusal == "" {
		t.Error("a logo outside was saved in the profile")
	}
}

func TestAFileThatTheProductAlreadyNamesIsRead(t *testing.T) {
	e := newEditor(t)
	write(t, filepath.Join(e.folder.dir, "..", "lab.toml"), `name = "Shared Lab"`)
	write(t, filepath.Join(e.folder.dir, "p.toml"), sensor+"[lab]\nprofile = '../lab.toml'\n")
	disk, _ := call[onDisk](t, e, "open", fileRequest{"p.toml"})
	view, refusal := call[viewReply](t, e, "view", viewRequest{Name: "p.toml", Text: disk.Text})
	if view.Result == nil || !strings.Contains(view.Result.Pages[0].SVG, "Shared Lab") {
		t.Errorf("%+v %s", view.Problems, refusal)
	}
}

func TestAnUploadNeverOverwrites(t *testing.T) {
	e := newEditor(t)
	for _, c := range [][2]string{{"one", "logo.png"}, {"two", "logo-2.png"}, {"one", "logo.png"}} {
		reply := e.send("POST", "api/upload?name=logo.png", []byte(c[0])).Body.String()
		data, _ := os.ReadFile(filepath.Join(e.folder.dir, c[1]))
		if !strings.Contains(reply, c[1]) || string(data) != c[0] {
			t.Errorf("%s: %s holds %q", reply, c[1], data)
		}
	}
}

func TestSavingKeepsEncodingAndLineEnds(t *testing.T) {
	for _, c := range []struct{ name, old, oldText, text, want string }{
		{"mixed ends", "a = 1\r\nb = 2\nc = 3\r\n", "a = 1\nb = 2\nc = 3\n", "a = 1\nb = 2\nc = 4\nd = 5", "a = 1\r\nb = 2\nc = 4\r\nd = 5"},
		{"a mark", "\ufeffa = 1\r\n", "a = 1\n", "a = 2\n", "\ufeffa = 2\r\n"},
		{"UTF-16", "\xff\xfea\x00\r\x00\n\x00", "a\n", "±\n", "\xff\xfe\xb1\x00\r\x00\n\x00"},
		{"Windows-1252", "p = '4 \xb1 1 dBm'\r\n", "p = '4 ± 1 dBm'\n", "p = '5 ± 1 dBm'\n", "p = '5 \xb1 1 dBm'\r\n"},
		{"which cannot hold it", "p = '4 \xb1 1 dBm'\r\n", "p = '4 ± 1 dBm'\n", "p = '4 ± 1 dBm' # λ\n", "p = '4 ± 1 dBm' # λ\r\n"},
		{"GBK", "encoding = 'gbk' # \xd6\xd0\n", "encoding = 'gbk' # 中\n", "encoding = 'gbk' # 中文\n", "encoding = 'gbk' # \xd6\xd0\xce\xc4\n"},
	} {
		if got := likeFile([]byte(c.old), c.oldText, c.text); string(got) != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

// BenchmarkEdit times a request that changes one power, until the reply with the pages is complete.
func BenchmarkEdit(b *testing.B) {
	e := newEditor(b)
	_, _, err := starter.Write("gateway", filepath.Join(e.folder.dir, "gateway.toml"))
	if err != nil {
		b.Fatal(err)
	}
	gateway, _ := call[onDisk](b, e, "open", fileRequest{"gateway.toml"})
	bands := gateway.Text
	for i := range 290 {
		bands += fmt.Sprintf("[[transmitter]]\nname = 'Band %d'\nradio = 'LTE'\nfrequency = '%d MHz'\npower = '20 ± 1 dBm'\ngain = '2 dBi'\n", i, 700+10*i)
	}
	for name, text := range map[string]string{"gateway": gateway.Text, "300-bands": bands} {
		b.Run(name, func(b *testing.B) {
			request := viewRequest{Name: "gateway.toml", Text: text, Edits: []form.Edit{{Action: "set", Path: "transmitter/0/power", Text: "24 dBm"}}}
			for b.Loop() {
				view, refusal := call[viewReply](b, e, "view", request)
				if view.Result == nil {
					b.Fatal(view.Problems, refusal)
				}
			}
		})
	}
}

func TestTheRulesAreAtHand(t *testing.T) {
	if got := newEditor(t).send("GET", "rules.pdf", nil); !strings.HasPrefix(got.Body.String(), "%PDF") {
		t.Errorf("%.200s", got.Body)
	}
}
