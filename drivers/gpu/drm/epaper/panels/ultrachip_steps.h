/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_ULTRACHIP_STEPS_H
#define EPAPER_ULTRACHIP_STEPS_H

/* The phrases that panels on UltraChip controllers have in common. */

#include "controllers/ultrachip.h"
#include "panels/panels.h"

#define UC_WIDE_SIZE(sources, gates)	EPAPER_SET(UC_SIZE, UC_BE16(sources), UC_BE16(gates))

#define UC_ON		EPAPER_DO(UC_POWER_ON), EPAPER_WAIT
#define UC_OFF		EPAPER_DO(UC_POWER_OFF), EPAPER_WAIT
/* Powering on after the transfer, not before, keeps the high voltages brief. */
#define UC_DRAW		UC_ON, EPAPER_DO(UC_REFRESH), EPAPER_WAIT_REFRESH
#define UC_IN_WINDOW(...) \
	EPAPER_DO(UC_WINDOW_IN), EPAPER_WINDOW, __VA_ARGS__, EPAPER_DO(UC_WINDOW_OUT)

/* The stored waveform for a temperature that no room has is a special one. */
#define UC_AS_IF(celsius)	EPAPER_SET(UC_CASCADE, UC_TEMPERATURE_FORCED), \
				EPAPER_SET(UC_FORCE_TEMPERATURE, celsius)
#define UC8179_QUICK_BOOSTER	EPAPER_SET(UC_BOOSTER, 0x27, 0x27, 0x18, 0x17)
#define UC8179_TIMING		EPAPER_SET(UC_DUAL_SPI, 0x00), EPAPER_SET(UC_TCON, 0x22)

#define UC_PANEL_OFF_BY(...)							\
	.power_off = EPAPER_SEQUENCE(__VA_ARGS__),				\
	.sleep = EPAPER_SEQUENCE(EPAPER_SET(UC_DEEP_SLEEP, UC_SLEEP_CHECK))
#define UC_PANEL	UC_PANEL_OFF_BY(UC_OFF)

/* Three colours in one-bit planes. */

/* The first plane is 0 for black, the second 0 for the colour, which wins. */
#define BLACK_PLANE	EPAPER_PLANE(UC_WRITE_PLANE1, [EPAPER_WHITE] = 1, [EPAPER_RED] = 1, \
				     [EPAPER_YELLOW] = 1)
#define PLANES		BLACK_PLANE, \
			EPAPER_PLANE(UC_WRITE_PLANE2, [EPAPER_BLACK] = 1, [EPAPER_WHITE] = 1)

/* For a data interval register of one byte, and of two. */
#define SHORT_BORDERS(colour)							\
	.borders = EPAPER_MONO | BIT(colour) | BIT(EPAPER_BORDER_FLOATING),	\
	.border = { [EPAPER_WHITE] = 0x40, [colour] = 0x80, [EPAPER_BORDER_FLOATING] = 0xc0 }
#define LONG_BORDERS(colour)							\
	.borders = EPAPER_MONO | BIT(colour) | BIT(EPAPER_BORDER_FLOATING),	\
	.border = { [EPAPER_WHITE] = 0x10, [colour] = 0x20, [EPAPER_BORDER_FLOATING] = 0x90 }

#define SHORT_SETUP	EPAPER_SEQUENCE(EPAPER_TEMPERATURE, EPAPER_BORDER(UC_DATA_INTERVAL, 0x37))

/*
 * From the flow charts in Good Display's edition of the GDEW042C37 datasheet,
 * section 8-2, which float the border before powering off. GxEPD2 found that a
 * windowed refresh distorts the red glass.
 */
#define GDEW042_OFF	EPAPER_SET(UC_DATA_INTERVAL, 0xf7), UC_OFF
#define GDEW042_PANEL(colour)							\
	UC_PANEL_OFF_BY(GDEW042_OFF),						\
	.controller = &epaper_uc8176,						\
	.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,		\
	.plane_bits = 1,							\
	EPAPER_THREE_COLOURS(colour),						\
	SHORT_BORDERS(colour),							\
	.init = EPAPER_SEQUENCE							\
		(EPAPER_RESET, EPAPER_RESET, EPAPER_RESET,			\
		 EPAPER_SET(UC_BOOSTER, 0x17, 0x17, 0x17),			\
		 EPAPER_SET(UC_PANEL_SETTING, UC_NORMAL),			\
		 UC_WIDE_SIZE(400, 300)),					\
	.full[EPAPER_NORMAL] = {						\
		.setup = SHORT_SETUP,						\
		.draw = EPAPER_SEQUENCE(PLANES, UC_DRAW, GDEW042_OFF),		\
		.duration_ms = 15800,						\
	},									\
	.partial = {								\
		.setup = SHORT_SETUP,						\
		.draw = EPAPER_SEQUENCE(UC_IN_WINDOW(PLANES, UC_DRAW), GDEW042_OFF), \
		.duration_ms = 15800,						\
		.unproven = true,						\
	}

#endif
