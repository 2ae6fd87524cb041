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

void epaper_first_frame_update(struct epaper_first_frame *first_frame, const void *pixels, size_t count,
			       size_t pixel_size, s64 now)
{
	if (first_frame->stage != EPAPER_CLIENT_NEW && now >= first_frame->ends_at)
		first_frame->stage = EPAPER_CLIENT_STARTED;

	switch (first_frame->stage) {
	case EPAPER_CLIENT_STARTED:
		break;
	case EPAPER_CLIENT_NEW:
		if (epaper_is_black(pixels, count, pixel_size)) {
			first_frame->stage = EPAPER_CLIENT_BLACK;
			first_frame->ends_at = now + EPAPER_BLACK_MS;
		} else {
			first_frame->stage = EPAPER_CLIENT_STARTED;
		}
		break;
	case EPAPER_CLIENT_BLACK:
		if (epaper_is_black(pixels, count, pixel_size))
			break;
		first_frame->stage = EPAPER_CLIENT_DRAWING;
		first_frame->deadline = now + EPAPER_FIRST_FRAME_MAX_MS;
		fallthrough;
	case EPAPER_CLIENT_DRAWING:
		first_frame->ends_at = min(now + EPAPER_FIRST_FRAME_PAUSE_MS, first_frame->deadline);
		break;
	}
}
