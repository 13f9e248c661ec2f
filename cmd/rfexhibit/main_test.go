package main

import (
	"bufio"
	"context"
	"errors"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"rfexhibit": main}) }

func TestScripts(t *testing.T) {
	root, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir: "testdata/script",
		Setup: func(env *testscript.Env) error {
			env.Setenv("ROOT", root)
			cache, _ := os.UserCacheDir() // so that PDFium is not compiled for each PDF
			env.Setenv("XDG_CACHE_HOME", cache)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": wantStatus, "replace": replace},
	})
}

// wantStatus is "status N ARG...": it runs rfexhibit and checks its exit status.
func wantStatus(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	if err := ts.Exec("rfexhibit", args[1:]...); err != nil {
		exit, ran := errors.AsType[*exec.ExitError](err)
		if !ran {
			ts.Fatalf("%v", err)
		}
		got = exit.ExitCode()
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}

// replace is "replace FILE OLD NEW", in which \r and \n stand for line ends.
func replace(ts *testscript.TestScript, _ bool, args []string) {
	ends := strings.NewReplacer(`\r`, "\r", `\n`, "\n")
	text, old := ts.ReadFile(args[0]), ends.Replace(args[1])
	if !strings.Contains(text, old) {
		ts.Fatalf("%s does not hold %q", args[0], old)
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(strings.ReplaceAll(text, old, ends.Replace(args[2]))), 0o666))
}

func TestADoubleClickOpensTheEditor(t *testing.T) {
	dropped := filepath.Join(t.TempDir(), "p.toml")
	for _, c := range []struct{ args, want []string }{{nil, []string{"edit"}}, {[]string{dropped}, []string{"edit", dropped}}, {[]string{"rules"}, []string{"rules"}}} {
		if got := afterDoubleClick(c.args); !slices.Equal(got, c.want) {
			t.Errorf("%q becomes %q", c.args, got)
		}
	}
}

func TestEditPrintsItsAddressAndEndsOnAnInterrupt(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	printed, stdout := io.Pipe()
	ended := make(chan status)
	go func() { ended <- run(ctx, []string{"edit", t.TempDir(), "--no-open"}, stdout, io.Discard) }()
	address, _ := bufio.NewReader(printed).ReadString('\n')
	response, err := http.Get(strings.TrimSpace(address))
	if err != nil {
		t.Fatal(err)
	}
	response.Body.Close()
	interrupt()
	if exit := <-ended; !strings.HasPrefix(address, "http://127.0.0.1:") || response.StatusCode != http.StatusOK || exit != compliant {
		t.Errorf("%q gives %s, and the exit status is %d", address, response.Status, exit)
	}
}
