/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_DEVICE_H
#define EPAPER_DEVICE_H

#include <drm/drm_connector.h>
#include <drm/drm_device.h>
#include <drm/drm_modes.h>
#include <drm/drm_simple_kms_helper.h>

#include "kms/console.h"
#include "kms/vblank.h"
#include "refresh/worker/worker.h"

/* Lives as long as the DRM device, which clients can keep after the panel has gone. */
struct epaper_device {
	struct drm_device drm;
	struct drm_simple_display_pipe pipe;
	struct drm_connector connector;
	struct drm_display_mode mode;
	struct epaper_vblank vblank;
	struct epaper_console console;
	struct epaper_frame frame;
	struct epaper_worker worker;
	/* A framebuffer was not read, so the next one is copied whole. */
	bool missed_damage;
	unsigned long commits;
};

static inline struct epaper_device *to_epaper(struct drm_device *drm)
{
	return container_of(drm, struct epaper_device, drm);
}

#endif
