/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_INK_H
#define EPAPER_INK_H

#include <linux/bits.h>
#include <linux/types.h>

enum epaper_ink {
	EPAPER_BLACK,
	EPAPER_WHITE,
	EPAPER_RED,
	EPAPER_YELLOW,
	EPAPER_GREEN,
	EPAPER_BLUE,
	EPAPER_ORANGE,
	EPAPER_DARK_GREY,
	EPAPER_LIGHT_GREY,
	EPAPER_INK_COUNT
};

#define EPAPER_MONO		(BIT(EPAPER_BLACK) | BIT(EPAPER_WHITE))
#define EPAPER_COLORED_INKS	(BIT(EPAPER_RED) | BIT(EPAPER_YELLOW) | BIT(EPAPER_GREEN) | \
				 BIT(EPAPER_BLUE) | BIT(EPAPER_ORANGE))
#define EPAPER_SPECTRA6		(EPAPER_MONO | (EPAPER_COLORED_INKS & ~BIT(EPAPER_ORANGE)))

/* Glass of sixteen greys has black, white, and these for the levels 1 to 14 between. */
#define EPAPER_GREY_INK(level)	(16 + (level))
#define EPAPER_SIXTEEN_GREYS	(EPAPER_MONO | (BIT(EPAPER_GREY_INK(15)) - BIT(EPAPER_GREY_INK(1))))
#define EPAPER_GREY_LEVELS	16
/* Each level's nominal colour is this much lighter than the last. */
#define EPAPER_GREY_STEP	17

/* Every ink's number is below this, but not every such number is an ink. */
#define EPAPER_INK_LIMIT	EPAPER_GREY_INK(15)

static inline unsigned int epaper_ink_of_level(unsigned int level)
{
	if (level == EPAPER_GREY_LEVELS - 1)
		return EPAPER_WHITE;
	return level ? EPAPER_GREY_INK(level) : EPAPER_BLACK;
}

extern const char * const epaper_ink_names[EPAPER_INK_COUNT];

/* The 0xRRGGBB value with which a client asks for exactly this ink. */
extern const u32 epaper_ink_nominal[EPAPER_INK_COUNT];

/* Names and nominal colours of all inks, with the sixteen greys. Other numbers have no name. */
const char *epaper_ink_name(unsigned int ink);
u32 epaper_ink_color(unsigned int ink);

/* How each ink looks by default, in sRGB, on the kind of glass that has this set of @inks. */
const u32 *epaper_default_ink_colors(unsigned int inks);

#endif
