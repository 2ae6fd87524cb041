// SPDX-License-Identifier: GPL-2.0-only
/*
 * The later colour controllers: that of the 7.3 inch ACeP and of Spectra 6, and
 * those of four-colour glass. Their commands are known from Waveshare's, Pimoroni's
 * and GxEPD2's drivers alone, so the models know no others. Each clock limit is the
 * fastest that one of those uses, and the power times are as GxEPD2 measured them.
 */
#include "ultrachip.h"

/* The last byte of UC_COLOUR_WINDOW */
#define WINDOW_MODE_BYTE	8
#define WINDOW_ON		BIT(0)

#define COMMANDS(...)		.commands = { __VA_ARGS__, shared_commands, ultrachip_commands }

/* Drivers write these without saying what they are. */
#define UNDOCUMENTED(op, count)	SETTING(op, "undocumented setting", count)

static void set_window(struct chip *chip)
{
	ultrachip(chip)->windowed = chip->reg[UC_COLOUR_WINDOW][WINDOW_MODE_BYTE] & WINDOW_ON;
	ultrachip_check_window(chip);
}

static const struct command shared_commands[] = {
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
	{ SETTING(UC_COLOUR_WINDOW, "partial window", 9), .run = set_window },
	{ SETTING(UC_VCOM_TIMING, "VCOM timing", 1) },
	{ SETTING(UC_CASCADE, "cascade setting", 1) },
	{ SETTING(UC_COLOUR_TEMPERATURE, "force temperature", 1) },
	{ }
};

static const struct command large_commands[] = {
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
	ULTRACHIP(text, facts, 800, 480), COMMANDS(large_commands), \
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

static const struct ultrachip_variant four_colour_variant = {
	PALETTE(2), .has_colour_window = true,
	.palette = { INK_BLACK, INK_WHITE, INK_YELLOW, INK_RED },
};

#define FOUR_COLOUR_CHIP(text, width, height) \
	ULTRACHIP(text, &four_colour_variant, width, height), \
	.max_write_hz = 4000000, .max_read_hz = 4000000

static const struct command jd7966x_commands[] = {
	/* Pimoroni sends the parameter and Waveshare does not. */
	{ ACTION(UC_POWER_OFF, "power off", 0), .optional = 1, .run = ultrachip_power_off },
	{ SETTING(UC_POWER_OFF_SEQUENCE, "power off sequence", 3) },
	{ SETTING(UC_SOFT_START, "booster soft start", 7) },
	{ UNDOCUMENTED(0x4d, 1) },
	{ UNDOCUMENTED(0xe9, 1) },
	{ }
};

static const struct command jd79661_commands[] = {
	{ UNDOCUMENTED(0xb4, 1) },
	{ UNDOCUMENTED(0xb5, 1) },
	{ UNDOCUMENTED(0xb6, 1) },
	{ UNDOCUMENTED(0xe7, 1) },
	{ }
};

const struct controller jd79661 = {
	FOUR_COLOUR_CHIP("jd79661", 128, 250),
	COMMANDS(jd79661_commands, jd7966x_commands),
	.power_on_ms = 157, .power_off_ms = 81,
};

static const struct command jd79668_commands[] = {
	{ UNDOCUMENTED(0xae, 1) },
	{ UNDOCUMENTED(0xb0, 1) },
	{ UNDOCUMENTED(0xbd, 1) },
	{ UNDOCUMENTED(0xbe, 1) },
	{ }
};

const struct controller jd79668 = {
	FOUR_COLOUR_CHIP("jd79668", 400, 300),
	COMMANDS(jd79668_commands, jd7966x_commands),
	/* The JD79661's. */
	.power_on_ms = 157, .power_off_ms = 81,
};

static const struct command bwry_commands[] = {
	{ SETTING(UC_SOFT_START, "booster soft start", 3) },
	{ UNDOCUMENTED(0x66, 6) },
	{ UNDOCUMENTED(0xb0, 1) },
	{ }
};

/* The unnamed chip of Waveshare's 3 inch panel. */
const struct controller bwry = {
	FOUR_COLOUR_CHIP("bwry", 168, 400),
	COMMANDS(bwry_commands),
	.power_on_ms = 574, .power_off_ms = 41,
};
