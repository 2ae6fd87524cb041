// SPDX-License-Identifier: GPL-2.0-only
/* A size and inks to draw with: an attached panel's, a named one's, or a bare size. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "base/system.h"
#include "cli/commands.h"
#include "lib/products.h"
#include "lib/text.h"
#include "panel/display.h"
#include "panel/named.h"
#include "picture/inks.h"

static void describe_by_name(struct canvas *canvas, const char *named)
{
	struct named_panel panel = panel_named(named);
	const struct epaper_panel *table = panel.product->table;

	snprintf(canvas->name, sizeof(canvas->name), "%s", panel.product->name);
	canvas->size = panel.size;
	canvas->look.inks = table->inks;
	memcpy(canvas->look.colors, epaper_default_ink_colors(table->inks),
	       sizeof(canvas->look.colors));
}

static bool names_an_absent_panel(const char *wanted)
{
	struct panel *panels;

	if (!wanted || !product_named(format("%.*s", (int)strcspn(wanted, ","), wanted)))
		return false;
	for (size_t count = panel_list(&panels); count--;)
		if (panel_matches(&panels[count], wanted))
			return false;
	return true;
}

/* Only black and white glass has a waveform with other inks. */
static void follow_waveform(struct epaper_look *look, const char *typed)
{
	const u32 *usual = epaper_default_ink_colors(EPAPER_GREYS);

	if (strcmp(setting_value("waveform", typed), "grey")) {
		if (look->inks == EPAPER_GREYS)
			look->inks = EPAPER_MONO;
	} else if (look->inks == EPAPER_MONO) {
		look->inks = EPAPER_GREYS;
		look->colors[EPAPER_DARK_GREY] = usual[EPAPER_DARK_GREY];
		look->colors[EPAPER_LIGHT_GREY] = usual[EPAPER_LIGHT_GREY];
	}
}

static struct size size_of_region(struct box region, struct size whole)
{
	if (region.x + region.width > whole.width || region.y + region.height > whole.height)
		errx(EXIT_USAGE, "--region %dx%d+%d+%d reaches past the panel's %ux%u",
		     region.width, region.height, region.x, region.y, whole.width, whole.height);
	return (struct size){ region.width, region.height };
}

struct canvas canvas_of(const struct options *options)
{
	struct canvas canvas = {
		.name = "preview",
		.size = options->size,
		.look = { .mode = EPAPER_DITHER_AUTO, .diffuse = true },
	};

	if (options->sized_as) {
		describe_by_name(&canvas, options->sized_as);
	} else if (!canvas.size.width && options->preview &&
		   names_an_absent_panel(options->panel)) {
		describe_by_name(&canvas, options->panel);
	} else if (!canvas.size.width) {
		canvas.attached = true;
		canvas.panel = panel_find(options->panel);
		canvas.look = panel_look(&canvas.panel);
		panel_read(&canvas.panel, "status", "panel", canvas.name);
		if (!display_size(&canvas.panel, &canvas.size))
			display_fail(&canvas.panel);
	}
	canvas.whole = canvas.size;
	if (options->showing.region.width)
		canvas.size = size_of_region(options->showing.region, canvas.whole);
	/* The driver applies tone and contrast to all sixteen greys, so they are left to it. */
	if (canvas.look.inks == EPAPER_SIXTEEN_GREYS && !options->preview) {
		canvas.look.tone = 0;
		canvas.look.contrast = 0;
	}
	if (options->showing.settings[FRAME_WAVEFORM])
		follow_waveform(&canvas.look, options->showing.settings[FRAME_WAVEFORM]);
	if (options->dither >= 0)
		canvas.look.mode = options->dither;
	return canvas;
}

/* Bit N is set if ink N can be drawn. */
unsigned int canvas_inks(const struct canvas *canvas)
{
	return canvas->look.inks ?: BIT(EPAPER_INK_COUNT) - 1;
}

uint32_t canvas_color(const struct canvas *canvas, const char *name)
{
	int wanted = ink_named(name);
	char *known = "";

	for (int ink = 0; ink < EPAPER_INK_LIMIT; ink++) {
		if (!(canvas_inks(canvas) & BIT(ink)))
			continue;
		/* By colour, as dark-grey is also grey5. */
		if (wanted >= 0 && epaper_ink_color(ink) == epaper_ink_color(wanted))
			return epaper_ink_color(ink);
		known = format("%s %s", known, epaper_ink_name(ink));
	}
	errx(EXIT_USAGE, "there is no ink '%s'; the panel has:%s", name, known);
}
