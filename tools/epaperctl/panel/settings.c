// SPDX-License-Identifier: GPL-2.0-only
/*
 * From settings as people write them to the exact words of sysfs, and what to
 * say when the driver refuses one. It has the last word: nothing is refused here.
 */

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "controllers/panel.h"
#include "convert/dither/dither.h"
#include "lib/products.h"
#include "lib/spelling.h"
#include "lib/text.h"
#include "panel/panel.h"
#include "panel/settings.h"

#define ZONE	"zone:"

/* With no @unit, a word that stands for a number. */
struct term {
	const char *word;
	int value;
	bool unit;
};

#define UNIT(word, factor)	{ word, factor, true }

static const struct term switches[] = {
	{ "on", 1 }, { "yes", 1 }, { "true", 1 }, { "off", 0 }, { "no", 0 }, { "false", 0 }, {}
};

static const struct term times[] = {
	UNIT("s", 1), UNIT("sec", 1), UNIT("second", 1), UNIT("m", 60), UNIT("min", 60),
	UNIT("minute", 60), UNIT("h", 3600), UNIT("hour", 3600), UNIT("d", 86400),
	UNIT("day", 86400), { "off", 0 }, { "no", 0 }, { "none", 0 }, {}
};

static const struct term percent[] = { UNIT("%", 1), {} };
static const struct term celsius[] = { UNIT("c", 1), UNIT("\u00b0c", 1), UNIT("\u00b0", 1), {} };
static const struct term count[] = { { "auto", -1 }, {} };

static char *dither_choices(const struct epaper_panel *table)
{
	return list_words(epaper_dither_names, EPAPER_DITHER_COUNT, ~0U);
}

static char *partial_choices(const struct epaper_panel *table)
{
	bool offered = epaper_waveform_exists(&table->partial) || table->ignores_partial;

	return offered ? "on or off" : "only off";
}

static char *waveform_choices(const struct epaper_panel *table)
{
	static const char * const names[EPAPER_WAVEFORM_COUNT] = {
		[EPAPER_NORMAL] = "normal", [EPAPER_FAST] = "fast", [EPAPER_GREY] = "grey",
	};
	unsigned int offered = 0;

	for (int waveform = 0; waveform < EPAPER_WAVEFORM_COUNT; waveform++)
		offered |= epaper_waveform_exists(&table->full[waveform]) << waveform;
	return list_words(names, EPAPER_WAVEFORM_COUNT, offered);
}

static char *border_choices(const struct epaper_panel *table)
{
	const char *names[EPAPER_BORDER_COUNT] = { [EPAPER_BORDER_FLOATING] = "floating" };

	memcpy(names, epaper_ink_names, sizeof(epaper_ink_names));
	return list_words(names, EPAPER_BORDER_COUNT, table->borders);
}

static char *color_choices(const struct epaper_panel *table)
{
	if (table->inks == EPAPER_SIXTEEN_GREYS)
		return "only the greys that it has; tone and contrast adjust them";
	return format("INK=RRGGBB, where INK is %s",
		      list_words(epaper_ink_names, EPAPER_INK_COUNT, epaper_panel_all_inks(table)));
}

static char *temperature_choices(const struct epaper_panel *table)
{
	return format("internal, %s" ZONE "NAME of a thermal zone, or degrees C from -55 to 125",
		      table->controller->set_temperature ? "lm75, " : "");
}

#define ON_OR_OFF	switches, "on or off"
#define TIME		times, "a time from 0 to 365d, in seconds or as in 3min, 12h or 1d"
#define ADJUSTMENT	percent, "a number from -100 to 100"

static const struct setting {
	const char *key;
	const struct term *terms;
	const char *range;
	char *(*choices)(const struct epaper_panel *table);
} settings[] = {
	{ "border", NULL, "white, or an ink or floating where the panel can", border_choices },
	{ "clear_on_shutdown", ON_OR_OFF },
	{ "contrast", ADJUSTMENT },
	{ "dither", NULL, NULL, dither_choices },
	{ "full_after", count, "auto, or a number from 0 to 1000000" },
	{ "full_threshold", percent, "a percentage from 0 to 100" },
	{ "ink_colors", NULL, "INK=RRGGBB", color_choices },
	{ "invert", ON_OR_OFF },
	{ "max_interval", times, "off, or a time from 1min to 365d, in seconds or as in 12h" },
	{ "min_interval", TIME },
	{ "partial", ON_OR_OFF, partial_choices },
	{ "refresh", switches, "1 or clean" },
	{ "saturation", ADJUSTMENT },
	{ "sleep_delay", TIME },
	{ "temperature", celsius, "internal, lm75, " ZONE "NAME or degrees", temperature_choices },
	{ "tone", ADJUSTMENT },
	{ "waveform", NULL, "normal, or fast or grey where the panel can", waveform_choices },
};

static const struct setting *find_setting(const char *key)
{
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		if (!strcmp(key, settings[i].key))
			return &settings[i];
	return NULL;
}

/* Returns @typed if the panel has no such setting. */
const char *setting_key(const struct panel *panel, const char *typed)
{
	for (char **name = panel_attributes(panel, "settings"); *name; name++)
		if (!strcmp(plain_word(typed), plain_word(*name)))
			return *name;
	return typed;
}

static bool is_term(const char *text, const struct term *term)
{
	size_t len = strlen(term->word);

	/* A unit that is a word may be in the plural. */
	return !strncasecmp(text, term->word, len) &&
	       (!text[len] || (term->unit && len > 2 && !strcasecmp(text + len, "s")));
}

/* Returns NULL if @typed has none of the @terms. */
static const char *number_in(const char *typed, const struct term *terms)
{
	char *end;
	double number = strtod(typed, &end);
	bool counted = end != typed;

	/* No exponents, infinities or hexadecimal. */
	if (strspn(typed, "+-.0123456789") < end - typed)
		return NULL;
	end += strspn(end, " ");
	for (; terms->word; terms++) {
		if (terms->unit != counted || !is_term(end, terms))
			continue;
		return format("%.12g", counted ? number * terms->value : terms->value);
	}
	return NULL;
}

/* As in "Dark_Gray=#505050, black=000000" */
static const char *colors_in(const char *typed)
{
	char *rest = format("%s", typed), *pair, *colors = "";

	while ((pair = strsep(&rest, " ,"))) {
		char *ink = strsep(&pair, "=");

		if (*ink || pair)
			colors = format("%s%s%s=%s", colors, *colors ? " " : "", plain_word(ink),
					pair ? pair + (*pair == '#') : "");
	}
	return colors;
}

const char *setting_value(const char *key, const char *typed)
{
	const struct setting *setting = find_setting(key);
	const char *number = setting && setting->terms ? number_in(typed, setting->terms) : NULL;

	if (number || !setting)
		return number ?: typed;
	if (!strcmp(key, "ink_colors"))
		return colors_in(typed);
	/* The kernel's names for zones have both hyphens and underscores. */
	if (!strncasecmp(typed, ZONE, strlen(ZONE)))
		return format(ZONE "%s", typed + strlen(ZONE));
	if (!strcmp(key, "dither") && !strcmp(number_in(typed, switches) ?: "", "0"))
		return epaper_dither_names[EPAPER_DITHER_NONE];
	return isalpha((unsigned char)*typed) ? plain_word(typed) : typed;
}

/* A panel file may offer other choices than the built-in table of its name. */
static const struct epaper_panel *built_in_table(const struct panel *panel)
{
	char name[VALUE_SIZE];

	if (panel_try_read(panel, "of_node", "firmware-name", name))
		return NULL;
	panel_read(panel, "status", "panel", name);
	return product_named(name) ? product_named(name)->table : NULL;
}

/* @cause is the errno with which panel_try_set() failed. */
char *setting_refusal(const struct panel *panel, const char *key, const char *typed, int cause)
{
	const struct epaper_panel *table = built_in_table(panel);
	const struct setting *setting = find_setting(key);
	const char *hint;

	if (cause == ENOENT) {
		hint = nearest_word(key, (const char **)panel_attributes(panel, "settings"));
		return format("there is no setting '%s'; %s", key,
			      hint ? format("the nearest is %s", hint) :
				     "`epaperctl status` lists them");
	}
	if (cause != EINVAL || !setting)
		return format("cannot set %s to '%s': %s", key, typed, strerror(cause));

	hint = setting->choices && (table || !setting->range) ? setting->choices(table) :
								setting->range;
	return format("cannot set %s to '%s': %s takes %s", key, typed,
		      setting->choices && setting->range ? "this panel" : "it", hint);
}
