// SPDX-License-Identifier: GPL-2.0-only
/*
 * From settings as people write them to their exact text in sysfs, and back for a refusal.
 * Only the driver knows which values a setting takes, so nothing is refused here.
 */

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "lib/spelling.h"
#include "lib/text.h"
#include "lib/units.h"
#include "panel/panel.h"

#define ZONE		"zone:"
#define MAX_CHOICES	16
#define MOST_PARTIALS	1000000

static const struct term switches[] = {
	{ "on", 1 }, { "yes", 1 }, { "true", 1 }, { "off", 0 }, { "no", 0 }, { "false", 0 }, {}
};

static const struct term percent[] = { UNIT("%", 1), {} };
static const struct term celsius[] = {
	UNIT("", 1), UNIT("c", 1), UNIT("\u00b0c", 1), UNIT("\u00b0", 1), UNIT("\u2103", 1), {}
};

/* 0 would make every refresh a full one, which is the opposite of never. */
static const struct term counts[] = {
	{ "auto", -1 }, { "never", MOST_PARTIALS }, { "off", MOST_PARTIALS }, {}
};

/* How people write the numbers of some settings. The last row is for the others. */
static const struct notation {
	const char *keys[4];
	const struct term *terms;
	const char *quantity;
	const char *remark;
} notations[] = {
	{ { "clear_on_shutdown", "invert", "partial", "refresh" }, switches },
	{ { "max_interval", "min_interval", "sleep_delay" }, time_terms, "a time",
	  ", in seconds or as in 3min, 12h or 1d" },
	{ { "contrast", "saturation", "tone" }, percent },
	{ { "full_threshold" }, percent, "a percentage" },
	{ { "full_after" }, counts },
	{ { "temperature" }, celsius, "degrees C", "; NAME is a thermal zone's" },
	{ {}, (const struct term[]){ {} } },
};

static const struct notation *notation_of(const char *key)
{
	const struct notation *notation;

	for (notation = notations; notation->keys[0]; notation++)
		for (size_t i = 0; i < ARRAY_SIZE(notation->keys) && notation->keys[i]; i++)
			if (!strcmp(key, notation->keys[i]))
				return notation;
	return notation;
}

/* Returns @typed if the panel has no such setting. */
const char *setting_key(const struct panel *panel, const char *typed)
{
	for (char **name = panel_attributes(panel, "settings"); *name; name++)
		if (!strcmp(plain_word(typed), plain_word(*name)))
			return *name;
	return typed;
}

/* Returns NULL if @typed has none of the @terms. */
static const char *number_in(const char *typed, const struct term *terms)
{
	double number;

	/* A comma before three digits may be that of thousands. */
	typed = substitute(typed, "^([-+]?[0-9]+),([0-9]{1,2}([^0-9].*)?)$", "%s.%s");
	if (!quantity_in(substitute(typed, "([0-9] *)m$", "%smin"), terms, &number))
		return NULL;
	/* The controllers take whole degrees, and a thermometer gives tenths. */
	return terms == celsius ? format("%ld", lround(number)) : format("%.12g", number);
}

/* As in "Dark_Gray=#505050, black = 000000" */
static const char *colors_in(const char *typed)
{
	const char *colors = "";

	typed = substitute(typed, "\\s*=\\s*(#|0x)?", "=");
	for (char **pair = split(typed, " \t,;"); *pair; pair++)
		colors = setting_changed("ink_colors", colors, plain_word(*pair));
	return colors;
}

const char *setting_value(const char *key, const char *typed)
{
	const char *number;

	/* Text from a web page or a word processor has a minus sign or a dash. */
	typed = substitute(typed, "^(\u2212|\u2013)", "-");
	number = number_in(typed, notation_of(key)->terms);
	if (number)
		return number;
	if (!strcmp(key, "ink_colors"))
		return colors_in(typed);
	/* The kernel's names for zones have both hyphens and underscores. */
	if (!strncasecmp(typed, ZONE, strlen(ZONE)))
		return format(ZONE "%s", typed + strlen(ZONE));
	if (!strcmp(key, "dither") && !strcmp(number_in(typed, switches) ?: "", "0"))
		return "none";
	if (matches(typed, "[-+]?[0-9]{1,9}"))
		return format("%d", atoi(typed));
	return isalpha((unsigned char)*typed) ? plain_word(typed) : typed;
}

/* Returns NULL if there is no such setting, or the running driver is too old to say. */
const char *setting_default(const struct panel *panel, const char *key)
{
	char value[VALUE_SIZE];

	return panel_try_read(panel, "defaults", key, value) ? format("%s", value) : NULL;
}

/* As setting_value(), but the word "default" stands for this panel's. */
const char *setting_meant(const struct panel *panel, const char *key, const char *typed)
{
	if (strcasecmp(typed, "default"))
		return setting_value(key, typed);
	return setting_default(panel, key) ?: typed;
}

/* What a setting is once @new is written over @old: the inks that @new does not name stay. */
const char *setting_changed(const char *key, const char *old, const char *new)
{
	const char *all = format(" %s", old);

	if (strcmp(key, "ink_colors"))
		return new;
	for (char **pair = split(new, " "); *pair; pair++) {
		const char *ink = format(" %.*s=", (int)strcspn(*pair, "="), *pair);
		const char *at = strstr(all, ink) ?: strchr(all, '\0');

		all = format("%.*s %s%s", (int)(at - all), all, *pair, strchrnul(at + !!*at, ' '));
	}
	return all + strspn(all, " ");
}

/* Whether the driver's list of choices has @value, for a caller that must not try it. */
bool setting_takes(const struct panel *panel, const char *key, const char *value)
{
	char choices[VALUE_SIZE];
	int min, max;

	panel_read(panel, "choices", key, choices);
	if (!strcmp(key, "ink_colors"))
		return matches(value,
			       format("((%s)=[0-9a-f]{6} ?)+", substitute(choices, " ", "|")));
	if (after(value, ZONE))
		return has_word(choices, ZONE "NAME");
	if (has_word(choices, value))
		return true;
	return matches(value, "-?[0-9]{1,9}") &&
	       sscanf(substitute(choices, ".* ", ""), "%d..%d", &min, &max) == 2 &&
	       atoi(value) >= min && atoi(value) <= max;
}

static char *with_unit(int number, const struct term *terms)
{
	for (; terms->name; terms++)
		if (number && terms->unit && terms->value > 1 && !(number % (int)terms->value))
			return format("%g%s", number / terms->value, terms->name);
	return format("%d", number);
}

/* One item of a file in choices/, as people write it. */
static const char *describe_choice(const char *choice, const struct notation *notation)
{
	int min, max;

	if (sscanf(choice, "%d..%d", &min, &max) == 2)
		return format("%s from %s to %s%s", notation->quantity ?: "a number",
			      with_unit(min, notation->terms), with_unit(max, notation->terms),
			      notation->remark ?: "");
	for (const struct term *term = notation->terms; term->name; term++)
		if (!term->unit && !strcmp(choice, format("%g", term->value)))
			return term->name;
	return choice;
}

static const char *describe_choices(const char *key, char *choices)
{
	const char *items[MAX_CHOICES];
	int count = 0;

	if (!strcmp(choices, "0 1"))
		return "on or off";
	if (!strcmp(choices, "0"))
		return "only off";
	if (!*choices)
		return "only the greys that it has; tone and contrast adjust them";
	while (choices && count < MAX_CHOICES)
		items[count++] = describe_choice(strsep(&choices, " "), notation_of(key));
	if (!strcmp(key, "ink_colors"))
		return format("INK=RRGGBB, where INK is %s", list_words(items, count, ~0U));
	return list_words(items, count, ~0U);
}

/* @cause is the errno with which panel_try_set() failed. */
char *setting_refusal(const struct panel *panel, const char *key, const char *typed, int cause)
{
	const char *hint = strerror(cause);
	char choices[VALUE_SIZE];

	if (cause == ENOENT) {
		hint = nearest_word(key, (const char **)panel_attributes(panel, "settings"));
		return format("there is no setting '%s'; %s", key,
			      hint ? format("the nearest is %s", hint) :
				     "`epaperctl status` lists them");
	}
	if (cause == EINVAL && !strcmp(key, "refresh"))
		hint = "it takes 1 or clean";
	else if (cause == EINVAL && panel_try_read(panel, "choices", key, choices))
		hint = format("this panel takes %s", describe_choices(key, choices));
	return format("cannot set %s to '%s': %s", key, typed, hint);
}
