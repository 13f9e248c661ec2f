package charset

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// codePage is an encoding that Windows uses for text that is not Unicode.
type codePage struct {
	name     string
	aliases  string
	encoding encoding.Encoding

	// For those that are recognised unnamed:
	everyday [][2]uint16 // the codes of its frequent characters
	words    string      // that a lab's table is likely to hold
}

var codePages = []codePage{
	{
		"gbk", "gb2312 gb18030 cp936", simplifiedchinese.GB18030, [][2]uint16{{0xb0a1, 0xd7f9}},
		"频率 频段 功率 增益 天线 模式 距离 信道 蓝牙 名称 测试 输出 最大 备注 公司 有限 产品 无线 发射 内置 外置",
	},
	{
		"big5", "cp950", traditionalchinese.Big5, [][2]uint16{{0xa440, 0xc67e}},
		"頻率 頻段 功率 增益 天線 模式 距離 頻道 藍牙 藍芽 名稱 測試 輸出 最大 備註 公司 有限 產品 無線 發射 內建 外接",
	},
	{
		"shift-jis", "shift_jis sjis cp932", japanese.ShiftJIS, [][2]uint16{{0x829f, 0x8396}, {0x889f, 0x9872}},
		"周波数 出力 電力 利得 アンテナ モード 距離 チャネル チャンネル 名称 試験 最大 備考 会社 製品 無線 送信 内蔵",
	},
	{
		"euc-kr", "cp949 ks_c_5601-1987", korean.EUCKR, [][2]uint16{{0xb0a1, 0xc8fe}},
		"주파수 출력 전력 이득 안테나 모드 거리 채널 블루투스 이름 시험 최대 비고 회사 제품 무선 송신 내장",
	},
	{name: "windows-1250", aliases: "cp1250", encoding: charmap.Windows1250},
	{name: "windows-1251", aliases: "cp1251", encoding: charmap.Windows1251},
	{name: "windows-1252", aliases: "cp1252", encoding: charmap.Windows1252},
}

// Names lists the code pages that Decode takes.
func Names() []string {
	var names []string
	for _, page := range codePages {
		names = append(names, page.name)
	}
	return names
}

// Name returns the name that Decode takes for a code page, or "" if it takes none.
func Name(alias string) string {
	alias = strings.ToLower(strings.TrimSpace(alias))
	for _, page := range codePages {
		if alias == page.name || slices.Contains(strings.Fields(page.aliases), alias) {
			return page.name
		}
	}
	return ""
}

// decoding is a file as one code page reads it.
type decoding struct {
	name, text string
	clues      int
}

// signInUse matches a sign where a table would have it. One code page's ± is another's bracket, so the sign alone is no clue.
var signInUse = lazy.Compile(`[±≤≥≦≧] ?(?:\d|dB)|[μµ][VWAT]|[μµ]s\b|\d(?:[MGk]Hz)? ?[～〜∼] ?\d|\d ?[㎐-㎓㎜㎝㎼㎽㎾％]|[(（\[][㎐-㎓㎜㎝㎼㎽㎾％]|/[㎠㎡]|（(?:[MGk]Hz|dB[mid]?|m?W|[cm]m)）`)

// everydaySigns are those that people type in any of these languages.
const everydaySigns = "±μµ°×÷≤≥≦≧〜∼–—―−‐²³℃Ωπλ、。・ー“”‘’·※→\u3000"

// eastAsianDecodings returns the one decoding with by far the most clues, if there
// is one, and all the decodings that hold everyday characters alone.
func eastAsianDecodings(data []byte) (best *decoding, plausible []decoding) {
	var decodings []decoding
	for _, page := range codePages {
		if page.everyday == nil {
			continue
		}
		text, err := decodeWhole(page.encoding, data)
		if err != nil {
			continue
		}
		r := decoding{page.name, text, len(signInUse().FindAllStringIndex(text, 100))}
		for word := range strings.FieldsSeq(page.words) {
			r.clues += strings.Count(text, word)
		}
		decodings = append(decodings, r)
		if page.allEveryday(text) {
			plausible = append(plausible, r)
		}
	}
	decodings, plausible = distinct(decodings), distinct(plausible)
	slices.SortStableFunc(decodings, func(a, b decoding) int { return b.clues - a.clues })
	if len(decodings) > 0 && decodings[0].clues > 0 && (len(decodings) == 1 || decodings[0].clues > 2*decodings[1].clues) {
		return &decodings[0], plausible
	}
	// GBK and EUC-KR share their full-width forms, so clues can tie where the other characters do not.
	if len(plausible) == 1 && plausible[0].clues > 0 {
		return &plausible[0], plausible
	}
	return nil, plausible
}

func distinct(decodings []decoding) (list []decoding) {
	for _, r := range decodings {
		if !slices.ContainsFunc(list, func(other decoding) bool { return other.text == r.text }) {
			list = append(list, r)
		}
	}
	return list
}

func (page codePage) allEveryday(text string) bool {
	encoder, seen := page.encoding.NewEncoder(), map[rune]bool{}
	for _, r := range text {
		fullWidth, unit := r >= '！' && r <= '～', r >= '㎀' && r <= '㏝'
		if r < 0x80 || seen[r] || fullWidth || unit || strings.ContainsRune(everydaySigns, r) {
			continue
		}
		seen[r] = true
		encoded, err := encoder.String(string(r))
		if err != nil || len(encoded) != 2 {
			return false
		}
		code := uint16(encoded[0])<<8 | uint16(encoded[1])
		// Where the frequent characters start at a high second byte, a low one belongs to an extension.
		within := func(span [2]uint16) bool {
			return code >= span[0] && code <= span[1] && (byte(span[0]) != 0xa1 || byte(code) >= 0xa1)
		}
		if !slices.ContainsFunc(page.everyday, within) {
			return false
		}
	}
	return true
}
