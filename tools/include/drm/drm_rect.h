/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_DRM_RECT_H
#define EPAPER_HOST_DRM_RECT_H

struct drm_rect {
	int x1, y1, x2, y2;
};

#endif
