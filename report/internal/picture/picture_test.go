package picture

import (
	"bytes"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"image/png"
	"os"
	"slices"
	"testing"
)

// redAtLeft reports whether a picture, as it goes into the PDF, is red at its top left and white at its bottom right.
func redAtLeft(t *testing.T, data []byte) (image.Point, bool) {
	t.Helper()
	_, clean, err := Decode(data)
	if err != nil {
		t.Fatal(err)
	}
	p, again, err := Decode(clean) // as "render" finds it
	if err != nil || !bytes.Equal(again, clean) {
		t.Fatalf("the clean copy does not stay as it is: %v", err)
	}
	plain, format, err := p.Encode(p.Size().X)
	if err != nil || format == "png" && !isPlainPNG(plain) {
		t.Fatalf("gofpdf would not take the %s: %v", format, err)
	}
	pixels, _, err := image.Decode(bytes.NewReader(plain))
	if err != nil {
		t.Fatal(err)
	}
	size := pixels.Bounds().Size()
	r, g, _, _ := pixels.At(1, 1).RGBA()
	_, white, _, _ := pixels.At(size.X-2, size.Y-2).RGBA()
	return size, r > 0xc000 && g < 0x4000 && white > 0xc000
}

func leftHalfRed(pixels draw.Image, ground color.Color) image.Image {
	draw.Draw(pixels, pixels.Bounds(), image.NewUniform(ground), image.Point{}, draw.Src)
	draw.Draw(pixels, image.Rect(0, 0, 16, 16), image.NewUniform(color.RGBA{255, 0, 0, 255}), image.Point{}, draw.Src)
	return pixels
}

func TestKindsOfPicture(t *testing.T) {
	bounds, files := image.Rect(0, 0, 32, 16), map[string][]byte{}
	for name, pixels := range map[string]image.Image{
		"plain":               leftHalfRed(image.NewRGBA(bounds), color.White),
		"16-bit, transparent": leftHalfRed(image.NewNRGBA64(bounds), color.Transparent),
		"transparent palette": leftHalfRed(image.NewPaletted(bounds, color.Palette{color.Transparent, color.RGBA{255, 0, 0, 255}}), color.Transparent),
	} {
		var file bytes.Buffer
		if err := png.Encode(&file, pixels); err != nil {
			t.Fatal(err)
		}
		files[name] = file.Bytes()
	}
	for _, name := range []string{"interlaced.png", "cmyk.jpg"} { // Go cannot write these
		var err error
		files[name], err = os.ReadFile("testdata/" + name)
		if err != nil {
			t.Fatal(err)
		}
	}
	for name, data := range files {
		if size, right := redAtLeft(t, data); size != bounds.Max || !right {
			t.Errorf("%s comes out %v, or in the wrong colours", name, size)
		}
		if _, _, err := Decode(data[:len(data)/2]); err == nil {
			t.Errorf("half of %s is accepted", name)
		}
	}
}

func TestAPhotographIsTurnedUpright(t *testing.T) {
	var file bytes.Buffer
	if err := jpeg.Encode(&file, leftHalfRed(image.NewRGBA(image.Rect(0, 0, 32, 16)), color.White), nil); err != nil {
		t.Fatal(err)
	}
	const quarterTurn = "\xff\xe1\x00\x22Exif\x00\x00MM\x00\x2a\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00\x06\x00\x00\x00\x00\x00\x00"
	if size, right := redAtLeft(t, slices.Insert(file.Bytes(), 2, []byte(quarterTurn)...)); size != image.Pt(16, 32) || !right {
		t.Errorf("it comes out %v, or the wrong way up", size)
	}
}

func pngChunk(kind, content string) []byte {
	chunk := append(binary.BigEndian.AppendUint32(nil, uint32(len(content))), kind+content...)
	return binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk[4:]))
}

func TestACopyKeepsOnlyTheOrientation(t *testing.T) {
	const private = "Taken at home"
	const tiff = "II\x2a\x00\x08\x00\x00\x00\x01\x00\x12\x01\x03\x00\x01\x00\x00\x00\x06\x00\x00\x00\x00\x00\x00\x00" + private
	pixels := leftHalfRed(image.NewRGBA(image.Rect(0, 0, 32, 16)), color.White)
	var photo, drawing bytes.Buffer
	if err := errors.Join(jpeg.Encode(&photo, pixels, nil), png.Encode(&drawing, pixels)); err != nil {
		t.Fatal(err)
	}
	segment := func(marker byte, content string) []byte {
		return append([]byte{0xff, marker, 0, byte(len(content) + 2)}, content...)
	}
	const afterHeader = 33
	for name, data := range map[string][]byte{
		"JPEG": slices.Insert(photo.Bytes(), 2, slices.Concat(segment(0xe1, "Exif\x00\x00"+tiff), segment(0xfe, private), segment(0xed, private))...),
		"PNG":  slices.Insert(drawing.Bytes(), afterHeader, slices.Concat(pngChunk("eXIf", tiff), pngChunk("tEXt", "Author\x00"+private))...),
	} {
		data = append(data, private...)
		_, clean, err := Decode(data)
		if err != nil || bytes.Contains(clean, []byte(private)) {
			t.Errorf("the %s keeps its camera data: %v", name, err)
		}
		if size, right := redAtLeft(t, data); size != image.Pt(16, 32) || !right {
			t.Errorf("the %s comes out %v, or the wrong way up", name, size)
		}
	}
}

func TestALargePictureIsScaledDown(t *testing.T) {
	var file bytes.Buffer
	if err := png.Encode(&file, leftHalfRed(image.NewNRGBA(image.Rect(0, 0, 6300, 60)), color.Transparent)); err != nil {
		t.Fatal(err)
	}
	if size, right := redAtLeft(t, file.Bytes()); size != image.Pt(2100, 20) || !right {
		t.Errorf("it comes out %v, or in the wrong colours", size)
	}
}
