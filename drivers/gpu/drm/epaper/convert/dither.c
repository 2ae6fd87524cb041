// SPDX-License-Identifier: GPL-2.0-only
/*
 * Colours to inks. Dithering takes two steps: a table gives the share of the
 * area that each ink should cover, and the mode places dots in those shares.
 * An ink without a share is never placed, which is what keeps nominal colours
 * exact, greys neutral, and colours beyond the gamut inside their outline.
 */

#include <linux/minmax.h>

#include "convert/dither_state.h"

const char * const epaper_dither_names[EPAPER_DITHER_COUNT] = {
	[EPAPER_DITHER_NONE]		= "none",
	[EPAPER_DITHER_ORDERED]		= "ordered",
	[EPAPER_DITHER_DIFFUSION]	= "diffusion",
};

static size_t tables_offset(unsigned int width)
{
	return sizeof(struct epaper_dither) + (width + 2) * sizeof(union epaper_error);
}

size_t epaper_dither_size(unsigned int inks, unsigned int width)
{
	if (inks & EPAPER_COLORED_INKS)
		return tables_offset(width) + sizeof(struct epaper_grid);
	return tables_offset(width) + sizeof(struct epaper_levels);
}

void epaper_dither_init(struct epaper_dither *dither, const struct epaper_look *look,
			unsigned int width)
{
	void *tables = (u8 *)dither + tables_offset(width);
	int tone = clamp(look->tone, -EPAPER_TONE_MAX, EPAPER_TONE_MAX);
	bool colored = look->inks & EPAPER_COLORED_INKS;

	dither->look = *look;
	dither->look.inks |= BIT(EPAPER_BLACK) | BIT(EPAPER_WHITE);
	dither->look.tone = tone;
	dither->rows = 0;

	epaper_gamut_init(&dither->gamut, dither->look.inks, look->colors);
	/* The grid applies the tone itself, before it looks for a mix. */
	epaper_greys_init(&dither->greys, &dither->gamut, colored ? 0 : tone);
	epaper_nearest_init(&dither->nearest, &dither->greys, tone);

	if (colored) {
		dither->grid = tables;
		epaper_grid_init(dither->grid);
	} else {
		dither->levels = tables;
		epaper_levels_init(dither->levels, &dither->greys);
	}
}

void epaper_dither_begin(struct epaper_dither *dither)
{
	dither->rows = 0;
}

void epaper_dither_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels,
		       unsigned int x, unsigned int y, unsigned int count)
{
	if (!count)
		return;

	switch (dither->look.mode) {
	case EPAPER_DITHER_ORDERED:
		epaper_ordered_row(dither, inks, pixels, x, y, count);
		break;
	case EPAPER_DITHER_DIFFUSION:
		epaper_diffusion_row(dither, inks, pixels, y, count);
		break;
	default:
		epaper_nearest_row(dither, inks, pixels, count);
	}
	dither->rows++;
}
