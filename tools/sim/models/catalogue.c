// SPDX-License-Identifier: GPL-2.0-only
/* Finds glass in the sellers' lists. */
#include <string.h>

#include "catalogue.h"

static const struct glass *const lists[] = {
	good_display_glass, waveshare_glass, waveshare_colour_glass, pimoroni_glass, adafruit_glass,
	tiled_glass, it8951_glass,
};

/* The first of all for NULL, and NULL after the last. */
const struct glass *glass_next(const struct glass *glass)
{
	if (!glass)
		return lists[0];
	if (glass[1].name)
		return glass + 1;

	for (size_t i = 0; i + 1 < ARRAY_SIZE(lists); i++)
		for (const struct glass *member = lists[i]; member->name; member++)
			if (member == glass)
				return lists[i + 1];
	return NULL;
}

/* Its own name is number 0, and NULL follows the last. */
const char *glass_name(const struct glass *glass, int number)
{
	if (!number)
		return glass->name;
	return glass->also ? glass->also[number - 1] : NULL;
}

/* The copy in @glass has the name by which it was found. */
bool glass_by_name(struct glass *glass, const char *name)
{
	for (const struct glass *known = glass_next(NULL); known; known = glass_next(known)) {
		for (int number = 0; glass_name(known, number); number++) {
			if (strcmp(glass_name(known, number), name))
				continue;
			*glass = *known;
			glass->name = glass_name(known, number);
			return true;
		}
	}
	return false;
}
