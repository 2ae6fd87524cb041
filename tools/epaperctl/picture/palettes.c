// SPDX-License-Identifier: GPL-2.0-only
/* The colours in which other programs dither pictures for e-paper. */

#include "lib/text.h"
#include "picture/palettes.h"

#define BWRY	(BIT(EPAPER_GREEN) - 1)
#define SIX	EPAPER_SPECTRA6
#define SEVEN	(BIT(EPAPER_DARK_GREY) - 1)
#define GREYS	(BIT(EPAPER_DARK_GREY) | BIT(EPAPER_LIGHT_GREY))

#define PERCENT	100

/* Each list is in the order of the inks: black, white, red, yellow, green, blue, orange, greys. */
static const struct palette published[] = {
	/* paperlesspaper/epdoptimize c05b51f: aitjcize-spectra6, spectra6, spectra6legacy, acep */
	{ SIX, { 0x020202, 0xbec8c8, 0x871300, 0xcdca00, 0x27663c, 0x05409e } },
	{ SIX, { 0x1f2226, 0xb9c7c9, 0x62201e, 0xc1bb1e, 0x35563a, 0x233f8e } },
	{ SIX, { 0x191e21, 0xe8e8e8, 0xb21318, 0xefde44, 0x125f20, 0x2157ba } },
	{ SEVEN, { 0x191e21, 0xf1f1f1, 0xd20e13, 0xf3cf11, 0x53a428, 0x31318f, 0xb85e1c } },
	/* Its spectra6 at 0f19452 */
	{ SIX, { 0x212122, 0xb9b1b1, 0x610e0e, 0xc8af4b, 0x193d1e, 0x4152a0 } },
	/* OpenDisplay/epaper-dithering 660b591, the measured ones in palettes.py */
	{ SIX, { 0x1a0d23, 0xb9cacd, 0x790900, 0xcab800, 0x285239, 0x00458b } },
	{ BWRY, { 0x0a070e, 0xadb2ae, 0x55180e, 0xac8000 } },
	{ BWRY, { 0x050505, 0xc8c8c8, 0x780f05, 0xc8b400 } },
	{ EPAPER_MONO, { 0x050505, 0xdcdcdc } },
	/* GRAY1 to GRAY4 of Waveshare's Python library, whose colours are the nominal ones */
	{ EPAPER_MONO | GREYS,
	  { 0x000000, 0xffffff, [EPAPER_DARK_GREY] = 0x808080, [EPAPER_LIGHT_GREY] = 0xc0c0c0 } },
};

/* pimoroni/inky 07035b3, inky_uc8159. The greys are the driver's default ones. */
const struct palette impression_palette = {
	SEVEN | GREYS,
	{ 0x393039, 0xffffff, 0x9c484b, 0xd0be47, 0x3a5b46, 0x3d3b5e, 0xb16a49, 0x656065, 0xafaeaf }
};

/* That library dithers in a blend of these pure colours and one of the palettes below. */
static const uint32_t inky_pure[EPAPER_INK_COUNT] = {
	0x000000, 0xffffff, 0xff0000, 0xffff00, 0x00ff00, 0x0000ff, 0xff8c00, 0x555555, 0xaaaaaa
};

static const struct palette * const inky_saturated[] = {
	&impression_palette,
	/* inky_ac073tc1a, inky_e673 and inky_jd79668 */
	&(const struct palette){
		SEVEN, { 0x000000, 0xd9f2ff, 0xf55022, 0xffff44, 0x037c4c, 0x1b2ec6, 0xef792c } },
	&(const struct palette){
		SIX, { 0x000000, 0xa1a4a5, 0x9c484b, 0xd0be47, 0x3a5b46, 0x3d3b5e } },
	&(const struct palette){ BWRY, { 0x0d0d0d, 0x474747, 0x2a0d0a, 0x513e0a } },
};

/* The library rounds down, in floating point, so a whole number can come out one too low. */
static bool is_blend(uint32_t color, uint32_t pure, uint32_t saturated, int percent)
{
	for (int shift = 0; shift < 24; shift += 8) {
		int lost = (int)(saturated >> shift & 0xff) * percent +
			   (int)(pure >> shift & 0xff) * (PERCENT - percent) -
			   (int)(color >> shift & 0xff) * PERCENT;

		if (lost < 0 || lost > (percent % PERCENT ? PERCENT : 0))
			return false;
	}
	return true;
}

static bool match(struct color_set *set, unsigned int inks, const uint32_t *palette, int percent)
{
	for (unsigned int i = 0; i < set->count; i++) {
		int ink = 0;

		while (!(inks & BIT(ink)) ||
		       !is_blend(set->colors[i], inky_pure[ink], palette[ink], percent))
			if (++ink == EPAPER_INK_COUNT)
				return false;
		set->inks[i] = ink;
	}
	return true;
}

/* Whether each colour is exactly what @palette has for one of @inks. */
bool match_palette(struct color_set *set, unsigned int inks, const uint32_t *palette)
{
	return match(set, inks, palette, PERCENT);
}

/* Whether one published palette has all the colours, as ones of @inks. */
bool match_published_palette(struct color_set *set, unsigned int inks)
{
	/* One colour is no evidence: nearly any light grey is the white of some palette. */
	if (set->count < 2)
		return false;

	for (size_t i = 0; i < ARRAY_SIZE(published); i++)
		if (match_palette(set, inks & published[i].inks, published[i].colors))
			return true;
	for (size_t i = 0; i < ARRAY_SIZE(inky_saturated); i++)
		for (int percent = 0; percent <= PERCENT; percent++)
			if (match(set, inks & inky_saturated[i]->inks, inky_saturated[i]->colors,
				  percent))
				return true;
	return false;
}
