// SPDX-License-Identifier: GPL-2.0-only
/* The copy of the newest picture: commits store into it, the worker converts from it. */

#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "refresh/frame/frame.h"

/* Equal lumas are passed over in runs of this many. */
#define EPAPER_RUN	64

int epaper_frame_init(struct epaper_frame *frame, unsigned int sources, unsigned int gates,
		      unsigned int inks, const struct epaper_orientation *orientation)
{
	bool swap = epaper_orientation_swaps(orientation);

	frame->width = swap ? gates : sources;
	frame->height = swap ? sources : gates;
	frame->orientation = *orientation;
	frame->grey = inks == EPAPER_SIXTEEN_GREYS;
	mutex_init(&frame->lock);

	/* kvzalloc() would round this up to a power of two. */
	frame->pixels = vzalloc(array3_size(sources, gates, frame->grey ? 1 : sizeof(u32)));
	frame->line = kvcalloc(2 * frame->width, sizeof(u32), GFP_KERNEL);
	frame->dither = kvzalloc(epaper_dither_size(inks, frame->width, frame->height), GFP_KERNEL);
	if (frame->grey)
		frame->spans = kvcalloc(frame->height, sizeof(*frame->spans), GFP_KERNEL);
	if (frame->pixels && frame->line && frame->dither && (frame->spans || !frame->grey))
		return 0;

	epaper_frame_release(frame);
	return -ENOMEM;
}

void epaper_frame_release(struct epaper_frame *frame)
{
	kvfree(frame->spans);
	kvfree(frame->dither);
	kvfree(frame->line);
	vfree(frame->pixels);
	mutex_destroy(&frame->lock);
}

static struct drm_rect epaper_frame_bounds(const struct epaper_frame *frame)
{
	return DRM_RECT_INIT(0, 0, frame->width, frame->height);
}

static void epaper_frame_damage(struct epaper_frame *frame, struct drm_rect area)
{
	int y;

	epaper_rect_include(&frame->damage, &area);
	for (y = area.y1; frame->grey && y < area.y2; y++) {
		struct epaper_span *span = &frame->spans[y];

		span->x1 = span->x2 ? min_t(int, span->x1, area.x1) : area.x1;
		span->x2 = max_t(int, span->x2, area.x2);
	}
}

static void epaper_frame_store_lumas(struct epaper_frame *frame, const struct epaper_source *source,
				     struct drm_rect row, const struct drm_rect *cursor)
{
	u8 *stored = (u8 *)frame->pixels + row.y1 * frame->width;
	struct drm_rect marked = row;
	u8 *line = (u8 *)frame->line;
	int x, x1 = row.x1, x2 = row.x2;

	epaper_source_read_lumas(source, line + x1, frame->line + frame->width, x1, row.y1,
				 x2 - x1);
	if (drm_rect_intersect(&marked, cursor))
		for (x = marked.x1; x < marked.x2; x++)
			line[x] ^= 0xff;

	if (!memcmp(stored + x1, line + x1, x2 - x1))
		return;
	while (x2 - x1 > EPAPER_RUN && !memcmp(stored + x1, line + x1, EPAPER_RUN))
		x1 += EPAPER_RUN;
	while (x2 - x1 > EPAPER_RUN &&
	       !memcmp(stored + x2 - EPAPER_RUN, line + x2 - EPAPER_RUN, EPAPER_RUN))
		x2 -= EPAPER_RUN;
	while (stored[x1] == line[x1])
		x1++;
	while (stored[x2 - 1] == line[x2 - 1])
		x2--;
	memcpy(stored + x1, line + x1, x2 - x1);
	epaper_frame_damage(frame, (struct drm_rect){ x1, row.y1, x2, row.y2 });
}

static void epaper_frame_store_row(struct epaper_frame *frame, const struct epaper_source *source,
				   struct drm_rect row, const struct drm_rect *cursor)
{
	u32 *stored = (u32 *)frame->pixels + row.y1 * frame->width;
	struct drm_rect marked = row;
	u32 *line = frame->line;
	int x;

	epaper_source_read_row(source, line + row.x1, line + frame->width, row.x1, row.y1,
			       drm_rect_width(&row));
	if (drm_rect_intersect(&marked, cursor))
		for (x = marked.x1; x < marked.x2; x++)
			line[x] ^= 0xffffff;

	/* Many clients call the whole screen damaged; only what differs counts. */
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
		epaper_frame_damage(frame, epaper_frame_bounds(frame));
	WRITE_ONCE(frame->exists, true);
	epaper_rect_include(&frame->redrawn, &area);
	for (y = area.y1; y < area.y2; y++) {
		struct drm_rect row = { area.x1, y, area.x2, y + 1 };

		if (frame->grey)
			epaper_frame_store_lumas(frame, source, row, cursor);
		else
			epaper_frame_store_row(frame, source, row, cursor);
	}
}

/* Gives bytes of the pixels as they are kept. Returns how many. */
ssize_t epaper_frame_read(struct epaper_frame *frame, void *buf, loff_t first, size_t count)
{
	size_t size = frame->width * frame->height * (frame->grey ? 1 : sizeof(u32));
	size_t start = min_t(loff_t, first, size);

	if (!READ_ONCE(frame->exists))
		return -ENODATA;

	count = min(count, size - start);
	mutex_lock(&frame->lock);
	memcpy(buf, frame->pixels + start, count);
	mutex_unlock(&frame->lock);
	return count;
}

/* Whether @area is wider or higher than one of so many @parts of the frame. */
static bool epaper_frame_outgrows(const struct epaper_frame *frame, const struct drm_rect *area,
				  unsigned int parts)
{
	return drm_rect_width(area) > frame->width / parts ||
	       drm_rect_height(area) > frame->height / parts;
}

/* Tells the policy what is known without converting. The console last drew at @console_at. */
void epaper_frame_survey(struct epaper_frame *frame, s64 console_at,
			 struct epaper_situation *situation)
{
	mutex_lock(&frame->lock);
	situation->have_frame = frame->exists;
	situation->unconverted = frame->exists && drm_rect_visible(&frame->damage);
	situation->first_frame_at = frame->first_frame.ends_at;
	situation->damaged_at = frame->damaged_at;
	if (epaper_frame_outgrows(frame, &frame->redrawn, 4))
		situation->printed_at = console_at;
	if (epaper_frame_outgrows(frame, &frame->damage, 2))
		situation->scrolled_at = console_at;
	mutex_unlock(&frame->lock);
}

void epaper_frame_damage_all(struct epaper_frame *frame)
{
	mutex_lock(&frame->lock);
	epaper_frame_damage(frame, epaper_frame_bounds(frame));
	mutex_unlock(&frame->lock);
}

/* Only the worker uses the converter, so commits need not wait for its tables. */
void epaper_frame_set_look(struct epaper_frame *frame, const struct epaper_look *look, bool invert)
{
	bool same_look = !memcmp(&frame->look, look, sizeof(*look));

	if (same_look && frame->invert == invert)
		return;

	if (!same_look)
		epaper_dither_init(frame->dither, look, frame->width, frame->height);
	frame->look = *look;
	frame->invert = invert;
	epaper_frame_damage_all(frame);
}

/* Puts the inks of row @y into the line buffer, and returns their columns. */
static struct epaper_span epaper_frame_convert_row(struct epaper_frame *frame, int y)
{
	struct epaper_span span = { frame->damage.x1, frame->damage.x2 };
	u8 *inks = (u8 *)frame->line;

	if (!frame->grey) {
		epaper_dither_row(frame->dither, inks);
		return span;
	}

	/* What lies between distant changes is not converted again. */
	span = frame->spans[y];
	frame->spans[y] = (struct epaper_span){};
	epaper_dither_lumas(frame->dither, inks, (u8 *)frame->pixels + y * frame->width + span.x1,
			    span.x1, y, span.x2 - span.x1);
	return span;
}

/*
 * Brings @image, the result of earlier calls, up to date. Returns the area that it wrote, which
 * is empty if a frame has just come whose notes must be taken first.
 */
struct drm_rect epaper_frame_convert(struct epaper_frame *frame, struct epaper_image *image)
{
	u8 *inks = (u8 *)frame->line;
	struct drm_rect area = {};
	int y;

	mutex_lock(&frame->lock);
	if (frame->notes_unread)
		goto unlock;

	epaper_dither_begin(frame->dither, frame->grey ? NULL : frame->pixels, &frame->damage);
	for (y = frame->damage.y1; y < frame->damage.y2; y++) {
		struct epaper_span span = epaper_frame_convert_row(frame, y);
		unsigned int count = span.x2 - span.x1;

		if (!count)
			continue;
		if (frame->invert)
			epaper_invert_inks(inks, count);
		epaper_image_put_row(image, &frame->orientation, inks, span.x1, y, count);
		cond_resched();
	}
	area = epaper_image_locate(image, &frame->orientation, &frame->damage);
	frame->damage = (struct drm_rect){};
	frame->redrawn = (struct drm_rect){};
	frame->damaged_at = 0;
unlock:
	mutex_unlock(&frame->lock);
	return area;
}
