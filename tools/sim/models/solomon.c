// SPDX-License-Identifier: GPL-2.0-only
/* The commands that all Solomon controllers share, and their address counters. */
#include "solomon.h"

/* SOL_DATA_ENTRY */
#define ENTRY_X_UP		BIT(0)
#define ENTRY_Y_UP		BIT(1)
#define ENTRY_Y_FIRST		BIT(2)

/* SOL_READ_BANK */
#define READ_SECOND_BANK	BIT(0)

#define RESET_TEMPERATURE	0x7ff

void solomon_reset(struct chip *chip)
{
	int last_gate = chip->ram_height - 1;

	chip->reg[SOL_DRIVER_OUTPUT][0] = last_gate;
	chip->reg[SOL_DRIVER_OUTPUT][1] = last_gate >> 8;
	chip->reg[SOL_X_WINDOW][1] = chip->ram_width / 8 - 1;
	chip->reg[SOL_Y_WINDOW][2] = last_gate;
	chip->reg[SOL_Y_WINDOW][3] = last_gate >> 8;
	solomon(chip)->temperature = RESET_TEMPERATURE;
}

/* A counter wraps only on meeting the window's end exactly. Returns whether it did. */
static bool count(int *counter, int start, int end, bool up, int mask)
{
	bool wraps = *counter == end;

	*counter = wraps ? start : (*counter + (up ? 1 : -1)) & mask;
	return wraps;
}

static bool count_x(struct chip *chip)
{
	const u8 *window = chip->reg[SOL_X_WINDOW];
	u8 mask = solomon_variant(chip)->x_mask;

	return count(&solomon(chip)->x, window[0] & mask, window[1] & mask,
		     chip->reg[SOL_DATA_ENTRY][0] & ENTRY_X_UP, mask);
}

static bool count_y(struct chip *chip)
{
	const u8 *window = chip->reg[SOL_Y_WINDOW];

	return count(&solomon(chip)->y, solomon_gate(window), solomon_gate(window + 2),
		     chip->reg[SOL_DATA_ENTRY][0] & ENTRY_Y_UP, SOL_Y_MASK);
}

static void next_address(struct chip *chip)
{
	if (chip->reg[SOL_DATA_ENTRY][0] & ENTRY_Y_FIRST) {
		if (count_y(chip))
			count_x(chip);
	} else if (count_x(chip)) {
		count_y(chip);
	}
}

void solomon_write_ram(struct chip *chip, u8 byte, unsigned int index)
{
	int bank = chip->bus.opcode == SOL_WRITE_RAM ? SOL_BANK_NEW : SOL_BANK_SECOND;

	if (!ram_put(chip, bank, 8 * solomon(chip)->x, solomon(chip)->y, byte, 1))
		chip_rule(chip, "address outside the RAM");
	next_address(chip);
}

u8 solomon_read_ram(struct chip *chip, unsigned int index)
{
	int bank = chip->reg[SOL_READ_BANK][0] & READ_SECOND_BANK ? SOL_BANK_SECOND : SOL_BANK_NEW;
	u8 byte = 0;

	/* The first byte is a dummy. */
	if (!index)
		return BUS_FLOATING;

	for (int bit = 0; bit < 8; bit++)
		byte = byte << 1 | !!ram_get(chip, bank, 8 * solomon(chip)->x + bit,
					     solomon(chip)->y);
	next_address(chip);
	return byte;
}

static void set_x(struct chip *chip)
{
	solomon(chip)->x = chip->reg[SOL_X_COUNTER][0] & solomon_variant(chip)->x_mask;
}

static void set_y(struct chip *chip)
{
	solomon(chip)->y = solomon_gate(chip->reg[SOL_Y_COUNTER]);
}

/* Twelve signed bits, left-aligned. */
static void set_temperature(struct chip *chip)
{
	const u8 *value = chip->reg[SOL_WRITE_TEMPERATURE];

	solomon(chip)->temperature = (s16)(value[0] << 8 | value[1]) >> 4;
}

void solomon_take_table(struct chip *chip)
{
	solomon(chip)->table = TABLE_HOST;
}

const struct command solomon_commands[] = {
	{ SETTING(SOL_DRIVER_OUTPUT, "driver output", 3) },
	{ SETTING(SOL_DATA_ENTRY, "data entry mode", 1), .initial = { ENTRY_X_UP | ENTRY_Y_UP } },
	{ ACTION(SOL_SOFT_RESET, "software reset", 0), .run = chip_soft_reset },
	{ SETTING(SOL_WRITE_TEMPERATURE, "write temperature", 2), .run = set_temperature },
	{ ACTION(SOL_ACTIVATE, "master activation", 0), .run = solomon_activate },
	{ SETTING(SOL_UPDATE_STEPS, "update control 2", 1), .initial = { 0xff } },
	{ RAM_WRITE(SOL_WRITE_RAM, "write RAM"), .write = solomon_write_ram },
	{ FORBIDDEN(SOL_SENSE_VCOM, "sense VCOM") },
	{ FORBIDDEN(SOL_PROGRAM_VCOM, "program VCOM OTP") },
	{ SETTING(SOL_VCOM, "VCOM", 1) },
	{ FORBIDDEN(SOL_PROGRAM_WAVEFORM, "program waveform OTP") },
	{ FORBIDDEN(SOL_PROGRAM_SELECTION, "program OTP selection") },
	{ SETTING(SOL_X_WINDOW, "X window", 2) },
	{ SETTING(SOL_Y_WINDOW, "Y window", 4) },
	{ SETTING(SOL_X_COUNTER, "X counter", 1), .run = set_x },
	{ SETTING(SOL_Y_COUNTER, "Y counter", 2), .run = set_y },
	{ ACTION(SOL_NOP, "no operation", 0) },
	{ }
};
