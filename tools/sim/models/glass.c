// SPDX-License-Identifier: GPL-2.0-only
/* What follows from the figures of a panel's glass. */
#include <string.h>

#include "chip.h"

/* No room is this hot, and no glass works this far below zero. */
#define LOWEST_KEY	80
#define HIGHEST_KEY	200

#define OTHER_GREY(n)	(INK_OTHER_GREYS + (n) - 1 - (n) / 5)
#define GREY_LOOK(n)	[OTHER_GREY(n)] = { "grey-" #n, { 17 * (n), 17 * (n), 17 * (n) } }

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
	GREY_LOOK(1), GREY_LOOK(2), GREY_LOOK(3), GREY_LOOK(4),
	GREY_LOOK(6), GREY_LOOK(7), GREY_LOOK(8), GREY_LOOK(9),
	GREY_LOOK(11), GREY_LOOK(12), GREY_LOOK(13), GREY_LOOK(14),
};

const u8 grey_inks[GREYS] = {
	INK_BLACK, OTHER_GREY(1), OTHER_GREY(2), OTHER_GREY(3), OTHER_GREY(4),
	INK_DARK_GREY, OTHER_GREY(6), OTHER_GREY(7), OTHER_GREY(8), OTHER_GREY(9),
	INK_LIGHT_GREY, OTHER_GREY(11), OTHER_GREY(12), OTHER_GREY(13), OTHER_GREY(14),
	INK_WHITE,
};

/* Whether a trace's first line would say the same of both. */
bool glass_is_like(const struct glass *glass, const struct glass *other)
{
	return chip_names_match(glass->chip, other->chip) && !strcmp(glass->inks, other->inks) &&
	       glass->width == other->width && glass->height == other->height;
}

/*
 * Whether @temperature is the false one, @key, under which the glass keeps a waveform.
 * Makers choose these freely, so any false one will do for glass with no name.
 */
bool glass_is_key(const struct glass *glass, u8 key, int temperature)
{
	u8 degrees = temperature / DEGREE;

	if (!glass->name)
		return degrees >= LOWEST_KEY && degrees <= HIGHEST_KEY;
	return key && degrees == key;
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
