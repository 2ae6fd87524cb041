// SPDX-License-Identifier: GPL-2.0-only
/*
 * A Pimoroni Inky names itself in an EEPROM. The layout and the variants are
 * those of eeprom.py, auto.py and inky.py in github.com/pimoroni/inky.
 */

#include <string.h>
#include <sys/ioctl.h>

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "lib/inky_eeprom.h"
#include "lib/text.h"

#define INKY_ADDRESS	0x50
#define INKY_MAX_SIDE	2000

enum { INKY_BLACK = 1, INKY_RED, INKY_YELLOW, INKY_LAST_COLOR = 7 };

struct inky_id {
	uint8_t width[2];
	uint8_t height[2];
	uint8_t color;
	uint8_t revision;
	uint8_t variant;
};

/* @by_color: the name ends in the third ink. @rotated: portrait RAM on a landscape board. */
static const struct inky_board {
	uint8_t variants[5];
	const char *name;
	bool by_color;
	bool rotated;
} boards[] = {
	{ { 1, 4, 5 }, "inky-phat", .by_color = true, .rotated = true },
	{ { 2, 3, 6, 7, 8 }, "inky-what", .by_color = true },
	{ { 10, 11, 12 }, "inky-phat-ssd1608", .by_color = true, .rotated = true },
	{ { 14 }, .name = "inky-impression-5in7" },
	{ { 15, 16 }, .name = "inky-impression-4in" },
	{ { 17, 18, 19 }, "inky-what-ssd1683", .by_color = true },
	{ { 20 }, .name = "inky-impression-7in3" },
	{ { 21, 27 }, "inky-impression-13in3", .rotated = true },
	{ { 22, 26 }, .name = "inky-impression-7in3-spectra" },
	{ { 23 }, "inky-phat-4colour", .rotated = true },
	{ { 24 }, .name = "inky-what-4colour" },
	{ { 25 }, "inky-impression-4in-spectra", .rotated = true },
	{ { 28 }, .name = "inky-what-4colour-ssd2683" },
};

/* With no stop after the offset, an EEPROM with one-byte offsets takes no write from this. */
static bool read_id(int bus, struct inky_id *id)
{
	uint8_t offset[2] = {};
	struct i2c_msg messages[] = {
		{ .addr = INKY_ADDRESS, .len = sizeof(offset), .buf = offset },
		{ .addr = INKY_ADDRESS, .flags = I2C_M_RD, .len = sizeof(*id), .buf = (void *)id },
	};
	struct i2c_rdwr_ioctl_data transfer = { messages, ARRAY_SIZE(messages) };

	return ioctl(bus, I2C_RDWR, &transfer) == ARRAY_SIZE(messages);
}

static bool is_side(const uint8_t *bytes)
{
	unsigned int pixels = bytes[0] | bytes[1] << 8;

	return pixels && pixels <= INKY_MAX_SIDE;
}

/* Other boards have EEPROMs at this address too. */
static bool is_inky(const struct inky_id *id)
{
	return is_side(id->width) && is_side(id->height) && id->color <= INKY_LAST_COLOR &&
	       id->variant;
}

static const struct inky_board *board_of(const struct inky_id *id)
{
	for (const struct inky_board *board = boards; board < boards + ARRAY_SIZE(boards); board++)
		if (memchr(board->variants, id->variant, sizeof(board->variants)) &&
		    (!board->by_color || (id->color >= INKY_BLACK && id->color <= INKY_YELLOW)))
			return board;
	return NULL;
}

static const char *model_of(const struct inky_board *board, const struct inky_id *id)
{
	static const char * const colors[] = {
		[INKY_BLACK] = "black", [INKY_RED] = "red", [INKY_YELLOW] = "yellow"
	};
	/* Pimoroni's code gives 6 the high-temperature waveform; its list of names says 7. */
	bool hot = id->color == INKY_RED && (id->variant == 1 || id->variant == 6);

	if (!board->by_color)
		return board->name;
	return format("%s-%s%s", board->name, colors[id->color], hot ? "-ht" : "");
}

bool inky_identify(int bus, struct inky *inky)
{
	const struct inky_board *board;
	struct inky_id id;

	if (!read_id(bus, &id) || !is_inky(&id))
		return false;

	board = board_of(&id);
	*inky = (struct inky){ .variant = id.variant };
	if (board) {
		inky->model = model_of(board, &id);
		inky->setting = format("%s%s", inky->model, board->rotated ? ",rotate=90" : "");
	}
	return true;
}
