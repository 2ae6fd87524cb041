/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_ULTRACHIP_STEPS_H
#define EPAPER_ULTRACHIP_STEPS_H

/* The phrases that panels on UltraChip controllers have in common. */

#include "controllers/ultrachip.h"
#include "panels/panels.h"

#define UC_WIDE_SIZE(sources, gates)	EPAPER_SET(UC_SIZE, UC_BE16(sources), UC_BE16(gates))

#define UC_ON		EPAPER_DO(UC_POWER_ON), EPAPER_WAIT
#define UC_OFF		EPAPER_DO(UC_POWER_OFF), EPAPER_WAIT
#define UC_DRAW		EPAPER_DO(UC_REFRESH), EPAPER_WAIT_REFRESH
/* The controller takes its temperature as it powers on. */
#define UC_ON_MEASURING	EPAPER_TEMPERATURE, UC_ON
#define UC_IN_WINDOW(...) \
	EPAPER_DO(UC_WINDOW_IN), EPAPER_WINDOW, __VA_ARGS__, EPAPER_DO(UC_WINDOW_OUT)

/* The stored waveform for a temperature that no room has is a special one. */
#define UC_AS_IF(celsius)	EPAPER_SET(UC_CASCADE, UC_TEMPERATURE_FORCED), \
				EPAPER_SET(UC_FORCE_TEMPERATURE, celsius)
#define UC8179_QUICK_BOOSTER	EPAPER_SET(UC_BOOSTER, 0x27, 0x27, 0x18, 0x17)
#define UC8179_FRAME(sources, polarity)							\
	UC_WIDE_SIZE(sources, 480), EPAPER_SET(UC_DUAL_SPI, 0x00),			\
	EPAPER_BORDER(UC_DATA_INTERVAL, polarity, 0x07), EPAPER_SET(UC_TCON, 0x22)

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

#define SHORT_BORDER	EPAPER_BORDER(UC_DATA_INTERVAL, 0x37)
#define USUAL_BOOSTER	EPAPER_SET(UC_BOOSTER, 0x17, 0x17, 0x17)
#define STORED_COLOURS	EPAPER_SET(UC_PANEL_SETTING, UC_NORMAL)

#define UC8176_COLOUR_GLASS(colour)							\
	.controller = &epaper_uc8176,							\
	.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,			\
	.plane_bits = 1,								\
	EPAPER_THREE_COLOURS(colour)

#endif
