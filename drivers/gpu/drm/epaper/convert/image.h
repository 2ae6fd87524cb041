/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_IMAGE_H
#define EPAPER_IMAGE_H

#include <linux/align.h>
#include <linux/types.h>

#include <drm/drm_rect.h>

/**
 * struct epaper_image - a picture in inks, as the controller's RAM has it
 * @inks: one &enum epaper_ink a pixel, aligned to 8 bytes
 * @width: visible pixels a row; rows are padded to a multiple of 8
 * @height: rows
 */
struct epaper_image {
	u8 *inks;
	unsigned int width;
	unsigned int height;
};

/**
 * struct epaper_orientation - how the client's picture lies on the glass
 * @rotation: degrees by which the glass is mounted counter-clockwise
 * @flip_x: mirror the client's picture from left to right
 * @flip_y: mirror it from top to bottom
 * @sources_reversed: the RAM has the glass's columns from right to left
 * @gates_reversed: the RAM has the glass's rows from the bottom up
 */
struct epaper_orientation {
	u32 rotation;
	bool flip_x;
	bool flip_y;
	bool sources_reversed;
	bool gates_reversed;
};

static inline unsigned int epaper_image_stride(const struct epaper_image *image)
{
	return ALIGN(image->width, 8);
}

static inline size_t epaper_image_size(const struct epaper_image *image)
{
	return epaper_image_stride(image) * image->height;
}

static inline struct drm_rect epaper_image_bounds(const struct epaper_image *image)
{
	return DRM_RECT_INIT(0, 0, epaper_image_stride(image), image->height);
}

static inline bool epaper_orientation_swaps(const struct epaper_orientation *orientation)
{
	return orientation->rotation % 180;
}

void epaper_rect_include(struct drm_rect *rect, const struct drm_rect *other);
struct drm_rect epaper_image_locate(const struct epaper_image *image,
				    const struct epaper_orientation *orientation,
				    const struct drm_rect *rect);
void epaper_image_put_row(struct epaper_image *image, const struct epaper_orientation *orientation,
			  const u8 *inks, unsigned int x, unsigned int y, unsigned int count);
void epaper_invert_inks(u8 *inks, unsigned int count);
unsigned int epaper_image_compare(const struct epaper_image *a, const struct epaper_image *b,
				  struct drm_rect *area);
bool epaper_image_touches_colour(const struct epaper_image *a, const struct epaper_image *b,
				 const struct drm_rect *area, bool any);
void epaper_image_copy(struct epaper_image *to, const struct epaper_image *from,
		       const struct drm_rect *window);
size_t epaper_image_pack(u8 *plane, const struct epaper_image *image, const struct drm_rect *window,
			 unsigned int inks, const u8 *codes, unsigned int bits);

#endif
