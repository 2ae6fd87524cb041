// SPDX-License-Identifier: GPL-2.0-only
/* SSD1680, SSD1681, SSD1683, SSD1685 and SSD1677. Power times are as GxEPD2 measured them. */
#include "ssd16xx.h"

/* Vendors' drivers load from the OTP with no sensor chosen, and write only the new bank. */
#define SUCCESSOR	.ping_pong_byte = 5, .otp_ping_pong = true, .works_unmeasured = true

/* Waveshare's tables end with these, which some of its drivers send along. */
#define TRAILING_VOLTAGES	6

#define COMMANDS(...) \
	.commands = { __VA_ARGS__, shared_commands, ssd16xx_commands, solomon_commands }

static const struct command shared_commands[] = {
	{ FORBIDDEN(SOL_PROGRAM_INITIAL, "program initial code") },
	{ FORBIDDEN(SOL_WRITE_INITIAL, "write initial code") },
	/* Fast flows send only the whole degrees. */
	{ SETTING(SOL_WRITE_TEMPERATURE, "write temperature", 1), .optional = 1,
	  .write = solomon_write_temperature },
	{ SETTING(SOL_RAM_OPTIONS, "update control 1", 2) },
	{ SETTING(SOL_OTP_SELECTION, "display option", 10), .write = ssd16xx_check_selection },
	{ SETTING(SOL_END_OPTION, "end option", 1) },
	{ }
};

/* The IL3897's, which vendors' drivers still send to no known effect. */
static const struct command leftover_commands[] = {
	{ SETTING(SOL_DUMMY_LINES, "dummy lines", 1) },
	{ SETTING(SOL_LINE_WIDTH, "gate line width", 1) },
	{ SETTING(SOL_ANALOG_BLOCK, "analog block", 1) },
	{ SETTING(SOL_DIGITAL_BLOCK, "digital block", 1) },
	{ }
};

static const struct command ssd1680_commands[] = {
	/*
	 * The Inky pHAT sends a table made for another chip, then loads the stored
	 * one over it. So a short table breaks a rule only if a refresh uses it.
	 */
	{ SETTING(SOL_WAVEFORM, "waveform", 1), .optional = TABLE_OF_153 - 1,
	  .surplus = TRAILING_VOLTAGES, .run = solomon_take_table },
	{ }
};

static const struct ssd16xx_variant ssd1680_variant = {
	.solomon = { SSD16XX_DISPLAY, .x_mask = 0x3f, .y_mask = 0x1ff, .narrow_margin = 8 },
	SUCCESSOR, .layout = TABLE_OF_153, .fast_degrees = { 100 },
};

const struct controller ssd1680 = {
	SSD16XX("ssd1680", &ssd1680_variant, 176, 296),
	COMMANDS(ssd1680_commands, leftover_commands),
	/* Assumed, as Waveshare sends a command straight after a pulse of 1 ms. */
	.quick_reset_ns = 2 * NSEC_PER_MSEC,
	.power_on_ms = 95, .power_off_ms = 140,
};

static const struct command ssd1681_commands[] = {
	{ SETTING(SOL_WAVEFORM, "waveform", TABLE_OF_153),
	  .surplus = TRAILING_VOLTAGES, .run = solomon_take_table },
	/* Waveshare sets the counters while the waveform loads. A refresh still forbids it. */
	{ SETTING(SOL_X_COUNTER, "X counter", 1), .run = solomon_set_x, .while_busy = true },
	{ SETTING(SOL_Y_COUNTER, "Y counter", 2), .run = solomon_set_y, .while_busy = true },
	{ }
};

static const struct ssd16xx_variant ssd1681_variant = {
	.solomon = { SSD16XX_DISPLAY, .x_mask = 0x3f, .y_mask = 0x1ff },
	SUCCESSOR, .layout = TABLE_OF_153, .fast_degrees = { 100 },
};

const struct controller ssd1681 = {
	SSD16XX("ssd1681", &ssd1681_variant, 200, 200),
	COMMANDS(ssd1681_commands),
	.power_on_ms = 96, .power_off_ms = 141,
};

static const struct command ssd1683_commands[] = {
	{ SETTING(SOL_WRITE_TEMPERATURE, "write temperature", 1),
	  .write = solomon_write_temperature },
	{ SETTING(SOL_WAVEFORM, "waveform", TABLE_OF_227), .run = solomon_take_table },
	{ }
};

/* On the 5.79 inch, Waveshare counts one chip's X down and GxEPD2 the other's, with like bytes. */
static const struct ssd16xx_variant ssd1683_variant = {
	.solomon = { SSD16XX_DISPLAY, .x_mask = 0x3f, .y_mask = 0x1ff, .mirrors_bytes = true },
	SUCCESSOR, .layout = TABLE_OF_227, .fast_degrees = { 90, 110 },
};

const struct controller ssd1683 = {
	SSD16XX("ssd1683", &ssd1683_variant, 400, 300),
	COMMANDS(ssd1683_commands, leftover_commands),
	.power_on_ms = 96, .power_off_ms = 268,
};

/* Known from GxEPD2 alone, which gives it no table; the rest is borrowed from the SSD1683. */
static const struct ssd16xx_variant ssd1685_variant = {
	.solomon = { SSD16XX_DISPLAY, .x_mask = 0x3f, .y_mask = 0x1ff },
	SUCCESSOR, .fast_degrees = { 110 },
};

const struct controller ssd1685 = {
	SSD16XX("ssd1685", &ssd1685_variant, 200, 384),
	.commands = { shared_commands, ssd16xx_commands, solomon_commands },
	.power_on_ms = 80, .power_off_ms = 80,
};

static const struct command ssd1677_commands[] = {
	{ SETTING(SOL_SOFT_START, "booster soft start", 5) },
	{ SETTING(SOL_WAVEFORM, "waveform", TABLE_OF_105), .run = solomon_take_table },
	{ SETTING(SOL_X_WINDOW, "X window", 4) },
	{ ACTION(SOL_FILL_SECOND_RAM, "fill second RAM", 1), .run = solomon_fill_ram },
	{ ACTION(SOL_FILL_RAM, "fill RAM", 1), .run = solomon_fill_ram },
	{ SETTING(SOL_X_COUNTER, "X counter", 2), .run = solomon_set_x },
	{ }
};

static const struct ssd16xx_variant ssd1677_variant = {
	.solomon = { SSD16XX_DISPLAY, .x_mask = 0x7f, .y_mask = 0x3ff, .x_in_pixels = true },
	SUCCESSOR, .layout = TABLE_OF_105, .fast_degrees = { 90 }, .sleep_loses_ram = true,
};

const struct controller ssd1677 = {
	SSD16XX("ssd1677", &ssd1677_variant, 960, 680),
	COMMANDS(ssd1677_commands),
	.power_on_ms = 84, .power_off_ms = 139,
};
