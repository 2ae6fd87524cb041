// SPDX-License-Identifier: GPL-2.0-only
/**
 * DOC: Dithering
 *
 * Colours become inks in three layers, each with a folder. mix/ gives the share
 * of an area that each ink should cover, dots/ places dots in those shares, and
 * auto/ finds what is better drawn without scattered dots: text, lines and the
 * fills behind text. An ink without a share is never placed, which keeps nominal
 * colours exact, and colours beyond the gamut inside their outline.
 *
 * auto/ cuts the picture into tiles. What it keeps about each follows from the
 * newest picture alone, and is worked out again only around changes.
 *
 * - survey.c, background.c and stroke.c find which pixels are background and which
 *   are strokes. Each reads only a tile's neighbours.
 * - mark.c and fill.c join tiles into marks and fills, and give each one
 *   verdict, so that no part of it looks unlike the rest.
 * - inks.c and paint.c turn the verdicts into inks.
 */

#include <linux/minmax.h>

#include "convert/dither/state.h"

const char * const epaper_dither_names[EPAPER_DITHER_COUNT] = {
	[EPAPER_DITHER_NONE]		= "none",
	[EPAPER_DITHER_ORDERED]		= "ordered",
	[EPAPER_DITHER_DIFFUSION]	= "diffusion",
	[EPAPER_DITHER_AUTO]		= "auto",
};

static size_t page_offset(unsigned int width)
{
	return sizeof(struct epaper_dither) + (width + 2) * sizeof(union epaper_error);
}

static size_t tables_offset(unsigned int width, unsigned int height)
{
	return page_offset(width) + epaper_auto_size(width, height);
}

size_t epaper_dither_size(unsigned int inks, unsigned int width, unsigned int height)
{
	if (inks == EPAPER_SIXTEEN_GREYS)
		return sizeof(struct epaper_dither) + epaper_sixteen_size(width);
	if (inks & EPAPER_COLORED_INKS)
		return tables_offset(width, height) + sizeof(struct epaper_grid);
	return tables_offset(width, height) + sizeof(struct epaper_levels);
}

static int within_limits(int adjustment)
{
	return clamp(adjustment, -EPAPER_ADJUST_MAX, EPAPER_ADJUST_MAX);
}

void epaper_dither_init(struct epaper_dither *dither, const struct epaper_look *look,
			unsigned int width, unsigned int height)
{
	void *tables = (u8 *)dither + tables_offset(width, height);
	int tone = within_limits(look->tone), contrast = within_limits(look->contrast);
	bool colored = look->inks & EPAPER_COLORED_INKS;

	dither->look = *look;
	dither->look.inks |= BIT(EPAPER_BLACK) | BIT(EPAPER_WHITE);
	dither->look.tone = tone;
	dither->look.contrast = contrast;
	dither->look.saturation = within_limits(look->saturation);
	dither->width = width;
	dither->height = height;
	if (look->inks == EPAPER_SIXTEEN_GREYS) {
		dither->sixteen = (void *)dither->errors;
		epaper_sixteen_init(dither->sixteen, &dither->look);
		return;
	}

	if (look->mode == EPAPER_DITHER_AUTO)
		epaper_auto_init(dither, (void *)dither + page_offset(width));

	epaper_model_init(&dither->model, dither->look.inks, look->colors);
	/* Only these inks have been measured. */
	epaper_gamut_init(&dither->gamut, &dither->model, dither->look.inks,
			  look->inks == EPAPER_SPECTRA6);
	/* The grid applies the adjustments itself, before it looks for a mix. */
	epaper_greys_init(&dither->greys, &dither->model, dither->look.inks, colored ? 0 : tone,
			  colored ? 0 : contrast);
	epaper_nearest_init(&dither->nearest, &dither->greys, tone);

	if (colored) {
		dither->grid = tables;
		epaper_stacks_init(&dither->grid->stacks, dither->gamut.inks);
		epaper_blends_init(&dither->grid->blends, &dither->model);
	} else {
		dither->levels = tables;
		epaper_levels_init(dither->levels, &dither->greys);
		if (dither->greys.count == 2 && look->mode != EPAPER_DITHER_DIFFUSION)
			epaper_ordered_init(dither->levels);
	}
}

void epaper_dither_begin(struct epaper_dither *dither, const u32 *pixels, struct drm_rect *area)
{
	dither->pixels = pixels;
	dither->area = *area;
	dither->rows = 0;
	if (dither->look.inks == EPAPER_SIXTEEN_GREYS)
		epaper_sixteen_begin(dither->sixteen, dither->width);
	else if (dither->look.mode == EPAPER_DITHER_AUTO)
		epaper_auto_begin(dither);
	*area = dither->area;
}

void epaper_dither_row(struct epaper_dither *dither, u8 *inks)
{
	unsigned int x = dither->area.x1, y = dither->area.y1 + dither->rows;
	const u32 *pixels = dither->pixels + y * dither->width + x;
	unsigned int count = dither->area.x2 - x;

	if (dither->look.inks == EPAPER_SIXTEEN_GREYS)
		epaper_sixteen_row(dither, inks, pixels, x, y, count);
	else if (dither->look.mode == EPAPER_DITHER_AUTO)
		epaper_auto_row(dither, inks, y);
	else if (dither->look.mode == EPAPER_DITHER_ORDERED)
		epaper_ordered_row(dither, inks, pixels, x, y, count);
	else if (dither->look.mode == EPAPER_DITHER_DIFFUSION)
		epaper_diffusion_row(dither, inks, pixels, x, y, count);
	else
		epaper_nearest_row(dither, inks, pixels, count);
	dither->rows++;
}
