/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_ULTRACHIP_H
#define EPAPER_ULTRACHIP_H

#include "controllers/controller.h"

#define UC_PANEL_SETTING	0x00
#define  UC_RESOLUTION(n)		((n) << 6)
#define  UC_HOST_TABLES			BIT(5)
#define  UC_MONO			BIT(4)
#define  UC_GATES_UP			BIT(3)
#define  UC_SOURCES_RIGHT		BIT(2)
#define  UC_BOOSTER_ON			BIT(1)
#define  UC_NO_RESET			BIT(0)
#define  UC_NORMAL \
	(UC_GATES_UP | UC_SOURCES_RIGHT | UC_BOOSTER_ON | UC_NO_RESET)
#define UC_POWER_SETTING	0x01
#define UC_POWER_OFF		0x02
#define UC_POWER_OFF_TIMING	0x03
#define UC_POWER_ON		0x04
#define UC_BOOSTER1		0x05
#define UC_BOOSTER		0x06
#define UC_DEEP_SLEEP		0x07
#define  UC_SLEEP_CHECK			0xa5
#define UC_BOOSTER3		0x08
#define UC_WRITE_PLANE1		0x10
#define UC_DATA_STOP		0x11
#define UC_REFRESH		0x12
#define UC_WRITE_PLANE2		0x13
#define UC_IMAGE_PROCESS	0x13
#define IL91874_WRITE_WINDOW1	0x14
#define IL91874_WRITE_WINDOW2	0x15
#define UC_DUAL_SPI		0x15
#define IL91874_REFRESH_WINDOW	0x16
#define UC_AUTO_SEQUENCE	0x17
#define  UC_ON_REFRESH_OFF		0xa5
#define UC_TABLE_VCOM		0x20
#define UC_TABLE_WW		0x21
#define UC_TABLE_BW		0x22
#define UC_TABLE_WB		0x23
#define UC_TABLE_BB		0x24
#define UC_TABLE_BORDER		0x25
#define UC_TABLE_OPTION		0x2a
#define UC_FRAME_RATE		0x30
#define  UC_50HZ			0x3c
#define  UC_100HZ			0x3a
#define UC_READ_TEMPERATURE	0x40
#define UC_SENSOR		0x41
#define  UC_SENSOR_EXTERNAL		BIT(7)
#define UC_WRITE_SENSOR		0x42
#define UC_READ_SENSOR		0x43
#define UC_CHECK_GLASS		0x44
#define  UC_GLASS_WHOLE			BIT(0)
#define UC_DATA_INTERVAL	0x50
#define UC_DETECT_SUPPLY	0x51
#define  UC_SUPPLY_NORMAL		BIT(0)
#define UC_END_VOLTAGE		0x52
#define UC_TCON			0x60
#define UC_SIZE			0x61
#define UC_FIRST_LINES		0x65
#define UC8159_FLASH_ACCESS	0x65
#define UC_READ_REVISION	0x70
#define UC_READ_STATUS		0x71
#define UC_MEASURE_VCOM		0x80
#define UC_READ_VCOM		0x81
#define UC_VCOM			0x82
#define UC_PACKED_WINDOW	0x83
#define UC_VCOM_TIMING		0x84
#define UC_GATE_IDLE		0x86
#define UC_WINDOW		0x90
#define  UC_SCAN_ALL_GATES		0x01
#define UC_WINDOW_IN		0x91
#define UC_WINDOW_OUT		0x92
#define UC_OTP_MODE		0xa0
#define UC_BURN_OTP		0xa1
#define UC_LOAD_WAVEFORM	0xa5
#define UC_COMMAND_HEADER	0xaa
#define UC_CASCADE		0xe0
#define  UC_TEMPERATURE_FORCED		BIT(1)
#define UC_POWER_SAVING		0xe3
#define UC_SUPPLY_LEVEL		0xe4
#define UC_FORCE_TEMPERATURE	0xe5
#define UC8159_FLASH_MODE	0xe5
#define UC_PACKED_TEMPERATURE	0xe6
#define IL91874_OPTIMIZE_POWER	0xf8

/* The IL0376's waveforms, after its first. */
#define IL0376_TABLE_WHITE	0x21
#define IL0376_TABLE_BLACK	0x22
#define IL0376_TABLE_GREY1	0x23
#define IL0376_TABLE_GREY2	0x24
#define IL0376_TABLE_RED_VCOM	0x25
#define IL0376_TABLE_RED0	0x26
#define IL0376_TABLE_RED1	0x27

/* The SPD1656's own commands. */
#define SPD1656_WINDOW_MODE	0x14
#define SPD1656_WINDOW_COLUMNS	0x15
#define SPD1656_WINDOW_ROWS	0x16
#define SPD1656_TABLE_RED(n)	(0x25 + (n))
#define SPD1656_TABLE_GATES_ON	0x29

/* The JD79661's commands for its memory. */
#define JD7966X_OTP_MODE	0x90
#define JD7966X_BURN_OTP	0x91
#define JD7966X_READ_OTP	0x92
#define JD7966X_READ_RESERVED	0x9f

/* The EL133UF1's own commands, after Pimoroni's names. */
#define EL133UF1_ANALOG_TIMING	0x74
#define EL133UF1_BUCK_BOOST_VDDN	0xb0
#define EL133UF1_VCOM_POWER	0xb1
#define EL133UF1_ENABLE_BUFFER	0xb6
#define EL133UF1_BOOST_VDDP	0xb7
#define EL133UF1_CMD66		0xf0

#define UC_BE16(value)		((value) >> 8), ((value) & 0xff)

/* For chips with no datasheet: Waveshare's clock. */
#define UC_PROVEN_HZ		4000000

#define UC_FAMILY(chip, sources, gates)						\
	.name = chip, .max_width = sources, .max_height = gates,		\
	.family = EPAPER_ULTRACHIP, .ping = epaper_uc_ping,			\
	.power_command = UC_POWER_ON, .bus.status_command = UC_READ_STATUS

#define UC_CHIP(chip, sources, gates, writes_hz, reads_hz, filter)		\
	UC_FAMILY(chip, sources, gates), .bus.slow = epaper_uc_slow_commands,	\
	.bus.write_hz = writes_hz, .bus.read_hz = reads_hz, .bus.forbids = filter

/* A chip without a datasheet, which may be sent only the commands that UC_ALLOW() lists. */
#define UC_LIKE(chip, sources, gates) \
	UC_CHIP(chip, sources, gates, UC_PROVEN_HZ, 0, epaper_uc_forbids)
#define UC_ALLOW(...) \
	.bus.allowed = (const u8[]){ __VA_ARGS__ }, \
	.bus.allowed_count = sizeof((const u8[]){ __VA_ARGS__ })

#define UC_BASIC_COMMANDS \
	UC_PANEL_SETTING, UC_POWER_OFF, UC_POWER_ON, UC_WRITE_PLANE1, UC_REFRESH
#define UC_USUAL_COMMANDS \
	UC_BASIC_COMMANDS, UC_BOOSTER, UC_DEEP_SLEEP, UC_DATA_INTERVAL, UC_SIZE
/* What most chips with a single, packed plane are sent. */
#define UC_PACKED_COMMANDS \
	UC_USUAL_COMMANDS, UC_POWER_SETTING, UC_POWER_OFF_TIMING, UC_FRAME_RATE, UC_SENSOR, \
	UC_TCON, UC_POWER_SAVING
/* What the colour chips all document, but drivers seldom send. */
#define UC_SELDOM_COMMANDS \
	UC_DATA_STOP, UC_READ_TEMPERATURE, UC_WRITE_SENSOR, UC_READ_SENSOR, UC_DETECT_SUPPLY, \
	UC_READ_REVISION, UC_READ_STATUS, UC_READ_VCOM, UC_VCOM, UC_CASCADE, UC_FORCE_TEMPERATURE
#define UC_TABLE_COMMANDS	UC_TABLE_VCOM, UC_TABLE_WW, UC_TABLE_BW, UC_TABLE_WB, UC_TABLE_BB
/* Commands that a working driver sends, but that no source names. */
#define UC_UNKNOWN(...)		__VA_ARGS__

extern const struct epaper_slow_command epaper_uc_slow_commands[];

const char *epaper_uc_forbids(u8 command, const u8 *data, size_t len);
const char *epaper_uc8159_forbids(u8 command, const u8 *data, size_t len);
int epaper_uc_ping(struct epaper_bus *bus);
int epaper_uc_set_narrow_window(struct epaper_bus *bus, const struct drm_rect *window);

#endif
