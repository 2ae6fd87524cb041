// SPDX-License-Identifier: GPL-2.0-only
/* What the later colour controllers share, and those of the 7.3 inch ACeP and of Spectra 6. */
#include "colour.h"

/* The last byte of UC_COLOUR_WINDOW */
#define WINDOW_MODE_BYTE	8
#define WINDOW_ON		BIT(0)

static void set_window(struct chip *chip)
{
	ultrachip(chip)->windowed = chip->reg[UC_COLOUR_WINDOW][WINDOW_MODE_BYTE] & WINDOW_ON;
	ultrachip_check_window(chip);
}

const struct command colour_commands[] = {
	/* After a public JD79668 driver and notes on the SPD1657A's manual. */
	{ FORBIDDEN(0x90, "program mode") },
	{ FORBIDDEN(0x91, "program OTP") },
	{ FORBIDDEN(0xa2, "program configuration") },
	{ SETTING(UC_PANEL, "panel setting", 2),
	  .initial = { PANEL_INITIAL }, .run = ultrachip_set_panel },
	{ SETTING(UC_POWER, "power setting", 2) },
	{ ACTION(UC_POWER_OFF, "power off", 1), .run = ultrachip_power_off },
	{ ACTION(UC_REFRESH, "display refresh", 1), .run = ultrachip_display },
	{ SETTING(UC_DATA_INTERVAL, "VCOM and data interval", 1), .initial = { PACKED_INITIAL } },
	{ SETTING(UC_TCON, "TCON", 2) },
	{ QUERY(UC_REVISION, "revision", 3), .read = ultrachip_read_zero },
	{ SETTING(UC_COLOUR_WINDOW, "partial window", 9), .run = set_window },
	{ SETTING(UC_VCOM_TIMING, "VCOM timing", 1) },
	{ SETTING(UC_CASCADE, "cascade setting", 1) },
	{ SETTING(UC_COLOUR_TEMPERATURE, "force temperature", 1) },
	{ }
};

const struct command colour_large_commands[] = {
	{ SETTING(UC_POWER, "power setting", 1), .optional = 5 },
	{ SETTING(UC_POWER_OFF_SEQUENCE, "power off sequence", 4) },
	{ SETTING(UC_SOFT_START_1, "booster soft start 1", 4) },
	{ SETTING(UC_SOFT_START, "booster soft start 2", 4) },
	{ SETTING(UC_SOFT_START_3, "booster soft start 3", 4) },
	{ SETTING(UC_IMAGE_PROCESS, "image process", 2) },
	{ SETTING(UC_GATE_IDLE, "gate idle level", 1) },
	{ SETTING(UC_HEADER, "command header", 6) },
	{ }
};

#define LARGE_CHIP(text, facts) \
	ULTRACHIP(text, facts, 800, 480), COLOUR_COMMANDS(colour_large_commands), \
	.max_write_hz = 5000000, .max_read_hz = 5000000, .power_on_ms = 172, .power_off_ms = 145

static const struct ultrachip_variant acep_variant = {
	PALETTE(4), .has_colour_window = true,
	.palette = ACEP_INKS,
};

static const struct ultrachip_variant spectra6_variant = {
	PALETTE(4), .has_colour_window = true,
	.palette = { INK_BLACK, INK_WHITE, INK_YELLOW, INK_RED, [5] = INK_BLUE, INK_GREEN },
};

const struct controller acep_large = { LARGE_CHIP("acep", &acep_variant) };
const struct controller spectra6 = { LARGE_CHIP("spectra6", &spectra6_variant) };

/* Waveshare and Pimoroni send the first chip alone those that concern the supplies. */
static const struct command el133uf1_commands[] = {
	{ SETTING(UC_POWER, "power setting", 6) },
	{ SETTING(UC_POWER_OFF_SEQUENCE, "power off sequence", 4) },
	{ SETTING(UC_SOFT_START_1, "negative booster soft start", 2) },
	{ SETTING(UC_SOFT_START, "positive booster soft start", 2) },
	{ SETTING(UC_GATE_IDLE, "gate idle level", 1) },
	{ SETTING(0x74, "analog timing", 9) },
	{ SETTING(0xb0, "negative buck-boost", 1) },
	{ SETTING(0xb1, "VCOM power", 1) },
	{ SETTING(0xb6, "buffer enable", 1) },
	{ SETTING(0xb7, "positive boost enable", 1) },
	{ UNDOCUMENTED(0xa4, 9) }, { UNDOCUMENTED(0xa5, 3) }, { UNDOCUMENTED(0xf0, 6) },
	{ }
};

/* One of the two on 13.3 inch Spectra 6 glass. The power times are borrowed. */
const struct controller el133uf1 = {
	ULTRACHIP("el133uf1", &spectra6_variant, 1200, 800), COLOUR_COMMANDS(el133uf1_commands),
	.max_write_hz = 10000000, .max_read_hz = 5000000, .power_on_ms = 172, .power_off_ms = 145,
};
