/* SPDX-License-Identifier: GPL-2.0-only */
/* The UC8176's relatives: two planes, and one byte of UC_DATA_INTERVAL. */
#ifndef SIM_UC8176_H
#define SIM_UC8176_H

#include "ultrachip.h"

#define INTERVAL_INITIAL	0xd7

#define ONE_BYTE_INTERVAL \
	TWO_PLANES, .colour_groups = UC_MONO_GROUPS, .border = uc8176_border, \
	.polarity = uc8176_polarity

/*
 * For a chip with no datasheet: it takes only the commands that working drivers send,
 * and no faster clock than theirs.
 */
#define KNOWN_FROM_DRIVERS(...) \
	.commands = { __VA_ARGS__, uc8176_least_commands, ultrachip_commands }, \
	.max_write_hz = 4000000, .max_read_hz = 4000000

extern const struct command uc8151_commands[];
extern const struct command uc8176_least_commands[];
extern const struct command uc8176_window_commands[];
unsigned int uc8176_polarity(const struct chip *chip);
const char *uc8176_border(const struct chip *chip, const struct waveform *waveform);
enum banks uc8176_copies(const struct chip *chip);
enum banks uc8176_keeps(const struct chip *chip);

#endif
