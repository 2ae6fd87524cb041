/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_FRAME_H
#define EPAPER_FRAME_H

#include <linux/mutex.h>

#include "convert/dither/dither.h"
#include "convert/format.h"
#include "convert/image.h"
#include "refresh/policy/policy.h"

/* A black first frame waits this long for a picture. */
#define EPAPER_BLACK_MS			5000
/* That picture then waits for such a pause in the drawing, but no longer than the maximum. */
#define EPAPER_FIRST_FRAME_PAUSE_MS	500
#define EPAPER_FIRST_FRAME_MAX_MS	2000

enum epaper_client_stage {
	EPAPER_CLIENT_STARTED,
	EPAPER_CLIENT_NEW,
	EPAPER_CLIENT_BLACK,
	EPAPER_CLIENT_DRAWING,
};

/**
 * struct epaper_first_frame - the wait for a new client's first real picture
 * @stage: what the client has sent so far
 * @ends_at: when its newest frame may be drawn
 * @deadline: the latest that @ends_at may become
 */
struct epaper_first_frame {
	enum epaper_client_stage stage;
	s64 ends_at;
	s64 deadline;
};

/* Columns of a row; none if @x2 is 0. */
struct epaper_span {
	u16 x1;
	u16 x2;
};

/**
 * struct epaper_frame - the newest picture, on its way from commits to the worker
 * @width: as clients see it
 * @height: as clients see it
 * @orientation: how it lies on the glass
 * @grey: the glass has sixteen greys, and is so large that a pixel is kept as its luma
 * @lock: protects what follows
 * @exists: some client has sent a picture; never cleared, so it may be read without @lock
 * @pixels: the picture in XRGB8888 or lumas, which outlives the client's buffer
 * @damage: the part of @pixels not yet converted
 * @spans: if @grey, the unconverted columns of each row
 * @first_frame: how long a new client's frames wait
 * @line: room for two rows of XRGB8888
 * @dither: the converter, set up for @look
 * @look: how the picture is converted
 * @invert: dark and light are exchanged
 */
struct epaper_frame {
	unsigned int width;
	unsigned int height;
	struct epaper_orientation orientation;
	bool grey;

	struct mutex lock; /* taken by commits and the worker */
	bool exists;
	void *pixels;
	struct drm_rect damage;
	struct epaper_span *spans;
	struct epaper_first_frame first_frame;
	u32 *line;
	struct epaper_dither *dither;
	struct epaper_look look;
	bool invert;
};

int epaper_frame_init(struct epaper_frame *frame, unsigned int sources, unsigned int gates,
		      unsigned int inks, const struct epaper_orientation *orientation);
void epaper_frame_release(struct epaper_frame *frame);
void epaper_frame_store(struct epaper_frame *frame, const struct epaper_source *source,
			const struct drm_rect *clip, const struct drm_rect *cursor);
void epaper_frame_stored(struct epaper_frame *frame, s64 now);
void epaper_frame_expect_client(struct epaper_frame *frame, bool expect);

/* For the worker. */
void epaper_frame_survey(struct epaper_frame *frame, s64 console_at,
			 struct epaper_situation *situation);
void epaper_frame_set_look(struct epaper_frame *frame, const struct epaper_look *look, bool invert);
void epaper_frame_damage_all(struct epaper_frame *frame);
struct drm_rect epaper_frame_convert(struct epaper_frame *frame, struct epaper_image *image);

#endif
