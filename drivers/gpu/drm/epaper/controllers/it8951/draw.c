// SPDX-License-Identifier: GPL-2.0-only
/* Pictures on an IT8951: loading areas at the least depth, and updating them. */

#include <linux/delay.h>
#include <linux/ktime.h>

#include "controllers/it8951/board.h"

/* E Ink's figure for the longest waveform. */
#define IT8951_INIT_MS		2000
#define IT8951_TIMEOUT_FACTOR	4
#define IT8951_POLL_US		5000

#define IT8951_WHITE		15
#define IT8951_INKS		EPAPER_GREY_INK(IT8951_WHITE)

enum it8951_shading {
	IT8951_GREYS,
	IT8951_BLACK_AND_WHITE,
	IT8951_BLANK,
};

/**
 * struct it8951_load - an area on its way to the board
 * @image: the picture
 * @left: the rows that are yet to go
 * @bits: bits a pixel: 1 or 4
 * @codes: the code of each ink
 */
struct it8951_load {
	const struct epaper_image *image;
	struct drm_rect left;
	unsigned int bits;
	u8 codes[IT8951_INKS];
};

static u8 it8951_level(u8 ink, enum it8951_shading shading)
{
	if (shading == IT8951_BLANK || ink == EPAPER_WHITE)
		return IT8951_WHITE;
	if (shading == IT8951_BLACK_AND_WHITE)
		return epaper_is_quickly_white(ink) ? IT8951_WHITE : 0;
	return ink % EPAPER_GREY_INK(0);
}

/* The leftmost pixel is in the lowest bits of a word. */
static __always_inline __be16 *it8951_pack_row(__be16 *words, const u8 *inks, unsigned int count,
					       const u8 *codes, unsigned int bits)
{
	const u8 *end = inks + count;

	for (; inks < end; inks += 16 / bits) {
		unsigned int word = 0, i;

#pragma GCC unroll 16
		for (i = 0; i < 16 / bits; i++)
			word |= codes[inks[i]] << i * bits;
		*words++ = cpu_to_be16(word);
	}
	return words;
}

static size_t it8951_pack(void *context, u8 *bytes, size_t room)
{
	struct it8951_load *load = context;
	unsigned int width = drm_rect_width(&load->left), rows = room / (width * load->bits / 8);
	__be16 *words = (__be16 *)bytes;

	for (; rows && load->left.y1 < load->left.y2; rows--, load->left.y1++) {
		const u8 *inks = load->image->inks + load->left.x1 +
				 load->left.y1 * epaper_image_stride(load->image);

		words = load->bits == 1 ? it8951_pack_row(words, inks, width, load->codes, 1) :
					  it8951_pack_row(words, inks, width, load->codes, 4);
	}
	return (u8 *)words - bytes;
}

static int it8951_write(struct epaper_bus *bus, u16 address, u16 value)
{
	return epaper_it8951_command(bus, IT8951_WRITE_REGISTER, address, value);
}

/* One bit a pixel is loaded as if it were eight, and so spoils other pixels in the buffer. */
static int it8951_load(struct epaper_chip *chip, const struct drm_rect *area,
		       enum it8951_shading shading, unsigned int bits)
{
	struct it8951_load load = { .image = chip->job->image, .left = *area, .bits = bits };
	u16 depth = bits == 1 ? IT8951_EIGHT_BITS : IT8951_FOUR_BITS;
	unsigned int shrink = bits == 1 ? 8 : 1, ink;
	u32 buffer = to_it8951(chip)->buffer;
	struct epaper_bus *bus = &chip->bus;

	for (ink = 0; ink < IT8951_INKS; ink++)
		load.codes[ink] = it8951_level(ink, shading) >> (4 - bits);
	if (bits == 1 || shading != IT8951_GREYS)
		to_it8951(chip)->holds_picture = false;

	return it8951_write(bus, IT8951_LOAD_ADDRESS + 2, buffer >> 16) ?:
	       it8951_write(bus, IT8951_LOAD_ADDRESS, buffer) ?:
	       epaper_it8951_command(bus, IT8951_LOAD_AREA, depth, area->x1 / shrink, area->y1,
				     drm_rect_width(area) / shrink, drm_rect_height(area)) ?:
	       epaper_it8951_stream(bus, it8951_pack, &load) ?:
	       epaper_it8951_send(bus, IT8951_END_LOAD, NULL, 0);
}

/* On some boards HRDY covers an update, and on others only the register does. */
static int it8951_wait_update(struct epaper_chip *chip)
{
	unsigned int timeout_ms = IT8951_TIMEOUT_FACTOR * chip->refresh_ms + IT8951_INIT_MS;
	ktime_t deadline = ktime_add_ms(ktime_get(), timeout_ms);
	struct epaper_bus *bus = &chip->bus;
	u16 updating, packed;
	int ret;

	do {
		usleep_range(IT8951_POLL_US, 2 * IT8951_POLL_US);
		ret = epaper_it8951_wait(bus, timeout_ms) ?:
		      epaper_it8951_read(bus, IT8951_UPDATING, &updating);
	} while (!ret && updating && ktime_before(ktime_get(), deadline));
	if (!ret && updating)
		return epaper_bus_fail(bus, -ETIMEDOUT,
				       "the board is still updating after %u ms: check MISO and its 5 V supply",
				       timeout_ms);

	/* A board that has lost its supply, or its MISO, also says that it is done. */
	ret = ret ?: epaper_it8951_read(bus, IT8951_PACKED_WRITES, &packed);
	if (!ret && packed != 1)
		return epaper_bus_fail(bus, -EIO,
				       "the board restarted or fell silent in an update: check its 5 V supply and MISO");
	return ret;
}

static int it8951_update(struct epaper_chip *chip, const struct drm_rect *area, u16 mode,
			 unsigned int bits)
{
	const u16 parameters[] = {
		area->x1, area->y1, drm_rect_width(area), drm_rect_height(area), mode,
		to_it8951(chip)->buffer, to_it8951(chip)->buffer >> 16,
	};
	struct epaper_bus *bus = &chip->bus;
	u16 flags;
	int ret;

	chip->refresh_ms = mode == IT8951_INIT ? IT8951_INIT_MS :
						 chip->panel->full[EPAPER_NORMAL].duration_ms;
	if (bits == 4) {
		chip->progress = EPAPER_DROVE_GLASS;
		return epaper_it8951_send(bus, IT8951_UPDATE, parameters, 5) ?:
		       it8951_wait_update(chip);
	}

	ret = epaper_it8951_read(bus, IT8951_UPDATE_FLAGS, &flags) ?:
	      it8951_write(bus, IT8951_UPDATE_FLAGS, flags | IT8951_ONE_BIT) ?:
	      it8951_write(bus, IT8951_ONE_BIT_GREYS, IT8951_ONE_IS_WHITE);
	if (ret)
		return ret;

	chip->progress = EPAPER_DROVE_GLASS;
	return epaper_it8951_send(bus, IT8951_UPDATE_FROM, parameters, ARRAY_SIZE(parameters)) ?:
	       it8951_wait_update(chip) ?:
	       it8951_write(bus, IT8951_UPDATE_FLAGS, flags & ~IT8951_ONE_BIT);
}

static bool it8951_has_greys(const struct epaper_image *image, const struct drm_rect *area)
{
	return epaper_image_touches_colour(image, image, area, true);
}

/* Widths are multiples of 32 but at the right edge. Waveshare sends 16 there, but never 8. */
static unsigned int it8951_least_bits(struct epaper_chip *chip, const struct drm_rect *area,
				      enum it8951_shading shading)
{
	if (drm_rect_width(area) % 16)
		return 4;
	return shading == IT8951_GREYS && it8951_has_greys(chip->job->image, area) ? 4 : 1;
}

static int it8951_show(struct epaper_chip *chip, const struct drm_rect *area,
		       enum it8951_shading shading, u16 mode)
{
	unsigned int bits = it8951_least_bits(chip, area, shading);

	return it8951_load(chip, area, shading, bits) ?: it8951_update(chip, area, mode, bits);
}

static int it8951_draw_full(struct epaper_chip *chip, const struct epaper_job *job)
{
	const struct drm_rect *whole = &job->window;
	unsigned int bits, i;
	int ret = 0;

	/* The board picks each pixel's drive by what it thinks that it showed last. */
	if (chip->needs_full)
		ret = it8951_show(chip, whole, IT8951_BLANK, IT8951_INIT);
	if (ret)
		return ret;
	chip->needs_full = false;

	bits = it8951_least_bits(chip, whole, IT8951_GREYS);
	if (!to_it8951(chip)->holds_picture || bits == 1) {
		to_it8951(chip)->holds_picture = true;
		ret = it8951_load(chip, whole, IT8951_GREYS, bits);
	} else {
		for (i = 0; i < job->areas.count && !ret; i++)
			ret = it8951_load(chip, &job->areas.rects[i], IT8951_GREYS, bits);
	}
	return ret ?: it8951_update(chip, whole, IT8951_GC16, bits);
}

static int it8951_draw_areas(struct epaper_chip *chip, const struct epaper_job *job)
{
	const struct drm_rect *area = job->areas.rects, *end = area + job->areas.count;
	enum it8951_shading shading = job->quick ? IT8951_BLACK_AND_WHITE : IT8951_GREYS;
	u16 a2_mode = to_it8951(chip)->a2_mode;
	int ret = 0;

	if (chip->needs_full)
		return epaper_bus_fail(&chip->bus, -EIO,
				       "the board has restarted: check its 5 V supply");

	/* A2 is twice as quick as DU, but cannot start from a grey. */
	for (; area < end && !ret; area++) {
		u16 mode = IT8951_GC16;

		if (job->quick)
			mode = it8951_has_greys(job->before, area) ? IT8951_DU : a2_mode;
		ret = it8951_show(chip, area, shading, mode);
	}
	return ret;
}

int epaper_it8951_draw(struct epaper_chip *chip, const struct epaper_job *job)
{
	int ret = job->waveform == &chip->panel->partial ? it8951_draw_areas(chip, job) :
							   it8951_draw_full(chip, job);

	if (!ret)
		chip->progress = EPAPER_DREW;
	chip->ram_matches = !ret;
	return ret;
}
