/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_FRAME_H
#define EPAPER_FRAME_H

#include <linux/mutex.h>

#include "convert/dither.h"
#include "convert/format.h"
#include "convert/image.h"

/**
 * struct epaper_frame - the newest picture, on its way from commits to the worker
 * @width: as clients see it
 * @height: as clients see it
 * @orientation: how it lies on the glass
 * @lock: protects what follows
 * @exists: some client has sent a picture
 * @pixels: the picture in XRGB8888, which outlives the client's buffer
 * @damage: the part of @pixels not yet converted
 * @line: room for two rows of @pixels
 * @dither: the converter, set up for @look
 * @look: how the picture was last converted
 * @invert: likewise
 */
struct epaper_frame {
	unsigned int width;
	unsigned int height;
	struct epaper_orientation orientation;

	struct mutex lock; /* taken by commits and the worker */
	bool exists;
	u32 *pixels;
	struct drm_rect damage;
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
bool epaper_frame_convert(struct epaper_frame *frame, const struct epaper_look *look, bool invert,
			  struct epaper_image *image, struct drm_rect *touched);

#endif
