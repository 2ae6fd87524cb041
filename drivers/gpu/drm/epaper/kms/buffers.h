/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_BUFFERS_H
#define EPAPER_BUFFERS_H

#include <linux/types.h>

struct dma_buf;
struct drm_device;
struct drm_file;
struct drm_mode_create_dumb;

struct drm_gem_object *epaper_gem_create_object(struct drm_device *drm, size_t size);
int epaper_gem_dumb_create(struct drm_file *file, struct drm_device *drm,
			   struct drm_mode_create_dumb *args);
struct drm_gem_object *epaper_prime_import(struct drm_device *drm, struct dma_buf *dma_buf);

#endif
