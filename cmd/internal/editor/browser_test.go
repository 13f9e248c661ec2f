package editor_test

import (
	"encoding/base64"
	"errors"
	"fmt"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/launcher"
	"github.com/go-rod/rod/lib/proto"

	"github.com/rfexhibit/rfexhibit/cmd/internal/document/pdf"
	"github.com/rfexhibit/rfexhibit/cmd/internal/editor"
)

// needBrowser is the variable by which CI makes a missing browser a failure.
const needBrowser = "RFEXHIBIT_NEED_TOOLS"

var (
	browser     *rod.Browser
	stopBrowser = func() {}
)

func TestMain(m *testing.M) {
	pdf.ServeIfChild()
	defer func() { stopBrowser() }()
	m.Run()
}

var startBrowser = sync.OnceValue(func() error {
	path, found := launcher.LookPath()
	if !found {
		return errors.New("no Chromium, Chrome or Edge is installed")
	}
	l := launcher.New().Bin(path).Leakless(false).NoSandbox(os.Geteuid() == 0).Set("disable-component-update").Set("disable-gpu")
	address, err := l.Launch()
	if err != nil {
		return err
	}
	stopBrowser = func() {
		l.Kill()
		l.Cleanup()
	}
	browser = rod.New().ControlURL(address).NoDefaultDevice()
	return browser.Connect()
})

// announceSkip writes to the terminal itself, since "go test" hides the output of a package that passes.
var announceSkip = sync.OnceFunc(func() {
	for _, name := range []string{"/dev/tty", "CONOUT$"} {
		terminal, err := os.OpenFile(name, os.O_WRONLY, 0)
		if err == nil {
			fmt.Fprintln(terminal, "The editor's tests in a browser are skipped:", startBrowser())
			terminal.Close()
		}
	}
})

// user is someone at the editor, in a folder of their own.
type user struct {
	*testing.T
	page   *rod.Page
	dir    string
	server *httptest.Server
}

// newUser opens a product file with the given text, or without one the start page.
func newUser(t *testing.T, text string) *user {
	t.Helper()
	err := startBrowser()
	if err != nil && os.Getenv(needBrowser) != "" {
		t.Fatal(err)
	}
	if err != nil {
		announceSkip()
		t.Skip("this test needs a browser: ", err)
	}
	u, first := &user{T: t, dir: t.TempDir()}, ""
	if text != "" {
		first = "p.toml"
		u.write(first, text)
	}
	u.start(first)
	return u
}

// start runs an editor, at a new address, and opens it in a new tab.
func (u *user) start(first string) {
	t := u.T
	server := httptest.NewUnstartedServer(nil)
	handler := editor.New(u.dir, first, server.Listener.Addr().String(), "rfexhibit test")
	server.Config.Handler = handler
	server.Start()
	u.server = server
	page := browser.MustPage().MustSetViewport(1366, 768, 1, false)
	t.Cleanup(func() {
		_, _ = proto.TargetCloseTarget{TargetID: page.TargetID}.Call(browser) // it asks nothing of unsaved work
		server.Close()
	})
	u.page = page.Timeout(time.Minute).WithPanic(func(fault any) { t.Fatalf("%v\n%s", fault, debug.Stack()) }).MustNavigate(handler.Address())
}

func (u *user) write(name, text string) string {
	path := filepath.Join(u.dir, name)
	err := os.WriteFile(path, []byte(text), 0o666)
	if err != nil {
		u.Fatal(err)
	}
	return path
}

func (u *user) read(name string) string {
	data, err := os.ReadFile(filepath.Join(u.dir, name))
	if err != nil {
		u.Fatal(err)
	}
	return string(data)
}

func id(path string) string { return fmt.Sprintf("[id=%q]", path) }

func (u *user) click(selector string) { u.page.MustElement(selector + ":enabled").MustClick() }

func (u *user) fill(path, text string) {
	u.page.MustElement(id(path)).MustSelectAllText().MustInput(text)
}

// sees waits until an element holds some text, or has it as its value.
func (u *user) sees(selector, want string) {
	u.Helper()
	got := ""
	for start := time.Now(); time.Since(start) < 20*time.Second; time.Sleep(30 * time.Millisecond) {
		now, err := u.page.Eval(`s => [...document.querySelectorAll(s)].map(e => e.value || e.placeholder || e.textContent).join("\n")`, selector)
		if err != nil { // the next page is loading
			continue
		}
		got = strings.ReplaceAll(now.Value.Str(), "\u00a0", " ")
		if strings.Contains(got, want) {
			return
		}
	}
	u.Fatalf("%s lacks %q:\n%.2000s", selector, want, got)
}

func (u *user) paste(path, text string) {
	u.page.MustElement(id(path)).MustEval(`function (text) {
		const clipboardData = new DataTransfer();
		clipboardData.setData("text/plain", text);
		this.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
	}`, text)
}

func (u *user) drop(selector, name string, data []byte) {
	u.page.MustElement(selector).MustEval(`function (name, base64) {
		const dataTransfer = new DataTransfer();
		dataTransfer.items.add(new File([Uint8Array.from(atob(base64), c => c.charCodeAt(0))], name));
		this.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
	}`, name, base64.StdEncoding.EncodeToString(data))
}

// answers presses the button that has some words.
func (u *user) answers(within, words string) {
	u.page.MustElementR(within+" button", regexp.QuoteMeta(words)).MustClick()
}
