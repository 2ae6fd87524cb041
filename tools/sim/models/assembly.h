/* SPDX-License-Identifier: GPL-2.0-only */
/* How several chips share one glass. */
#ifndef SIM_ASSEMBLY_H
#define SIM_ASSEMBLY_H

#include "base.h"

#define MAX_CHIPS	4

/* How a command finds its chip. */
enum addressing {
	BY_CHIP_SELECT,
	/* One chip select; bit 7 of a command turns it to the second chip. */
	BY_COMMAND_BIT,
	/* One chip select; command A2 names the chips that get what follows. */
	BY_COMMAND_A2,
};

/* The rectangle of the glass that one chip drives. */
struct tile {
	int x, y, width, height;
	/* As in struct glass. */
	bool sources_reversed;
	bool gates_reversed;
	/* The chip before this one makes its voltages and measures its temperature. */
	bool slave;
};

struct assembly {
	/* The model of each chip. */
	const char *chip;
	/* Traces with this name for the chips have their pictures upside down. Optional. */
	const char *turned_name;
	enum addressing addressing;
	/* Each gate drives this many rows of the tile, one after the other; 0 for one. */
	int rows_per_gate;
	int count;
	struct tile tiles[MAX_CHIPS];
};

#endif
