// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pimoroni's Inky boards on Solomon controllers. Values, order and pauses are
 * those of its inky library (commit 07035b3).
 */

#include "panels/steps/solomon.h"

#define INKY_BLACK_GLASS	EPAPER_TWO_COLOURS
#define INKY_RED_GLASS		EPAPER_THREE_COLOURS(EPAPER_RED)
#define INKY_YELLOW_GLASS	EPAPER_THREE_COLOURS(EPAPER_YELLOW)
#define INKY_BLACK_INKS		EPAPER_MONO
#define INKY_RED_INKS		(EPAPER_MONO | BIT(EPAPER_RED))
#define INKY_YELLOW_INKS	(EPAPER_MONO | BIT(EPAPER_YELLOW))

#define INKY_PHAT_SIZE		EPAPER_SIZE(104, 212, 23, 48)
#define INKY_WHAT_SIZE		EPAPER_SIZE(400, 300, 85, 64)

#define INKY_LEVELS								\
	[L70(0)] = 0x48, 0xa0, 0x10, 0x10, 0x13,				\
	[L70(1)] = 0x48, 0xa0, 0x80, 0x00, 0x03,				\
	[L70(3)] = 0x48, 0xa5, 0x00, 0xbb

#define BLACK_WAVEFORM									\
	EPAPER_TABLE(SSD_WAVEFORM, 70, INKY_LEVELS,					\
		     [G70(0)] = 0x10, 0x04, 0x04, 0x04, 0x04,				\
		     [G70(1)] = 0x10, 0x04, 0x04, 0x04, 0x04,				\
		     [G70(2)] = 0x04, 0x08, 0x08, 0x10, 0x10)

#define RED_WAVEFORM									\
	EPAPER_TABLE(SSD_WAVEFORM, 70, INKY_LEVELS,					\
		     [G70(0)] = 0x40, 0x0c, 0x20, 0x0c, 0x06,				\
		     [G70(1)] = 0x10, 0x08, 0x04, 0x04, 0x06,				\
		     [G70(2)] = 0x04, 0x08, 0x08, 0x10, 0x10,				\
		     [G70(3)] = 0x02, 0x02, 0x02, 0x40, 0x20,				\
		     [G70(4)] = 0x02, 0x02, 0x02, 0x02, 0x02)

#define RED_HT_WAVEFORM									\
	EPAPER_TABLE(SSD_WAVEFORM, 70,							\
		     [L70(0)] = 0x48, 0xa0, 0x10, 0x10, 0x13, 0x10, 0x10,		\
		     [L70(1)] = 0x48, 0xa0, 0x80, 0x00, 0x03, 0x80, 0x80,		\
		     [L70(3)] = 0x48, 0xa5, 0x00, 0xbb, 0x00, 0x48,			\
		     [G70(0)] = 0x43, 0x0a, 0x1f, 0x0a, 0x04,				\
		     [G70(1)] = 0x10, 0x08, 0x04, 0x04, 0x06,				\
		     [G70(2)] = 0x04, 0x08, 0x08, 0x10, 0x0b,				\
		     [G70(3)] = 0x02, 0x04, 0x04, 0x40, 0x10,				\
		     [G70(4)] = 0x06, 0x06, 0x06, 0x02, 0x02)

#define YELLOW_WAVEFORM									\
	EPAPER_TABLE(SSD_WAVEFORM, 70,							\
		     [L70(0)] = 0xfa, 0x94, 0x8c, 0xc0, 0xd0,				\
		     [L70(1)] = 0xfa, 0x94, 0x2c, 0x80, 0xe0,				\
		     [L70(2)] = 0xfa,							\
		     [L70(3)] = 0xfa, 0x94, 0xf8, 0x80, 0x50, 0x00, 0xcc,		\
		     [L70(4)] = 0xbf, 0x58, 0xfc, 0x80, 0xd0, 0x00, 0x11,		\
		     [G70(0)] = 0x40, 0x10, 0x40, 0x10, 0x08,				\
		     [G70(1)] = 0x08, 0x10, 0x04, 0x04, 0x10,				\
		     [G70(2)] = 0x08, 0x08, 0x03, 0x08, 0x20,				\
		     [G70(3)] = 0x08, 0x04, 0x00, 0x00, 0x10,				\
		     [G70(4)] = 0x10, 0x08, 0x08, 0x00, 0x20)

#define INKY_SOURCES(high, low)	EPAPER_SET(SSD_SOURCE_VOLTAGE, high, 0xac, low)

/* The first boards. Pimoroni drives one gate more than the glass has; so does this. */
#define INKY_SSD1675(board, gates, colour, ms, ...)					\
	SSD_PANEL, INKY_##board##_SIZE, INKY_##colour##_GLASS,				\
	.controller = &epaper_ssd1675,							\
	SSD_BORDERS(INKY_##colour##_INKS, 0x00, 0x31, [EPAPER_RED] = 0x73,		\
		    [EPAPER_YELLOW] = 0x33),						\
	.init = EPAPER_SEQUENCE								\
		(EPAPER_RESET_FOR(100), SSD_RESTART, SSD_BLOCKS,		\
		 SSD_GATES((gates) + 1, 0x00), SSD_DRIVE(0x17, 0x41, 0xac, 0x32),	\
		 SSD_FRAME(0x07, 0x04), SSD_ROWS_DOWNWARDS, EPAPER_SET(SSD_VCOM, 0x3c)), \
	.full[EPAPER_NORMAL] = {							\
		.setup = EPAPER_SEQUENCE(SSD_CHOSEN_BORDER, __VA_ARGS__),		\
		.draw = EPAPER_SEQUENCE(SSD_COLOUR_PLANES, SSD_DRAW_LOADED),		\
		.duration_ms = ms,							\
	}

const struct epaper_panel epaper_inky_phat_black = {
	INKY_SSD1675(PHAT, 212, BLACK, 8000, BLACK_WAVEFORM),
};

const struct epaper_panel epaper_inky_phat_red = {
	INKY_SSD1675(PHAT, 212, RED, 45000, RED_WAVEFORM),
};

const struct epaper_panel epaper_inky_phat_red_ht = {
	INKY_SSD1675(PHAT, 212, RED, 45000, RED_HT_WAVEFORM),
};

const struct epaper_panel epaper_inky_phat_yellow = {
	INKY_SSD1675(PHAT, 212, YELLOW, 45000, INKY_SOURCES(0x07, 0x32), YELLOW_WAVEFORM),
};

const struct epaper_panel epaper_inky_what_black = {
	INKY_SSD1675(WHAT, 300, BLACK, 10000, BLACK_WAVEFORM),
};

const struct epaper_panel epaper_inky_what_red = {
	INKY_SSD1675(WHAT, 300, RED, 45000, INKY_SOURCES(0x30, 0x22), RED_WAVEFORM),
};

const struct epaper_panel epaper_inky_what_red_ht = {
	INKY_SSD1675(WHAT, 300, RED, 45000, INKY_SOURCES(0x30, 0x22), RED_HT_WAVEFORM),
};

const struct epaper_panel epaper_inky_what_yellow = {
	INKY_SSD1675(WHAT, 300, YELLOW, 45000, INKY_SOURCES(0x07, 0x32), YELLOW_WAVEFORM),
};

/* The later boards leave command 22 at its reset value, which runs the stored waveform. */
#define INKY_STORED(chip, gates, colour, ms, ...)					\
	SSD_PANEL, INKY_##colour##_GLASS,						\
	.controller = &(chip),								\
	SSD_BORDERS(INKY_##colour##_INKS, 0x00, 0x01, [EPAPER_RED] = 0x06,		\
		    [EPAPER_YELLOW] = 0x0f),						\
	.init = EPAPER_SEQUENCE								\
		(EPAPER_RESET_FOR(500), EPAPER_DO(SSD_SOFT_RESET),		\
		 EPAPER_DELAY(1000), EPAPER_WAIT, SSD_GATES(gates, 0x00),		\
		 SSD_FRAME(0x1b, 0x0b), SSD_ROWS_DOWNWARDS, EPAPER_SET(SSD_VCOM, 0x70)), \
	.full[EPAPER_NORMAL] = {							\
		.setup = EPAPER_SEQUENCE(__VA_ARGS__),					\
		.draw = EPAPER_SEQUENCE(SSD_COLOUR_PLANES,				\
					EPAPER_MEASURING_AS_RESET(SSD_UPDATE_STEPS),	\
					EPAPER_DO(SSD_ACTIVATE), EPAPER_WAIT_REFRESH),	\
		.duration_ms = ms,							\
	}

/*
 * The pHAT that Pimoroni calls SSD1608 has a second bank, so is taken to be an
 * SSD1680. It gets an SSD1608's table all the same, which the stored one replaces.
 */
#define INKY_SSD1608(colour, ms)							\
	.width = 122, .height = 250, .first_source = 8, .width_mm = 24, .height_mm = 49, \
	INKY_STORED(epaper_ssd1680, 250, colour, ms, SSD1608_TABLE, SSD_CHOSEN_BORDER)
#define INKY_SSD1683(colour, ms) \
	INKY_WHAT_SIZE, INKY_STORED(epaper_ssd1683, 300, colour, ms, SSD_CHOSEN_BORDER)

const struct epaper_panel epaper_inky_phat_ssd1608_black = { INKY_SSD1608(BLACK, 5000) };

const struct epaper_panel epaper_inky_phat_ssd1608_red = { INKY_SSD1608(RED, 30000) };

const struct epaper_panel epaper_inky_phat_ssd1608_yellow = { INKY_SSD1608(YELLOW, 30000) };

const struct epaper_panel epaper_inky_what_ssd1683_black = { INKY_SSD1683(BLACK, 5000) };

const struct epaper_panel epaper_inky_what_ssd1683_red = { INKY_SSD1683(RED, 30000) };

const struct epaper_panel epaper_inky_what_ssd1683_yellow = { INKY_SSD1683(YELLOW, 30000) };
