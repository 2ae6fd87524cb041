/* SPDX-License-Identifier: GPL-2.0-only */
/* The UltraChip family, after the GDEH037Z01, GDEW042C37 and GDEW075T8 datasheets. */
#ifndef SIM_ULTRACHIP_H
#define SIM_ULTRACHIP_H

#include "model.h"

enum ultrachip_opcode {
	UC_PANEL		= 0x00,
	UC_POWER		= 0x01,
	UC_POWER_OFF		= 0x02,
	UC_POWER_OFF_SEQUENCE	= 0x03,
	UC_POWER_ON		= 0x04,
	UC_POWER_ON_MEASURE	= 0x05,
	UC_SOFT_START_1		= 0x05,	/* 7.3 inch */
	UC_SOFT_START		= 0x06,
	UC_DEEP_SLEEP		= 0x07,
	UC_SOFT_START_3		= 0x08,
	UC_DATA_1		= 0x10,
	UC_DATA_STOP		= 0x11,
	UC_REFRESH		= 0x12,
	UC_DATA_2		= 0x13,
	UC_IMAGE_PROCESS	= 0x13,	/* UC8159 */
	UC_AREA_DATA_1		= 0x14,	/* IL91874 */
	UC_AREA_DATA_2		= 0x15,	/* IL91874 */
	UC_DUAL_SPI		= 0x15,
	UC_AREA_REFRESH		= 0x16,	/* IL91874 */
	UC_AUTO			= 0x17,
	UC_TABLE_VCOM		= 0x20,
	UC_TABLE_WW		= 0x21,
	UC_TABLE_KW		= 0x22,	/* or the third ink */
	UC_TABLE_WK		= 0x23,	/* or white */
	UC_TABLE_KK		= 0x24,	/* or black */
	UC_TABLE_BORDER		= 0x25,
	UC_TABLE_OPTION		= 0x2a,
	UC_PLL			= 0x30,
	UC_MEASURE		= 0x40,
	UC_SENSOR		= 0x41,
	UC_SENSOR_WRITE		= 0x42,
	UC_SENSOR_READ		= 0x43,
	UC_GLASS_CHECK		= 0x44,
	UC_DATA_INTERVAL	= 0x50,
	UC_LOW_POWER		= 0x51,
	UC_END_VOLTAGE		= 0x52,
	UC_TCON			= 0x60,
	UC_RESOLUTION		= 0x61,
	UC_FIRST_CHANNELS	= 0x65,
	UC_FLASH_ACCESS		= 0x65,	/* UC8159 */
	UC_REVISION		= 0x70,
	UC_STATUS		= 0x71,
	UC_MEASURE_VCOM		= 0x80,
	UC_READ_VCOM		= 0x81,
	UC_VCOM			= 0x82,
	UC_COLOUR_WINDOW	= 0x83,
	UC_VCOM_TIMING		= 0x84,
	UC_GATE_IDLE		= 0x86,
	UC_WINDOW		= 0x90,
	UC_WINDOW_IN		= 0x91,
	UC_WINDOW_OUT		= 0x92,
	UC_PROGRAM_MODE		= 0xa0,
	UC_PROGRAM		= 0xa1,
	UC_READ_OTP		= 0xa2,
	UC_LOAD_WAVEFORM	= 0xa5,
	UC_HEADER		= 0xaa,
	UC_CASCADE		= 0xe0,
	UC_POWER_SAVING		= 0xe3,
	UC_LOW_POWER_LEVEL	= 0xe4,
	UC_FORCE_TEMPERATURE	= 0xe5,
	UC_FLASH_LAYOUT		= 0xe5,	/* UC8159 */
	UC_COLOUR_TEMPERATURE	= 0xe6,
};

/* UC_PANEL */
#define PANEL_RESOLUTION	0xc0
#define PANEL_HOST_TABLES	BIT(5)
#define PANEL_MONO		BIT(4)
#define PANEL_SCAN_UP		BIT(3)
#define PANEL_SHIFT_RIGHT	BIT(2)
#define PANEL_BOOSTER		BIT(1)
#define PANEL_RUN		BIT(0)
#define PANEL_INITIAL		(PANEL_SCAN_UP | PANEL_SHIFT_RIGHT | PANEL_BOOSTER | PANEL_RUN)

/* UC_DATA_INTERVAL on chips with one plane */
#define PACKED_BORDER		0xe0
#define PACKED_DDX		BIT(4)
#define PACKED_INITIAL		0xf7

/* UC_SENSOR */
#define SENSOR_EXTERNAL		BIT(7)
#define SENSOR_OFFSET		0x0f

/* UC_CASCADE */
#define CASCADE_FORCED		BIT(1)
#define CASCADE_ON		BIT(0)

/* UC_PLL at 50 Hz, where it holds a multiplier and a divider */
#define PLL_INITIAL		0x3c
#define NOMINAL_FRAME		(20 * NSEC_PER_MSEC)

/* A host table is groups of: four levels, their four lengths, a repeat count. */
#define UC_GROUP_BYTES		6
#define UC_MONO_GROUPS		7
#define UC_TABLE_BYTES		(UC_MONO_GROUPS * UC_GROUP_BYTES)

struct size {
	int width;
	int height;
};

struct ultrachip {
	bool windowed;
	/* The planes that arrived whole since the last refresh, one bit each. */
	unsigned int planes_received;
	/* Sensed at power-on. */
	int temperature;
	bool sensor_failed;
	u8 measurement[2];
	bool sleep_after_refresh;
	/* Where the plane that is arriving goes. */
	struct area target;
	/* See glass.planes_alternate. */
	bool planes_exchanged;
	/* The temperature at the last UC_LOAD_WAVEFORM, if it was a forced one; else 0. */
	int loaded_key;
};

struct ultrachip_variant {
	/* Of the first plane; a second has one. */
	int bits_per_pixel;
	int planes;
	/* The width of a source number in a command; a gate number is two bytes, or else one. */
	int x_bytes;
	bool y_in_one_byte;
	/* It compares an old plane with a new one whatever PANEL_MONO says. */
	bool only_mono;
	/* Drivers set more gates than the glass has, and send only the rows that it shows. */
	bool plane_ends_with_glass;
	/* By PANEL_RESOLUTION, until UC_RESOLUTION is written; the whole RAM if not given. */
	struct size resolutions[4];
	/* The glass may bring its own instead. */
	bool has_stored_resolution;
	/* The window is UC_COLOUR_WINDOW, which is set in whole bytes of pixels. */
	bool has_colour_window;
	bool has_first_channels;
	bool has_sensor_offset;
	/* The datasheet wants a window's last row to be greater than its first. */
	bool needs_two_rows;
	/* Groups in a three-colour host table. */
	int colour_groups;
	/* Pushes a pixel through a host table; returns the time that it takes. */
	u64 (*run_table)(const struct chip *chip, u8 opcode, struct pigment *pigment);
	/* NULL if host tables are not modelled. */
	u64 (*frame_ns)(const struct chip *chip);
	/* Fills in the rows and the duration, which stays 0 if there is no waveform. */
	void (*decode)(const struct chip *chip, struct waveform *waveform);
	/* The rows that the stored codes of a pixel may select, one bit each. */
	unsigned int (*select)(const struct chip *chip, u8 first, u8 second);
	const char *(*border)(const struct chip *chip, const struct waveform *waveform);
	/* Only for chips with four inks or more: the ink of each code. */
	enum ink palette[MAX_ROWS];
	/* Only for chips with two planes. */
	unsigned int (*polarity)(const struct chip *chip);
	enum banks (*banks)(const struct chip *chip);
};

/* The rows of a chip with two planes are its tables, in the order of their commands. */
enum ultrachip_row {
	UC_ROW_WW,
	UC_ROW_KW,
	UC_ROW_WK,
	UC_ROW_KK,
	UC_ROWS,
	UC_ROW_COLOUR = UC_ROW_KW,
	UC_ROW_WHITE = UC_ROW_WK,
	UC_ROW_BLACK = UC_ROW_KK,
};

/* The DDX field, as ultrachip_variant.polarity returns it. */
#define DDX_ONE_IS_WHITE	BIT(0)
#define DDX_ZERO_IS_COLOUR	BIT(1)
#define DDX_IGNORE_OLD		BIT(1)	/* in mono mode */

static inline struct ultrachip *ultrachip(const struct chip *chip)
{
	return chip->state;
}

static inline const struct ultrachip_variant *ultrachip_variant(const struct chip *chip)
{
	return chip->type->variant;
}

static inline bool ultrachip_mono(const struct chip *chip)
{
	return ultrachip_variant(chip)->only_mono || chip->reg[UC_PANEL][0] & PANEL_MONO;
}

/* ultrachip.c */
#define ULTRACHIP(text, facts, width, height) \
	.name = (text), .variant = (facts), .state_size = sizeof(struct ultrachip), \
	.sources = (width), .gates = (height)
#define USUAL_CLOCKS	.max_write_hz = 10000000, .max_read_hz = 6666666

extern const struct command ultrachip_commands[];
extern const struct command ultrachip_numbered_commands[];
void ultrachip_power_off(struct chip *chip);
void ultrachip_display(struct chip *chip);
void ultrachip_set_windowed(struct chip *chip);
void ultrachip_set_panel(struct chip *chip);
void ultrachip_auto(struct chip *chip);
u64 ultrachip_pll_frame_ns(const struct chip *chip);

/* ultrachip_frame.c */
void ultrachip_check_window(struct chip *chip);
void ultrachip_check_area(struct chip *chip, const struct area *area);
void ultrachip_begin_area(struct chip *chip, int plane, const struct area *area);
void ultrachip_write_area(struct chip *chip, int plane, u8 byte, unsigned int index);
void ultrachip_begin_plane(struct chip *chip);
void ultrachip_write_plane(struct chip *chip, u8 byte, unsigned int index);
bool ultrachip_frame_received(const struct chip *chip);
void ultrachip_refresh_area(struct chip *chip, const struct area *area);
bool ultrachip_refresh(struct chip *chip, u64 overhead, void (*done)(struct chip *chip));

/* ultrachip_planes.c */
#define PLANE_COMMANDS(...) \
	.commands = { __VA_ARGS__, ultrachip_plane_commands, ultrachip_numbered_commands, \
		      ultrachip_commands }
#define TWO_PLANES \
	.bits_per_pixel = 1, .planes = 2, .has_first_channels = true, .has_sensor_offset = true, \
	.needs_two_rows = true, .decode = ultrachip_decode_planes, \
	.select = ultrachip_select_planes

extern const struct command ultrachip_plane_commands[];
u64 ultrachip_run_groups(const struct chip *chip, const u8 *table, struct pigment *pigment);
u64 ultrachip_run_table(const struct chip *chip, u8 opcode, struct pigment *pigment);
void ultrachip_decode_planes(const struct chip *chip, struct waveform *waveform);
unsigned int ultrachip_select_planes(const struct chip *chip, u8 first, u8 second);
int ultrachip_border_row(const struct chip *chip, unsigned int setting);

/* ultrachip_palette.c */
#define PALETTE_PIXELS(depth) \
	.bits_per_pixel = (depth), .planes = 1, .decode = ultrachip_decode_palette, \
	.select = ultrachip_select_palette, .border = ultrachip_palette_border
#define PALETTE(depth)	PALETTE_PIXELS(depth), .x_bytes = 2
#define ACEP_INKS \
	{ INK_BLACK, INK_WHITE, INK_GREEN, INK_BLUE, INK_RED, INK_YELLOW, INK_ORANGE }

void ultrachip_load_waveform(struct chip *chip);
void ultrachip_decode_palette(const struct chip *chip, struct waveform *waveform);
unsigned int ultrachip_select_palette(const struct chip *chip, u8 stored, u8 unused);
const char *ultrachip_palette_border(const struct chip *chip, const struct waveform *waveform);

/* ultrachip_sense.c */
int ultrachip_temperature(const struct chip *chip, u8 forcing_opcode);
int ultrachip_sense(struct chip *chip);
void ultrachip_start_measurement(struct chip *chip);
void ultrachip_measure(struct chip *chip);
u8 ultrachip_read_measurement(struct chip *chip, unsigned int index);
u8 ultrachip_read_lm75(struct chip *chip, unsigned int index);
u8 ultrachip_read_supply(struct chip *chip, unsigned int index);
u8 ultrachip_read_status(struct chip *chip, unsigned int index);
u8 ultrachip_read_data_flag(struct chip *chip, unsigned int index);
u8 ultrachip_read_zero(struct chip *chip, unsigned int index);
u8 ultrachip_read_erased(struct chip *chip, unsigned int index);

#endif
