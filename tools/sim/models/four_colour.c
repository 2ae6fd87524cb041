// SPDX-License-Identifier: GPL-2.0-only
/* The controllers of glass with black, white, yellow and red. */
#include "colour.h"

static const struct ultrachip_variant variant = {
	PALETTE(2), .has_colour_window = true, .palette = FOUR_INKS,
};

#define FOUR_COLOUR_CHIP(text, width, height)	TWO_BIT_CHIP(text, &variant, width, height)

/* GxEPD2 gives these for the JD79660, JD79661 and JD79667; the others borrow them. */
#define JD_POWER_TIMES	.power_on_ms = 157, .power_off_ms = 81
#define HX_POWER_TIMES	.power_on_ms = 65, .power_off_ms = 84
#define EARLY_POWER_TIMES	.power_on_ms = 574, .power_off_ms = 41

/* Of the chips whose glass may have a fast waveform. */
const struct command four_colour_later_commands[] = {
	{ SETTING(UC_FIRST_CHANNELS, "gate and source start", 4) },
	{ ACTION(UC_LOAD_WAVEFORM, "load waveform", 0), .optional = 1,
	  .run = ultrachip_load_waveform },
	{ UNDOCUMENTED(0xe7, 1) }, { UNDOCUMENTED(0xe9, 1) },
	{ }
};

static const struct command jd7966x_commands[] = {
	/* Pimoroni sends the parameter and Waveshare does not. */
	{ ACTION(UC_POWER_OFF, "power off", 0), .optional = 1, .run = ultrachip_power_off },
	{ SETTING(UC_POWER_OFF_SEQUENCE, "power off sequence", 3) },
	{ SETTING(UC_SOFT_START, "booster soft start", 7) },
	{ UNDOCUMENTED(0x4d, 1) }, { UNDOCUMENTED(0xe9, 1) },
	{ }
};

const struct controller jd79660 = {
	FOUR_COLOUR_CHIP("jd79660", 200, 200), JD_POWER_TIMES,
	COLOUR_COMMANDS(jd7966x_commands, four_colour_later_commands),
};

static const struct command jd79661_commands[] = {
	{ UNDOCUMENTED(0xb4, 1) }, { UNDOCUMENTED(0xb5, 1) }, { UNDOCUMENTED(0xb6, 1) },
	{ UNDOCUMENTED(0xe7, 1) },
	{ }
};

const struct controller jd79661 = {
	FOUR_COLOUR_CHIP("jd79661", 128, 250), JD_POWER_TIMES,
	COLOUR_COMMANDS(jd79661_commands, jd7966x_commands),
};

const struct command jd79665_commands[] = {
	{ SETTING(UC_SOFT_START, "booster soft start", 4) },
	{ UNDOCUMENTED(0x62, 8) },
	{ }
};

const struct controller jd79665 = {
	FOUR_COLOUR_CHIP("jd79665", 800, 480), .power_on_ms = 138, .power_off_ms = 82,
	COLOUR_COMMANDS(jd79665_commands, four_colour_later_commands),
};

static const struct command jd79667_commands[] = {
	{ UNDOCUMENTED(0x66, 6) },
	{ }
};

const struct controller jd79667 = {
	FOUR_COLOUR_CHIP("jd79667", 184, 384), JD_POWER_TIMES,
	COLOUR_COMMANDS(jd79667_commands, jd79661_commands, jd7966x_commands,
			four_colour_later_commands),
};

static const struct command jd79668_commands[] = {
	{ UNDOCUMENTED(0xae, 1) }, { UNDOCUMENTED(0xb0, 1) }, { UNDOCUMENTED(0xbd, 1) },
	{ UNDOCUMENTED(0xbe, 1) },
	{ }
};

const struct controller jd79668 = {
	FOUR_COLOUR_CHIP("jd79668", 400, 300), JD_POWER_TIMES,
	COLOUR_COMMANDS(jd79668_commands, jd7966x_commands),
};

static const struct command hx8717_commands[] = {
	{ SETTING(UC_POWER, "power setting", 6) },
	{ SETTING(UC_POWER_OFF_SEQUENCE, "power off sequence", 3) },
	{ SETTING(UC_SOFT_START, "booster soft start", 3) },
	{ }
};

const struct controller hx8717 = {
	FOUR_COLOUR_CHIP("hx8717", 400, 300), HX_POWER_TIMES,
	COLOUR_COMMANDS(hx8717_commands, four_colour_later_commands),
};

static const struct command ssd2683_commands[] = {
	{ SETTING(UC_SOFT_START, "booster soft start", 4) },
	{ SETTING(UC_FIRST_CHANNELS, "gate and source start", 4) },
	{ UNDOCUMENTED(0x62, 2) }, { UNDOCUMENTED(0xe9, 1) },
	{ }
};

/* The power times are borrowed from the SSD2677. */
const struct controller ssd2683 = {
	FOUR_COLOUR_CHIP("ssd2683", 400, 300), .power_on_ms = 83, .power_off_ms = 142,
	COLOUR_COMMANDS(ssd2683_commands),
};

/* Waveshare names none of the chips below. Their traffic shows six kinds. */

static const struct command bwry_commands[] = {
	{ SETTING(UC_SOFT_START, "booster soft start", 3) },
	{ UNDOCUMENTED(0x66, 6) }, { UNDOCUMENTED(0xb0, 1) },
	{ }
};

const struct controller bwry = {
	FOUR_COLOUR_CHIP("bwry", 168, 400), EARLY_POWER_TIMES,
	COLOUR_COMMANDS(bwry_commands),
};

static const struct command bwry_small_commands[] = {
	{ SETTING(UC_POWER_OFF_SEQUENCE, "power off sequence", 1) },
	{ SETTING(UC_RESOLUTION, "resolution", 3) },
	{ UNDOCUMENTED(0x66, 2), .optional = 2 }, { UNDOCUMENTED(0x68, 1) },
	{ UNDOCUMENTED(0xf0, 5) },
	{ }
};

static const struct ultrachip_variant small_variant = {
	PALETTE_PIXELS(2), .x_bytes = 1, .has_colour_window = true, .palette = FOUR_INKS,
};

const struct controller bwry_small = {
	TWO_BIT_CHIP("bwry", &small_variant, 168, 296), EARLY_POWER_TIMES,
	COLOUR_COMMANDS(bwry_small_commands, bwry_commands),
};

/* It starts as the chip of Spectra 6 glass does. */
const struct controller bwry_large = {
	FOUR_COLOUR_CHIP("bwry", 800, 480), .power_on_ms = 172, .power_off_ms = 140,
	COLOUR_COMMANDS(colour_large_commands),
};

const struct controller bwry_like_jd = {
	FOUR_COLOUR_CHIP("bwry", 128, 250), JD_POWER_TIMES,
	COLOUR_COMMANDS(jd79661_commands, jd7966x_commands, four_colour_later_commands),
};

static const struct command bwry_wide_commands[] = {
	{ UNDOCUMENTED(0xe5, 1) },
	{ }
};

/* One of the two on the 10.85 inch. */
const struct controller bwry_wide = {
	FOUR_COLOUR_CHIP("bwry", 680, 480), JD_POWER_TIMES,
	COLOUR_COMMANDS(bwry_wide_commands, jd7966x_commands, four_colour_later_commands),
};

/* Waveshare writes these between FF(A5) and FF(E3). */
static const struct command bwry_like_hx_commands[] = {
	{ UNDOCUMENTED(0xa8, 1) }, { UNDOCUMENTED(0xc3, 1) }, { UNDOCUMENTED(0xc9, 1) },
	{ UNDOCUMENTED(0xda, 1) }, { UNDOCUMENTED(0xdc, 1) }, { UNDOCUMENTED(0xdd, 1) },
	{ UNDOCUMENTED(0xde, 1) }, { UNDOCUMENTED(0xe8, 1) }, { UNDOCUMENTED(0xef, 6) },
	{ UNDOCUMENTED(0xfd, 1) }, { UNDOCUMENTED(0xff, 1) },
	{ }
};

const struct controller bwry_like_hx = {
	FOUR_COLOUR_CHIP("bwry", 240, 416), HX_POWER_TIMES,
	COLOUR_COMMANDS(bwry_like_hx_commands, hx8717_commands, four_colour_later_commands),
};
