// SPDX-License-Identifier: GPL-2.0-only
/* The copy of the newest picture: commits store into it, the worker converts from it. */

#include <linux/sched.h>
#include <linux/slab.h>

#include "refresh/frame.h"

int epaper_frame_init(struct epaper_frame *frame, unsigned int sources, unsigned int gates,
		      unsigned int inks, const struct epaper_orientation *orientation)
{
	bool swap = epaper_orientation_swaps(orientation);

	frame->width = swap ? gates : sources;
	frame->height = swap ? sources : gates;
	frame->orientation = *orientation;
	mutex_init(&frame->lock);

	frame->pixels = kvcalloc(sources * gates, sizeof(u32), GFP_KERNEL);
	frame->line = kvcalloc(2 * frame->width, sizeof(u32), GFP_KERNEL);
	frame->dither = kvzalloc(epaper_dither_size(inks, frame->width), GFP_KERNEL);
	if (frame->pixels && frame->line && frame->dither)
		return 0;

	epaper_frame_release(frame);
	return -ENOMEM;
}

void epaper_frame_release(struct epaper_frame *frame)
{
	kvfree(frame->dither);
	kvfree(frame->line);
	kvfree(frame->pixels);
	mutex_destroy(&frame->lock);
}

static struct drm_rect epaper_frame_bounds(const struct epaper_frame *frame)
{
	return DRM_RECT_INIT(0, 0, frame->width, frame->height);
}

static void epaper_frame_store_row(struct epaper_frame *frame, const struct epaper_source *source,
				   struct drm_rect row, const struct drm_rect *cursor)
{
	u32 *stored = frame->pixels + row.y1 * frame->width;
	struct drm_rect marked = row;
	u32 *line = frame->line;
	int x;

	epaper_source_read_row(source, line + row.x1, line + frame->width, row.x1, row.y1,
			       drm_rect_width(&row));
	if (drm_rect_intersect(&marked, cursor))
		for (x = marked.x1; x < marked.x2; x++)
			line[x] ^= 0xffffff;

	/* Many clients call the whole screen damaged; only what differs is. */
	while (row.x1 < row.x2 && stored[row.x1] == line[row.x1])
		row.x1++;
	while (row.x1 < row.x2 && stored[row.x2 - 1] == line[row.x2 - 1])
		row.x2--;
	memcpy(stored + row.x1, line + row.x1, drm_rect_width(&row) * sizeof(u32));
	epaper_rect_include(&frame->damage, &row);
}

/**
 * epaper_frame_store() - copy damage from a client
 * @frame: the frame, locked for all of a commit so that none is drawn by halves
 * @source: the client's pixels
 * @clip: the damage, in the coordinates of the display
 * @cursor: an area to show in reverse, or an empty one
 */
void epaper_frame_store(struct epaper_frame *frame, const struct epaper_source *source,
			const struct drm_rect *clip, const struct drm_rect *cursor)
{
	struct drm_rect area = epaper_frame_bounds(frame);
	int y;

	lockdep_assert_held(&frame->lock);
	if (!drm_rect_intersect(&area, clip))
		return;

	if (!frame->exists)
		frame->damage = epaper_frame_bounds(frame);
	frame->exists = true;
	for (y = area.y1; y < area.y2; y++)
		epaper_frame_store_row(frame, source,
				       (struct drm_rect){ area.x1, y, area.x2, y + 1 }, cursor);
}

/* All of a commit is stored, and the frame still locked. */
void epaper_frame_stored(struct epaper_frame *frame, s64 now)
{
	lockdep_assert_held(&frame->lock);
	epaper_opening_note_frame(&frame->opening, frame->pixels, frame->width * frame->height,
				  now);
}

/* A client has come, or has gone and so meant its last frame. */
void epaper_frame_expect_client(struct epaper_frame *frame, bool expect)
{
	mutex_lock(&frame->lock);
	frame->opening = (struct epaper_opening){ expect ? EPAPER_NO_FRAME_YET : EPAPER_OPEN };
	mutex_unlock(&frame->lock);
}

struct epaper_frame_outline epaper_frame_outline(struct epaper_frame *frame)
{
	struct epaper_frame_outline outline;

	mutex_lock(&frame->lock);
	outline = (struct epaper_frame_outline){
		.exists = frame->exists,
		.unconverted = frame->exists && drm_rect_visible(&frame->damage),
		.wide = drm_rect_width(&frame->damage) > frame->width / 2 ||
			drm_rect_height(&frame->damage) > frame->height / 2,
		.opens_at = frame->opening.ends_at,
	};
	mutex_unlock(&frame->lock);
	return outline;
}

void epaper_frame_damage_all(struct epaper_frame *frame)
{
	mutex_lock(&frame->lock);
	frame->damage = epaper_frame_bounds(frame);
	mutex_unlock(&frame->lock);
}

/* Only the worker uses the converter, so commits need not wait for its tables. */
void epaper_frame_set_look(struct epaper_frame *frame, const struct epaper_look *look, bool invert)
{
	if (memcmp(&frame->look, look, sizeof(*look))) {
		frame->look = *look;
		epaper_dither_init(frame->dither, look, frame->width);
	} else if (frame->invert == invert) {
		return;
	}
	frame->invert = invert;
	epaper_frame_damage_all(frame);
}

static void epaper_frame_convert_damage(struct epaper_frame *frame, struct epaper_image *image)
{
	unsigned int x = frame->damage.x1, count = drm_rect_width(&frame->damage);
	u8 *inks = (u8 *)frame->line;
	int y;

	epaper_dither_begin(frame->dither, frame->pixels, frame->height, &frame->damage);
	for (y = frame->damage.y1; y < frame->damage.y2; y++) {
		epaper_dither_row(frame->dither, inks);
		if (frame->invert)
			epaper_invert_inks(inks, count);
		epaper_image_put_row(image, &frame->orientation, inks, x, y, count);
		cond_resched();
	}
}

/* Brings @image, the result of earlier calls, up to date. Returns the area that it wrote. */
struct drm_rect epaper_frame_convert(struct epaper_frame *frame, struct epaper_image *image)
{
	struct drm_rect area;

	mutex_lock(&frame->lock);
	epaper_dither_reach(frame->dither, &frame->damage, frame->height);
	epaper_frame_convert_damage(frame, image);
	area = epaper_image_locate(image, &frame->orientation, &frame->damage);
	frame->damage = (struct drm_rect){};
	mutex_unlock(&frame->lock);
	return area;
}
