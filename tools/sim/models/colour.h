/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The later colour controllers. Their commands are known from Waveshare's, Pimoroni's,
 * Adafruit's and GxEPD2's drivers alone, so the models know no others. Each clock limit
 * is the fastest that one of those uses, and the power times are as GxEPD2 measured them.
 */
#ifndef SIM_COLOUR_H
#define SIM_COLOUR_H

#include "ultrachip.h"

#define COLOUR_COMMANDS(...) \
	.commands = { __VA_ARGS__, colour_commands, ultrachip_commands }

#define TWO_BIT_CHIP(text, facts, width, height) \
	ULTRACHIP(text, facts, width, height), .max_write_hz = 4000000, .max_read_hz = 4000000

#define FOUR_INKS	{ INK_BLACK, INK_WHITE, INK_YELLOW, INK_RED }

/* colour.c */
extern const struct command colour_commands[];
extern const struct command colour_large_commands[];

/* four_colour.c */
extern const struct command four_colour_later_commands[];
extern const struct command jd79665_commands[];

#endif
