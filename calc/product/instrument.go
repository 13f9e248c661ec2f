package product

import (
	"cmp"
	"slices"
	"time"
)

// Instrument is a piece of test equipment.
type Instrument struct {
	Name, Model, Serial string
	CalibrationDue      time.Time // zero if not given
}

var instrumentKeys = []key[Instrument]{
	entry("name", aText, `Such as "Field probe".`, func(i *Instrument, v string) { i.Name = v }).required(),
	entry("model", aText, "Its maker and model.", func(i *Instrument, v string) { i.Model = v }),
	entry("serial", aText, "Its serial number.", func(i *Instrument, v string) { i.Serial = v }),
	entry("calibration_due", aDate, "When its calibration expires. There is a warning if it expires before the last day of the test, or before the issue date if no test date is given.",
		func(i *Instrument, v time.Time) { i.CalibrationDue = v }),
}

func (r *reader) readInstrument(table value) {
	var i Instrument
	places := readTable(table, instrumentKeys, &i)
	requireKeys(table, instrumentKeys)
	r.Report.Instruments, r.calibrations = append(r.Report.Instruments, i), append(r.calibrations, places["calibration_due"])
}

func (r *reader) checkInstruments() {
	used := cmp.Or(r.Report.LastTested, r.Report.Issued)
	for i, instrument := range r.Report.Instruments {
		due := instrument.CalibrationDue
		if !due.IsZero() && due.Before(used) {
			r.report(r.calibrations[i].Warn("calibration", "the calibration of %s had expired by %s; check this date and the test dates, or measure again", quoted(instrument.Name), used.Format(time.DateOnly)))
		}
	}
	measured := slices.IndexFunc(r.Transmitters, func(t Transmitter) bool { return t.Readings != nil })
	if measured >= 0 && r.Report.Instruments == nil {
		r.report(r.Transmitters[measured].Where("").Warn("blank", "no instrument is given for its readings").
			Advise("add a [[report.instrument]] before filing").Lacks("report.instrument"))
	}
}
