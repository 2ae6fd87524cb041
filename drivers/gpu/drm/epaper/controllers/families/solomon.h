/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_SOLOMON_H
#define EPAPER_SOLOMON_H

#include "controllers/controller.h"

#define SSD_DRIVER_OUTPUT	0x01
#define SSD_GATE_VOLTAGE	0x03
#define SSD_SOURCE_VOLTAGE	0x04
#define SSD_BURN_SETTINGS	0x08
#define SSD_INITIAL_SETTINGS	0x09
#define SSD_BOOSTER		0x0c
#define SSD_DEEP_SLEEP		0x10
#define  SSD_SLEEP_MODE_1		0x01
#define SSD_DATA_ENTRY		0x11
#define  SSD_X_UP			BIT(0)
#define  SSD_Y_UP			BIT(1)
#define SSD_SOFT_RESET		0x12
#define SSD_DETECT_SUPPLY	0x15
#define  SSD_SUPPLY_2V3			0x04
#define SSD_SENSOR		0x18
#define  SSD_SENSOR_EXTERNAL		0x48
#define  SSD_SENSOR_INTERNAL		0x80
#define SSD_WRITE_TEMPERATURE	0x1a
#define SSD_READ_TEMPERATURE	0x1b
#define SSD_ACTIVATE		0x20
#define SSD_RAM_OPTIONS		0x21
#define  SSD_BANK2_AS_ZERO		0x40
#define  SSD_SOURCES_FROM_8		0x80
#define SSD_UPDATE_STEPS	0x22
#define  SSD_CLOCK_ON			BIT(7)
#define  SSD_ANALOG_ON			BIT(6)
#define  SSD_MEASURE			BIT(5)
#define  SSD_LOAD_OTP			BIT(4)
#define  SSD_MODE_2			BIT(3)
#define  IL3820_INITIAL_DISPLAY		BIT(3)
#define  SSD_DRAW			BIT(2)
#define  SSD_ANALOG_OFF			BIT(1)
#define  SSD_CLOCK_OFF			BIT(0)
#define  SSD_ON				(SSD_CLOCK_ON | SSD_ANALOG_ON)
#define  SSD_OFF			(SSD_ANALOG_OFF | SSD_CLOCK_OFF)
#define SSD_WRITE_BANK1		0x24
#define SSD_WRITE_BANK2		0x26
#define SSD_SENSE_VCOM		0x28
#define SSD_BURN_VCOM		0x2a
#define SSD_ACVCOM		0x2b
#define SSD_VCOM		0x2c
#define SSD_READ_STATUS		0x2f
#define  SSD_STATUS_SUPPLY_LOW		BIT(4)
#define  SSD_STATUS_CHIP_ID		GENMASK(1, 0)
#define SSD_BURN_WAVEFORM	0x30
#define SSD_WAVEFORM		0x32
#define SSD_BURN_SELECTION	0x36
#define SSD_OTP_SELECTION	0x37
#define  SSD_PING_PONG			BIT(6)
#define SSD_USER_ID		0x38
#define SSD_OTP_MODE		0x39
#define SSD_DUMMY_LINES		0x3a
#define SSD_LINE_WIDTH		0x3b
#define SSD_BORDER		0x3c
#define  SSD_BORDER_VCOM		0x80
#define  SSD_BORDER_FLOATING		0xc0
#define  IL3820_BORDER_FLOATING		0x71
#define SSD_END_OPTION		0x3f
#define SSD_X_WINDOW		0x44
#define SSD_Y_WINDOW		0x45
#define SSD_FILL_BANK2		0x46
#define SSD_FILL_BANK1		0x47
#define  SSD_FILL_ONES			0xf7
#define SSD_X_COUNTER		0x4e
#define SSD_Y_COUNTER		0x4f
#define SSD_ANALOG_BLOCK	0x74
#define SSD_DIGITAL_BLOCK	0x7e

#define SSD_LE16(value)		((value) & 0xff), ((value) >> 8)

#define SSD_FAMILY(writes_hz, filter)							\
	.family = EPAPER_SOLOMON, .ping = epaper_ssd_ping, .power_command = SSD_ACTIVATE, \
	.bus.write_hz = writes_hz, .bus.forbids = filter, .bus.slow = epaper_ssd_slow_commands

#define SSD_CHIP(chip, sources, gates, filter)						\
	.name = chip, SSD_FAMILY(20000000, filter), .max_width = sources, .max_height = gates, \
	.measure_bit = SSD_MEASURE, .measure_reset = 0xff,				\
	.vcom_command = SSD_VCOM, .vcom_max = 0x78

extern const struct epaper_slow_command epaper_ssd_slow_commands[];

const char *epaper_ssd168x_forbids(u8 command, const u8 *data, size_t len);
int epaper_ssd_ping(struct epaper_bus *bus);
int epaper_ssd_set_rows(struct epaper_bus *bus, const struct drm_rect *window);
int epaper_ssd1683_set_temperature(struct epaper_bus *bus, const struct epaper_temperature *temp);

#endif
