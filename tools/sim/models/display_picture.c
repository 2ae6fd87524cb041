// SPDX-License-Identifier: GPL-2.0-only
/* The picture of the whole glass, put together from the chips' tiles. */
#include <string.h>

#include "display.h"

struct tile display_tile(const struct glass *glass, int index)
{
	if (glass->assembly)
		return glass->assembly->tiles[index];
	return (struct tile) { .width = glass->width, .height = glass->height };
}

void picture_flip(const struct glass *glass, struct flip flip, u8 *inks)
{
	int width = glass->width, height = glass->height;

	if (!flip.x && !flip.y)
		return;
	for (int y = 0; y < height; y++) {
		for (int x = 0; x < width; x++) {
			int at = y * width + x;
			int other = (flip.y ? height - 1 - y : y) * width +
				    (flip.x ? width - 1 - x : x);
			u8 ink = inks[at];

			if (other <= at)
				continue;
			inks[at] = inks[other];
			inks[other] = ink;
		}
	}
}

static void copy_tiles(const struct display *display, u8 *inks, bool to_chips)
{
	for (int i = 0; i < display->count; i++) {
		struct tile tile = display_tile(&display->glass, i);

		for (int y = 0; y < tile.height; y++) {
			u8 *whole = inks + (tile.y + y) * display->glass.width + tile.x;
			u8 *part = display->chips[i]->picture + y * tile.width;

			memcpy(to_chips ? part : whole, to_chips ? whole : part, tile.width);
		}
	}
}

u8 *display_picture(const struct display *display)
{
	u8 *inks = zalloc(display_pixels(display));

	copy_tiles(display, inks, false);
	picture_flip(&display->glass, display->glass.flip, inks);
	return inks;
}

void display_set_picture(struct display *display, const u8 *inks)
{
	u8 *flipped = memcpy(zalloc(display_pixels(display)), inks, display_pixels(display));

	picture_flip(&display->glass, display->glass.flip, flipped);
	copy_tiles(display, flipped, true);
	free(flipped);
}
