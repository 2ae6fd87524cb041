// SPDX-License-Identifier: GPL-2.0-only
/* How the IT8951 unpacks pixels into its memory, which has a byte for each. */
#include "it8951.h"

/* The first parameter of a load */
#define FORMAT_BIG_ENDIAN	BIT(8)
#define FORMAT_DEPTH		0x30
#define FORMAT_ROTATION		0x03

#define WORD_BITS		16

/* Reports an area that is not all on the panel, or a buffer that is not the host's to use. */
bool it8951_check_area(struct chip *chip, u32 address, const struct area *area)
{
	const struct glass *glass = &chip->glass;

	if (area->x1 < area->x0 || area->y1 < area->y0)
		chip_rule(chip, "empty area");
	else if (area->x0 < 0 || area->y0 < 0 || area->x1 >= glass->width ||
		 area->y1 >= glass->height)
		chip_rule(chip, "area outside the panel");
	else if (address < glass->firmware.image_buffer ||
		 address + (u64)area->y1 * glass->width + area->x1 >= IT_MEMORY_BYTES)
		chip_rule(chip, "address %x is outside the image memory", address);
	else
		return true;
	return false;
}

/* One quarter turn is as pbert519/it8951 and tinydrm_it8951 have it; the others are inferred. */
static struct area rotate(const struct chip *chip, struct area area)
{
	int right = chip->glass.width - 1, bottom = chip->glass.height - 1;

	switch (it8951_of(chip)->load.rotation) {
	case 1:
		return (struct area) { area.y0, bottom - area.x1, area.y1, bottom - area.x0 };
	case 2:
		return (struct area) {
			right - area.x1, bottom - area.y1, right - area.x0, bottom - area.y0,
		};
	case 3:
		return (struct area) { right - area.y1, area.x0, right - area.y0, area.x1 };
	default:
		return area;
	}
}

/* A guess: three bits are the top of four. */
static int pixels_in_word(const struct it8951_load *load)
{
	return WORD_BITS / (load->depth == 3 ? 4 : load->depth);
}

/* Rows are padded out to the panel's word boundaries. */
static int row_start(const struct it8951_load *load)
{
	return load->area.x0 - load->area.x0 % pixels_in_word(load);
}

static struct area whole_image(const struct glass *glass, int rotation)
{
	if (rotation % 2)
		return (struct area) { 0, 0, glass->height - 1, glass->width - 1 };
	return (struct area) { 0, 0, glass->width - 1, glass->height - 1 };
}

void it8951_begin_load(struct chip *chip)
{
	static const int depths[] = { 2, 3, 4, 8 };
	struct it8951 *state = it8951_of(chip);
	struct it8951_load *load = &state->load;
	u16 format = state->params[0];
	struct area target;

	*load = (struct it8951_load) {
		.address = state->load_address,
		.depth = depths[field(format, FORMAT_DEPTH)],
		.rotation = field(format, FORMAT_ROTATION),
		.big_endian = format & FORMAT_BIG_ENDIAN,
	};
	load->area = chip->bus.opcode == IT_LOAD_AREA ? it8951_area_param(chip, 1) :
							whole_image(&chip->glass, load->rotation);
	load->x = row_start(load);
	load->y = load->area.y0;
	target = rotate(chip, load->area);

	if (format & ~(FORMAT_BIG_ENDIAN | FORMAT_DEPTH | FORMAT_ROTATION))
		chip_rule(chip, "unknown format %04x", format);
	if (state->packed_writes != 1)
		chip_rule(chip, "load without packed writes, register 0004");
	if (state->resting)
		chip_rule(chip, "load while resting");
	if (it8951_is_updating(chip, load->address, &target))
		chip_rule(chip, "load into an area that is being updated");
	load->open = it8951_check_area(chip, load->address, &target);
}

static void store(struct chip *chip, int x, int y, u8 value)
{
	struct area at = rotate(chip, (struct area) { x, y, x, y });
	u32 address = it8951_of(chip)->load.address + at.y0 * chip->glass.width + at.x0;

	chip->bank[IT_BANK_BYTES][address] = value;
	chip->bank[IT_BANK_UNWRITTEN][address] = 0;
}

void it8951_load_word(struct chip *chip, u16 word)
{
	struct it8951_load *load = &it8951_of(chip)->load;
	int count = pixels_in_word(load), bits = WORD_BITS / count;
	u8 mask = 0xff << (8 - load->depth);

	if (!load->open)
		return;
	if (load->y > load->area.y1) {
		chip_rule(chip, "more pixels than the area holds");
		return;
	}

	for (int i = 0; i < count; i++, load->x++) {
		int shift = bits * (load->big_endian ? count - 1 - i : i);

		if (load->x >= load->area.x0 && load->x <= load->area.x1)
			store(chip, load->x, load->y, word >> shift << (8 - bits) & mask);
	}
	if (load->x > load->area.x1) {
		load->x = row_start(load);
		load->y++;
	}
}

void it8951_end_load(struct chip *chip)
{
	struct it8951_load *load = &it8951_of(chip)->load;

	if (load->open && load->y <= load->area.y1)
		chip_rule(chip, "the pixels do not fill the area");
	load->open = false;
}
