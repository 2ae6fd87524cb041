/* SPDX-License-Identifier: GPL-2.0-only */
/* What a panel is, apart from its controller. */
#ifndef SIM_GLASS_H
#define SIM_GLASS_H

#include "base.h"

/* Temperatures count sixteenths of a degree Celsius, the finest unit of any chip. */
#define DEGREE		16

#define GLASS_MAX_SIDE	2048

enum ink {
	INK_UNDEFINED,
	INK_BLACK,
	INK_DARK_GREY,
	INK_LIGHT_GREY,
	INK_WHITE,
	INK_RED,
	INK_YELLOW,
	INK_COUNT,
};

struct ink_look {
	const char *name;
	u8 rgb[3];
};

struct glass {
	const char *name;
	const char *chip;
	int width;
	int height;
	/* The third ink; INK_UNDEFINED on black and white glass. */
	enum ink colour;
	/* The rated range, in whole degrees. */
	int coldest;
	int warmest;
	/* How long the stored waveform takes in a room, and at @coldest. */
	unsigned int refresh_ms;
	unsigned int cold_refresh_ms;
	bool power_off_loses_ram;
};

extern const struct ink_look ink_looks[INK_COUNT];
/* Ends with an entry that has no name. */
extern const struct glass known_glass[];

const struct glass *glass_by_name(const char *name);
bool glass_describe(struct glass *glass, const char *chip, int width, int height,
		    const char *inks);
const char *glass_inks(const struct glass *glass);
u64 glass_refresh_ns(const struct glass *glass, int temperature);

#endif
