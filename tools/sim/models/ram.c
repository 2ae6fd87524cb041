// SPDX-License-Identifier: GPL-2.0-only
/* The two banks of display RAM, which remember what was never written. */
#include <string.h>

#include "model.h"

void ram_lose(struct chip *chip)
{
	for (size_t i = 0; i < ARRAY_SIZE(chip->bank); i++)
		memset(chip->bank[i], RAM_UNDEFINED, (size_t)chip->ram_width * chip->ram_height);
}

/* Stores a byte's pixels from @x on, top bits first. Fails outside the RAM. */
bool ram_put(struct chip *chip, int bank, int x, int y, u8 byte, int bits_per_pixel)
{
	for (int shift = 8 - bits_per_pixel; shift >= 0; shift -= bits_per_pixel, x++) {
		if (!in_ram(chip, x, y))
			return false;
		chip->bank[bank][y * chip->ram_width + x] =
			byte >> shift & (BIT(bits_per_pixel) - 1);
	}
	return true;
}

static bool may_be(u8 stored, unsigned int bit)
{
	return stored == RAM_UNDEFINED || stored == bit;
}

/* The values that 2 * @high + @low may have, one bit each. */
unsigned int ram_rows(u8 high, u8 low)
{
	unsigned int rows = 0;

	for (unsigned int row = 0; row < 4; row++)
		if (may_be(high, row >> 1) && may_be(low, row & 1))
			rows |= BIT(row);
	return rows;
}

void ram_choose_rows(const struct chip *chip,
		     unsigned int (*select)(const struct chip *chip, u8 high, u8 low),
		     struct row_choice *choice)
{
	for (int high = 0; high <= RAM_UNDEFINED; high++)
		for (int low = 0; low <= RAM_UNDEFINED; low++)
			choice->rows[high][low] = select(chip, high, low);
}

void ram_exchange(struct chip *chip, enum banks how, int new_bank, const struct area *area)
{
	if (how == BANKS_KEEP)
		return;

	for (int y = area->y0; y <= area->y1; y++) {
		for (int x = area->x0; x <= area->x1 && in_ram(chip, x, y); x++) {
			int at = y * chip->ram_width + x;
			u8 old = chip->bank[!new_bank][at];

			chip->bank[!new_bank][at] = chip->bank[new_bank][at];
			if (how == BANKS_SWAP)
				chip->bank[new_bank][at] = old;
		}
	}
}
