// SPDX-License-Identifier: GPL-2.0-only
/* From the clients' pixel formats to XRGB8888, or to lumas. */

#include <linux/math.h>
#include <asm/byteorder.h>

#include <drm/drm_fourcc.h>

#include "convert/format.h"
#include "convert/neon.h"

/* Alpha is premultiplied and nothing lies under the plane, so it is ignored. */
const u32 epaper_formats[EPAPER_FORMAT_COUNT] = {
	DRM_FORMAT_XRGB8888,
	DRM_FORMAT_ARGB8888,
	DRM_FORMAT_RGB565,
	DRM_FORMAT_R8,
	DRM_FORMAT_R1,
};

static inline u32 epaper_from_rgb565(__le16 raw)
{
	u32 value = le16_to_cpu(raw);
	u32 red_blue = (value & 0xf800) << 8 | (value & 0x001f) << 3;
	u32 green = (value & 0x07e0) << 5;

	/* Repeating the top bits makes full scale 0xff. */
	return red_blue | (red_blue >> 5 & 0x070007) | green | (green >> 6 & 0x000300);
}

/**
 * epaper_source_read_row() - read part of a row as XRGB8888
 * @source: the client's pixels
 * @pixels: room for @count pixels
 * @scratch: as much room again
 * @x: first column of the display
 * @y: row of the display
 * @count: number of pixels
 *
 * A GPU's buffer is uncached and any may be unaligned, so the row is read in a single copy.
 */
void epaper_source_read_row(const struct epaper_source *source, u32 *pixels, void *scratch,
			    unsigned int x, unsigned int y, unsigned int count)
{
	size_t row = (size_t)(source->y + y) * source->pitch;
	const struct iosys_map *map = &source->map;
	const __le16 *words = scratch;
	const u8 *bytes = scratch;
	unsigned int bit;

	x += source->x;
	switch (source->format) {
	case DRM_FORMAT_RGB565:
		iosys_map_memcpy_from(scratch, map, row + x * 2, count * 2);
		while (count--)
			*pixels++ = epaper_from_rgb565(*words++);
		break;
	case DRM_FORMAT_R8:
		iosys_map_memcpy_from(scratch, map, row + x, count);
		while (count--)
			*pixels++ = *bytes++ * 0x010101;
		break;
	case DRM_FORMAT_R1:
		iosys_map_memcpy_from(scratch, map, row + x / 8, DIV_ROUND_UP(x % 8 + count, 8));
		for (bit = x % 8; count; count--, bit++)
			*pixels++ = bytes[bit / 8] & 0x80 >> bit % 8 ? 0xffffff : 0;
		break;
	default:
		iosys_map_memcpy_from(pixels, map, row + x * 4, count * 4);
		le32_to_cpu_array(pixels, count);
	}
}

/* Reads part of a row as lumas. @scratch has room for @count pixels of XRGB8888. */
void epaper_source_read_lumas(const struct epaper_source *source, u8 *lumas, void *scratch,
			      unsigned int x, unsigned int y, unsigned int count)
{
	size_t row = (size_t)(source->y + y) * source->pitch;
	const __le16 *raw = scratch;
	u32 *pixels = scratch;
	unsigned int i;

	switch (source->format) {
	case DRM_FORMAT_R8:
		iosys_map_memcpy_from(lumas, &source->map, row + source->x + x, count);
		break;
	case DRM_FORMAT_RGB565:
		iosys_map_memcpy_from(scratch, &source->map, row + (source->x + x) * 2, count * 2);
		i = epaper_neon_row(EPAPER_NEON_RGB565_LUMAS8, lumas, raw, count, 0);
		for (; i < count; i++)
			lumas[i] = epaper_luma8(epaper_from_rgb565(raw[i]));
		break;
	default:
		/* Only R1 needs scratch, and no more than a byte a pixel. */
		epaper_source_read_row(source, pixels, lumas, x, y, count);
		i = epaper_neon_row(EPAPER_NEON_LUMAS8, lumas, pixels, count, 0);
		for (; i < count; i++)
			lumas[i] = epaper_luma8(pixels[i]);
	}
}
