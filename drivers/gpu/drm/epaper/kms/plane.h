/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_PLANE_H
#define EPAPER_PLANE_H

struct drm_plane_state;
struct epaper_device;

void epaper_plane_update(struct epaper_device *epaper, struct drm_plane_state *old_state,
			 struct drm_plane_state *state);

#endif
