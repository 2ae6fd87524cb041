// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chips with two planes and two bytes of UC_DATA_INTERVAL: the HT0001 and its
 * twin the UC8171, after the GDEH037Z01 datasheet, and the UC8179 (GD7965).
 */
#include "ultrachip.h"

#define COLOUR_GROUPS		10
#define COLOUR_EXTRA_BYTES	((COLOUR_GROUPS - UC_MONO_GROUPS) * UC_GROUP_BYTES)

/* The first byte of UC_DATA_INTERVAL */
#define INTERVAL_FLOAT_BORDER	BIT(7)
#define INTERVAL_BORDER		0x30
#define INTERVAL_COPY		BIT(3)	/* as on the UC8179; GxEPD2 relies on it */
#define INTERVAL_DDX		0x03

#define PLL_RATE		0x0f
#define HT0001_PLL_50_HZ	0x04
#define UC8179_PLL_50_HZ	0x06

#define GLASS_INTACT		BIT(0)

static u64 ht0001_frame_ns(const struct chip *chip)
{
	unsigned int code = chip->reg[UC_PLL][0] & PLL_RATE;

	return NSEC_PER_SEC / (code == PLL_RATE ? 200 : 10 * (code + 1));
}

static u64 uc8179_frame_ns(const struct chip *chip)
{
	static const u8 hz[] = {
		5, 10, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 130, 150, 200,
	};

	return NSEC_PER_SEC / hz[chip->reg[UC_PLL][0] & PLL_RATE];
}

static unsigned int polarity(const struct chip *chip)
{
	return chip->reg[UC_DATA_INTERVAL][0] & INTERVAL_DDX;
}

/* The code with no row selects a border table, which no known waveform drives. */
static const char *border(const struct chip *chip, const struct waveform *waveform)
{
	u8 setting = chip->reg[UC_DATA_INTERVAL][0];
	int row = ultrachip_border_row(chip, field(setting, INTERVAL_BORDER));

	if (setting & INTERVAL_FLOAT_BORDER)
		return "floating";
	return row < 0 ? "unchanged" : refresh_border(&waveform->row[row]);
}

/* Assumed to keep both planes without the copy bit, after Waveshare's 7in5_V2 partial flow. */
static enum banks banks(const struct chip *chip)
{
	if (chip->reg[UC_DATA_INTERVAL][0] & INTERVAL_COPY)
		return BANKS_COPY;
	return banks_or(chip, BANKS_KEEP);
}

static u8 read_glass_check(struct chip *chip, unsigned int index)
{
	return chip->faults & FAULT_BROKEN_GLASS ? 0 : GLASS_INTACT;
}

static const struct command shared_commands[] = {
	{ ACTION(UC_AUTO, "auto sequence", 1), .run = ultrachip_auto },
	{ SETTING(UC_TABLE_VCOM, "VCOM table", UC_TABLE_BYTES), .optional = COLOUR_EXTRA_BYTES },
	{ SETTING(UC_TABLE_KW, "black-to-white table", UC_TABLE_BYTES),
	  .optional = COLOUR_EXTRA_BYTES },
	{ SETTING(UC_TABLE_WK, "white-to-black table", UC_TABLE_BYTES),
	  .optional = COLOUR_EXTRA_BYTES },
	{ SETTING(UC_TABLE_KK, "black-to-black table", UC_TABLE_BYTES),
	  .optional = COLOUR_EXTRA_BYTES },
	{ SETTING(UC_TABLE_OPTION, "table option", 2) },
	/* Assumed: these two make the chip busy, as UC_MEASURE does. */
	{ QUERY(UC_GLASS_CHECK, "panel glass check", 1),
	  .run = ultrachip_start_measurement, .read = read_glass_check },
	{ QUERY(UC_LOW_POWER, "low power detection", 1),
	  .run = ultrachip_start_measurement, .read = ultrachip_read_supply },
	{ QUERY(UC_REVISION, "revision", 1), .read = ultrachip_read_erased },
	{ SETTING(UC_LOW_POWER_LEVEL, "low power level", 1) },
	{ }
};

static const struct command ht0001_commands[] = {
	{ SETTING(UC_PLL, "frame rate", 1), .initial = { HT0001_PLL_50_HZ } },
	{ SETTING(UC_DATA_INTERVAL, "VCOM and data interval", 2), .initial = { 0x31, 0x07 } },
	{ SETTING(UC_RESOLUTION, "resolution", 3) },
	{ SETTING(UC_FIRST_CHANNELS, "gate and source start", 3) },
	{ SETTING(UC_WINDOW, "partial window", 7),
	  .initial = { 0x00, 0xef, 0x00, 0x00, 0x01, 0xff, 0x01 }, .run = ultrachip_check_window },
	{ }
};

static const struct command uc8179_commands[] = {
	{ SETTING(UC_SOFT_START, "booster soft start", 4) },
	{ SETTING(UC_DUAL_SPI, "dual SPI", 1) },
	{ SETTING(UC_PLL, "frame rate", 1), .initial = { UC8179_PLL_50_HZ } },
	/* Waveshare sends only the first byte before it powers off. A refresh needs both. */
	{ SETTING(UC_DATA_INTERVAL, "VCOM and data interval", 1), .optional = 1,
	  .initial = { 0x31, 0x07 } },
	{ SETTING(UC_END_VOLTAGE, "end voltage", 1) },
	{ }
};

#define TWO_BYTE_INTERVAL \
	TWO_PLANES, .colour_groups = COLOUR_GROUPS, .border = border, .polarity = polarity, \
	.banks = banks, .run_table = ultrachip_run_table

static const struct ultrachip_variant ht0001_variant = {
	TWO_BYTE_INTERVAL,
	.x_bytes = 1,
	.frame_ns = ht0001_frame_ns,
};

const struct controller ht0001 = {
	ULTRACHIP("ht0001", &ht0001_variant, 240, 512),
	.alias = "uc8171",
	PLANE_COMMANDS(ht0001_commands, shared_commands),
	.max_write_hz = 10000000, .max_read_hz = 2857142,
	/* Borrowed from the GDEW0371W7, on which GxEPD2 measured them. */
	.power_on_ms = 126, .power_off_ms = 40,
};

static const struct ultrachip_variant uc8179_variant = {
	TWO_BYTE_INTERVAL,
	.x_bytes = 2,
	.has_stored_resolution = true,
	.frame_ns = uc8179_frame_ns,
};

const struct controller uc8179 = {
	ULTRACHIP("uc8179", &uc8179_variant, 800, 600), USUAL_CLOCKS,
	PLANE_COMMANDS(uc8179_commands, shared_commands),
	/* As GxEPD2 measured them on the GDEW075T7. */
	.power_on_ms = 134, .power_off_ms = 40,
};
