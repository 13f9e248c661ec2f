package charset

import (
	"strings"
	"testing"
)

// The bytes were written by Python's codecs.
func TestEastAsianTextWithAClue(t *testing.T) {
	for data, want := range map[string]string{
		"BLE,3\xa1\xc01":   "BLE,3±1",   // gbk
		"BLE,3\xa1\xd31":   "BLE,3±1",   // cp950
		"BLE,3\x81}1":      "BLE,3±1",   // cp932
		"BLE,3\xa1\xbe1":   "BLE,3±1",   // cp949
		"96 dB\xa6\xccV/m": "96 dBμV/m", // gbk
		"96 dB\xa3gV/m":    "96 dBμV/m", // cp950
		"96 dB\x83\xcaV/m": "96 dBμV/m", // cp932
		"96 dB\xa5\xecV/m": "96 dBμV/m", // cp949
		"2402\xa1\xab2480": "2402～2480", // gbk
		"2402\x81`2480":    "2402～2480", // cp932
		"\xa1\xbe\xc0\xb6\xd1\xc0\xa1\xbf,\xc6\xb5\xc2\xca\xa3\xa8MHz\xa3\xa9":     "【蓝牙】,频率（MHz）", // gbk
		"\xc2\xc5\xa4\xfa,\xc0W\xb2v,\xa5\x5c\xb2v":                                "藍牙,頻率,功率",     // cp950
		"\x91\x97\x90M\x8fo\x97\xcd,\x83A\x83\x93\x83e\x83i\x97\x98\x93\xbe":       "送信出力,アンテナ利得",  // cp932
		"\xb8\xf0\xb5\xe5,\xc1\xd6\xc6\xc4\xbc\xf6(\xa7\xd6)":                      "모드,주파수(㎒)",    // cp949
		"\xc9\xee\xdb\xda\xca\xd0\xf6\xce\xd4\xb4\xd3\xd0\xcf\xde\xb9\xab\xcb\xbe": "深圳市鑫源有限公司",    // gbk
	} {
		got, err := Decode([]byte(data), "")
		if err != nil || got != (Decoded{Text: want}) {
			t.Errorf("%q is read as %+v, %v; want %s", data, got, err, want)
		}
	}
}

// Some of these are also valid Big5 or Shift-JIS.
func TestWesternTextStaysWestern(t *testing.T) {
	for data, want := range map[string]string{
		"96 dB\xb5V/m": "96 dBµV/m", "3\xb11": "3±1", "25\xb0C": "25°C", "Gr\xf6\xdfe": "Größe", "the lab\x92s": "the lab’s", "\xc4nderung": "Änderung",
	} {
		got, err := Decode([]byte(data), "")
		if err != nil || got != (Decoded{want, "Windows-1252"}) {
			t.Errorf("%q is read as %+v, %v; want %s", data, got, err, want)
		}
	}
}

func TestWithoutAClueTheCodePageMustBeNamed(t *testing.T) {
	for _, c := range []struct{ data, codePage, want string }{
		{"\xb1\xb1\xbe\xa9", "gbk", "北京"},
		{"\xb1\xb1\xbe\xa9", "euc-kr", "굇쑴"},
		{"\xc0\xed\xf2\xe5\xed\xed\xe0", "windows-1251", "Антенна"},
	} {
		_, err := Decode([]byte(c.data), "")
		if err == nil || !strings.Contains(err.Error(), "product.encoding") {
			t.Errorf("%s unnamed: %v", c.want, err)
		}
		got, err := Decode([]byte(c.data), c.codePage)
		if err != nil || got != (Decoded{Text: c.want}) {
			t.Errorf("%s is read as %+v, %v", c.want, got, err)
		}
	}
	if got, err := Decode([]byte("北京"), "big5"); err != nil || got.Text != "北京" {
		t.Errorf("UTF-8 beside a named code page is read as %+v, %v", got, err)
	}
	if _, err := Decode([]byte("3\xb1 1"), "gbk"); err == nil {
		t.Error("text that is not in the named code page is accepted")
	}
}
