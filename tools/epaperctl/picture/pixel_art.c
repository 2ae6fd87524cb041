// SPDX-License-Identifier: GPL-2.0-only
/* Pixel art and QR codes: pictures of squares, which a filter would blur when it enlarges them. */

#include <sys/param.h>

#include "picture/load.h"

/* Even a grey photograph, or smoothed text, has more colours than this. */
#define FEW_COLORS		64
/* An icon that is mostly flat counts as pixel art even with this many colours. */
#define PALETTE_COLORS		256
#define ICON_PIXELS		(128 * 128)
/* Compression leaves a QR code's black and white within a quarter of the range. */
#define TOP_BITS		0x808080
#define STRAY_PIXELS_DIVISOR	500

static unsigned int gcd(unsigned int a, unsigned int b)
{
	return b ? gcd(b, a % b) : a;
}

/* The side of the largest squares that tile the picture and are each flat in the bits of @mask. */
static unsigned int cell_side(const struct picture *picture, uint32_t mask)
{
	unsigned int side = gcd(picture->width, picture->height);
	const uint32_t *pixel = picture->pixels;

	for (unsigned int y = 0; y < picture->height && side > 1; y++) {
		for (unsigned int x = 0; x < picture->width; x++, pixel++) {
			if (x && (*pixel ^ pixel[-1]) & mask)
				side = gcd(x, side);
			if (y && (*pixel ^ *(pixel - picture->width)) & mask)
				side = gcd(y, side);
		}
	}
	return side;
}

/* Whether the picture is black and white but for the noise of JPEG, and has plenty of both. */
static bool is_compressed_code(const struct picture *picture)
{
	size_t count = picture->width * picture->height, dark = 0, light = 0;

	for (size_t i = 0; i < count; i++) {
		uint32_t quarters = picture->pixels[i] & (TOP_BITS | TOP_BITS >> 1);

		dark += !quarters;
		light += quarters == (TOP_BITS | TOP_BITS >> 1);
	}
	return count - dark - light <= count / STRAY_PIXELS_DIVISOR && MIN(dark, light) > count / 8;
}

static bool is_icon(const struct picture *picture)
{
	size_t count = picture->width * picture->height, repeats = 0;

	if (count > ICON_PIXELS)
		return false;
	for (size_t i = 1; i < count; i++)
		repeats += picture->pixels[i] == picture->pixels[i - 1];
	return repeats > count / 2;
}

/* The side of the squares that the picture is made of, or 0 if it is a smooth picture. */
unsigned int pixel_art_cell(const struct picture *picture)
{
	unsigned int limit = is_icon(picture) ? PALETTE_COLORS : FEW_COLORS;
	unsigned int side = cell_side(picture, WHITE);
	uint32_t colors[PALETTE_COLORS];

	if (side > 1 || picture_colors(picture, colors, limit) <= limit)
		return side;
	return is_compressed_code(picture) ? cell_side(picture, TOP_BITS) : 0;
}

/* Returns the part @window of the picture as it is at the size @scaled. */
struct picture pixel_art_enlarge(const struct picture *picture, struct size scaled,
				 struct box window)
{
	struct picture result = picture_new(window.width, window.height);
	double across = (double)picture->width / scaled.width;
	double down = (double)picture->height / scaled.height;
	uint32_t *pixel = result.pixels;

	for (int y = window.y; y < window.y + window.height; y++) {
		const uint32_t *row = picture->pixels + (size_t)((y + 0.5) * down) * picture->width;

		for (int x = window.x; x < window.x + window.width; x++)
			*pixel++ = row[(size_t)((x + 0.5) * across)];
	}
	return result;
}
