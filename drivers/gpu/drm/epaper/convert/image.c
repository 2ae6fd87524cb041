// SPDX-License-Identifier: GPL-2.0-only
/**
 * DOC: Conversion
 *
 * These are pure functions, which know nothing of devices. format.c reads a client's
 * pixels as XRGB8888 or lumas, and dither/ turns those into inks. A &struct
 * epaper_image has one ink a byte and lies as the controller's RAM does, so that two
 * can be compared eight pixels at a time. image_pack.c packs one into planes.
 */

#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/swab.h>

#include "convert/image.h"
#include "convert/ink.h"

/* Grows @rect, which may be empty, to cover @other. */
void epaper_rect_include(struct drm_rect *rect, const struct drm_rect *other)
{
	if (!drm_rect_visible(rect)) {
		*rect = *other;
	} else if (drm_rect_visible(other)) {
		rect->x1 = min(rect->x1, other->x1);
		rect->y1 = min(rect->y1, other->y1);
		rect->x2 = max(rect->x2, other->x2);
		rect->y2 = max(rect->y2, other->y2);
	}
}

/* Where a rectangle of the client's picture lies on the glass. */
struct drm_rect epaper_image_locate(const struct epaper_image *image,
				    const struct epaper_orientation *orientation,
				    const struct drm_rect *rect)
{
	u32 rotation = orientation->rotation;
	bool swap = epaper_orientation_swaps(orientation);
	bool from_right = (rotation == 90 || rotation == 180) ^ orientation->sources_reversed ^
			  (swap ? orientation->flip_y : orientation->flip_x);
	bool from_bottom = (rotation >= 180) ^ orientation->gates_reversed ^
			   (swap ? orientation->flip_x : orientation->flip_y);
	struct drm_rect r = *rect;

	if (swap)
		r = (struct drm_rect){ rect->y1, rect->x1, rect->y2, rect->x2 };
	if (from_right)
		drm_rect_translate(&r, image->width - r.x2 - r.x1, 0);
	if (from_bottom)
		drm_rect_translate(&r, 0, image->height - r.y2 - r.y1);
	return r;
}

static ptrdiff_t epaper_image_offset(const struct epaper_image *image,
				     const struct epaper_orientation *orientation, int x, int y)
{
	struct drm_rect at = epaper_image_locate(image, orientation, &DRM_RECT_INIT(x, y, 1, 1));

	return at.y1 * (ptrdiff_t)epaper_image_stride(image) + at.x1;
}

/* Stores @count inks that start at @x, @y of the client's picture. */
void epaper_image_put_row(struct epaper_image *image, const struct epaper_orientation *orientation,
			  const u8 *inks, unsigned int x, unsigned int y, unsigned int count)
{
	ptrdiff_t offset = epaper_image_offset(image, orientation, x, y);
	ptrdiff_t step = epaper_image_offset(image, orientation, x + 1, y) - offset;
	u8 *out = image->inks;

	if (step == 1) {
		memcpy(out + offset, inks, count);
		return;
	}
	for (; step == -1 && count >= sizeof(u64); count -= sizeof(u64)) {
		u64 word;

		memcpy(&word, inks, sizeof(word));
		word = swab64(word);
		inks += sizeof(word);
		offset -= sizeof(word);
		memcpy(out + offset + 1, &word, sizeof(word));
	}
#pragma GCC unroll 8
	for (; count; count--, offset += step)
		out[offset] = *inks++;
}

/* Exchanges dark and light, and leaves colours as they are. */
void epaper_invert_inks(u8 *inks, unsigned int count)
{
	for (; count; count--, inks++) {
		if (*inks <= EPAPER_WHITE)
			*inks = EPAPER_BLACK + EPAPER_WHITE - *inks;
		else if (*inks >= EPAPER_GREY_INK(1))
			*inks = EPAPER_GREY_INK(1) + EPAPER_GREY_INK(14) - *inks;
		else if (*inks >= EPAPER_DARK_GREY)
			*inks = EPAPER_DARK_GREY + EPAPER_LIGHT_GREY - *inks;
	}
}

/* Inks are below 32, so adding 31 carries into bit 5 of each byte that is not zero. */
static u64 epaper_differences(u64 a, u64 b)
{
	return ((a ^ b) + 0x1f1f1f1f1f1f1f1fULL) & 0x2020202020202020ULL;
}

static unsigned int epaper_sum_flags(u64 flags)
{
	return (flags >> 5) * 0x0101010101010101ULL >> 56;
}

static unsigned int epaper_count_differences(const u64 *p, const u64 *q, unsigned int words)
{
	unsigned int count = 0;

	for (; words >= 4; words -= 4, p += 4, q += 4)
		count += epaper_sum_flags(epaper_differences(p[0], q[0]) +
					  epaper_differences(p[1], q[1]) +
					  epaper_differences(p[2], q[2]) +
					  epaper_differences(p[3], q[3]));
	while (words--)
		count += epaper_sum_flags(epaper_differences(*p++, *q++));
	return count;
}

/**
 * epaper_image_compare() - find where two pictures differ
 * @a: a picture
 * @b: another of the same size
 * @area: where to look; becomes the smallest window that holds every
 *        difference, with its sides on multiples of 8 pixels
 *
 * Return: the number of pixels that differ.
 */
unsigned int epaper_image_compare(const struct epaper_image *a, const struct epaper_image *b,
				  struct drm_rect *area)
{
	int first = area->x1 / 8, end = ALIGN(area->x2, 8) / 8, y;
	struct drm_rect window = {};
	unsigned int changed = 0;

	for (y = area->y1; y < area->y2; y++) {
		const u64 *p = (const u64 *)(a->inks + y * epaper_image_stride(a));
		const u64 *q = (const u64 *)(b->inks + y * epaper_image_stride(b));
		int left = first, right = end;

		while (left < right && p[left] == q[left])
			left++;
		while (left < right && p[right - 1] == q[right - 1])
			right--;
		changed += epaper_count_differences(p + left, q + left, right - left);
		epaper_rect_include(&window, &(struct drm_rect){ left * 8, y, right * 8, y + 1 });
	}
	*area = changed ? window : (struct drm_rect){};
	return changed;
}

/*
 * Whether @area, widened to multiples of 8, has a pixel that is grey or coloured
 * in @a or @b, and differs unless @any.
 */
bool epaper_image_touches_colour(const struct epaper_image *a, const struct epaper_image *b,
				 const struct drm_rect *area, bool any)
{
	const u64 whites = EPAPER_WHITE * 0x0101010101010101ULL;
	int end = ALIGN(area->x2, 8) / 8, x, y;

	for (y = area->y1; y < area->y2; y++) {
		const u64 *p = (const u64 *)(a->inks + y * epaper_image_stride(a));
		const u64 *q = (const u64 *)(b->inks + y * epaper_image_stride(b));

		for (x = area->x1 / 8; x < end; x++) {
			u64 colours = (p[x] | q[x]) & ~whites;

			if (!colours)
				continue;
			if (any || epaper_differences(colours, 0) & epaper_differences(p[x], q[x]))
				return true;
		}
	}
	return false;
}

void epaper_image_copy(struct epaper_image *to, const struct epaper_image *from,
		       const struct drm_rect *window)
{
	int y;

	for (y = window->y1; y < window->y2; y++) {
		size_t offset = y * epaper_image_stride(to) + window->x1;

		memcpy(to->inks + offset, from->inks + offset, drm_rect_width(window));
	}
}
