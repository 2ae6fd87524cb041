/* SPDX-License-Identifier: GPL-2.0-only */
/* Rectangles and formats, and enough of DRM's types for the driver's device to be complete. */
#ifndef HOSTED_DRM_H
#define HOSTED_DRM_H

#include <drm_fourcc.h>

#include <drm/drm_rect.h>

/* Since libdrm 2.4.115. */
#ifndef DRM_FORMAT_R1
#define DRM_FORMAT_R1			fourcc_code('R', '1', ' ', ' ')
#endif

#define DRM_RECT_INIT(x, y, width, height) \
	((struct drm_rect){ (x), (y), (x) + (width), (y) + (height) })

static inline int drm_rect_width(const struct drm_rect *rect)
{
	return rect->x2 - rect->x1;
}

static inline int drm_rect_height(const struct drm_rect *rect)
{
	return rect->y2 - rect->y1;
}

static inline bool drm_rect_visible(const struct drm_rect *rect)
{
	return drm_rect_width(rect) > 0 && drm_rect_height(rect) > 0;
}

static inline void drm_rect_translate(struct drm_rect *rect, int x, int y)
{
	*rect = (struct drm_rect){ rect->x1 + x, rect->y1 + y, rect->x2 + x, rect->y2 + y };
}

static inline bool drm_rect_intersect(struct drm_rect *rect, const struct drm_rect *other)
{
	*rect = (struct drm_rect){ max(rect->x1, other->x1), max(rect->y1, other->y1),
				   min(rect->x2, other->x2), min(rect->y2, other->y2) };
	return drm_rect_visible(rect);
}

struct iosys_map {
	void *vaddr;
};

#define iosys_map_memcpy_from(to, map, offset, size) memcpy(to, (map)->vaddr + (offset), size)

struct drm_minor {
	struct dentry *debugfs_root;
};

struct drm_device {
	struct device *dev;
	struct drm_minor *primary;
	bool registered;
};

int drm_dev_register(struct drm_device *drm, unsigned long flags);
void drm_dev_unplug(struct drm_device *drm);
void drm_atomic_helper_shutdown(struct drm_device *drm);
#define drm_mode_config_helper_suspend(...)	not_covered("system sleep")
#define drm_mode_config_helper_resume(...)	((void)not_covered("system sleep"))

/* Only kms/ uses the rest, and that is not built. */
struct delayed_work {};
struct drm_connector {};
struct drm_crtc_funcs {};
struct dma_buf;
struct drm_crtc;
struct drm_crtc_state;
struct drm_file;
struct drm_mode_create_dumb;
struct drm_plane;
struct drm_display_mode {};
struct drm_simple_display_pipe {};
struct fb_ops {};
struct notifier_block {};
struct console_font;

struct vc_data {
	const struct {
		int (*con_font_set)(struct vc_data *vc, struct console_font *font,
				    unsigned int rows, unsigned int flags);
	} *vc_sw;
};

#define MAX_NR_CONSOLES			63
#define spinlock_t			int
#define atomic64_t			s64
#define atomic64_read(value)		(*(value))

#endif
