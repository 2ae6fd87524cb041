/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_PACKED_STEPS_H
#define EPAPER_PACKED_STEPS_H

/*
 * Steps that panels share which take one plane of two or four bits a pixel. The
 * colour chips have no public datasheet, so a command that no driver names is a number.
 */

#include "panels/steps/ultrachip.h"

#define FOUR_INKS	(EPAPER_MONO | BIT(EPAPER_RED) | BIT(EPAPER_YELLOW))
#define SIX_INKS	(FOUR_INKS | BIT(EPAPER_GREEN) | BIT(EPAPER_BLUE))
#define SEVEN_INKS	(SIX_INKS | BIT(EPAPER_ORANGE))

/* Each ink's code, moved @shift bits up. Black is 0 in all of them. */
#define UC8159_CODES(shift) \
	[EPAPER_WHITE] = 3 << (shift), [EPAPER_RED] = 4 << (shift), [EPAPER_YELLOW] = 4 << (shift)
#define ACEP_CODES(shift) \
	[EPAPER_WHITE] = 1 << (shift), [EPAPER_GREEN] = 2 << (shift), \
	[EPAPER_BLUE] = 3 << (shift), [EPAPER_RED] = 4 << (shift), \
	[EPAPER_YELLOW] = 5 << (shift), [EPAPER_ORANGE] = 6 << (shift)
#define UC8159_PLANE	EPAPER_PLANE(UC_WRITE_PLANE1, UC8159_CODES(0))
#define ACEP_PLANE	EPAPER_PLANE(UC_WRITE_PLANE1, ACEP_CODES(0))
#define FOUR_CODES \
	[EPAPER_WHITE] = 1, [EPAPER_YELLOW] = 2, [EPAPER_RED] = 3
#define FOUR_PLANE	EPAPER_PLANE(UC_WRITE_PLANE1, FOUR_CODES)
#define SPECTRA_PLANE	EPAPER_PLANE(UC_WRITE_PLANE1, FOUR_CODES, [EPAPER_BLUE] = 5, \
				     [EPAPER_GREEN] = 6)

/* The tables leave the waveform flash awake: a reset would not wake it again. */
#define UC8159_PANEL(sources, gates, ink_set)						\
	UC_PANEL, EPAPER_SLOW_GLASS,							\
	.controller = &epaper_uc8159,							\
	.width = sources, .height = gates,						\
	.inks = ink_set,								\
	.plane_bits = 4,								\
	.borders = (ink_set) | BIT(EPAPER_BORDER_FLOATING),				\
	.border = { UC8159_CODES(5), [EPAPER_BORDER_FLOATING] = 0xe0 }
#define UC8159_START									\
	EPAPER_SET(UC_POWER_SETTING, 0x37, 0x00),					\
	EPAPER_SET(UC_PANEL_SETTING, UC_RESOLUTION(3) | UC_NORMAL, 0x08)
#define PACKED_BORDER	EPAPER_BORDER(UC_DATA_INTERVAL, 0x17), EPAPER_SET(UC_TCON, 0x22)

/* The order of Good Display's samples. */
#define UC8159_SETUP(rate, vcom, booster)						\
	EPAPER_SET(UC_FRAME_RATE, rate), EPAPER_SET(UC_VCOM, vcom),			\
	EPAPER_SET(UC_BOOSTER, 0xc7, 0xcc, booster), PACKED_BORDER,			\
	EPAPER_SET(UC8159_FLASH_ACCESS, 0), UC_WIDE_SIZE(640, 384),			\
	EPAPER_SET(UC8159_FLASH_MODE, 0x03), EPAPER_TEMPERATURE

#define ACEP_PANEL(sources, gates)							\
	UC_PANEL, EPAPER_SLOW_GLASS,							\
	.controller = &epaper_acep,							\
	.width = sources, .height = gates,						\
	.inks = SEVEN_INKS,								\
	.plane_bits = 4,								\
	.min_celsius = 15, .max_celsius = 35,						\
	.borders = SEVEN_INKS,								\
	.border = { ACEP_CODES(5) },							\
	.full[EPAPER_NORMAL].draw = EPAPER_SEQUENCE(ACEP_PLANE, UC_ON, UC_DRAW, UC_OFF), \
	.full[EPAPER_NORMAL].duration_ms = 35000
#define ACEP_START(resolution, second, level)						\
	EPAPER_SET(UC_PANEL_SETTING, UC_RESOLUTION(resolution) | 0x20 | UC_NORMAL, second), \
	EPAPER_SET(UC_POWER_SETTING, 0x37, 0x00, level, level)

/* On the newer chips, these two commands take a parameter. No other border is known. */
#define UC_DRAW_ARG(byte)	EPAPER_SET(UC_REFRESH, byte), EPAPER_WAIT_REFRESH
#define UC_OFF_ARG		EPAPER_SET(UC_POWER_OFF, 0x00), EPAPER_WAIT
#define PACKED_DRAW(...) \
	EPAPER_SEQUENCE(__VA_ARGS__, UC_ON, UC_DRAW_ARG(0x00), UC_OFF_ARG)

/* In common.c */
extern const struct epaper_step epaper_uc_power_off_arg[], epaper_uc_draw_four[];

#define PACKED_PANEL		.power_off = epaper_uc_power_off_arg, .sleep = epaper_uc_sleep

#define SPECTRA_PANEL(sources, gates, ink_set)						\
	PACKED_PANEL, EPAPER_SLOW_GLASS,						\
	.controller = &epaper_spectra,							\
	.width = sources, .height = gates,						\
	.inks = ink_set,								\
	.plane_bits = 4,								\
	.min_celsius = 15, .max_celsius = 35,						\
	.borders = BIT(EPAPER_WHITE)
#define SPECTRA_WAKE									\
	EPAPER_WAIT, EPAPER_DELAY(30),							\
	EPAPER_SET(UC_COMMAND_HEADER, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18)
#define SPECTRA_START(...)								\
	SPECTRA_WAKE,									\
	EPAPER_SET(UC_POWER_SETTING, __VA_ARGS__), EPAPER_SET(UC_PANEL_SETTING, 0x5f, 0x69)
#define SPECTRA_OFF_TIMING	EPAPER_SET(UC_POWER_OFF_TIMING, 0x00, 0x54, 0x00, 0x44)
#define SPECTRA_BOOSTER1	EPAPER_SET(UC_BOOSTER1, 0x40, 0x1f, 0x1f, 0x2c)
#define SPECTRA_BOOSTER2(...)	EPAPER_SET(UC_BOOSTER, 0x6f, 0x1f, __VA_ARGS__)
#define SPECTRA_BOOSTER3	EPAPER_SET(UC_BOOSTER3, 0x6f, 0x1f, 0x1f, 0x22)
/* The start of the smaller Spectra glass, and of the four-colour glass on its chip. */
#define SPECTRA_SMALL_START(setting, booster, sources, gates)				\
	SPECTRA_WAKE,									\
	EPAPER_SET(UC_POWER_SETTING, 0x3f), EPAPER_SET(UC_PANEL_SETTING, setting, 0x69), \
	SPECTRA_BOOSTER1, SPECTRA_BOOSTER3, SPECTRA_BOOSTER2(booster, booster),		\
	SPECTRA_OFF_TIMING, EPAPER_SET(UC_TCON, 0x02, 0x00), EPAPER_SET(UC_FRAME_RATE, 0x08), \
	EPAPER_SET(UC_DATA_INTERVAL, 0x3f), UC_WIDE_SIZE(sources, gates),		\
	EPAPER_SET(UC_POWER_SAVING, 0x2f)
#define SPECTRA_7IN3_FRAME								\
	EPAPER_SET(UC_DATA_INTERVAL, 0x3f), EPAPER_SET(UC_TCON, 0x02, 0x00),		\
	UC_WIDE_SIZE(800, 480)

#define SEVEN_COLOUR_7IN3								\
	SPECTRA_PANEL(800, 480, SEVEN_INKS), .width_mm = 160, .height_mm = 96,		\
	.full[EPAPER_NORMAL] = { .draw = PACKED_DRAW(ACEP_PLANE), .duration_ms = 39000 }
#define SEVEN_COLOUR_START(rate, ...)							\
	SPECTRA_START(0x3f, 0x00, 0x32, 0x2a, 0x0e, 0x2a), SPECTRA_OFF_TIMING,		\
	SPECTRA_BOOSTER1, SPECTRA_BOOSTER2(__VA_ARGS__), SPECTRA_BOOSTER3,		\
	EPAPER_SET(UC_IMAGE_PROCESS, 0x00, 0x04), EPAPER_SET(UC_FRAME_RATE, rate),	\
	EPAPER_SET(UC_SENSOR, 0x00), SPECTRA_7IN3_FRAME, EPAPER_SET(UC_VCOM, 0x1e),	\
	EPAPER_SET(UC_VCOM_TIMING, 0x00), EPAPER_SET(UC_GATE_IDLE, 0x00),		\
	EPAPER_SET(UC_POWER_SAVING, 0x2f), EPAPER_SET(UC_CASCADE, 0x00),		\
	EPAPER_SET(UC_PACKED_TEMPERATURE, 0x00)

#define FOUR_COLOURS(chip)								\
	EPAPER_SLOW_GLASS, UC_FIXED_BORDER,						\
	.controller = &epaper_##chip, .inks = FOUR_INKS, .plane_bits = 2,		\
	.min_celsius = 0, .max_celsius = 40
#define FOUR_COLOUR_PANEL	PACKED_PANEL, FOUR_COLOURS(jd7966x)
/* Most four-colour panels power on in their setup, and then send the plane. */
#define FOUR_AS(waveform, ms, ...)							\
	.full[waveform] = { .setup = EPAPER_SEQUENCE(__VA_ARGS__), .draw = epaper_uc_draw_four, \
			   .duration_ms = ms }
/* Loads the short waveform that is stored under a temperature that no room reaches. */
#define FOUR_AS_IF(cascade, celsius)							\
	EPAPER_SET(UC_CASCADE, cascade), EPAPER_SET(UC_PACKED_TEMPERATURE, celsius),	\
	EPAPER_SET(UC_LOAD_WAVEFORM, 0x00), EPAPER_WAIT

#define JD7966X_START	EPAPER_SET(0x4d, 0x78), EPAPER_SET(UC_PANEL_SETTING, UC_NORMAL, 0x29)
#define JD7966X_POWER(...)								\
	EPAPER_SET(UC_POWER_SETTING, 0x07, 0x00),					\
	EPAPER_SET(UC_POWER_OFF_TIMING, 0x10, 0x54, 0x44), EPAPER_SET(UC_BOOSTER, __VA_ARGS__)
#define JD7966X_GENTLE_POWER	JD7966X_POWER(0x05, 0x00, 0x3f, 0x0a, 0x25, 0x12, 0x1a)
#define JD7966X_STRONG_POWER	JD7966X_POWER(0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21)
#define JD7966X_FRAME(sources, gates)							\
	EPAPER_SET(UC_DATA_INTERVAL, 0x37), EPAPER_SET(UC_TCON, 0x02, 0x02),		\
	UC_WIDE_SIZE(sources, gates)
#define JD7966X_SAVING		EPAPER_SET(0xe7, 0x1c), EPAPER_SET(UC_POWER_SAVING, 0x22)
#define JD79661_END	EPAPER_SET(0xe9, 0x01), EPAPER_SET(UC_FRAME_RATE, 0x08)
/* The init after the panel setting. Most small glass takes the first form. */
#define JD7966X_USUAL(sources, gates)							\
	JD7966X_GENTLE_POWER, JD7966X_FRAME(sources, gates), JD7966X_SAVING,		\
	EPAPER_SET(0xb4, 0xd0), EPAPER_SET(0xb5, 0x03), JD79661_END
#define JD7966X_STRONG(sources, gates)							\
	JD7966X_STRONG_POWER, JD7966X_FRAME(sources, gates), JD7966X_SAVING,		\
	EPAPER_SET(0xb6, 0x6f), EPAPER_SET(0xb4, 0xd0), JD79661_END

/* The whole start of glass that several makers sell. */
#define JD79660_START									\
	JD7966X_START, EPAPER_SET(UC_BOOSTER, 0x0d, 0x12, 0x30, 0x20, 0x19, 0x2a, 0x22), \
	EPAPER_SET(UC_DATA_INTERVAL, 0x37), UC_WIDE_SIZE(200, 200), JD79661_END
#define JD79667_3IN5_START								\
	EPAPER_SET(0x66, 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10), JD7966X_START,		\
	JD7966X_STRONG(184, 384)
#define JD79668_START									\
	JD7966X_START, EPAPER_SET(UC_BOOSTER, 0x0d, 0x12, 0x24, 0x25, 0x12, 0x29, 0x10), \
	EPAPER_SET(UC_FRAME_RATE, 0x08), EPAPER_SET(UC_DATA_INTERVAL, 0x37),		\
	UC_WIDE_SIZE(400, 300), EPAPER_SET(0xae, 0xcf), EPAPER_SET(0xb0, 0x13),		\
	EPAPER_SET(0xbd, 0x07), EPAPER_SET(0xbe, 0xfe), EPAPER_SET(0xe9, 0x01)
#define FOUR_LARGE_START(sources, gates, booster)					\
	EPAPER_SET(UC_PANEL_SETTING, UC_NORMAL, 0x29),					\
	EPAPER_SET(UC_BOOSTER, 0x0f, 0x8b, 0x93, booster), EPAPER_SET(UC_SENSOR, 0x00),	\
	JD7966X_FRAME(sources, gates),							\
	EPAPER_SET(0x62, 0x98, 0x98, 0x98, 0x75, 0xca, 0xb2, 0x98, 0x7e), FROM_FIRST_LINES, \
	EPAPER_SET(0xe7, 0x1c), EPAPER_SET(UC_POWER_SAVING, 0x00), JD79661_END
#define SSD2677_3IN97_START								\
	EPAPER_SET(UC_PANEL_SETTING, 0x2b, 0x29), EPAPER_SET(UC_BOOSTER, 0x0f, 0x8b, 0x93, 0xc1), \
	EPAPER_SET(UC_DATA_INTERVAL, 0x37), EPAPER_SET(UC_FRAME_RATE, 0x08),		\
	UC_WIDE_SIZE(800, 680), EPAPER_SET(0x62, 0x76, 0x76, 0x76, 0x5a, 0x9d, 0x8a, 0x76, 0x62), \
	FROM_FIRST_LINES, EPAPER_SET(UC_CASCADE, 0x10), EPAPER_SET(0xe7, 0xa4),		\
	EPAPER_SET(0xe9, 0x01)
#define SSD2677_3IN97_FAST								\
	EPAPER_SET(0xef, 0x01), EPAPER_SET(0xf6, 0x20), EPAPER_SET(0xef, 0x00), FOUR_AS_IF(0x12, 92)

#endif
