// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel's inks, and dithering to them. The driver passes pure inks untouched in
 * every mode, so this changes no setting and needs no permission.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "lib/spelling.h"
#include "picture/inks.h"

/* Returns -1 if no ink has this name, however it is written. */
int ink_named(const char *name)
{
	name = plain_word(name);
	for (int ink = 0; ink < EPAPER_INK_LIMIT; ink++)
		if (epaper_ink_name(ink) && !strcmp(name, epaper_ink_name(ink)))
			return ink;
	return -1;
}

/* Returns -1 unless the pixel is exactly one of the inks that the look has a colour for. */
int ink_of(uint32_t pixel, const struct epaper_look *look)
{
	for (int ink = 0; ink < EPAPER_INK_COUNT; ink++)
		if (look->inks & BIT(ink) && epaper_ink_nominal[ink] == (pixel & WHITE))
			return ink;
	return -1;
}

static bool is_all_inks(const struct picture *picture, const struct epaper_look *look)
{
	for (size_t i = 0; i < (size_t)picture->width * picture->height; i++)
		if (ink_of(picture->pixels[i], look) < 0)
			return false;
	return true;
}

void picture_dither(struct picture *picture, const struct epaper_look *look)
{
	struct drm_rect all = { 0, 0, picture->width, picture->height };
	size_t count = (size_t)picture->width * picture->height;
	struct epaper_dither *dither;
	uint8_t *inks;

	/* The tables for colour take long to make. */
	if (!look->inks || is_all_inks(picture, look))
		return;

	inks = malloc(count);
	dither = calloc(1, epaper_dither_size(look->inks, picture->width, picture->height));
	if (!inks || !dither)
		err(EXIT_FAILURE, "cannot dither");

	epaper_dither_init(dither, look, picture->width, picture->height);
	epaper_dither_begin(dither, picture->pixels, &all);
	for (unsigned int y = 0; y < picture->height; y++)
		epaper_dither_row(dither, inks + y * picture->width);
	for (size_t i = 0; i < count; i++)
		picture->pixels[i] = epaper_ink_color(inks[i]);
	free(dither);
	free(inks);
}
