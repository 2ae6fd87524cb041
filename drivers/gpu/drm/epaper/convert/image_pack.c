// SPDX-License-Identifier: GPL-2.0-only
/* Packs a picture's inks into the planes that a controller takes. */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <asm/byteorder.h>

#include "convert/image.h"

static u8 *epaper_pack_row(u8 *out, const u8 *inks, unsigned int count, const u8 *codes,
			   unsigned int bits)
{
	const u8 *end = inks + count;

	while (inks < end) {
		unsigned int byte = 0, filled;

		for (filled = 0; filled < 8; filled += bits)
			byte = byte << bits | codes[*inks++];
		*out++ = byte;
	}
	return out;
}

/* Gathers four inks below 4 into one byte, the first in the top bits. */
static unsigned int epaper_quad(__le32 inks)
{
	return le32_to_cpu(inks) * 0x40100401 >> 24;
}

static u8 *epaper_pack_quads(u8 *out, const __le32 *inks, unsigned int count, const u16 *quads,
			     unsigned int bits)
{
	const __le32 *end = inks + count / 4;

	if (bits == 1) {
		for (; inks < end; inks += 2)
			*out++ = quads[epaper_quad(inks[0])] << 4 | quads[epaper_quad(inks[1])];
		return out;
	}
	for (; inks < end; inks++) {
		u16 packed = quads[epaper_quad(*inks)];

		if (bits == 4)
			*out++ = packed >> 8;
		*out++ = packed;
	}
	return out;
}

/* Black is ink 0 and white is ink 1, so a multiplication gathers eight of them. */
static u8 *epaper_pack_mono(u8 *out, const __le64 *inks, unsigned int count, u8 black)
{
	const __le64 *end = inks + count / 8;

#pragma GCC unroll 4
	while (inks < end)
		*out++ = le64_to_cpu(*inks++) * 0x8040201008040201ULL >> 56 ^ black;
	return out;
}

/**
 * epaper_image_pack() - make a plane, with the leftmost pixel in the top bits
 * @plane: where it goes
 * @image: the picture
 * @window: the part to pack, from a multiple of 8 pixels, and a whole number of bytes wide
 * @inks: bit N is set if the picture may hold ink N
 * @codes: the code of each ink
 * @bits: bits a code: 1, 2 or 4
 *
 * Return: the length of the plane.
 */
size_t epaper_image_pack(u8 *plane, const struct epaper_image *image, const struct drm_rect *window,
			 unsigned int inks, const u8 *codes, unsigned int bits)
{
	unsigned int width = drm_rect_width(window), i;
	bool mono = inks < BIT(2) && bits == 1 && codes[0] != codes[1];
	bool by_quads = !mono && inks < BIT(4) && width % 4 == 0;
	u16 quads[256];
	u8 *out = plane;
	int y;

	for (i = 0; by_quads && i < ARRAY_SIZE(quads); i++)
		quads[i] = codes[i >> 6] << 3 * bits | codes[i >> 4 & 3] << 2 * bits |
			   codes[i >> 2 & 3] << bits | codes[i & 3];

	for (y = window->y1; y < window->y2; y++) {
		const u8 *row = image->inks + y * epaper_image_stride(image) + window->x1;

		if (mono)
			out = epaper_pack_mono(out, (const __le64 *)row, width, -codes[0]);
		else if (by_quads)
			out = epaper_pack_quads(out, (const __le32 *)row, width, quads, bits);
		else
			out = epaper_pack_row(out, row, width, codes, bits);
	}
	return out - plane;
}
