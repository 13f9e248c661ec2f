package product

import "cmp"

// Lab is the identity of the issuing laboratory.
type Lab struct {
	Name, Address, Accreditation, Notice string
	Logo, Templates, FallbackFont        Attachment
}

// labEntry is [lab] or a profile while it is read.
type labEntry struct {
	Lab
	marks []Attachment
	style Style

	hasAccreditation bool // even an empty one
}

var labKeys = []key[labEntry]{
	entry("name", aText, "It is printed in the header box if there is no logo.", func(l *labEntry, v string) { l.Name = v }).called("Lab name").first(),
	entry("address", anAddress, "Printed line by line on the cover.", func(l *labEntry, v string) { l.Address = v }).first(),
	entry("accreditation", aProse, "Printed on the cover. For work outside the accreditation, write `accreditation = \"\"` and `marks = []` to remove those of the profile.",
		func(l *labEntry, v string) { l.Accreditation, l.hasAccreditation = v, true }),
	entry("notice", aProse, "The line about reproduction on the cover. There is a default.", func(l *labEntry, v string) { l.Notice = v }),
	entry("logo", aPath, "A PNG or JPEG picture.", func(l *labEntry, v Attachment) { l.Logo = v }).first(),
	entry("marks", somePaths, "PNG or JPEG pictures for the cover, such as accreditation marks.",
		func(l *labEntry, v []Attachment) { l.marks = v }).called("Accreditation marks"),
	entry("templates", aPath, "A folder of the lab's own templates.", func(l *labEntry, v Attachment) { l.Templates = v }),
	entry("fallback_font", aPath, "A `.ttf` or `.ttc` font for characters beyond Latin, Greek and Cyrillic. Default: one that the system has.",
		func(l *labEntry, v Attachment) { l.FallbackFont = v }),
	entry("checked", asTyped(someTexts.form), "The ids of the values that the lab has [compared with the standards](rules.md#what-has-not-been-verified). These ids are added to the ids in the lab profile.",
		func(_ *labEntry, v value) { v.reader.Checked = append(v.reader.Checked, v.texts()...) }).called("Verified values"),
	table("style", styleKeys, func(l *labEntry, v value) { readTable(v, styleKeys, &l.style) }).called("House style"),
}

var ownLabKeys = append([]key[reader]{
	entry("profile", aPath, "A file with the lab's name, logo and style, for many products to share. A value given here overrides it.",
		func(r *reader, v Attachment) { r.profile = v }).called("Lab profile"),
}, within(labKeys, func(r *reader) *labEntry { return &r.lab })...)

// over fills what l leaves out from a profile.
func (l labEntry) over(shared labEntry) labEntry {
	if l.hasAccreditation {
		shared.Accreditation = ""
	}
	l.Lab = Lab{
		Name:          cmp.Or(l.Name, shared.Name),
		Address:       cmp.Or(l.Address, shared.Address),
		Accreditation: cmp.Or(l.Accreditation, shared.Accreditation),
		Notice:        cmp.Or(l.Notice, shared.Notice),
		Logo:          cmp.Or(l.Logo, shared.Logo),
		Templates:     cmp.Or(l.Templates, shared.Templates),
		FallbackFont:  cmp.Or(l.FallbackFont, shared.FallbackFont),
	}
	if l.marks == nil { // an empty list removes the profile's, for work outside the accreditation
		l.marks = shared.marks
	}
	l.style = l.style.over(shared.style)
	return l
}
