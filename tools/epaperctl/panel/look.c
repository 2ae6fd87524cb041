// SPDX-License-Identifier: GPL-2.0-only
/* The settings by which the driver turns colours into inks. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "lib/text.h"
#include "panel/panel.h"
#include "picture/inks.h"

static int read_adjustment(const struct panel *panel, const char *name)
{
	char value[VALUE_SIZE];

	panel_read(panel, "settings", name, value);
	return atoi(value);
}

struct epaper_look panel_look(const struct panel *panel)
{
	struct epaper_look look = {
		.diffuse = true,
		.tone = read_adjustment(panel, "tone"),
		.contrast = read_adjustment(panel, "contrast"),
		.saturation = read_adjustment(panel, "saturation"),
	};
	char value[VALUE_SIZE], *rest = value;
	int mode;

	panel_read(panel, "settings", "dither", value);
	mode = index_of(value, epaper_dither_names, EPAPER_DITHER_COUNT);
	look.mode = mode < 0 ? EPAPER_DITHER_AUTO : mode;

	panel_read(panel, "settings", "ink_colors", value);
	while (rest) {
		char *name = strsep(&rest, "="), *color = strsep(&rest, " ");
		int ink = ink_named(name);

		if (ink < 0 || !color)
			errx(EXIT_FAILURE, "the driver has an ink '%s' that is unknown here", name);
		look.inks |= 1U << ink;
		if (ink < EPAPER_INK_COUNT)
			look.colors[ink] = strtoul(color, NULL, 16);
	}
	return look;
}

/* Bit N is set if the panel has ink N. */
unsigned int panel_inks(const struct panel *panel)
{
	return panel_look(panel).inks;
}
