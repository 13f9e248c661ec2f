package table

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/agnivade/levenshtein"
)

// concepts is a set of the ideas that a heading's words express.
type concepts uint64

const (
	// What a column is about.
	frequency concepts = 1 << iota
	power
	eirp
	erp
	radiated // without saying over what
	field
	gain
	loss
	duty
	distance
	density
	exposure // such as "MPE", which heads both results and limits
	sar
	limit
	threshold
	ratio
	result
	verdict
	margin
	tuneUp
	tolerance

	// Names.
	technology
	mode
	band
	modulation
	channel
	antenna

	// Columns that cannot bear on a result.
	remark
	serial
	setting

	// Which of several figures it is.
	conducted
	measured
	nominal
	maximum
	minimum
	lowEnd
	highEnd
	average
	timeAveraged
	including
	total
	chain
	separation
	derived // a distance that was calculated
	allowed
	needed
	test
	exemption
	general
	occupational
	numeric

	// Signs that a familiar word does not mean what it usually does.
	additive // a gain on top of the antenna's
	foreign  // some other power, gain or distance
	each
	count
	without

	filler
)

const (
	names    = technology | mode | band | modulation | channel | antenna
	subjects = frequency | power | eirp | erp | radiated | field | gain | loss | duty | distance | density | exposure | sar | limit | threshold | ratio | result | margin
)

func (c concepts) any(of concepts) bool { return c&of != 0 }

// vocabulary gives the words for each concept. A phrase, written with _, is matched before its words.
var vocabulary = map[concepts]string{
	frequency: "frequency frequencies freq fre frq f fc uplink downlink frequenz fréquence frecuencia 频率 頻率 频点 周波数 주파수",
	power:     "power pwr p pout pt ptx po pmax pavg pcond output level leistung puissance potencia 功率 出力 電力 출력 전력",
	eirp:      "eirp eirpmax isotropic isotropically pg pire 等效全向",
	erp:       "erp effective_radiated",
	radiated:  "radiated trp 辐射",
	field:     "field efield e strength fieldstrength emission 场强 電界 전계",
	gain:      "gain gains g gt ga gant dg gewinn ganancia 增益 利得 이득",
	loss:      "loss losses 损耗 損耗 損失 손실",
	duty:      "duty dutycycle duty_cycle duty_factor duty_ratio division_factor division_factors 占空比 デューティ",
	distance:  "distance distances dist abstand 距离 距離 거리",
	density:   "density densities power_density powerdensity flux pd pfd 功率密度 電力密度 전력밀도",
	exposure:  "mpe s seq permissible_exposure",
	sar:       "sar",
	limit:     "limit limits limitation lim slim slimit reference_level reference_levels restriction grenzwert 限值 限度 限制 기준",
	threshold: "threshold thresholds thresh pth erpth 阈值 門檻",
	ratio:     "ratio ratios ter quotient fraction percentage proportion share 比值",
	result:    "result results calculation calculations value values 结果 結果 计算 결과",
	verdict:   "verdict pass fail complies comply compliant conclusion judgment judgement status outcome 判定 结论 結論 판정",
	margin:    "margin headroom 裕量",
	tuneUp:    "tuneup tune_up turn_up turnup tune tuned tuning 调谐",
	tolerance: "tolerance tolerances tol variation deviation 容差 公差",

	technology: "radio rat technology tech system protocol standard service function interface application module transmitter name source device equipment 名称 名稱 制式 이름",
	mode:       "mode modes type operation configuration config scheme description 模式 モード 모드",
	band:       "band bands 频段 頻段",
	modulation: "modulation mod 调制 調變 変調",
	channel:    "channel channels ch chan chnl 信道 頻道 通道 チャネル 채널",
	antenna:    "antenna antennas ant aerial port 天线 天線 アンテナ 안테나",

	remark: "note notes comment comments remark remarks 备注 備註 備考 비고",
	serial: "no nr item items index id sn row seq_no 序号 序號 番号",
	setting: "rate datarate bandwidth bw obw ebw mcs rb spacing psd spectral voltage temperature date wavelength lambda λ " +
		"averaging_time sf spreading setting settings 速率 带宽 頻寬",

	conducted:    "conducted cond terminal connector available delivered 传导 傳導",
	measured:     "measured measurement measure measuring meas reading actual 实测 測定 测量 측정",
	nominal:      "nominal target rated declared typical typ specified 额定 目标",
	maximum:      "max maximum maximal peak pk highest upper worst 最大 峰值 최대",
	minimum:      "min minimum minimal least 最小 최소",
	lowEnd:       "low lower lowest start from begin bottom fl flow",
	highEnd:      "high higher stop end top fh fhigh",
	average:      "average avg av ave mean rms 平均 평균",
	timeAveraged: "time_average time_averaged time_avg timeaveraged frame source_based averaged corrected",
	including:    "including include includes included incl inc with plus after adjusted net scaled reported",
	total:        "total sum summed combined mimo aggregate composite directional overall 合计 总",
	chain:        "chain chains core path",
	separation:   "separation sep use user body evaluation evaluated assessment assessed exposure prediction 间距",
	derived:      "safe safety calculated computed compliance boundary where keepout keep_out 安全",
	allowed:      "allowed allowable permitted permissible",
	needed:       "required require requirement requirements needed necessary",
	test:         "test tested testing 测试 測試 試験 시험",
	exemption:    "exemption exempt exempted exclusion excluded exclusions 豁免",
	general:      "general uncontrolled public population",
	occupational: "occupational controlled worker workers",
	numeric:      "numeric numerical linear factor absolute",

	additive: "beamforming beamform bf array txbf correlated",
	foreign: "consumption consumed supply dc battery input_voltage spurious harmonic harmonics reduction reduced backoff back_off offset correction " +
		"sensitivity rx receive received receiver reflected amplifier amp pa lna preamp booster coding processing noise return_loss path_loss " +
		"attenuation attenuator drift uncertainty far near height length size diameter crest",
	each:    "per each single",
	count:   "number count quantity qty streams nss slots",
	without: "without excluding excl before",

	filler: "of the at to for in and or on by a an rf tx transmit transmitting range operating centre center carrier fundamental " +
		"eut case cable line feeder insertion burst mid middle electric equivalent effective model based up",
}

// marketWords say whose limit a column holds.
var marketWords = map[string]string{
	"fcc": "fcc", "ised": "ised", "ic": "ised", "rss": "ised", "canada": "ised", "canadian": "ised", "eu": "eu", "ce": "eu", "icnirp": "eu",
}

// The cells of a column of verdicts.
var (
	passes = strings.Fields("pass passed ok complies comply complied compliant compliance conform conforms exempt exempted excluded meets met p √ ✓ 合格 通过 符合 적합")
	fails  = strings.Fields("fail failed ng non-compliant exceeded exceeds f 不合格")
)

type dictionary struct {
	words    map[string]concepts
	spelt    []string // long enough for a slip of spelling to be told from another word
	unspaced []string // of scripts without spaces, longest first
}

var theDictionary = sync.OnceValue(func() dictionary {
	d := dictionary{words: map[string]concepts{}}
	for concept, words := range vocabulary {
		for word := range strings.FieldsSeq(words) {
			d.words[word] |= concept
			switch {
			case []rune(word)[0] >= firstUnspaced:
				d.unspaced = append(d.unspaced, word)
			case len(word) >= 4 && !strings.Contains(word, "_"):
				d.spelt = append(d.spelt, word)
			}
		}
	}
	slices.Sort(d.spelt)
	slices.SortFunc(d.unspaced, func(a, b string) int { return cmp.Or(len(b)-len(a), strings.Compare(a, b)) })
	return d
})

const firstUnspaced = '\u3040'

// read gives the concepts of some words in lower case. A word that it does not know adds none.
func (d dictionary) read(words []string) (found concepts) {
	for i := 0; i < len(words); i++ {
		word := words[i]
		switch {
		case i+1 < len(words) && d.words[word+"_"+words[i+1]] != 0:
			found |= d.words[word+"_"+words[i+1]]
			i++
		case d.words[word] != 0:
			found |= d.words[word]
		case []rune(word)[0] >= firstUnspaced:
			found |= d.readUnspaced(word)
		default:
			found |= cmp.Or(d.readJoined(word), d.readMisspelt(word))
		}
	}
	return found
}

func (d dictionary) readUnspaced(text string) (found concepts) {
	for _, word := range d.unspaced {
		if strings.Contains(text, word) {
			found, text = found|d.words[word], strings.ReplaceAll(text, word, " ")
		}
	}
	return found
}

// readJoined parts two words that stand together, or a symbol and its subscript, as in Pconducted.
func (d dictionary) readJoined(word string) concepts {
	const shortest = 3
	for at := 1; at <= len(word)-shortest && len(word) <= 30; at++ {
		first, second := d.words[word[:at]], d.words[word[at:]]
		if first != 0 && second != 0 && (at >= shortest || strings.Contains("pgs", word[:at]) && !second.any(filler|names)) {
			return first | second
		}
	}
	return 0
}

// readMisspelt forgives one wrong letter, two in a long word, or two that have changed places.
func (d dictionary) readMisspelt(word string) (found concepts) {
	if len(word) < 4 || len(word) > 20 {
		return 0
	}
	letters := func(word string) []byte { return slices.Sorted(slices.Values([]byte(word))) }
	for _, known := range d.spelt {
		if known[0] != word[0] {
			continue
		}
		slips := levenshtein.ComputeDistance(word, known)
		near := slips == 1 && len(known) >= 5 || slips == 2 && (len(known) >= 9 || slices.Equal(letters(word), letters(known)))
		if near && found != 0 && found != d.words[known] {
			return 0
		}
		if near {
			found = d.words[known]
		}
	}
	return found
}
