/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_SOLOMON_STEPS_H
#define EPAPER_SOLOMON_STEPS_H

/* The phrases that panels on Solomon controllers have in common. */

#include "controllers/solomon.h"
#include "panels/panels.h"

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

#define SSD_CHOSEN_BORDER	EPAPER_BORDER(SSD_BORDER, 0)
#define SSD_BORDERS(ink_set, black, white, ...)					\
	.borders = (ink_set) | BIT(EPAPER_BORDER_FLOATING),			\
	.border = { [EPAPER_BLACK] = black, [EPAPER_WHITE] = white,		\
		    [EPAPER_BORDER_FLOATING] = SSD_BORDER_FLOATING, __VA_ARGS__ }

/* BUSY stays set in deep sleep, so there is nothing to wait for. */
#define SSD_PANEL								\
	.plane_bits = 1,							\
	.power_off = EPAPER_SEQUENCE(SSD_RUN(SSD_ON | SSD_OFF), EPAPER_WAIT),	\
	.sleep = EPAPER_SEQUENCE(EPAPER_SET(SSD_DEEP_SLEEP, SSD_SLEEP_MODE_1))

/* A refresh that takes bank 2 as the old picture. */
#define SSD_PARTIAL(...)							\
	.draw = EPAPER_SEQUENCE(__VA_ARGS__, EPAPER_WAIT_REFRESH),		\
	.sync = EPAPER_SEQUENCE(SSD_BANK2, SSD_BANK1),				\
	.restorable = true
#define SSD_SAME_BORDER		EPAPER_SET(SSD_BORDER, SSD_BORDER_VCOM)
#define SSD_DRAW_BANK1		EPAPER_SEQUENCE(SSD_BANK1, SSD_DRAW_LOADED)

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

#endif
