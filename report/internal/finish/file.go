package finish

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"strconv"
)

// file is a PDF as its objects, by number. There is no object 0.
type file struct{ objects [][]byte }

// ref is an object's number. It prints as a reference, and a slice of them as an array.
type ref int

func (r ref) String() string { return strconv.Itoa(int(r)) + " 0 R" }

var errUnexpected = errors.New("the PDF could not be finished, since gofpdf wrote it in an unexpected form")

// split finds the objects by the table at the file's end. They lie side by side, though not in order.
func split(data []byte) (*file, error) {
	table := bytes.LastIndex(data, []byte("\nxref\n")) + 1
	lines := bytes.Split(data[table:], []byte("\n"))
	if table == 0 || len(lines) < 3 {
		return nil, errUnexpected
	}
	var starts []int
	for _, line := range lines[3:] { // after the word, the count and object 0
		if !bytes.HasSuffix(line, []byte(" n ")) {
			break
		}
		start, _ := strconv.Atoi(string(line[:10]))
		starts = append(starts, start)
	}
	bounds := append(slices.Sorted(slices.Values(starts)), table)
	f := &file{objects: make([][]byte, 1, len(starts)+1)}
	for i, start := range starts {
		at, _ := slices.BinarySearch(bounds, start)
		body, opens := bytes.CutPrefix(data[start:bounds[at+1]], fmt.Appendf(nil, "%d 0 obj\n", i+1))
		body, closes := bytes.CutSuffix(body, []byte("\nendobj\n"))
		if !opens || !closes {
			return nil, errUnexpected
		}
		f.objects = append(f.objects, body)
	}
	return f, nil
}

// add takes nil to reserve a number.
func (f *file) add(object []byte) ref {
	f.objects = append(f.objects, object)
	return ref(len(f.objects) - 1)
}

func (f *file) set(r ref, object string) { f.objects[r] = []byte(object) }

func (f *file) replace(r ref, old []byte, with string) {
	f.objects[r] = bytes.ReplaceAll(f.objects[r], old, []byte(with))
}

// header ends in a comment of high bytes, which says that the file is binary.
const header = "%PDF-1.4\n%\xe2\xe3\xcf\xd3\n"

// join takes the file's identifier from its content, so that equal input gives equal bytes.
func (f *file) join(catalog, info ref) []byte {
	const entrySize, framing, trailer = 20, 24, 300
	size := trailer
	for _, object := range f.objects {
		size += len(object) + entrySize + framing
	}
	out := append(make([]byte, 0, size), header...)
	table := fmt.Appendf(make([]byte, 0, entrySize*len(f.objects)+framing), "xref\n0 %d\n0000000000 65535 f \n", len(f.objects))
	for i, object := range f.objects[1:] {
		table = fmt.Appendf(table, "%010d 00000 n \n", len(out))
		out = append(strconv.AppendInt(out, int64(i+1), 10), " 0 obj\n"...)
		out = append(append(out, object...), "\nendobj\n"...)
	}
	id, start := sha256.Sum256(out), len(out)
	return fmt.Appendf(append(out, table...), "trailer\n<</Size %d /Root %v /Info %v /ID [<%X> <%[4]X>]>>\nstartxref\n%d\n%%%%EOF\n",
		len(f.objects), catalog, info, id[:16], start)
}
