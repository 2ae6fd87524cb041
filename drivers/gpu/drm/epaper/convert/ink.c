// SPDX-License-Identifier: GPL-2.0-only

#include "convert/ink.h"

const char * const epaper_ink_names[EPAPER_INK_COUNT] = {
	[EPAPER_BLACK]		= "black",
	[EPAPER_WHITE]		= "white",
	[EPAPER_RED]		= "red",
	[EPAPER_YELLOW]		= "yellow",
	[EPAPER_GREEN]		= "green",
	[EPAPER_BLUE]		= "blue",
	[EPAPER_ORANGE]		= "orange",
	[EPAPER_DARK_GREY]	= "dark-grey",
	[EPAPER_LIGHT_GREY]	= "light-grey",
};

const u32 epaper_ink_nominal[EPAPER_INK_COUNT] = {
	[EPAPER_BLACK]		= 0x000000,
	[EPAPER_WHITE]		= 0xffffff,
	[EPAPER_RED]		= 0xff0000,
	[EPAPER_YELLOW]		= 0xffff00,
	[EPAPER_GREEN]		= 0x00ff00,
	[EPAPER_BLUE]		= 0x0000ff,
	[EPAPER_ORANGE]		= 0xff8000,
	[EPAPER_DARK_GREY]	= 0x555555,
	[EPAPER_LIGHT_GREY]	= 0xaaaaaa,
};

const char *epaper_ink_name(unsigned int ink)
{
	static const char * const greys[] = {
		"grey1", "grey2", "grey3", "grey4", "grey5", "grey6", "grey7",
		"grey8", "grey9", "grey10", "grey11", "grey12", "grey13", "grey14",
	};

	if (ink >= EPAPER_GREY_INK(1) && ink < EPAPER_INK_LIMIT)
		return greys[ink - EPAPER_GREY_INK(1)];
	return ink < EPAPER_INK_COUNT ? epaper_ink_names[ink] : NULL;
}

u32 epaper_ink_color(unsigned int ink)
{
	if (ink < EPAPER_INK_COUNT)
		return epaper_ink_nominal[ink];
	return (ink - EPAPER_GREY_INK(0)) * EPAPER_GREY_STEP * 0x010101;
}

/*
 * Pimoroni's figures for the seven-colour Inky Impression. Nobody publishes
 * any for greys, so those are the nominal ones scaled to this black.
 */
static const u32 seven_colors[EPAPER_INK_COUNT] = {
	[EPAPER_BLACK]		= 0x393039,
	[EPAPER_WHITE]		= 0xffffff,
	[EPAPER_RED]		= 0x9c484b,
	[EPAPER_YELLOW]		= 0xd0be47,
	[EPAPER_GREEN]		= 0x3a5b46,
	[EPAPER_BLUE]		= 0x3d3b5e,
	[EPAPER_ORANGE]		= 0xb16a49,
	[EPAPER_DARK_GREY]	= 0x656065,
	[EPAPER_LIGHT_GREY]	= 0xafaeaf,
};

/*
 * E Ink's Spectra 6: the mean of two panels that the project hokku_epaper read with a
 * spectrophotometer, under D65. Yellow lies just outside sRGB, and is clipped.
 */
static const u32 spectra6[EPAPER_INK_COUNT] = {
	[EPAPER_BLACK]		= 0x22192e,
	[EPAPER_WHITE]		= 0x9ca6a7,
	[EPAPER_RED]		= 0x721914,
	[EPAPER_YELLOW]		= 0xaba600,
	[EPAPER_GREEN]		= 0x21573e,
	[EPAPER_BLUE]		= 0x0c4a86,
};

/* OpenDisplay's figures, from a RAW photograph of the glass */
static const u32 four_colors[EPAPER_INK_COUNT] = {
	[EPAPER_BLACK]		= 0x0a070e,
	[EPAPER_WHITE]		= 0xadb2ae,
	[EPAPER_RED]		= 0x55180e,
	[EPAPER_YELLOW]		= 0xac8000,
};

/* Other glass has no figures of its own, and borrows those of seven colours. */
const u32 *epaper_default_ink_colors(unsigned int inks)
{
	/* Sixteen greys are dithered by level, so their looks do not matter. */
	if (inks == EPAPER_SIXTEEN_GREYS)
		return epaper_ink_nominal;
	if (inks == (EPAPER_MONO | BIT(EPAPER_RED) | BIT(EPAPER_YELLOW)))
		return four_colors;
	return inks == EPAPER_SPECTRA6 ? spectra6 : seven_colors;
}
