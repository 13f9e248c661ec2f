package result_test

import (
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/result"
)

// The alias promises every method of the internal type, and go doc shows none of them by itself.
func TestFigureDocumentsEachMethod(t *testing.T) {
	source, err := os.ReadFile("figure.go")
	if err != nil {
		t.Fatal(err)
	}
	figure := reflect.TypeFor[*result.Figure]()
	for method := range figure.Methods() {
		returns := strings.ReplaceAll(method.Type.Out(0).String(), "working.", "")
		if !strings.Contains(string(source), "func (f *Figure) "+method.Name+"() "+returns) {
			t.Errorf("%s is promised, but not documented", method.Name)
		}
	}
	documented := strings.Count(string(source), "func (f *Figure)")
	if documented != figure.NumMethod() {
		t.Errorf("%d methods are documented, of %d", documented, figure.NumMethod())
	}
}
