// SPDX-License-Identifier: GPL-2.0-only
/* What comes with a frame besides its pixels, and so must reach the worker together with them. */

#include "refresh/frame/frame.h"

/* A commit after this long a pause is meant, and is not one of a stream of equal frames. */
#define EPAPER_NEW_DRAW_MS	10000

/* Call this when a client comes or goes. What it asked of its next frame goes with it. */
void epaper_frame_expect_client(struct epaper_frame *frame, bool expect)
{
	mutex_lock(&frame->lock);
	frame->next = (struct epaper_overrides){};
	epaper_first_frame_expect(frame, expect);
	mutex_unlock(&frame->lock);
}

void epaper_frame_override_next(struct epaper_frame *frame, enum epaper_override what,
				unsigned int value)
{
	mutex_lock(&frame->lock);
	frame->next.given |= BIT(what);
	frame->next.values[what] = value;
	mutex_unlock(&frame->lock);
}

/* A frame that adds to the newest keeps its look, and its full refresh if that is still due. */
void epaper_frame_amend_next(struct epaper_frame *frame)
{
	mutex_lock(&frame->lock);
	frame->next = frame->notes.overrides;
	frame->next.given &= ~BIT(EPAPER_OVERRIDE_PARTIAL);
	frame->next.given |= BIT(EPAPER_OVERRIDE_AMEND);
	mutex_unlock(&frame->lock);
}

void epaper_frame_end_override(struct epaper_frame *frame, enum epaper_override what)
{
	mutex_lock(&frame->lock);
	frame->notes.overrides.given &= ~BIT(what);
	mutex_unlock(&frame->lock);
}

/* Call this once all of a commit is stored. */
void epaper_frame_stored(struct epaper_frame *frame, s64 now)
{
	struct epaper_frame_notes *notes = &frame->notes;

	lockdep_assert_held(&frame->lock);
	WRITE_ONCE(notes->number, notes->number + 1);
	if (!(frame->next.given & BIT(EPAPER_OVERRIDE_AMEND)))
		WRITE_ONCE(notes->whole, notes->number);
	notes->new_draw |= frame->first_frame.stage == EPAPER_CLIENT_NEW ||
			   now - frame->stored_at >= EPAPER_NEW_DRAW_MS;
	frame->notes_unread |= notes->new_draw || notes->overrides.given || frame->next.given;
	notes->overrides = frame->next;
	frame->next = (struct epaper_overrides){};

	frame->stored_at = now;
	if (!frame->damaged_at && drm_rect_visible(&frame->damage))
		frame->damaged_at = now;
	epaper_first_frame_stored(frame, now);
}

/* What asks for one refresh is given only once. */
struct epaper_frame_notes epaper_frame_take_notes(struct epaper_frame *frame)
{
	struct epaper_frame_notes notes;

	mutex_lock(&frame->lock);
	notes = frame->notes;
	frame->notes.new_draw = false;
	frame->notes.overrides.given &= ~BIT(EPAPER_OVERRIDE_FULL);
	frame->notes_unread = false;
	mutex_unlock(&frame->lock);
	return notes;
}
