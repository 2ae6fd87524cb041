/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_ULTRACHIP_STEPS_H
#define EPAPER_ULTRACHIP_STEPS_H

/* The steps that panels on UltraChip controllers have in common. */

#include "controllers/families/ultrachip.h"
#include "panels/steps/figures.h"

#define UC_WIDE_SIZE(sources, gates)	EPAPER_SET(UC_SIZE, UC_BE16(sources), UC_BE16(gates))
#define UC_NARROW_SIZE(sources, gates)	EPAPER_SET(UC_SIZE, sources, UC_BE16(gates))

#define UC_ON		EPAPER_DO(UC_POWER_ON), EPAPER_WAIT
#define UC_ON_FOR(pause_ms)	EPAPER_DO(UC_POWER_ON), EPAPER_DELAY(pause_ms), EPAPER_WAIT
#define UC_OFF		EPAPER_DO(UC_POWER_OFF), EPAPER_WAIT
#define UC_DRAW		EPAPER_DO(UC_REFRESH), EPAPER_WAIT_REFRESH
/* The controller takes its temperature as it powers on. */
#define UC_ON_MEASURING	EPAPER_TEMPERATURE, UC_ON
#define UC_IN_WINDOW(...) \
	EPAPER_DO(UC_WINDOW_IN), EPAPER_WINDOW, __VA_ARGS__, EPAPER_DO(UC_WINDOW_OUT)

/* Makers store special waveforms under temperatures that no room reaches. */
#define UC_AS_IF(celsius)	EPAPER_SET(UC_CASCADE, UC_TEMPERATURE_FORCED), \
				EPAPER_SET(UC_FORCE_TEMPERATURE, celsius)
#define UC8179_QUICK_BOOSTER	EPAPER_SET(UC_BOOSTER, 0x27, 0x27, 0x18, 0x17)
#define UC8179_FRAME(sources, polarity)							\
	UC_WIDE_SIZE(sources, 480), EPAPER_SET(UC_DUAL_SPI, 0x00),			\
	EPAPER_BORDER(UC_DATA_INTERVAL, polarity, 0x07), EPAPER_SET(UC_TCON, 0x22)

/* In common.c */
extern const struct epaper_step epaper_uc_reset[], epaper_uc_slow_reset[], epaper_uc_sync[];
extern const struct epaper_step epaper_uc_power_off[], epaper_uc_sleep[];
extern const struct epaper_step epaper_uc_draw_colours[], epaper_uc_draw_red_as_1[];

#define UC_PANEL_OFF_BY(...) \
	.power_off = EPAPER_SEQUENCE(__VA_ARGS__), .sleep = epaper_uc_sleep
#define UC_PANEL	.power_off = epaper_uc_power_off, .sleep = epaper_uc_sleep
#define UC_NORMAL_AS(steps, ms, ...) \
	.full[EPAPER_NORMAL] = { .setup = EPAPER_SEQUENCE(__VA_ARGS__), .draw = steps, \
				 .duration_ms = ms }

/* Three colours in one-bit planes. */

/* The first plane is 0 for black, the second 0 for the colour, which wins. */
#define BLACK_PLANE	EPAPER_PLANE(UC_WRITE_PLANE1, [EPAPER_WHITE] = 1, [EPAPER_RED] = 1, \
				     [EPAPER_YELLOW] = 1)
#define COLOUR_PLANE	EPAPER_PLANE(UC_WRITE_PLANE2, [EPAPER_BLACK] = 1, [EPAPER_WHITE] = 1)
#define PLANES		BLACK_PLANE, COLOUR_PLANE
#define PLANES_RED_AS_1	BLACK_PLANE, EPAPER_PLANE(UC_WRITE_PLANE2, [EPAPER_RED] = 1)

/* For a data interval register of one byte, and of two. */
#define SHORT_BORDERS(colour)							\
	.borders = EPAPER_MONO | BIT(colour) | BIT(EPAPER_BORDER_FLOATING),	\
	.border = { [EPAPER_WHITE] = 0x40, [colour] = 0x80, [EPAPER_BORDER_FLOATING] = 0xc0 }
#define LONG_BORDERS(colour)							\
	.borders = EPAPER_MONO | BIT(colour) | BIT(EPAPER_BORDER_FLOATING),	\
	.border = { [EPAPER_WHITE] = 0x10, [colour] = 0x20, [EPAPER_BORDER_FLOATING] = 0x90 }

#define SHORT_BORDER	EPAPER_BORDER(UC_DATA_INTERVAL, 0x37)
#define USUAL_BOOSTER	EPAPER_SET(UC_BOOSTER, 0x17, 0x17, 0x17)
#define STORED_COLOURS	EPAPER_SET(UC_PANEL_SETTING, UC_NORMAL)

#define UC8176_COLOUR_GLASS(colour)							\
	.controller = &epaper_uc8176,							\
	.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,			\
	.plane_bits = 1,								\
	EPAPER_THREE_COLOURS(colour)

#define UC_RED_PANEL(chip) \
	UC_PANEL, .controller = &epaper_##chip, .plane_bits = 1, EPAPER_THREE_COLOURS(EPAPER_RED)

/* Black and white in one-bit planes. */

#define UC_MONO_PANEL(chip)	UC_PANEL, .controller = &epaper_##chip, .plane_bits = 1, \
				EPAPER_TWO_COLOURS
#define UC_BORDERS(black, white, floating)					\
	.borders = EPAPER_MONO | BIT(EPAPER_BORDER_FLOATING),			\
	.border = { [EPAPER_BLACK] = black, [EPAPER_WHITE] = white,		\
		    [EPAPER_BORDER_FLOATING] = floating }

#define STORED_TABLES		EPAPER_SET(UC_PANEL_SETTING, UC_MONO | UC_NORMAL)
#define HOST_TABLES		(UC_HOST_TABLES | UC_MONO | UC_NORMAL)

/* The first plane is the old picture and the second the new; @ink is sent as 1. */
#define OLD_PLANE(ink)		EPAPER_PLANE(UC_WRITE_PLANE1, [ink] = 1)
#define NEW_PLANE(ink)		EPAPER_PLANE(UC_WRITE_PLANE2, [ink] = 1)
#define OLD_ALL_ZERO		EPAPER_PLANE(UC_WRITE_PLANE1, 0)
#define OLD_ALL_WHITE \
	EPAPER_PLANE(UC_WRITE_PLANE1, [EPAPER_BLACK] = 1, [EPAPER_WHITE] = 1)

/* A partial waveform that uses this must power on in its setup. */
#define UC_PARTIAL(...)									\
	.draw = EPAPER_SEQUENCE(__VA_ARGS__), .sync = epaper_uc_sync,			\
	.stays_powered = true, .restorable = true
#define UC_DRAW_WINDOW		UC_IN_WINDOW(NEW_PLANE(EPAPER_WHITE), UC_DRAW)
/* A floating border, the new plane copied to the old, and 1 for white. */
#define UC8179_PARTIAL		UC_PARTIAL(EPAPER_SET(UC_DATA_INTERVAL, 0xa9, 0x07), UC_DRAW_WINDOW)

#define TWO_TABLES(first, second, ...) \
	EPAPER_TABLE(first, 42, __VA_ARGS__), EPAPER_TABLE(second, 42, __VA_ARGS__)

/* One group of phases: the levels of three transitions, then the times that all share. */
#define QUICK_TABLES(vcom_len, ww, bw, wb, ...)					\
	EPAPER_TABLE(UC_TABLE_VCOM, vcom_len, 0x00, __VA_ARGS__),		\
	EPAPER_TABLE(UC_TABLE_WW, 42, ww, __VA_ARGS__),				\
	EPAPER_TABLE(UC_TABLE_BW, 42, bw, __VA_ARGS__),				\
	EPAPER_TABLE(UC_TABLE_WB, 42, wb, __VA_ARGS__),				\
	EPAPER_TABLE(UC_TABLE_BB, 42, 0x00, __VA_ARGS__)

#define UC_MONO_BORDERS		UC_BORDERS(0x40, 0x80, 0xc0)
#define UC_MONO_BORDER		EPAPER_BORDER(UC_DATA_INTERVAL, 0x17)
/* Where the border is not known to be a choice. */
#define UC_FIXED_BORDER		.borders = BIT(EPAPER_WHITE)

/* The full waveform of Good Display's older samples. The VCOM's table differs by chip. */
#define UC_USUAL_VCOM									\
	0x00, 0x08, 0x00, 0x00, 0x00, 0x02,						\
	0x60, 0x28, 0x28, 0x00, 0x00, 0x01,						\
	0x00, 0x14, 0x00, 0x00, 0x00, 0x01,						\
	0x00, 0x12, 0x12, 0x00, 0x00, 0x01
#define UC_USUAL_TABLES									\
	TWO_TABLES(UC_TABLE_WW, UC_TABLE_BW,						\
		   0x40, 0x08, 0x00, 0x00, 0x00, 0x02,					\
		   0x90, 0x28, 0x28, 0x00, 0x00, 0x01,					\
		   0x40, 0x14, 0x00, 0x00, 0x00, 0x01,					\
		   0xa0, 0x12, 0x12, 0x00, 0x00, 0x01),					\
	TWO_TABLES(UC_TABLE_WB, UC_TABLE_BB,						\
		   0x80, 0x08, 0x00, 0x00, 0x00, 0x02,					\
		   0x90, 0x28, 0x28, 0x00, 0x00, 0x01,					\
		   0x80, 0x14, 0x00, 0x00, 0x00, 0x01,					\
		   0x50, 0x12, 0x12, 0x00, 0x00, 0x01)

/* Waveshare's four greys. */
#define UC_GREY_PLANES									\
	EPAPER_PLANE(UC_WRITE_PLANE1, [EPAPER_WHITE] = 1, [EPAPER_LIGHT_GREY] = 1),	\
	EPAPER_PLANE(UC_WRITE_PLANE2, [EPAPER_WHITE] = 1, [EPAPER_DARK_GREY] = 1)
#define UC_GREY_VCOM									\
	0x00, 0x0a, 0x00, 0x00, 0x00, 0x01, 0x60, 0x14, 0x14, 0x00, 0x00, 0x01,		\
	0x00, 0x14, 0x00, 0x00, 0x00, 0x01, 0x00, 0x13, 0x0a, 0x01, 0x00, 0x01
#define UC_GREY_WHITE									\
	0x40, 0x0a, 0x00, 0x00, 0x00, 0x01, 0x90, 0x14, 0x14, 0x00, 0x00, 0x01,		\
	0x10, 0x14, 0x0a, 0x00, 0x00, 0x01, 0xa0, 0x13, 0x01, 0x00, 0x00, 0x01
#define UC_GREY_TABLES									\
	EPAPER_TABLE(UC_TABLE_WW, 42, UC_GREY_WHITE),					\
	EPAPER_TABLE(UC_TABLE_BW, 42,							\
		     0x40, 0x0a, 0x00, 0x00, 0x00, 0x01, 0x90, 0x14, 0x14, 0x00, 0x00, 0x01, \
		     0x00, 0x14, 0x0a, 0x00, 0x00, 0x01, 0x99, 0x0c, 0x01, 0x03, 0x04, 0x01), \
	EPAPER_TABLE(UC_TABLE_WB, 42,							\
		     0x40, 0x0a, 0x00, 0x00, 0x00, 0x01, 0x90, 0x14, 0x14, 0x00, 0x00, 0x01, \
		     0x00, 0x14, 0x0a, 0x00, 0x00, 0x01, 0x99, 0x0b, 0x04, 0x04, 0x01, 0x01), \
	EPAPER_TABLE(UC_TABLE_BB, 42,							\
		     0x80, 0x0a, 0x00, 0x00, 0x00, 0x01, 0x90, 0x14, 0x14, 0x00, 0x00, 0x01, \
		     0x20, 0x14, 0x0a, 0x00, 0x00, 0x01, 0x50, 0x13, 0x01, 0x00, 0x00, 0x01), \
	EPAPER_TABLE(UC_TABLE_BORDER, 42, UC_GREY_WHITE)

/* GxEPD2's quick refresh of red glass. Its data polarity makes it ignore the old plane. */
#define UC8151_MONO_ONLY(start)								\
	.partial = {									\
		.setup = EPAPER_SEQUENCE(start, UC_ON),					\
		UC_PARTIAL(UC_IN_WINDOW(NEW_PLANE(EPAPER_WHITE), start,			\
					QUICK_TABLES(44, 0x00, 0x80, 0x40,		\
						     0x1f, 0x01, 0x00, 0x00, 0x01),	\
					EPAPER_SET(UC_PANEL_SETTING, 0xbf),		\
					EPAPER_SET(UC_DATA_INTERVAL, 0xf7), UC_DRAW)),	\
		.duration_ms = 800, .mono_only = true, .repaints = true, .unproven = true, \
	}
#define UC8151_RED_START(sources, gates)						\
	EPAPER_SET(UC_PANEL_SETTING, UC_RESOLUTION(2) | UC_NORMAL),			\
	UC_NARROW_SIZE(sources, gates), SHORT_BORDER

#define FROM_FIRST_LINES	EPAPER_SET(UC_FIRST_LINES, 0x00, 0x00, 0x00, 0x00)
#define UC8179_POWER		EPAPER_SET(UC_POWER_SETTING, 0x07, 0x07, 0x3f, 0x3f)

#endif
