/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_KMS_H
#define EPAPER_KMS_H

#include <drm/drm_connector.h>
#include <drm/drm_drv.h>
#include <drm/drm_modes.h>
#include <drm/drm_simple_kms_helper.h>

#include "kms/console.h"
#include "refresh/worker/worker.h"

/**
 * struct epaper_vblank - vertical blanks for a display that has none
 * @funcs: the CRTC's own functions, with ours added
 * @timer: stands in for the interrupt
 * @enabled: someone waits for a vblank
 */
struct epaper_vblank {
	struct drm_crtc_funcs funcs;
	struct hrtimer timer;
	bool enabled;
};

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
};

static inline struct epaper_device *to_epaper(struct drm_device *drm)
{
	return container_of(drm, struct epaper_device, drm);
}

struct epaper_device *epaper_kms_create(struct device *dev, const struct epaper_panel *panel,
					const struct epaper_orientation *orientation);
int epaper_pipe_init(struct epaper_device *epaper);
void epaper_plane_init(struct drm_plane *plane);

int epaper_vblank_init(struct drm_crtc *crtc);
void epaper_vblank_off(struct drm_crtc *crtc);
void epaper_vblank_complete(struct drm_crtc *crtc, struct drm_crtc_state *state);

struct drm_gem_object *epaper_gem_create_object(struct drm_device *drm, size_t size);
int epaper_gem_dumb_create(struct drm_file *file, struct drm_device *drm,
			   struct drm_mode_create_dumb *args);
struct drm_gem_object *epaper_prime_import(struct drm_device *drm, struct dma_buf *dma_buf);

#endif
