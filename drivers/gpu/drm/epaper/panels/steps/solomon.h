/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_SOLOMON_STEPS_H
#define EPAPER_SOLOMON_STEPS_H

/* The steps that panels on Solomon controllers have in common. */

#include "controllers/families/solomon.h"
#include "panels/steps/figures.h"

#define SSD_RESTART		EPAPER_DO(SSD_SOFT_RESET), EPAPER_WAIT
#define SSD_GATES(gates, scan)	EPAPER_SET(SSD_DRIVER_OUTPUT, SSD_LE16((gates) - 1), scan)
#define SSD_ROWS_DOWNWARDS	EPAPER_SET(SSD_DATA_ENTRY, SSD_X_UP | SSD_Y_UP)
#define SSD_START(gates) \
	EPAPER_RESET, SSD_RESTART, SSD_GATES(gates, 0x00), SSD_ROWS_DOWNWARDS
#define SSD_FRAME(dummy_lines, line_width) \
	EPAPER_SET(SSD_DUMMY_LINES, dummy_lines), EPAPER_SET(SSD_LINE_WIDTH, line_width)
#define SSD_BLOCKS	EPAPER_SET(SSD_ANALOG_BLOCK, 0x54), EPAPER_SET(SSD_DIGITAL_BLOCK, 0x3b)

#define SSD_DRIVE(gate, high, high2, low) \
	EPAPER_SET(SSD_GATE_VOLTAGE, gate), EPAPER_SET(SSD_SOURCE_VOLTAGE, high, high2, low)
#define SSD_VOLTAGES(gate, high, high2, low, vcom) \
	SSD_DRIVE(gate, high, high2, low), EPAPER_SET(SSD_VCOM, vcom)

/* Where level row N and timing group N start, in tables of 70, 105 and 153 bytes. */
#define L70(n)		(7 * (n))
#define G70(n)		(35 + 5 * (n))
#define L105(n)		(10 * (n))
#define G105(n)		(50 + 5 * (n))
#define L153(n)		(12 * (n))
#define G153(n)		(60 + 7 * (n))

#define SSD_RUN(steps)		EPAPER_SET(SSD_UPDATE_STEPS, steps), EPAPER_DO(SSD_ACTIVATE)
#define SSD_POWER_UP		SSD_RUN(SSD_ON), EPAPER_WAIT
#define SSD_RUN_MEASURING(steps)						\
	EPAPER_MEASURING(SSD_UPDATE_STEPS, SSD_MEASURE | SSD_LOAD_OTP | (steps)), \
	EPAPER_DO(SSD_ACTIVATE)

/* Refresh with the waveform that is loaded, or with the stored one for the temperature. */
#define SSD_DRAW_LOADED		SSD_RUN(SSD_ON | SSD_DRAW | SSD_OFF), EPAPER_WAIT_REFRESH
#define SSD_DRAW_STORED		SSD_RUN_MEASURING(SSD_ON | SSD_DRAW | SSD_OFF), EPAPER_WAIT_REFRESH

#define SSD_PLANE(bank, ...)	EPAPER_WINDOW, EPAPER_PLANE(bank, __VA_ARGS__)
#define SSD_MONO_PLANE(bank)	SSD_PLANE(bank, [EPAPER_WHITE] = 1)
#define SSD_BANK1		SSD_MONO_PLANE(SSD_WRITE_BANK1)
#define SSD_BANK2		SSD_MONO_PLANE(SSD_WRITE_BANK2)
/* A coloured pixel is 1 in both banks: Inky's waveforms draw it from no other row. */
#define SSD_COLOUR_PLANES							\
	SSD_PLANE(SSD_WRITE_BANK1, [EPAPER_WHITE] = 1, [EPAPER_RED] = 1, [EPAPER_YELLOW] = 1), \
	SSD_PLANE(SSD_WRITE_BANK2, [EPAPER_RED] = 1, [EPAPER_YELLOW] = 1)
#define SSD_GREY_PLANES									\
	SSD_PLANE(SSD_WRITE_BANK1, [EPAPER_LIGHT_GREY] = 1, [EPAPER_BLACK] = 1),	\
	SSD_PLANE(SSD_WRITE_BANK2, [EPAPER_DARK_GREY] = 1, [EPAPER_BLACK] = 1)

#define SSD_CHOSEN_BORDER	EPAPER_BORDER(SSD_BORDER, 0)
#define SSD_BORDERS(ink_set, black, white, ...)					\
	.borders = (ink_set) | BIT(EPAPER_BORDER_FLOATING),			\
	.border = { [EPAPER_BLACK] = black, [EPAPER_WHITE] = white,		\
		    [EPAPER_BORDER_FLOATING] = SSD_BORDER_FLOATING, __VA_ARGS__ }

/* In common.c */
extern const struct epaper_step epaper_ssd_power_off[], epaper_ssd_sleep[], epaper_ssd_sync[];
extern const struct epaper_step epaper_ssd_setup[], epaper_ssd_partial_setup[];
extern const struct epaper_step epaper_ssd_draw_loaded[], epaper_ssd_draw_stored[];
extern const struct epaper_step epaper_ssd_draw_both_stored[], epaper_ssd_draw_colours[];
extern const struct epaper_step epaper_ssd_draw_greys[];

#define SSD_PANEL \
	.plane_bits = 1, .power_off = epaper_ssd_power_off, .sleep = epaper_ssd_sleep
#define SSD_MONO_PANEL	SSD_PANEL, EPAPER_TWO_COLOURS, SSD_BORDERS(EPAPER_MONO, 0x04, 0x05)
#define SSD_RED_PANEL									\
	SSD_PANEL, EPAPER_THREE_COLOURS(EPAPER_RED),					\
	SSD_BORDERS(EPAPER_MONO | BIT(EPAPER_RED), 0x04, 0x05, [EPAPER_RED] = 0x06)
#define SSD_OLD_MONO_PANEL \
	SSD_PANEL, EPAPER_TWO_COLOURS, SSD_BORDERS(EPAPER_MONO, 0x00, 0x03)
#define SSD1677_PANEL \
	SSD_PANEL, .controller = &epaper_ssd1677, SSD_BORDERS(EPAPER_MONO, 0x00, 0x01)
#define SSD1677_START(booster, gates, scan)						\
	EPAPER_SET(SSD_BOOSTER, 0xae, 0xc7, 0xc3, 0xc0, booster), SSD_GATES(gates, scan), \
	SSD_ROWS_DOWNWARDS

/* The full refresh of most glass that stores its waveform. */
#define SSD_STORED(steps, ms) \
	.full[EPAPER_NORMAL] = { .setup = epaper_ssd_setup, .draw = steps, .duration_ms = ms }

/* A refresh that takes bank 2 as the old picture. */
#define SSD_PARTIAL(...)							\
	.draw = EPAPER_SEQUENCE(__VA_ARGS__, EPAPER_WAIT_REFRESH),		\
	.sync = epaper_ssd_sync,						\
	.restorable = true
#define SSD_SAME_BORDER		EPAPER_SET(SSD_BORDER, SSD_BORDER_VCOM)

#define IL3820_PANEL(gates, vcom)						\
	SSD_PANEL,								\
	.controller = &epaper_il3820,						\
	.height = gates,							\
	.inks = EPAPER_MONO,							\
	.min_celsius = 0, .max_celsius = 50,					\
	.borders = EPAPER_MONO | BIT(EPAPER_BORDER_FLOATING),			\
	.border = { [EPAPER_BLACK] = 0x30, [EPAPER_WHITE] = 0x33,		\
		    [EPAPER_BORDER_FLOATING] = IL3820_BORDER_FLOATING },	\
	.init = EPAPER_SEQUENCE							\
		(EPAPER_RESET,							\
		 SSD_GATES(gates, 0x00),					\
		 EPAPER_SET(SSD_BOOSTER, 0xd7, 0xd6, 0x9d),			\
		 EPAPER_SET(SSD_VCOM, vcom),					\
		 SSD_FRAME(0x1a, 0x08), SSD_ROWS_DOWNWARDS)

/*
 * Good Display's border of 0x01 would whiten a black one. One command writes
 * both banks, which change roles at every refresh.
 */
#define IL3820_PARTIAL(steps)								\
	.draw = EPAPER_SEQUENCE(EPAPER_SET(SSD_BORDER, IL3820_BORDER_FLOATING),		\
				SSD_BANK1, SSD_RUN(steps), EPAPER_WAIT_REFRESH),	\
	.sync = EPAPER_SEQUENCE(SSD_BANK1),						\
	.stays_powered = true

#define NARROW_GLASS	EPAPER_SET(SSD_RAM_OPTIONS, 0x00, SSD_SOURCES_FROM_8)
#define NO_OLD_PICTURE	EPAPER_SET(SSD_RAM_OPTIONS, SSD_BANK2_AS_ZERO, 0x00)
#define BOTH_BANKS	EPAPER_SET(SSD_RAM_OPTIONS, 0x00, 0x00)
/* The border values of the other waveforms would pick a grey. */
#define GREY_BORDER	EPAPER_SET(SSD_BORDER, SSD_BORDER_FLOATING)

/* Makers store a short waveform under a temperature that no room reaches. */
#define LOAD_AS_IF(...)								\
	EPAPER_SET(SSD_WRITE_TEMPERATURE, __VA_ARGS__),				\
	SSD_RUN(SSD_CLOCK_ON | SSD_LOAD_OTP | SSD_CLOCK_OFF), EPAPER_WAIT
#define MEASURE_THEN_LOAD_AS_IF(celsius)						\
	EPAPER_SET(SSD_SENSOR, SSD_SENSOR_INTERNAL),					\
	SSD_RUN(SSD_CLOCK_ON | SSD_MEASURE | SSD_LOAD_OTP | SSD_CLOCK_OFF), EPAPER_WAIT, \
	LOAD_AS_IF(celsius, 0)

/* The voltages that follow a table of 153 bytes. */
#define LEVELS(end, high2, vcom) \
	EPAPER_SET(SSD_END_OPTION, end), SSD_VOLTAGES(0x17, 0x41, high2, 0x32, vcom)

/*
 * The partial waveform of the SSD1680 and SSD1681. Where @len is 159, the
 * driver sends the voltages that its array ends with as part of the table.
 */
#define QUICK_TABLE(len, ...)								\
	EPAPER_TABLE(SSD_WAVEFORM, len,							\
		     [L153(0)] = 0x00, 0x40,						\
		     [L153(1)] = 0x80, 0x80,						\
		     [L153(2)] = 0x40, 0x40,						\
		     [L153(3)] = 0x00, 0x80,						\
		     [G153(12)] = 0x22, 0x22, 0x22, 0x22, 0x22, 0x22, __VA_ARGS__)
#define QUICK_TIMES(frames, repeats)							\
	[G153(0)] = frames, 0x00, 0x00, 0x00, 0x00, 0x00, repeats,			\
	[G153(1)] = 0x01, [G153(2)] = 0x01
#define SWAP_BANKS	EPAPER_TABLE(SSD_OTP_SELECTION, 10, [5] = SSD_PING_PONG)

#define MODE_2_STORED	SSD_RUN_MEASURING(SSD_ON | SSD_MODE_2 | SSD_DRAW)
#define PARTIAL_STORED(...)							\
	.setup = epaper_ssd_partial_setup,					\
	SSD_PARTIAL(__VA_ARGS__, MODE_2_STORED), .stays_powered = true

/* GxEPD2's way to a short waveform: load and draw in one step. */
#define DRAW_AS_IF(celsius)							\
	EPAPER_SET(SSD_WRITE_TEMPERATURE, celsius),				\
	SSD_RUN(SSD_ON | SSD_LOAD_OTP | SSD_DRAW | SSD_OFF), EPAPER_WAIT_REFRESH

#define IL3820_FULL_TABLE \
	EPAPER_TABLE(SSD_WAVEFORM, 30, 0x50, 0xaa, 0x55, 0xaa, 0x11, [20] = 0xff, 0xff, 0x1f)
#define IL3820_QUICK_TABLE								\
	EPAPER_TABLE(SSD_WAVEFORM, 30, 0x10, 0x18, 0x18, 0x08, 0x18, 0x18, 0x08,	\
		     [20] = 0x13, 0x14, 0x44, 0x12)
#define SSD1608_TABLE									\
	EPAPER_TABLE(SSD_WAVEFORM, 30,							\
		     0x02, 0x02, 0x01, 0x11, 0x12, 0x12, 0x22, 0x22, 0x66, 0x69,	\
		     0x69, 0x59, 0x58, 0x99, 0x99, 0x88, 0x00, 0x00, 0x00, 0x00,	\
		     0xf8, 0xb4, 0x13, 0x51, 0x35, 0x51, 0x51, 0x19, 0x01, 0x00)
#define SSD1675_TABLE									\
	EPAPER_TABLE(SSD_WAVEFORM, 70,							\
		     [L70(0)] = 0x80, 0x60, 0x40,					\
		     [L70(1)] = 0x10, 0x60, 0x20,					\
		     [L70(2)] = 0x80, 0x60, 0x40,					\
		     [L70(3)] = 0x10, 0x60, 0x20,					\
		     [G70(0)] = 0x03, 0x03, 0x00, 0x00, 0x02,				\
		     [G70(1)] = 0x09, 0x09, 0x00, 0x00, 0x02,				\
		     [G70(2)] = 0x03, 0x03, 0x00, 0x00, 0x02)
#define SSD1675B_TABLE									\
	EPAPER_TABLE(SSD_WAVEFORM, 100,							\
		     [L105(0)] = 0xa0, 0x90, 0x50,					\
		     [L105(1)] = 0x50, 0x90, 0xa0,					\
		     [L105(2)] = 0xa0, 0x90, 0x50,					\
		     [L105(3)] = 0x50, 0x90, 0xa0,					\
		     [G105(0)] = 0x0f, 0x0f,						\
		     [G105(1)] = 0x0f, 0x0f, 0x00, 0x00, 0x03,				\
		     [G105(2)] = 0x0f, 0x0f)
#define SSD1675_START(vcom, dummy_lines, line_width, ...)				\
	SSD_BLOCKS, SSD_GATES(250, 0x00), SSD_ROWS_DOWNWARDS, __VA_ARGS__,		\
	EPAPER_SET(SSD_VCOM, vcom), SSD_DRIVE(0x15, 0x41, 0xa8, 0x32),			\
	SSD_FRAME(dummy_lines, line_width)

/* A quick refresh of red glass. Red is the same in both banks, and so is not driven. */
#define SSD_MONO_ONLY(steps, ms)							\
	.partial = {									\
		.setup = epaper_ssd_partial_setup,					\
		SSD_PARTIAL(SSD_BANK1, steps),						\
		.duration_ms = ms, .stays_powered = true, .mono_only = true, .unproven = true, \
	}

#define SSD1677_LOAD_STORED								\
	SSD_CHOSEN_BORDER, EPAPER_TEMPERATURE,						\
	SSD_RUN_MEASURING(SSD_CLOCK_ON | SSD_CLOCK_OFF), EPAPER_WAIT
/* Waveshare's, for its 3.7-inch glass. */
#define SSD1677_QUICK_TABLE								\
	EPAPER_SET(SSD_BORDER, SSD_BORDER_FLOATING),					\
	EPAPER_TABLE(SSD_WAVEFORM, 105,							\
		     [L105(1)] = 0x01, 0x2a,						\
		     [L105(2)] = 0x0a, 0x55,						\
		     [G105(0)] = 0x00, 0x00, 0x05, 0x05,				\
		     [G105(1)] = 0x05, 0x03, 0x05, 0x05,				\
		     [G105(10)] = 0x22, 0x22, 0x22, 0x22, 0x22)

#endif
