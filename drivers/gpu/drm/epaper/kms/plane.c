// SPDX-License-Identifier: GPL-2.0-only
/* The plane, whose updates copy their damage into the frame. */

#include <linux/dma-direction.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>

#include "compat.h"
#include "kms/kms.h"
#include "trace.h"

/* Unlike the simple helper's check, this lets a client turn the CRTC off and keep the plane. */
static int epaper_plane_check(struct drm_plane *plane, struct drm_atomic_commit_state *state)
{
	struct drm_crtc *crtc = &to_epaper(plane->dev)->pipe.crtc;

	return drm_atomic_helper_check_plane_state(drm_atomic_get_new_plane_state(state, plane),
						   drm_atomic_get_new_crtc_state(state, crtc),
						   DRM_PLANE_NO_SCALING, DRM_PLANE_NO_SCALING,
						   false, true);
}

/* Turning the plane or the CRTC off changes nothing: the picture stays. */
static void epaper_plane_update(struct drm_plane *plane, struct drm_atomic_commit_state *commit)
{
	struct drm_plane_state *old_state = drm_atomic_get_old_plane_state(commit, plane);
	struct epaper_device *epaper = to_epaper(plane->dev);
	struct drm_plane_state *state = plane->state;
	struct drm_framebuffer *fb = state->fb;
	struct drm_rect cursor = epaper_console_plane_shows(&epaper->console, fb);
	struct drm_atomic_helper_damage_iter iter;
	struct epaper_source source;
	struct drm_rect clip;
	int ret;

	if (!fb || !state->visible || !state->crtc->state->active)
		return;

	if (epaper_console_skips_commit(&epaper->console, old_state, state)) {
		epaper->missed_damage = true;
		return;
	}

	ret = drm_gem_fb_begin_cpu_access(fb, DMA_FROM_DEVICE);
	if (ret) {
		dev_err_ratelimited(epaper->drm.dev, "cannot read the framebuffer (%pe)\n",
				    ERR_PTR(ret));
		epaper->missed_damage = true;
		return;
	}

	source = (struct epaper_source){
		.map = to_drm_shadow_plane_state(state)->data[0],
		.pitch = fb->pitches[0],
		.format = fb->format->format,
		.x = state->src.x1 >> 16,
		.y = state->src.y1 >> 16,
	};
	mutex_lock(&epaper->frame.lock);
	if (epaper->missed_damage)
		epaper_frame_store(&epaper->frame, &source, &state->dst, &cursor);
	epaper->missed_damage = false;
	drm_atomic_helper_damage_iter_init(&iter, old_state, state);
	drm_atomic_for_each_plane_damage(&iter, &clip) {
		drm_rect_translate(&clip, -source.x, -source.y);
		trace_epaper_commit(epaper->drm.dev, &clip);
		epaper_frame_store(&epaper->frame, &source, &clip, &cursor);
	}
	/* Resuming repeats the last commit, which must not pass for a newer frame. */
	if (!commit->duplicated)
		epaper_frame_stored(&epaper->frame, epaper_now());
	mutex_unlock(&epaper->frame.lock);

	drm_gem_fb_end_cpu_access(fb, DMA_FROM_DEVICE);
}

static const struct drm_plane_helper_funcs epaper_plane_helpers = {
	DRM_GEM_SHADOW_PLANE_HELPER_FUNCS,
	.atomic_check = epaper_plane_check,
	.atomic_update = epaper_plane_update,
};

void epaper_plane_init(struct drm_plane *plane)
{
	drm_plane_helper_add(plane, &epaper_plane_helpers);
	drm_plane_enable_fb_damage_clips(plane);
}
