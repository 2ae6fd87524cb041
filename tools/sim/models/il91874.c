// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chips of 2.7 inch glass, after Waveshare's, Adafruit's and GxEPD2's drivers:
 * the IL91874 (EK79652), whose windows travel with the data, and the EK79686.
 */
#include "uc8176.h"

/* X, Y, width and height, each high byte first. */
#define AREA_BYTES		8
#define AREA_MASK		0x1ff
#define WITHIN_BYTE		7

/* Before the groups of the VCOM table. */
#define VCOM_LEADING_BYTES	2

#define PLL_75_HZ		0x3a

/*
 * Fitted to GxEPD2's three measurements with the usual code. The only other, in
 * Waveshare's four greys, is assumed to give the rate that their tables have elsewhere.
 */
static u64 frame_ns(const struct chip *chip)
{
	return chip->reg[UC_PLL][0] == PLL_75_HZ ? NSEC_PER_SEC / 75 : NOMINAL_FRAME;
}

static u64 run_table(const struct chip *chip, u8 opcode, struct pigment *pigment)
{
	int skipped = opcode == UC_TABLE_VCOM ? VCOM_LEADING_BYTES : 0;

	return ultrachip_run_groups(chip, chip->reg[opcode] + skipped, pigment);
}

static struct area given_area(struct chip *chip)
{
	const u8 *bytes = chip->reg[chip->bus.opcode];
	int words[AREA_BYTES / 2];
	struct area area;

	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		words[i] = (bytes[2 * i] << 8 | bytes[2 * i + 1]) & AREA_MASK;
	area.x0 = words[0] & ~WITHIN_BYTE;
	area.y0 = words[1];
	area.x1 = area.x0 + (words[2] & ~WITHIN_BYTE) - 1;
	area.y1 = area.y0 + words[3] - 1;
	ultrachip_check_area(chip, &area);
	return area;
}

static void expect_area(struct chip *chip)
{
	chip->bus.expected = AREA_BYTES;
}

static void write_area(struct chip *chip, u8 byte, unsigned int index)
{
	int plane = chip->bus.opcode == UC_AREA_DATA_2;
	struct area area;

	if (index >= AREA_BYTES) {
		ultrachip_write_area(chip, plane, byte, index - AREA_BYTES);
		return;
	}

	chip->reg[chip->bus.opcode][index] = byte;
	if (index + 1 < AREA_BYTES)
		return;
	area = given_area(chip);
	ultrachip_begin_area(chip, plane, &area);
}

/* Every driver also sends the first byte alone as it starts, which refreshes nothing. */
static void refresh_area(struct chip *chip, u8 byte, unsigned int index)
{
	struct area area;

	if (index + 1 < AREA_BYTES)
		return;
	area = given_area(chip);
	ultrachip_refresh_area(chip, &area);
}

static const struct command shared_commands[] = {
	/* Adafruit adds a byte. */
	{ ACTION(UC_POWER_OFF, "power off", 0), .surplus = 1, .run = ultrachip_power_off },
	{ }
};

static const struct command il91874_commands[] = {
	{ SETTING(UC_POWER, "power setting", 4), .optional = 1 },
	{ SETTING(UC_SOFT_START, "booster soft start", 3) },
	{ QUERY(UC_DATA_STOP, "data stop", 1), .read = ultrachip_read_data_flag },
	{ RAM_WRITE(UC_AREA_DATA_1, "partial data 1"), .run = expect_area, .write = write_area },
	{ RAM_WRITE(UC_AREA_DATA_2, "partial data 2"), .run = expect_area, .write = write_area },
	{ ACTION(UC_AREA_REFRESH, "partial refresh", 1), .optional = AREA_BYTES - 1,
	  .write = refresh_area },
	{ SETTING(UC_TABLE_VCOM, "VCOM table", VCOM_LEADING_BYTES + UC_TABLE_BYTES) },
	{ SETTING(UC_TABLE_WW, "white-to-white table", UC_TABLE_BYTES) },
	{ SETTING(UC_TABLE_KW, "black-to-white or colour table", UC_TABLE_BYTES) },
	{ SETTING(UC_TABLE_WK, "white-to-black or white table", UC_TABLE_BYTES) },
	{ SETTING(UC_TABLE_KK, "black table", UC_TABLE_BYTES) },
	{ UNDOCUMENTED(UC_TABLE_BORDER, UC_TABLE_BYTES) },
	{ UNDOCUMENTED(0xf8, 2) },
	{ }
};

static const struct ultrachip_variant variant = {
	ONE_BYTE_INTERVAL,
	.x_bytes = 2,
	.has_stored_resolution = true,
	.frame_ns = frame_ns,
	.run_table = run_table,
	.banks = uc8176_keeps,
};

const struct controller il91874 = {
	ULTRACHIP("il91874", &variant, 320, 300),
	KNOWN_FROM_DRIVERS(il91874_commands, shared_commands),
	/* As GxEPD2 measured them on the GDEW027W3. */
	.power_on_ms = 98, .power_off_ms = 28,
};

/* Commands 90 and 91 are no window here. */
static const struct command ek79686_commands[] = {
	{ UNDOCUMENTED(0x4d, 1) }, { UNDOCUMENTED(0x83, 1) }, { UNDOCUMENTED(0x84, 1) },
	{ UNDOCUMENTED(0x86, 1) }, { UNDOCUMENTED(0x87, 1) }, { UNDOCUMENTED(0x88, 1) },
	{ UNDOCUMENTED(0x90, 1) }, { UNDOCUMENTED(0x91, 1) }, { UNDOCUMENTED(0xa8, 1) },
	{ UNDOCUMENTED(0xa9, 1) }, { UNDOCUMENTED(0xaa, 1) }, { UNDOCUMENTED(0xab, 1) },
	{ UNDOCUMENTED(0xb1, 1) }, { UNDOCUMENTED(0xb9, 1) },
	{ }
};

/* Its size and power times are borrowed from the IL91874. */
const struct controller ek79686 = {
	ULTRACHIP("ek79686", &variant, 320, 300),
	KNOWN_FROM_DRIVERS(ek79686_commands, shared_commands),
	.power_on_ms = 98, .power_off_ms = 28,
};
