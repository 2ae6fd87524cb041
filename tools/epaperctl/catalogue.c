// SPDX-License-Identifier: GPL-2.0-only
/* The driver's built-in panels, by our names and by their vendors'. */

#include <err.h>
#include <string.h>

#include "catalogue.h"
#include "epaperctl.h"
#include "panels/steps/figures.h"

#define ENTRY(vendor, model, table)	{ vendor, model, &(table) },

static const struct {
	const char *vendor, *model;
	const struct epaper_panel *panel;
} tables[] = { EPAPER_PANELS(ENTRY) };

static const char **all_names(void)
{
	static const char *names[countof(tables) + 1];

	for (size_t i = 0; i < countof(tables); i++)
		names[i] = epaper_panel_name(tables[i].panel, tables[i].model);
	return names;
}

/* Waveshare's epd2in13_V4.py drives our waveshare-2in13-v4. */
static const char *our_name(const char *name)
{
	char *plain = plain_word(name), *suffix = strstr(plain, ".py");

	if (suffix && !suffix[strlen(".py")])
		*suffix = '\0';
	if (!strncmp(plain, "epd", strlen("epd")))
		return format("waveshare-%s", plain + strlen("epd"));
	return plain;
}

/* Returns NULL for an unknown @name. */
const struct epaper_panel *catalogue_find(const char *name)
{
	int index = word_index(our_name(name), all_names(), countof(tables));

	return index < 0 ? NULL : tables[index].panel;
}

void catalogue_refuse(const char *name)
{
	const char *nearest = nearest_word(our_name(name), all_names());

	errx(EXIT_USAGE, "no panel is called '%s'; %s`epaper-panel list` has the names", name,
	     nearest ? format("the nearest is %s, and ", nearest) : "");
}
