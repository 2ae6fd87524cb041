// SPDX-License-Identifier: GPL-2.0-only
/*
 * Dithering to the panel's inks. The driver passes pure inks untouched in
 * every mode, so this changes no setting and needs no permission.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "convert/dither.h"
#include "epaperctl.h"

/* An older driver lacks some of these, which is as good as 0. */
static int read_adjustment(const struct panel *panel, const char *name)
{
	char value[VALUE_SIZE];

	return panel_try_read(panel, "settings", name, value) ? atoi(value) : 0;
}

static void read_look(const struct panel *panel, struct epaper_look *look)
{
	char value[VALUE_SIZE], *rest = value;

	look->tone = read_adjustment(panel, "tone");
	look->contrast = read_adjustment(panel, "contrast");
	look->saturation = read_adjustment(panel, "saturation");

	panel_read(panel, "settings", "ink_colors", value);
	while (rest) {
		char *name = strsep(&rest, "="), *color = strsep(&rest, " ");
		int ink = index_of(name, epaper_ink_names, EPAPER_INK_COUNT);

		if (ink < 0 || !color)
			errx(EXIT_FAILURE, "the driver has an ink '%s' that is unknown here", name);
		look->inks |= 1U << ink;
		look->colors[ink] = strtoul(color, NULL, 16);
	}
}

/* Bit N is set if the panel has ink N. */
unsigned int panel_inks(const struct panel *panel)
{
	struct epaper_look look = {};

	read_look(panel, &look);
	return look.inks;
}

void picture_dither(struct picture *picture, const struct panel *panel, int mode)
{
	struct epaper_look look = { .mode = mode, .diffuse = true };
	struct drm_rect all = { 0, 0, picture->width, picture->height };
	size_t count = (size_t)picture->width * picture->height;
	uint8_t *inks = malloc(count);
	struct epaper_dither *dither;

	read_look(panel, &look);
	dither = calloc(1, epaper_dither_size(look.inks, picture->width));
	if (!inks || !dither)
		err(EXIT_FAILURE, "cannot dither");

	epaper_dither_init(dither, &look, picture->width);
	epaper_dither_begin(dither, picture->pixels, picture->height, &all);
	for (unsigned int y = 0; y < picture->height; y++)
		epaper_dither_row(dither, inks + y * picture->width);
	for (size_t i = 0; i < count; i++)
		picture->pixels[i] = epaper_ink_nominal[inks[i]];
	free(dither);
	free(inks);
}
