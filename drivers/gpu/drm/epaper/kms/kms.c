// SPDX-License-Identifier: GPL-2.0-only
/**
 * DOC: KMS
 *
 * The device has one connector, one mode and one plane. A commit copies its damage
 * into the frame, which outlives the client's buffer, and returns. It counts as
 * pending from before the ioctl returns, so status/state has no gap.
 *
 * Clients can use XRGB8888, ARGB8888 (alpha is ignored), RGB565, R8 and R1, with any
 * pitch and offset, in framebuffers of up to 8192x8192. Imported dma-bufs need not
 * be contiguous.
 *
 * Dumb buffers are cached memory, since the CPU draws and reads them. Once a GPU or
 * another device has imported one, commits and new mappings bypass the cache. They
 * are never cached on a 32-bit kernel that has high memory, where the DMA helper
 * could not take them from CMA, or whose data cache may alias, as is assumed of
 * 32-bit ARM before Linux 6.9.
 */

#include <linux/dma-mapping.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_gem_dma_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>

#include "compat.h"
#include "kms/kms.h"

/* The display can be any part of a framebuffer up to this size. */
#define EPAPER_MAX_FB_SIZE	8192
/* Nothing is scanned out, but clients divide by the rate, or reject a low one. */
#define EPAPER_NOMINAL_HZ	60

static int epaper_atomic_commit(struct drm_device *drm, struct drm_atomic_commit_state *state,
				bool nonblock)
{
	struct epaper_shared *shared = &to_epaper(drm)->worker.shared;
	int ret;

	epaper_shared_begin_commit(shared);
	ret = drm_atomic_helper_commit(drm, state, nonblock);
	if (ret)
		epaper_shared_end_commit(shared, 0);
	return ret;
}

/* The helpers' own tail ends by reading CRTC state that the next commit may already have freed. */
static void epaper_atomic_commit_tail(struct drm_atomic_commit_state *state)
{
	struct drm_device *drm = state->dev;
	struct epaper_device *epaper = to_epaper(drm);
	struct drm_crtc *crtc = &epaper->pipe.crtc;

	drm_atomic_helper_commit_modeset_disables(drm, state);
	drm_atomic_helper_commit_planes(drm, state, 0);
	drm_atomic_helper_commit_modeset_enables(drm, state);
	epaper_vblank_complete(crtc, drm_atomic_get_new_crtc_state(state, crtc));
	/* Only now is the fence sure to signal, and notifying sysfs may wait for memory. */
	epaper_shared_end_commit(&epaper->worker.shared,
				 epaper_console_printed_at(&epaper->console));
	drm_atomic_helper_commit_hw_done(state);
	drm_atomic_helper_wait_for_flip_done(drm, state);
	drm_atomic_helper_cleanup_planes(drm, state);
}

static const struct drm_mode_config_funcs epaper_mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = epaper_atomic_commit,
};

static const struct drm_mode_config_helper_funcs epaper_mode_config_helpers = {
	.atomic_commit_tail = epaper_atomic_commit_tail,
};

static int epaper_connector_get_modes(struct drm_connector *connector)
{
	return drm_connector_helper_get_modes_fixed(connector, &to_epaper(connector->dev)->mode);
}

static const struct drm_connector_helper_funcs epaper_connector_helpers = {
	.get_modes = epaper_connector_get_modes,
};

static const struct drm_connector_funcs epaper_connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static void epaper_note_client(struct epaper_device *epaper, bool present)
{
	epaper_frame_expect_client(&epaper->frame, present);
	epaper_shared_note_client(&epaper->worker.shared, present);
}

static void epaper_master_set(struct drm_device *drm, struct drm_file *file, bool from_open)
{
	epaper_note_client(to_epaper(drm), true);
}

static void epaper_master_drop(struct drm_device *drm, struct drm_file *file)
{
	epaper_note_client(to_epaper(drm), false);
}

DEFINE_DRM_GEM_DMA_FOPS(epaper_fops);

static const struct drm_driver epaper_drm_driver = {
	.driver_features = DRIVER_GEM | DRIVER_MODESET | DRIVER_ATOMIC,
	.fops = &epaper_fops,
	.master_set = epaper_master_set,
	.master_drop = epaper_master_drop,
	DRM_GEM_DMA_DRIVER_OPS_VMAP_WITH_DUMB_CREATE(epaper_gem_dumb_create),
	EPAPER_FBDEV_DRIVER_OPS
	.gem_create_object = epaper_gem_create_object,
	.gem_prime_import = epaper_prime_import,
	.name = "epaper",
	.desc = "SPI e-paper panels",
	EPAPER_DRIVER_DATE
	.major = 1,
};

static int epaper_kms_init_objects(struct epaper_device *epaper)
{
	struct drm_device *drm = &epaper->drm;
	struct drm_mode_config *config = &drm->mode_config;
	int ret;

	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;

	config->min_width = 1;
	config->min_height = 1;
	config->max_width = EPAPER_MAX_FB_SIZE;
	config->max_height = EPAPER_MAX_FB_SIZE;
	config->preferred_depth = 24;
	config->funcs = &epaper_mode_config_funcs;
	config->helper_private = &epaper_mode_config_helpers;

	ret = drmm_connector_init(drm, &epaper->connector, &epaper_connector_funcs,
				  DRM_MODE_CONNECTOR_SPI, NULL);
	if (ret)
		return ret;
	drm_connector_helper_add(&epaper->connector, &epaper_connector_helpers);

	ret = epaper_pipe_init(epaper);
	if (ret)
		return ret;

	/* drm_mode_config_reset() cannot report that it ran out of memory. */
	drm_mode_config_reset(drm);
	if (!epaper->pipe.plane.state || !epaper->pipe.crtc.state || !epaper->connector.state)
		return -ENOMEM;
	return 0;
}

static void epaper_kms_release_frame(struct drm_device *drm, void *frame)
{
	epaper_frame_release(frame);
}

/* The caller registers the device, once there is a worker behind it. */
struct epaper_device *epaper_kms_create(struct device *dev, const struct epaper_panel *panel,
					const struct epaper_orientation *orientation)
{
	struct epaper_device *epaper;
	int ret;

	/* An SPI device has no mask. Only the CPU reads the buffers, so any memory will do. */
	ret = dma_coerce_mask_and_coherent(dev, DMA_BIT_MASK(64));
	if (ret)
		return ERR_PTR(dev_err_probe(dev, ret, "cannot set the DMA mask\n"));

	epaper = devm_drm_dev_alloc(dev, &epaper_drm_driver, struct epaper_device, drm);
	if (IS_ERR(epaper))
		return epaper;

	ret = epaper_frame_init(&epaper->frame, panel->width, panel->height,
				epaper_panel_all_inks(panel), orientation) ?:
	      drmm_add_action_or_reset(&epaper->drm, epaper_kms_release_frame, &epaper->frame);
	if (ret)
		return ERR_PTR(ret);

	epaper->mode = (struct drm_display_mode){
		DRM_MODE_INIT(EPAPER_NOMINAL_HZ, epaper->frame.width, epaper->frame.height,
			      panel->width_mm, panel->height_mm)
	};
	if (epaper_orientation_swaps(orientation))
		swap(epaper->mode.width_mm, epaper->mode.height_mm);

	ret = epaper_kms_init_objects(epaper);
	return ret ? ERR_PTR(ret) : epaper;
}
