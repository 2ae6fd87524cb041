// SPDX-License-Identifier: GPL-2.0-only
/*
 * Toolkits and compositors set the mode with a black frame, and then draw in
 * steps. Waiting for the last makes that one refresh. A client that starts
 * with a picture is not delayed.
 */

#include <linux/minmax.h>

#include "refresh/frame/first_frame.h"

/* A compositor's empty screen may have its pointer on it. */
#define EPAPER_POINTER_PIXELS	256

static bool epaper_is_black(const void *pixels, size_t count, size_t pixel_size)
{
	const u32 *colors = pixels;
	const u8 *lumas = pixels;
	unsigned int lit = 0;

	while (count-- && lit <= EPAPER_POINTER_PIXELS)
		lit += !!(pixel_size == 1 ? lumas[count] : colors[count] & 0xffffff);
	return lit <= EPAPER_POINTER_PIXELS;
}

void epaper_opening_note_frame(struct epaper_opening *opening, const void *pixels, size_t count,
			       size_t pixel_size, s64 now)
{
	if (opening->stage != EPAPER_NO_FRAME_YET && now >= opening->ends_at)
		opening->stage = EPAPER_OPEN;

	switch (opening->stage) {
	case EPAPER_OPEN:
		break;
	case EPAPER_NO_FRAME_YET:
		if (epaper_is_black(pixels, count, pixel_size)) {
			opening->stage = EPAPER_STILL_BLACK;
			opening->ends_at = now + EPAPER_BLACK_MS;
		} else {
			opening->stage = EPAPER_OPEN;
		}
		break;
	case EPAPER_STILL_BLACK:
		if (epaper_is_black(pixels, count, pixel_size))
			break;
		opening->stage = EPAPER_TAKING_SHAPE;
		opening->deadline = now + EPAPER_OPENING_MOST_MS;
		fallthrough;
	case EPAPER_TAKING_SHAPE:
		opening->ends_at = min(now + EPAPER_OPENING_PAUSE_MS, opening->deadline);
		break;
	}
}
