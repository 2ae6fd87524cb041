// SPDX-License-Identifier: GPL-2.0-only
/*
 * Imported dma-bufs. The DMA helpers accept only contiguous ones, and map them
 * for a device; here nothing but the CPU reads them, so any will do.
 */

#include <linux/dma-buf.h>
#include <linux/slab.h>

#include <drm/drm_gem.h>
#include <drm/drm_prime.h>

#include "compat.h"
#include "kms/kms.h"

static void epaper_prime_free(struct drm_gem_object *obj)
{
	drm_prime_gem_destroy(obj, NULL);
	drm_gem_object_release(obj);
	kfree(obj);
}

static int epaper_prime_vmap(struct drm_gem_object *obj, struct iosys_map *map)
{
	return dma_buf_vmap(obj->import_attach->dmabuf, map);
}

static void epaper_prime_vunmap(struct drm_gem_object *obj, struct iosys_map *map)
{
	dma_buf_vunmap(obj->import_attach->dmabuf, map);
}

/* Clients map the dma-buf itself. */
static int epaper_prime_mmap(struct drm_gem_object *obj, struct vm_area_struct *vma)
{
	return -EINVAL;
}

static const struct drm_gem_object_funcs epaper_prime_funcs = {
	.free = epaper_prime_free,
	.vmap = epaper_prime_vmap,
	.vunmap = epaper_prime_vunmap,
	.mmap = epaper_prime_mmap,
};

struct drm_gem_object *epaper_prime_import(struct drm_device *drm, struct dma_buf *dma_buf)
{
	struct drm_gem_object *obj = dma_buf->priv;
	struct dma_buf_attachment *attachment;

	if (dma_buf->ops->release == drm_gem_dmabuf_release && obj->dev == drm) {
		drm_gem_object_get(obj);
		return obj;
	}

	obj = kzalloc(sizeof(*obj), GFP_KERNEL);
	if (!obj)
		return ERR_PTR(-ENOMEM);

	attachment = dma_buf_attach(dma_buf, drm->dev);
	if (IS_ERR(attachment)) {
		kfree(obj);
		return ERR_CAST(attachment);
	}

	get_dma_buf(dma_buf);
	obj->funcs = &epaper_prime_funcs;
	obj->resv = dma_buf->resv;
	obj->import_attach = attachment;
	drm_gem_private_object_init(drm, obj, dma_buf->size);
	return obj;
}

EPAPER_IMPORT_DMA_BUF;
