// SPDX-License-Identifier: GPL-2.0-only
/* What follows from the figures of a panel's glass. */
#include <string.h>

#include "chip.h"

/* No room is this hot, and no glass works this far below zero. */
#define LOWEST_KEY	80
#define HIGHEST_KEY	200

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
	[INK_GREY_1]		= { "grey-1",		{ 17, 17, 17 } },
	[INK_GREY_2]		= { "grey-2",		{ 34, 34, 34 } },
	[INK_GREY_3]		= { "grey-3",		{ 51, 51, 51 } },
	[INK_GREY_4]		= { "grey-4",		{ 68, 68, 68 } },
	[INK_GREY_6]		= { "grey-6",		{ 102, 102, 102 } },
	[INK_GREY_7]		= { "grey-7",		{ 119, 119, 119 } },
	[INK_GREY_8]		= { "grey-8",		{ 136, 136, 136 } },
	[INK_GREY_9]		= { "grey-9",		{ 153, 153, 153 } },
	[INK_GREY_11]		= { "grey-11",		{ 187, 187, 187 } },
	[INK_GREY_12]		= { "grey-12",		{ 204, 204, 204 } },
	[INK_GREY_13]		= { "grey-13",		{ 221, 221, 221 } },
	[INK_GREY_14]		= { "grey-14",		{ 238, 238, 238 } },
};

const u8 grey_inks[GREYS] = {
	INK_BLACK, INK_GREY_1, INK_GREY_2, INK_GREY_3, INK_GREY_4,
	INK_DARK_GREY, INK_GREY_6, INK_GREY_7, INK_GREY_8, INK_GREY_9,
	INK_LIGHT_GREY, INK_GREY_11, INK_GREY_12, INK_GREY_13, INK_GREY_14,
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
