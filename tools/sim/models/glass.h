/* SPDX-License-Identifier: GPL-2.0-only */
/* What a panel is, apart from its controller. */
#ifndef SIM_GLASS_H
#define SIM_GLASS_H

#include "base.h"

/* Temperatures count sixteenths of a degree Celsius, the finest unit of any chip. */
#define DEGREE		16

#define ROOM_TEMPERATURE	(20 * DEGREE)

#define GLASS_MAX_SIDE	2048
/* For glass.first_source: whichever the chip is set to start from. */
#define SOURCE_UNKNOWN	(-1)

enum ink {
	INK_UNDEFINED,
	INK_BLACK,
	INK_DARK_GREY,
	INK_LIGHT_GREY,
	INK_WHITE,
	INK_RED,
	INK_YELLOW,
	INK_GREEN,
	INK_BLUE,
	INK_ORANGE,
	INK_COUNT,
};

struct ink_look {
	const char *name;
	u8 rgb[3];
};

struct glass {
	/* NULL in a trace that gives none. */
	const char *name;
	const char *chip;
	int width;
	int height;
	/* One letter for each, as in a trace. */
	const char *inks;
	/* The rated range, in whole degrees. */
	int coldest;
	int warmest;

	/* How long each stored waveform takes in a room; 0 if the glass has no such one. */
	unsigned int refresh_ms;
	unsigned int fast_ms;
	unsigned int grey_ms;
	unsigned int partial_ms;
	/* @refresh_ms at @coldest; 0 if unknown. */
	unsigned int cold_refresh_ms;
	/* How long a pixel takes between black and white; 0 for the usual time. */
	unsigned int travel_ms;

	/* The chip's source that drives the leftmost pixel. */
	int first_source;
	/* The chip's first gate drives the bottom row. */
	bool gates_reversed;
	/* The rows are in order only when the chip scans its even gates first. */
	bool gates_interlaced;
	/* The SSD1680 starts with RAM column 0 on @first_source. */
	bool starts_narrow;
	/* The chip starts with the resolution of this glass. */
	bool resolution_stored;
	/* The stored full waveform takes the second bank for a third ink, though there is none. */
	bool needs_blank_second_bank;
	bool power_off_loses_ram;
	/* The chip select must rise after each byte. */
	bool needs_deselect;
	/* The UC8176 starts with 1 for the third ink, as its datasheet says. */
	bool starts_with_one_for_colour;
};

/* catalogue.c; ends with an entry that has no name. */
extern const struct glass known_glass[];

/* glass.c */
extern const struct ink_look ink_looks[INK_COUNT];
const struct glass *glass_by_name(const char *name);
bool glass_is_like(const struct glass *glass, const struct glass *other);
bool glass_describe(struct glass *glass, const char *chip, int width, int height,
		    const char *inks);
enum ink glass_third_ink(const struct glass *glass);
u64 glass_time_ns(const struct glass *glass, unsigned int room_ms, int temperature);

#endif
