// SPDX-License-Identifier: GPL-2.0-only
/* IL3897 (SSD1675A), after the GDEH0213D30LT datasheet, and the SSD1675B. */
#include "ssd16xx.h"

static const struct command commands[] = {
	{ SETTING(SOL_RAM_OPTIONS, "update control 1", 1) },
	{ SETTING(SOL_AC_VCOM, "AC VCOM", 2) },
	{ SETTING(SOL_WAVEFORM, "waveform", TABLE_OF_70), .run = solomon_take_table },
	{ SETTING(SOL_OTP_SELECTION, "OTP selection", 7), .write = ssd16xx_check_selection },
	{ SETTING(SOL_DUMMY_LINES, "dummy lines", 1), .initial = { 0x30 } },
	{ SETTING(SOL_LINE_WIDTH, "gate line width", 1), .initial = { 0x0a } },
	{ SETTING(SOL_ANALOG_BLOCK, "analog block", 1) },
	{ SETTING(SOL_DIGITAL_BLOCK, "digital block", 1) },
	{ }
};

static const struct ssd16xx_variant variant = {
	.solomon = { SSD16XX_DISPLAY, .x_mask = 0x3f, .y_mask = 0x1ff },
	.layout = TABLE_OF_70,
	.ping_pong_byte = 4,
};

const struct controller il3897 = {
	SSD16XX("il3897", &variant, 160, 296),
	.commands = { commands, ssd16xx_commands, solomon_commands },
	/* Borrowed from the GDEH0213B72, on which GxEPD2 measured them. */
	.power_on_ms = 91, .power_off_ms = 173,
};

static const struct command ssd1675b_commands[] = {
	{ SETTING(SOL_WAVEFORM, "waveform", TABLE_OF_100), .run = solomon_take_table },
	{ }
};

static const struct ssd16xx_variant ssd1675b_variant = {
	.solomon = { SSD16XX_DISPLAY, .x_mask = 0x3f, .y_mask = 0x1ff },
	.layout = TABLE_OF_100,
	.ping_pong_byte = 4,
};

/* GxEPD2's and Adafruit's drivers differ from those for the IL3897 only in the table. */
const struct controller ssd1675b = {
	SSD16XX("ssd1675b", &ssd1675b_variant, 160, 296),
	.commands = { ssd1675b_commands, commands, ssd16xx_commands, solomon_commands },
	/* As GxEPD2 measured them on the GDEH0213B73. */
	.power_on_ms = 90, .power_off_ms = 229,
};
