// SPDX-License-Identifier: GPL-2.0-only
/* The only code that calls the simple KMS helpers, which upstream has deprecated. */

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_vblank.h>

#include "compat.h"
#include "kms/device.h"
#include "kms/pipe.h"
#include "kms/plane.h"

/* Only the rate of a mode's timings is used: it paces the flips. */
#define EPAPER_MAX_HZ	1000

static enum drm_mode_status epaper_pipe_mode_valid(struct drm_simple_display_pipe *pipe,
						   const struct drm_display_mode *mode)
{
	unsigned int hz = drm_mode_vrefresh(mode);

	if (!hz)
		return MODE_CLOCK_LOW;
	if (hz > EPAPER_MAX_HZ)
		return MODE_CLOCK_HIGH;

	return drm_crtc_helper_mode_valid_fixed(&pipe->crtc, mode,
						&to_epaper(pipe->crtc.dev)->mode);
}

static void epaper_pipe_enable(struct drm_simple_display_pipe *pipe,
			       struct drm_crtc_state *crtc_state,
			       struct drm_plane_state *plane_state)
{
	drm_crtc_vblank_on(&pipe->crtc);
}

static void epaper_pipe_disable(struct drm_simple_display_pipe *pipe)
{
	epaper_vblank_off(&to_epaper(pipe->crtc.dev)->vblank);
}

static const struct drm_simple_display_pipe_funcs epaper_pipe_funcs = {
	.mode_valid = epaper_pipe_mode_valid,
	.enable = epaper_pipe_enable,
	.disable = epaper_pipe_disable,
	DRM_GEM_SIMPLE_DISPLAY_PIPE_SHADOW_PLANE_FUNCS,
};

/* Unlike the simple helper's, this lets a client turn the CRTC off and leave the plane as it is. */
static int epaper_pipe_check_plane(struct drm_plane *plane, struct drm_atomic_commit_state *state)
{
	struct drm_crtc *crtc = &to_epaper(plane->dev)->pipe.crtc;

	return drm_atomic_helper_check_plane_state(drm_atomic_get_new_plane_state(state, plane),
						   drm_atomic_get_new_crtc_state(state, crtc),
						   DRM_PLANE_NO_SCALING, DRM_PLANE_NO_SCALING,
						   false, true);
}

static void epaper_pipe_update_plane(struct drm_plane *plane, struct drm_atomic_commit_state *state)
{
	epaper_plane_update(to_epaper(plane->dev), drm_atomic_get_old_plane_state(state, plane),
			    plane->state);
}

static const struct drm_plane_helper_funcs epaper_pipe_plane_helpers = {
	DRM_GEM_SHADOW_PLANE_HELPER_FUNCS,
	.atomic_check = epaper_pipe_check_plane,
	.atomic_update = epaper_pipe_update_plane,
};

static const u64 epaper_modifiers[] = { DRM_FORMAT_MOD_LINEAR, DRM_FORMAT_MOD_INVALID };

int epaper_pipe_init(struct epaper_device *epaper)
{
	int ret;

	ret = drm_simple_display_pipe_init(&epaper->drm, &epaper->pipe, &epaper_pipe_funcs,
					   epaper_formats, ARRAY_SIZE(epaper_formats),
					   epaper_modifiers, &epaper->connector);
	if (ret)
		return ret;

	drm_plane_helper_add(&epaper->pipe.plane, &epaper_pipe_plane_helpers);
	drm_plane_enable_fb_damage_clips(&epaper->pipe.plane);
	return epaper_vblank_init(&epaper->vblank, &epaper->pipe.crtc);
}
