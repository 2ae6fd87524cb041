// SPDX-License-Identifier: GPL-2.0-only
/* Finds a panel's glass, and works out what follows from its figures. */
#include <string.h>

#include "glass.h"

/* For glass that a trace does not name. */
#define TYPICAL_MONO_MS		4000
#define TYPICAL_COLOUR_MS	15000
#define TYPICAL_FAST_MS		1500
#define TYPICAL_GREY_MS		2000
#define TYPICAL_PARTIAL_MS	500

const struct ink_look ink_looks[INK_COUNT] = {
	[INK_UNDEFINED]		= { "undefined",	{ 255, 0, 255 } },
	[INK_BLACK]		= { "black",		{ 0, 0, 0 } },
	[INK_DARK_GREY]		= { "dark-grey",	{ 85, 85, 85 } },
	[INK_LIGHT_GREY]	= { "light-grey",	{ 170, 170, 170 } },
	[INK_WHITE]		= { "white",		{ 255, 255, 255 } },
	[INK_RED]		= { "red",		{ 255, 0, 0 } },
	[INK_YELLOW]		= { "yellow",		{ 255, 255, 0 } },
	[INK_GREEN]		= { "green",		{ 0, 255, 0 } },
	[INK_BLUE]		= { "blue",		{ 0, 0, 255 } },
	[INK_ORANGE]		= { "orange",		{ 255, 128, 0 } },
};

static const char *const ink_sets[] = { "kw", "kwr", "kwy", "kwyr", "kwgbryo", "kwyrbg" };

const struct glass *glass_by_name(const char *name)
{
	for (const struct glass *glass = known_glass; glass->name; glass++)
		if (!strcmp(glass->name, name))
			return glass;
	return NULL;
}

/* Whether a trace's first line would be the same for both. */
bool glass_is_like(const struct glass *glass, const struct glass *other)
{
	return !strcmp(glass->chip, other->chip) && !strcmp(glass->inks, other->inks) &&
	       glass->width == other->width && glass->height == other->height;
}

static const char *find_ink_set(const char *inks)
{
	for (size_t i = 0; i < ARRAY_SIZE(ink_sets); i++)
		if (!strcmp(ink_sets[i], inks))
			return ink_sets[i];
	return NULL;
}

/*
 * Describes glass that has no name: as the first known panel like it, or else
 * with typical figures and every stored waveform. Fails for unknown @inks.
 */
bool glass_describe(struct glass *glass, const char *chip, int width, int height,
		    const char *inks)
{
	bool mono = !strcmp(inks, "kw");

	*glass = (struct glass) {
		.chip = chip, .width = width, .height = height, .inks = find_ink_set(inks),
		.coldest = 0, .warmest = 50, .first_source = SOURCE_UNKNOWN,
		.refresh_ms = mono ? TYPICAL_MONO_MS : TYPICAL_COLOUR_MS,
		.fast_ms = TYPICAL_FAST_MS, .grey_ms = TYPICAL_GREY_MS,
		.partial_ms = mono ? TYPICAL_PARTIAL_MS : 0, .resolution_stored = true,
	};
	if (!glass->inks)
		return false;

	for (const struct glass *known = known_glass; known->name; known++) {
		if (glass_is_like(known, glass)) {
			unsigned int typical_ms = glass->refresh_ms;

			*glass = *known;
			/* Other glass of this size may well have a waveform where ours has none. */
			glass->refresh_ms = known->refresh_ms ?: typical_ms;
			glass->name = NULL;
			break;
		}
	}
	return true;
}

/* INK_UNDEFINED unless the glass has exactly three. */
enum ink glass_third_ink(const struct glass *glass)
{
	if (!strcmp(glass->inks, "kwr"))
		return INK_RED;
	return strcmp(glass->inks, "kwy") ? INK_UNDEFINED : INK_YELLOW;
}

/*
 * The time of a stored waveform. No datasheet has a curve, so it rises in a
 * straight line below room temperature: to the cold time, or to double at 0 C.
 */
u64 glass_time_ns(const struct glass *glass, unsigned int room_ms, int temperature)
{
	int span = ROOM_TEMPERATURE - glass->coldest * DEGREE;
	int chill = MIN(MAX(ROOM_TEMPERATURE - temperature, 0), span);
	u64 extra_ms = (u64)room_ms * span / ROOM_TEMPERATURE;

	if (glass->cold_refresh_ms)
		extra_ms = (u64)room_ms * glass->cold_refresh_ms / glass->refresh_ms - room_ms;
	return (room_ms + extra_ms * chill / span) * NSEC_PER_MSEC;
}
