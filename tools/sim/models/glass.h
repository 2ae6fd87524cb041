/* SPDX-License-Identifier: GPL-2.0-only */
/* What a panel is, apart from its controller. */
#ifndef SIM_GLASS_H
#define SIM_GLASS_H

#include "assembly.h"

/* Temperatures count sixteenths of a degree Celsius, the finest unit of any chip. */
#define DEGREE		16

#define ROOM_TEMPERATURE	(20 * DEGREE)

#define GLASS_MAX_SIDE	2048
/* For glass.first_source: wherever the host put a picture of this width. */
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
	/* Those of the sixteen greys that have no name above. */
	INK_GREY_1, INK_GREY_2, INK_GREY_3, INK_GREY_4,
	INK_GREY_6, INK_GREY_7, INK_GREY_8, INK_GREY_9,
	INK_GREY_11, INK_GREY_12, INK_GREY_13, INK_GREY_14,
	INK_COUNT,
};

#define GREYS		16
#define FIRMWARE_TEXT	16

struct ink_look {
	const char *name;
	u8 rgb[3];
};

struct flip {
	bool x, y;
};

/* Of a board whose controller has a processor of its own. */
struct firmware {
	char version[FIRMWARE_TEXT + 1];
	/* Names the set of waveforms. */
	char lut[FIRMWARE_TEXT + 1];
	u32 image_buffer;
	unsigned int run_ms;
	unsigned int standby_ms;
	unsigned int vcom_ms;
};

struct controller;

struct glass {
	/* NULL in a trace that gives none. */
	const char *name;
	/* Other names of the same glass, ending with NULL. Optional. */
	const char *const *also;
	const char *chip;
	/* For a name of a chip that stands for several. Optional. */
	const struct controller *model;
	/* NULL for glass with one chip. */
	const struct assembly *assembly;
	struct firmware firmware;
	/* How the viewer's picture differs from the one that the chips drive. */
	struct flip flip;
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
	/* The false temperature that selects each, as a byte; 0 for the chip's usual one. */
	u8 fast_key;
	u8 grey_key;
	u8 partial_key;
	/* @refresh_ms at @coldest; 0 if unknown. */
	unsigned int cold_refresh_ms;
	/* How long a pixel takes between black and white; 0 for the usual time. */
	unsigned int travel_ms;
	/* Many short strokes each way leave a pixel in the middle, whatever it showed. */
	bool mixes_when_shaken;

	/* The chip's source that drives the leftmost pixel. */
	int first_source;
	/* The rows of its RAM, where a working driver uses more than the datasheet has. */
	int ram_rows;
	/* The chip's first source drives the rightmost pixel. */
	bool sources_reversed;
	/* The chip's first gate drives the bottom row. */
	bool gates_reversed;
	/* The rows are in order only when the chip scans its even gates first. */
	bool gates_interlaced;
	/* Even gates run down from the middle row, and odd gates up. */
	bool gates_folded;
	/* The board has no D/C line: the first byte after a select is the command. */
	bool command_follows_select;
	/* The SSD1680 starts with RAM column 0 on @first_source. */
	bool starts_narrow;
	/* The chip starts with the resolution of this glass. */
	bool resolution_stored;
	/* The stored full waveform takes the second bank for a third ink, though there is none. */
	bool needs_blank_second_bank;
	bool power_off_loses_ram;
	/* The chip select must rise after each byte. */
	bool needs_deselect;
	/* After an operation, the BUSY pin stays asserted until the host asks for the status. */
	bool busy_needs_poll;
	/* After the power-off, the BUSY pin stays asserted until a reset. */
	bool busy_when_off;
	/* The stored waveform loads though no temperature was measured or written. */
	bool works_unmeasured;
	/* Its vendor sets every bit of a Solomon chip's display option, but for the first byte. */
	bool takes_display_option;
	/* Each bank of a Solomon chip has its own address counters. */
	bool banks_count_apart;
	/* Each refresh exchanges the banks that an UltraChip's two data commands write. */
	bool planes_alternate;
	/* Gives an UltraChip its polarity until the host writes command 50; 0 if nothing does. */
	u8 stored_interval;
	/* Its driver sends one byte too many with this command, to no harm. */
	bool pads;
	u8 padded_opcode;
};

/* catalogue.c */
const struct glass *glass_next(const struct glass *glass);
const char *glass_name(const struct glass *glass, int number);
bool glass_by_name(struct glass *glass, const char *name);

/* glass_unnamed.c */
bool glass_describe(struct glass *glass, const char *chip, int width, int height,
		    const char *inks);

/* glass.c */
extern const struct ink_look ink_looks[INK_COUNT];
extern const u8 grey_inks[GREYS];
bool glass_is_like(const struct glass *glass, const struct glass *other);
bool glass_is_key(const struct glass *glass, u8 key, int temperature);
enum ink glass_third_ink(const struct glass *glass);
u64 glass_time_ns(const struct glass *glass, unsigned int room_ms, int temperature);

#endif
