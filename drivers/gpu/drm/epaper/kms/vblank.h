/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_VBLANK_H
#define EPAPER_VBLANK_H

#include <linux/hrtimer.h>

#include <drm/drm_crtc.h>

/**
 * struct epaper_vblank - vertical blanks for a display that has none
 * @crtc: whose they are
 * @funcs: its own functions, with ours added
 * @timer: stands in for the interrupt
 * @enabled: someone waits for one
 */
struct epaper_vblank {
	struct drm_crtc *crtc;
	struct drm_crtc_funcs funcs;
	struct hrtimer timer;
	bool enabled;
};

int epaper_vblank_init(struct epaper_vblank *vblank, struct drm_crtc *crtc);
void epaper_vblank_off(struct epaper_vblank *vblank);
void epaper_vblank_complete(struct epaper_vblank *vblank, struct drm_crtc_state *state);

#endif
