package words

// vocabulary gives the words for each concept. A phrase, written with _, is matched before its words.
// A word only proposes: package meaning asks the cells before it lets one lower the exposure.
var vocabulary = map[Concept]string{
	Frequency: "frequency frequencies freq fre frq f fc uplink downlink frequenz frequenzbereich fréquence frecuencia " +
		"频率 頻率 频点 頻點 周波数 주파수",
	Power: "power pwr p pout pt ptx po pmax pavg pcond output level leistung pegel puissance potencia " +
		"功率 电平 出力 電力 출력 전력",
	EIRP:     "eirp eirpmax isotropic isotropically pg pire 等效全向 等価等方 등가등방",
	ERP:      "erp effective_radiated 有效辐射 有效輻射 実効輻射 実効放射 실효복사",
	Radiated: "radiated trp strahlungsleistung 辐射 輻射 放射 복사 방사",
	Field:    "field efield e strength fieldstrength emission feldstärke feld 场强 場強 电场 電場 電界 전계 전기장",
	Magnetic: "h hfield bfield magnetic magnetische flussdichte 磁场 磁場 磁界 磁束 자계 자기장",
	Gain:     "gain gains g gt ga gant dg gewinn ganancia 增益 利得 ゲイン 이득",
	Loss:     "loss losses verlust verluste dämpfung 损耗 損耗 线损 線損 損失 ロス 손실",
	Duty: "duty dutycycle duty_cycle duty_factor duty_ratio division_factor division_factors " +
		"tastgrad tastverhältnis einschaltdauer 占空比 佔空比 工作週期 デューティ 듀티",
	Distance: "distance distances dist abstand entfernung 距离 距離 거리",
	Density: "density densities power_density powerdensity power_flux flux pd pfd leistungsdichte leistungsflussdichte " +
		"功率密度 電力密度 電力束密度 전력밀도 전력속밀도 밀도",
	Exposure: "mpe s seq permissible_exposure",
	SAR:      "sar",
	Limit: "limit limits limitation lim slim slimit reference_level reference_levels restriction grenzwert referenzwert " +
		"限值 限度 限制 基準 規制値 指針値 기준 한계 제한",
	Threshold: "threshold thresholds thresh pth erpth schwelle schwellenwert schwellwert 阈值 閾值 閾値 しきい値 門檻 门限 門限 임계",
	Ratio:     "ratio ratios ter quotient fraction percentage proportion share verhältnis anteil ausschöpfung 比值 比率 比例 비율",
	Result:    "result results answer calculation calculations value values ergebnis wert 结果 結果 计算值 計算值 計算値 결과 계산값",
	Margin:    "margin headroom reserve 裕量 余量 餘量 マージン 마진",
	TuneUp:    "tuneup tune_up turn_up turnup tune tuned tuning 调谐 調諧 チューンアップ 튠업",
	Tolerance: "tolerance tolerances tol variation deviation toleranz 容差 公差 误差 誤差 偏差 허용오차 허용편차 공차",

	Technology: "radio rat technology tech system protocol standard service function interface application module " +
		"transmitter name source device equipment eut dut funkdienst technologie bezeichnung 名称 名稱 制式 技术 技術 方式 이름",
	Mode:       "mode modes type operation configuration config scheme description modus betriebsart 模式 モード 모드",
	Band:       "band bands frequenzband 频段 頻段 バンド 대역 밴드",
	Modulation: "modulation mod 调制 調變 調制 変調 변조",
	Channel:    "channel channels ch chan chnl kanal 信道 頻道 通道 チャネル チャンネル 채널",
	Antenna:    "antenna antennas ant aerial port ports antenne antennen 天线 天線 端口 アンテナ 空中線 안테나",
	Position:   "position positions pos side face location point edge seite 位置 위치",

	Verdict: "verdict pass fail complies comply compliant conclusion judgment judgement status outcome bewertung " +
		"判定 结论 結論 판정",
	Remark: "note notes comment comments remark remarks bemerkung anmerkung 备注 備註 備考 비고",
	Serial: "no nr item items index id sn row seq_no 序号 序號 番号 번호",
	Setting: "rate datarate bandwidth bw obw ebw mcs rb psd spectral voltage temperature date averaging_time sf spreading " +
		"setting settings power_class bandbreite datenrate 速率 带宽 頻寬 帯域幅 대역폭",
	Identity: "report project job client applicant manufacturer product brand version revision rev serial phone tel fax page",

	Conducted: "conducted cond terminal connector available delivered leitungsgebunden 传导 傳導 伝導 전도",
	Measured:  "measured measurement measure measuring meas reading actual gemessen messwert 实测 實測 実測 測定 测量 測量 측정",
	Nominal:   "nominal target rated declared typical typ specified nenn soll 额定 額定 目标 目標 标称 定格 公称 정격 목표",
	Maximum:   "max maximum maximal maximale highest upper worst 最大 最高 上限 최대",
	Peak:      "peak pk pep spitzen 峰值 尖頭 ピーク 첨두",
	Minimum:   "min minimum minimal least mindest 最小 下限 최소",
	LowEnd:    "low lower lowest start from begin bottom fl flow",
	Middle:    "mid middle",
	HighEnd:   "high higher stop end top fh fhigh",
	Average:   "average avg av ave mean rms mittlere 平均 평균",
	TimeAveraged: "time_average time_averaged time_avg timeaveraged frame source_based averaged corrected gemittelt " +
		"时间平均 時間平均 시간평균",
	Burst:       "burst",
	Including:   "including include includes included incl inc with plus after adjusted inkl 含 포함",
	Net:         "net effective eff netto",
	Reported:    "reported scaled",
	Total:       "total sum summed combined aggregate composite overall gesamt summe 合计 合計 总 總 합계",
	MIMO:        "mimo cdd stbc",
	Directional: "directional",
	Chain:       "chain chains core path carrier carriers element elements branch branches",
	Axis:        "axis achse",
	Separation: "separation sep use user body evaluation evaluated assessment assessed exposure prediction " +
		"间距 間距 離隔 评估 評估 評価 이격 평가",
	Calculated:   "calculated computed calc estimated estimate berechnet berechnete 计算 計算 估算 계산",
	Safe:         "safe safety compliance boundary where keepout keep_out sicherheits 安全 안전",
	Allowed:      "allowed allowable permitted permissible zulässig zulässige zulässiger 允许 允許 許容 허용",
	Needed:       "required require requirement requirements needed necessary",
	Test:         "test tested testing 测试 測試 試験 시험",
	Exemption:    "exemption exempt exempted exclusion excluded exclusions 豁免 免除 除外 면제",
	General:      "general uncontrolled public population allgemeinbevölkerung",
	Occupational: "occupational controlled worker workers",
	Extremity:    "extremity extremities limb limbs wrist",
	Numeric:      "numeric numerical linear lin num absolute numerisch 数值 數值 线性 倍数 真数 真値",
	Factor:       "factor scaling multiplier faktor 系数 係数 계수",
	Variant:      "mbps kbps mbit slot slots qpsk bpsk qam gfsk gmsk psk dqpsk dpsk ofdm cck normal extreme nv lv hv nt lt ht vht siso",

	Array: "beamforming beamform bf array txbf correlated",
	Foreign: "consumption consumed supply dc battery input_voltage spurious harmonic harmonics reduction reduced backoff " +
		"back_off offset correction sensitivity rx receive received receiver reflected amplifier amp pa lna preamp booster " +
		"noise path_loss attenuation attenuator drift far near crest",
	Unrelated: "return_loss vswr isolation snr uncertainty coding processing " +
		"height length size diameter width aperture spacing wavelength lambda λ",
	Each:    "per each single pro je 每",
	Count:   "number count quantity qty streams nss ntx nant no_of anzahl 数量 數量",
	Without: "without excluding excl before ohne",

	Filler: "of the at to for in and or on by a an rf tx transmit transmitting range operating centre center fundamental " +
		"case cable line feeder insertion electric equivalent model based up sende ausgangs kabel elektrische",
}

// marketWords say whose rules a heading or a title is about.
var marketWords = map[string]string{
	"fcc": "fcc", "kdb": "fcc", "cfr": "fcc", "oet": "fcc", "usa": "fcc",
	"ised": "ised", "ic": "ised", "rss": "ised", "canada": "ised", "canadian": "ised",
	"eu": "eu", "ce": "eu", "europe": "eu", "european": "eu",
	"uk": "uk", "ukca": "uk",
	"rcm": "au", "arpansa": "au", "acma": "au", "australia": "au", "nzs": "au",
}

// The words in a column of verdicts.
const (
	passWords = "pass|passed|passes|ok|complies|comply|complied|compliant|compliance|conform|conforms|exempt|exempted|" +
		"excluded|compiles|meets|meet|met|p|√|✓|✔|erfüllt|bestanden|eingehalten|konform|合格|通过|通過|符合|豁免|適合|적합|합격|면제"
	failWords = "fail|failed|fails|ng|non-compliant|not compliant|not exempt|exceeded|exceeds|f|nicht erfüllt|" +
		"nicht bestanden|不合格|不通过|不符合|不適合|부적합|불합격"
)
