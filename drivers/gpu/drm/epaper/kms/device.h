/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_DEVICE_H
#define EPAPER_DEVICE_H

#include <drm/drm_connector.h>
#include <drm/drm_device.h>
#include <drm/drm_modes.h>
#include <drm/drm_simple_kms_helper.h>

#include "kms/console.h"
#include "refresh/refresh.h"

struct dma_buf;

/* Lives as long as the DRM device, which clients can keep after the panel has gone. */
struct epaper_device {
	struct drm_device drm;
	struct drm_simple_display_pipe pipe;
	struct drm_connector connector;
	struct drm_display_mode mode;
	struct epaper_console console;
	struct epaper_frame frame;
	struct epaper_refresh refresh;
	/* A framebuffer could not be read, so the next one is copied whole. */
	bool missed_damage;
	unsigned long commits;
};

static inline struct epaper_device *to_epaper(struct drm_device *drm)
{
	return container_of(drm, struct epaper_device, drm);
}

/* kms/kms.c */
struct epaper_device *epaper_kms_create(struct device *dev, const struct epaper_panel *panel,
					const struct epaper_orientation *orientation);
void epaper_kms_update(struct epaper_device *epaper, struct drm_plane_state *old_state,
		       struct drm_plane_state *state);

/* kms/pipe.c */
int epaper_pipe_init(struct epaper_device *epaper);

/* kms/gem.c */
struct drm_gem_object *epaper_gem_create_object(struct drm_device *drm, size_t size);
int epaper_gem_dumb_create(struct drm_file *file, struct drm_device *drm,
			   struct drm_mode_create_dumb *args);

/* kms/prime.c */
struct drm_gem_object *epaper_prime_import(struct drm_device *drm, struct dma_buf *dma_buf);

/* control/sysfs.c */
extern const struct attribute_group *epaper_groups[];

/* control/sysfs_settings.c */
extern const struct attribute_group epaper_settings_group;

/* control/hwmon.c */
int epaper_hwmon_init(struct device *dev, struct epaper_refresh *refresh);

/* control/debugfs.c */
void epaper_debugfs_init(struct drm_minor *minor);

#endif
