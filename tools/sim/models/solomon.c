// SPDX-License-Identifier: GPL-2.0-only
/* The commands that all Solomon controllers share, and their address counters. */
#include <string.h>

#include "solomon.h"

/* SOL_DATA_ENTRY */
#define ENTRY_X_UP		BIT(0)
#define ENTRY_Y_UP		BIT(1)
#define ENTRY_Y_FIRST		BIT(2)

/* SOL_READ_BANK */
#define READ_SECOND_BANK	BIT(0)

/* SOL_FILL_RAM */
#define FILL_FIRST_VALUE	BIT(7)
#define FILL_HEIGHT		0x70
#define FILL_WIDTH		0x07
#define FILL_SMALLEST_STEP	8
/* Assumed. */
#define FILL_TIME		(5 * NSEC_PER_MSEC)

static u8 *y_window_end(struct chip *chip)
{
	return chip->reg[SOL_Y_WINDOW] + (solomon_variant(chip)->y_in_one_byte ? 1 : 2);
}

static void put_word(u8 *bytes, int value)
{
	bytes[0] = value;
	bytes[1] = value >> 8;
}

void solomon_reset(struct chip *chip)
{
	put_word(chip->reg[SOL_DRIVER_OUTPUT], chip->ram_height - 1);
	put_word(y_window_end(chip), chip->ram_height - 1);
	if (solomon_variant(chip)->x_in_pixels)
		put_word(chip->reg[SOL_X_WINDOW] + 2, chip->ram_width - 1);
	else
		chip->reg[SOL_X_WINDOW][1] = chip->ram_width / 8 - 1;
	if (chip->glass.starts_narrow)
		chip->reg[SOL_RAM_OPTIONS][1] = SOURCES_NARROW;
	solomon(chip)->temperature = RESET_TEMPERATURE;
}

/*
 * Assumed, from the IL3897 on: a reset while awake spares the scan order, sources,
 * window and counters, since Waveshare's partial flows pulse reset and go on with
 * them. Deep sleep and SOL_SOFT_RESET clear them.
 */
void solomon_warm_reset(struct chip *chip)
{
	static const u8 spared[] = {
		SOL_DRIVER_OUTPUT, SOL_DATA_ENTRY, SOL_X_WINDOW, SOL_Y_WINDOW,
	};
	u8 values[ARRAY_SIZE(spared)][REGISTER_BYTES];
	u8 sources = chip->reg[SOL_RAM_OPTIONS][1];
	struct solomon before = *solomon(chip);

	for (size_t i = 0; i < ARRAY_SIZE(spared); i++)
		memcpy(values[i], chip->reg[spared[i]], REGISTER_BYTES);
	registers_reset(chip);
	for (size_t i = 0; i < ARRAY_SIZE(spared); i++)
		memcpy(chip->reg[spared[i]], values[i], REGISTER_BYTES);

	chip->reg[SOL_RAM_OPTIONS][1] = sources;
	memcpy(solomon(chip)->counters, before.counters, sizeof(before.counters));
}

/* The X address that is parameter @number of a command, in bytes. */
static int x_address(const struct chip *chip, u8 opcode, int number)
{
	const struct solomon_variant *variant = solomon_variant(chip);
	const u8 *params = chip->reg[opcode];

	if (variant->x_in_pixels)
		return (params[2 * number] | params[2 * number + 1] << 8) / 8 & variant->x_mask;
	return params[number] & variant->x_mask;
}

/* A counter wraps only on meeting the window's end exactly. Returns whether it did. */
static bool count(int *counter, int start, int end, bool up, int mask)
{
	bool wraps = *counter == end;
	int step = up ? 1 : -1;

	*counter = wraps ? start : (*counter + step) & mask;
	return wraps;
}

static bool count_x(struct chip *chip, struct solomon_address *at)
{
	return count(&at->x, x_address(chip, SOL_X_WINDOW, 0), x_address(chip, SOL_X_WINDOW, 1),
		     chip->reg[SOL_DATA_ENTRY][0] & ENTRY_X_UP, solomon_variant(chip)->x_mask);
}

static bool count_y(struct chip *chip, struct solomon_address *at)
{
	return count(&at->y, solomon_gate(chip, chip->reg[SOL_Y_WINDOW]),
		     solomon_gate(chip, y_window_end(chip)),
		     chip->reg[SOL_DATA_ENTRY][0] & ENTRY_Y_UP, solomon_variant(chip)->y_mask);
}

/* Returns where the next byte of @bank is, and moves on. */
static struct solomon_address take_address(struct chip *chip, enum solomon_bank bank)
{
	struct solomon_address *at = &solomon(chip)->counters[bank];
	struct solomon_address taken = *at;

	if (chip->reg[SOL_DATA_ENTRY][0] & ENTRY_Y_FIRST) {
		if (count_y(chip, at))
			count_x(chip, at);
	} else if (count_x(chip, at)) {
		count_y(chip, at);
	}
	if (!chip->glass.banks_count_apart)
		solomon(chip)->counters[!bank] = *at;
	return taken;
}

static u8 in_source_order(const struct chip *chip, u8 byte)
{
	u8 mirrored = 0;

	if (!solomon_variant(chip)->mirrors_bytes || chip->reg[SOL_DATA_ENTRY][0] & ENTRY_X_UP)
		return byte;
	for (int bit = 0; bit < 8; bit++)
		mirrored = mirrored << 1 | (byte >> bit & 1);
	return mirrored;
}

void solomon_write_ram(struct chip *chip, u8 byte, unsigned int index)
{
	int bank = chip->bus.opcode == SOL_WRITE_RAM ? SOL_BANK_NEW : SOL_BANK_SECOND;
	struct solomon_address at = take_address(chip, bank);

	if (!ram_put(chip, bank, 8 * at.x, at.y, in_source_order(chip, byte), 1))
		chip_rule(chip, "address outside the RAM");
}

u8 solomon_read_ram(struct chip *chip, unsigned int index)
{
	int bank = chip->reg[SOL_READ_BANK][0] & READ_SECOND_BANK ? SOL_BANK_SECOND : SOL_BANK_NEW;
	struct solomon_address at;
	u8 byte = 0;

	/* The first byte is a dummy. */
	if (!index)
		return BUS_FLOATING;

	at = take_address(chip, bank);
	for (int bit = 0; bit < 8; bit++)
		byte = byte << 1 | !!ram_get(chip, bank, 8 * at.x + bit, at.y);
	return in_source_order(chip, byte);
}

/* A chequerboard over the whole bank; the largest squares make it plain. */
void solomon_fill_ram(struct chip *chip)
{
	int bank = chip->bus.opcode == SOL_FILL_RAM ? SOL_BANK_NEW : SOL_BANK_SECOND;
	u8 pattern = chip->reg[chip->bus.opcode][0];
	int height = FILL_SMALLEST_STEP << field(pattern, FILL_HEIGHT);
	int width = FILL_SMALLEST_STEP << field(pattern, FILL_WIDTH);

	for (int y = 0; y < chip->ram_height; y++) {
		for (int x = 0; x < chip->ram_width; x += 8) {
			bool set = (field(pattern, FILL_FIRST_VALUE) + x / width + y / height) % 2;

			ram_put(chip, bank, x, y, set ? 0xff : 0x00, 1);
		}
	}
	chip_start(chip, FILL_TIME, NULL);
}

void solomon_set_x(struct chip *chip)
{
	for (int bank = SOL_BANK_NEW; bank <= SOL_BANK_SECOND; bank++)
		solomon(chip)->counters[bank].x = x_address(chip, SOL_X_COUNTER, 0);
}

void solomon_set_y(struct chip *chip)
{
	for (int bank = SOL_BANK_NEW; bank <= SOL_BANK_SECOND; bank++)
		solomon(chip)->counters[bank].y = solomon_gate(chip, chip->reg[SOL_Y_COUNTER]);
}

/* Twelve signed bits, left-aligned: whole degrees, then sixteenths. */
void solomon_write_temperature(struct chip *chip, u8 byte, unsigned int index)
{
	if (index)
		solomon(chip)->temperature += byte >> 4;
	else
		solomon(chip)->temperature = (s8)byte * DEGREE;
}

void solomon_take_table(struct chip *chip)
{
	solomon(chip)->table = TABLE_HOST;
}

const struct command solomon_commands[] = {
	{ SETTING(SOL_DRIVER_OUTPUT, "driver output", 3) },
	{ SETTING(SOL_DATA_ENTRY, "data entry mode", 1), .initial = { ENTRY_X_UP | ENTRY_Y_UP } },
	{ ACTION(SOL_SOFT_RESET, "software reset", 0), .run = chip_soft_reset },
	{ SETTING(SOL_WRITE_TEMPERATURE, "write temperature", 2),
	  .write = solomon_write_temperature },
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
	{ SETTING(SOL_X_COUNTER, "X counter", 1), .run = solomon_set_x },
	{ SETTING(SOL_Y_COUNTER, "Y counter", 2), .run = solomon_set_y },
	/* Allowed while busy, unlike the status query. */
	{ ACTION(SOL_NOP, "no operation", 0), .while_busy = true },
	{ }
};
