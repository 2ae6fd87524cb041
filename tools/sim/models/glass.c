// SPDX-License-Identifier: GPL-2.0-only
/* The panels that the board can carry. Figures are from their Good Display datasheets. */
#include <string.h>

#include "glass.h"

#define ROOM_TEMPERATURE	(20 * DEGREE)

const struct ink_look ink_looks[INK_COUNT] = {
	[INK_UNDEFINED]		= { "undefined",	{ 255, 0, 255 } },
	[INK_BLACK]		= { "black",		{ 0, 0, 0 } },
	[INK_DARK_GREY]		= { "dark-grey",	{ 85, 85, 85 } },
	[INK_LIGHT_GREY]	= { "light-grey",	{ 170, 170, 170 } },
	[INK_WHITE]		= { "white",		{ 255, 255, 255 } },
	[INK_RED]		= { "red",		{ 255, 0, 0 } },
	[INK_YELLOW]		= { "yellow",		{ 255, 255, 0 } },
};

static const char *const ink_sets[INK_COUNT] = {
	[INK_UNDEFINED] = "kw",
	[INK_RED] = "kwr",
	[INK_YELLOW] = "kwy",
};

const struct glass known_glass[] = {
	{
		.name = "gdeh0154d27", .chip = "il3820", .width = 200, .height = 200,
		.coldest = 0, .warmest = 50,
	}, {
		.name = "gdeh0213d30lt", .chip = "il3897", .width = 104, .height = 212,
		.coldest = -25, .warmest = 25, .refresh_ms = 5000, .cold_refresh_ms = 49000,
	}, {
		.name = "gdeh037z01", .chip = "ht0001", .width = 240, .height = 416,
		.colour = INK_RED,
		.coldest = 0, .warmest = 40, .refresh_ms = 20000, .cold_refresh_ms = 40000,
	}, {
		.name = "gdew042c37", .chip = "uc8176", .width = 400, .height = 300,
		.colour = INK_YELLOW,
		.coldest = 0, .warmest = 40, .refresh_ms = 12000, .cold_refresh_ms = 24000,
	}, {
		.name = "gdew075t8", .chip = "uc8159", .width = 640, .height = 384,
		.coldest = 0, .warmest = 50, .refresh_ms = 4000, .cold_refresh_ms = 8000,
		.power_off_loses_ram = true,
	},
	{ }
};

const struct glass *glass_by_name(const char *name)
{
	for (const struct glass *glass = known_glass; glass->name; glass++)
		if (!strcmp(glass->name, name))
			return glass;
	return NULL;
}

/* Fills in a known panel if one fits, else typical figures. Fails for unknown @inks. */
bool glass_describe(struct glass *glass, const char *chip, int width, int height,
		    const char *inks)
{
	enum ink colour = 0;

	while (!ink_sets[colour] || strcmp(ink_sets[colour], inks))
		if (++colour == INK_COUNT)
			return false;

	for (const struct glass *known = known_glass; known->name; known++) {
		if (!strcmp(known->chip, chip) && known->width == width &&
		    known->height == height && known->colour == colour) {
			*glass = *known;
			return true;
		}
	}

	*glass = (struct glass) {
		.name = chip, .chip = chip, .width = width, .height = height, .colour = colour,
		.coldest = 0, .warmest = 50,
		.refresh_ms = colour ? 15000 : 4000,
		.cold_refresh_ms = colour ? 30000 : 8000,
	};
	return true;
}

const char *glass_inks(const struct glass *glass)
{
	return ink_sets[glass->colour];
}

/* No datasheet has a curve, so the time rises in a straight line below room temperature. */
u64 glass_refresh_ns(const struct glass *glass, int temperature)
{
	int span = ROOM_TEMPERATURE - glass->coldest * DEGREE;
	int chill = MIN(MAX(ROOM_TEMPERATURE - temperature, 0), span);
	u64 extra_ms = glass->cold_refresh_ms - glass->refresh_ms;

	return (glass->refresh_ms + extra_ms * chill / span) * NSEC_PER_MSEC;
}
