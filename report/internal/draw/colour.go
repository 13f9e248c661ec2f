package draw

// Colour is 0xRRGGBB in sRGB. It never carries meaning, since exhibits are also read in black and white.
type Colour uint32

// Grey gives the shade from 0, black, to 255, white.
func Grey(level uint8) Colour { return Colour(level) * 0x010101 }

// Parts gives the red, green and blue, each from 0 to 1.
func (c Colour) Parts() (r, g, b float64) {
	return float64(c>>16&0xff) / 255, float64(c>>8&0xff) / 255, float64(c&0xff) / 255
}

// Tint gives the colour as printed on white with a fraction of its ink.
func (c Colour) Tint(ink float64) Colour {
	r, g, b := c.Parts()
	thinned := func(part float64) Colour { return Colour(255.5 - 255*ink*(1-part)) }
	return thinned(r)<<16 | thinned(g)<<8 | thinned(b)
}

// Lightness runs from 0 for black to 1 for white, with the weights of ITU-R BT.601.
func (c Colour) Lightness() float64 {
	r, g, b := c.Parts()
	return 0.299*r + 0.587*g + 0.114*b
}
