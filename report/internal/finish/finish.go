// Package finish makes gofpdf's output a tagged PDF/A-1b file. It splits the file
// into its objects, adds the fonts, structure and metadata that gofpdf lacks or
// writes against the specifications, and puts it together again.
package finish

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"sync"
)

// Additions are what the pages were drawn to go with.
type Additions struct {
	Title, Author, Language string
	Fonts                   *Fonts
	Tags                    *Tags
}

// The objects that gofpdf always numbers alike. It ends with any bookmarks and their root, the information and the catalog.
const pageTree, resources ref = 1, 2

// PDF finishes a file that gofpdf wrote without compression, fonts or attachments.
func PDF(drawn []byte, a Additions) ([]byte, error) {
	f, err := split(drawn)
	if err != nil {
		return nil, err
	}
	info, catalog := ref(len(f.objects)-2), ref(len(f.objects)-1)
	var cutting sync.WaitGroup
	var damaged error
	cutting.Go(func() { damaged = a.Fonts.cut() })
	pages := make([]ref, len(a.Tags.pages))
	for i := range pages {
		pages[i] = ref(3 + 2*i) // each is followed by its content
		f.finishPage(pages[i], i)
	}
	structure := a.Tags.addTo(f, pages)
	cutting.Wait()
	if damaged != nil {
		return nil, damaged
	}
	f.balancePages(pages)
	f.replace(resources, []byte("/Font <<\n>>"), "/Font <<"+a.Fonts.addTo(f)+">>")
	f.set(info, "<<"+a.information()+">>")
	entries := fmt.Sprintf("/Type /Catalog /Pages %v /Lang %s /MarkInfo <</Marked true>> /StructTreeRoot %v /Metadata %v /OutputIntents [%s]",
		pageTree, Text(a.Language), structure, f.add(plainStream("/Type /Metadata /Subtype /XML", a.metadata())), outputIntent(f))
	if bytes.Contains(f.objects[catalog], []byte("/Outlines")) {
		outlines := info - 1
		f.countBookmarks(outlines)
		entries += fmt.Sprintf(" /Outlines %v /PageMode /UseOutlines", outlines)
	}
	if a.Title != "" {
		entries += " /ViewerPreferences <</DisplayDocTitle true>>"
	}
	f.set(catalog, "<<"+entries+">>")
	return f.join(catalog, info), nil
}

func (f *file) finishPage(page ref, index int) {
	f.replace(page, []byte("/Type /Page"), fmt.Sprintf("/Type /Page /StructParents %d", index))
	f.replace(page, []byte("/Subtype /Link"), "/Subtype /Link /F 4") // PDF/A has every annotation printed
	_, content, _ := bytes.Cut(f.objects[page+1], []byte("stream\n"))
	f.objects[page+1] = packedStream("", bytes.TrimSuffix(content, []byte("\nendstream")))
}

// countBookmarks says how many each has below it, which gofpdf gives as 0. All but the root are closed.
func (f *file) countBookmarks(root ref) {
	children := map[ref]int{}
	for item := root - 1; bytes.HasPrefix(f.objects[item], []byte("<</Title ")); item-- {
		object := f.objects[item]
		links := bytes.LastIndex(object, []byte("/Parent ")) // past the title, which may hold anything
		var parent ref
		_, _ = fmt.Sscanf(string(object[links:]), "/Parent %d", &parent) // gofpdf wrote it so
		children[parent]++
		count := ""
		if children[item] > 0 {
			count = fmt.Sprint("/Count ", -children[item])
		}
		f.objects[item] = slices.Concat(object[:links], bytes.Replace(object[links:], []byte("/Count 0"), []byte(count), 1))
	}
	f.replace(root, []byte("/Type /Outlines"), fmt.Sprint("/Type /Outlines /Count ", children[root]))
}

var kidsEntry = regexp.MustCompile(`/Kids \[[^\]]*\]`)

// balancePages gives the tree of pages a second level, if one array may not hold them all.
func (f *file) balancePages(pages []ref) {
	if len(pages) <= maxArray {
		return
	}
	var branches []ref
	for some := range slices.Chunk(pages, maxArray) {
		branch := f.add(fmt.Appendf(nil, "<</Type /Pages /Parent %v /Kids %v /Count %d>>", pageTree, some, len(some)))
		for _, page := range some {
			f.replace(page, []byte("/Parent "+pageTree.String()), "/Parent "+branch.String())
		}
		branches = append(branches, branch)
	}
	f.replace(pageTree, kidsEntry.Find(f.objects[pageTree]), fmt.Sprint("/Kids ", branches))
}
