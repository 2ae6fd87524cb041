// SPDX-License-Identifier: GPL-2.0-only
/* A commit copies its damage into the frame, and returns. */

#include <linux/dma-direction.h>

#include <drm/drm_crtc.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>

#include "kms/device.h"
#include "kms/plane.h"
#include "trace.h"

/* Turning the plane or the CRTC off changes nothing: the picture stays. */
void epaper_plane_update(struct epaper_device *epaper, struct drm_plane_state *old_state,
			 struct drm_plane_state *state)
{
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
	epaper_frame_stored(&epaper->frame, epaper_now());
	mutex_unlock(&epaper->frame.lock);
	epaper->commits++;

	drm_gem_fb_end_cpu_access(fb, DMA_FROM_DEVICE);
}
