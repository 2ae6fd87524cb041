// SPDX-License-Identifier: GPL-2.0-only
/* The only code that calls the simple KMS helpers, which upstream has deprecated. */

#include <drm/drm_fourcc.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_vblank.h>

#include "kms/kms.h"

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
	epaper_vblank_off(&pipe->crtc);
}

static const struct drm_simple_display_pipe_funcs epaper_pipe_funcs = {
	.mode_valid = epaper_pipe_mode_valid,
	.enable = epaper_pipe_enable,
	.disable = epaper_pipe_disable,
	DRM_GEM_SIMPLE_DISPLAY_PIPE_SHADOW_PLANE_FUNCS,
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

	epaper_plane_init(&epaper->pipe.plane);
	return epaper_vblank_init(&epaper->pipe.crtc);
}
