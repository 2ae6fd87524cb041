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

static u8 *epaper_pack_quads(u8 *out, const __le32 *inks, unsigned int count, const u8 *quads,
			     unsigned int bits)
{
	const __le32 *end = inks + count / 4;

	if (bits == 1) {
		for (; inks < end; inks += 2)
			*out++ = quads[epaper_quad(inks[0])] << 4 | quads[epaper_quad(inks[1])];
		return out;
	}
	for (; inks < end; inks++)
		*out++ = quads[epaper_quad(*inks)];
	return out;
}

/* Gathers inks below 16 in pairs, the first in the low bits. Codes have four bits. */
static u8 *epaper_pack_pairs(u8 *out, const __le64 *inks, unsigned int count, const u8 *pairs)
{
	const __le64 *end = inks + count / 8;

	for (; inks < end; inks++) {
		u64 word = le64_to_cpu(*inks);

		word |= word >> 4;
		*out++ = pairs[(u8)word];
		*out++ = pairs[(u8)(word >> 16)];
		*out++ = pairs[(u8)(word >> 32)];
		*out++ = pairs[(u8)(word >> 48)];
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
	bool by_quads = !mono && inks < BIT(4) && bits < 4;
	bool by_pairs = inks < BIT(16) && bits == 4;
	u8 packed[256], *out = plane;
	int y;

	for (i = 0; by_quads && i < ARRAY_SIZE(packed); i++)
		packed[i] = codes[i >> 6] << 3 * bits | codes[i >> 4 & 3] << 2 * bits |
			    codes[i >> 2 & 3] << bits | codes[i & 3];
	for (i = 0; by_pairs && i < ARRAY_SIZE(packed); i++)
		if (inks & BIT(i % 16) && inks & BIT(i / 16))
			packed[i] = codes[i % 16] << 4 | codes[i / 16];

	for (y = window->y1; y < window->y2; y++) {
		const u8 *row = image->inks + y * epaper_image_stride(image) + window->x1;

		if (mono) {
			out = epaper_pack_mono(out, (const __le64 *)row, width, -codes[0]);
		} else if (by_quads) {
			out = epaper_pack_quads(out, (const __le32 *)row, width, packed, bits);
		} else if (by_pairs) {
			out = epaper_pack_pairs(out, (const __le64 *)row, width, packed);
			out = epaper_pack_row(out, row + width / 8 * 8, width % 8, codes, bits);
		} else {
			out = epaper_pack_row(out, row, width, codes, bits);
		}
	}
	return out - plane;
}
