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

enum epaper_override {
	/* No setting: the frame gets a full refresh, even if the glass shows it already. */
	EPAPER_OVERRIDE_FULL,
	/* No setting: the frame only adds to the one before. */
	EPAPER_OVERRIDE_AMEND,
	EPAPER_OVERRIDE_PARTIAL,
	EPAPER_OVERRIDE_WAVEFORM,
	EPAPER_OVERRIDE_BORDER,
	EPAPER_OVERRIDE_COUNT
};

/* Settings that hold for one frame: bit N of @given is set if @values[N] does. */
struct epaper_overrides {
	unsigned int given;
	unsigned int values[EPAPER_OVERRIDE_COUNT];
};

static inline unsigned int epaper_overridden(const struct epaper_overrides *overrides,
					     enum epaper_override what, unsigned int setting)
{
	return overrides->given & BIT(what) ? overrides->values[what] : setting;
}

/**
 * struct epaper_frame_notes - what comes with a frame besides its pixels
 * @number: counts the commits that were stored; it may be read without the frame's lock
 * @whole: likewise, the number of the last that did not only add to the one before
 * @overrides: how this frame is to be drawn, whatever the settings say
 * @new_draw: a client's first commit, or one after a pause; it asks even for an equal picture
 */
struct epaper_frame_notes {
	unsigned long number;
	unsigned long whole;
	struct epaper_overrides overrides;
	bool new_draw;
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
 * @damaged_at: when a commit first added to @damage, or 0
 * @redrawn: what commits have stored since the last conversion, changed or not
 * @stored_at: when the last one did
 * @notes: what came with it
 * @notes_unread: they have news that the worker has yet to take
 * @next: the overrides for the next commit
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
	s64 damaged_at;
	struct drm_rect redrawn;
	s64 stored_at;
	struct epaper_frame_notes notes;
	bool notes_unread;
	struct epaper_overrides next;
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
ssize_t epaper_frame_read(struct epaper_frame *frame, void *buf, loff_t first, size_t count);
void epaper_frame_stored(struct epaper_frame *frame, s64 now);
void epaper_frame_expect_client(struct epaper_frame *frame, bool expect);
void epaper_frame_override_next(struct epaper_frame *frame, enum epaper_override what,
				unsigned int value);
void epaper_frame_amend_next(struct epaper_frame *frame);
void epaper_frame_end_override(struct epaper_frame *frame, enum epaper_override what);

/* For this folder, with the frame locked. */
void epaper_first_frame_expect(struct epaper_frame *frame, bool expect);
void epaper_first_frame_stored(struct epaper_frame *frame, s64 now);

/* For the worker. */
struct epaper_frame_notes epaper_frame_take_notes(struct epaper_frame *frame);
void epaper_frame_survey(struct epaper_frame *frame, s64 console_at,
			 struct epaper_situation *situation);
void epaper_frame_set_look(struct epaper_frame *frame, const struct epaper_look *look, bool invert);
void epaper_frame_damage_all(struct epaper_frame *frame);
struct drm_rect epaper_frame_convert(struct epaper_frame *frame, struct epaper_image *image);

#endif
