// SPDX-License-Identifier: GPL-2.0-only
/*
 * Toolkits and compositors set the mode with a black frame, and then draw in
 * steps. Waiting for the last makes that one refresh. A client that starts
 * with a picture is not delayed.
 */

#include <linux/minmax.h>

#include "refresh/frame/frame.h"

/* A compositor's empty screen may have its pointer on it. */
#define EPAPER_POINTER_PIXELS	256

static bool epaper_frame_is_black(const struct epaper_frame *frame)
{
	unsigned int count = frame->width * frame->height, lit = 0;
	const u32 *colors = frame->pixels;
	const u8 *lumas = frame->pixels;

	while (count-- && lit <= EPAPER_POINTER_PIXELS)
		lit += !!(frame->grey ? lumas[count] : colors[count] & 0xffffff);
	return lit <= EPAPER_POINTER_PIXELS;
}

/* The last frame of a client that has gone waits no longer. */
void epaper_first_frame_expect(struct epaper_frame *frame, bool expect)
{
	frame->first_frame.stage = expect ? EPAPER_CLIENT_NEW : EPAPER_CLIENT_STARTED;
	frame->first_frame.ends_at = 0;
}

void epaper_first_frame_stored(struct epaper_frame *frame, s64 now)
{
	struct epaper_first_frame *first = &frame->first_frame;

	if (first->stage != EPAPER_CLIENT_NEW && now >= first->ends_at)
		first->stage = EPAPER_CLIENT_STARTED;

	switch (first->stage) {
	case EPAPER_CLIENT_STARTED:
		break;
	case EPAPER_CLIENT_NEW:
		if (epaper_frame_is_black(frame)) {
			first->stage = EPAPER_CLIENT_BLACK;
			first->ends_at = now + EPAPER_BLACK_MS;
		} else {
			first->stage = EPAPER_CLIENT_STARTED;
		}
		break;
	case EPAPER_CLIENT_BLACK:
		if (epaper_frame_is_black(frame))
			break;
		first->stage = EPAPER_CLIENT_DRAWING;
		first->deadline = now + EPAPER_FIRST_FRAME_MAX_MS;
		fallthrough;
	case EPAPER_CLIENT_DRAWING:
		first->ends_at = min(now + EPAPER_FIRST_FRAME_PAUSE_MS, first->deadline);
		break;
	}
}
