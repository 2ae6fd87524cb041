/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_FIRST_FRAME_H
#define EPAPER_FIRST_FRAME_H

#include <linux/types.h>

/* A black first frame waits this long for a picture. */
#define EPAPER_BLACK_MS		5000
/* That picture then waits for such a pause in the drawing, but no longer than the most. */
#define EPAPER_FIRST_FRAME_PAUSE_MS	500
#define EPAPER_FIRST_FRAME_MAX_MS	2000

enum epaper_first_frame_stage {
	EPAPER_CLIENT_STARTED,
	EPAPER_CLIENT_NEW,
	EPAPER_CLIENT_BLACK,
	EPAPER_CLIENT_DRAWING,
};

/**
 * struct epaper_first_frame - a client's first frames
 * @stage: how far it is
 * @ends_at: when its newest frame may be drawn
 * @deadline: the latest that @ends_at may become
 */
struct epaper_first_frame {
	enum epaper_first_frame_stage stage;
	s64 ends_at;
	s64 deadline;
};

/* @pixels are XRGB8888, or with a @pixel_size of 1 lumas. */
void epaper_first_frame_update(struct epaper_first_frame *first_frame, const void *pixels, size_t count,
			       size_t pixel_size, s64 now);

#endif
