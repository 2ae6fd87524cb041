/* SPDX-License-Identifier: GPL-2.0-only */
/* The Solomon family, after the GDEH0154D27 and GDEH0213D30LT datasheets. */
#ifndef SIM_SOLOMON_H
#define SIM_SOLOMON_H

#include "model.h"

enum solomon_opcode {
	SOL_DRIVER_OUTPUT	= 0x01,
	SOL_GATE_VOLTAGE	= 0x03,
	SOL_SOURCE_VOLTAGE	= 0x04,
	SOL_PROGRAM_INITIAL	= 0x08,
	SOL_WRITE_INITIAL	= 0x09,
	SOL_SOFT_START		= 0x0c,
	SOL_DEEP_SLEEP		= 0x10,
	SOL_DATA_ENTRY		= 0x11,
	SOL_SOFT_RESET		= 0x12,
	SOL_DETECT_HV		= 0x14,
	SOL_DETECT_VCI		= 0x15,
	SOL_SENSOR		= 0x18,
	SOL_WRITE_TEMPERATURE	= 0x1a,
	SOL_READ_TEMPERATURE	= 0x1b,
	SOL_ACTIVATE		= 0x20,
	SOL_RAM_OPTIONS		= 0x21,
	SOL_UPDATE_STEPS	= 0x22,
	SOL_WRITE_RAM		= 0x24,
	SOL_WRITE_SECOND_RAM	= 0x26,
	SOL_READ_RAM		= 0x27,
	SOL_SENSE_VCOM		= 0x28,
	SOL_PROGRAM_VCOM	= 0x2a,
	SOL_AC_VCOM		= 0x2b,
	SOL_VCOM		= 0x2c,
	SOL_READ_OTP_REGISTERS	= 0x2d,
	SOL_READ_USER_ID	= 0x2e,
	SOL_STATUS		= 0x2f,
	SOL_PROGRAM_WAVEFORM	= 0x30,
	SOL_WAVEFORM		= 0x32,
	SOL_PROGRAM_SELECTION	= 0x36,
	SOL_OTP_SELECTION	= 0x37,
	SOL_WRITE_USER_ID	= 0x38,
	SOL_PROGRAM_MODE	= 0x39,
	SOL_DUMMY_LINES		= 0x3a,
	SOL_LINE_WIDTH		= 0x3b,
	SOL_BORDER		= 0x3c,
	SOL_END_OPTION		= 0x3f,
	SOL_READ_BANK		= 0x41,
	SOL_X_WINDOW		= 0x44,
	SOL_Y_WINDOW		= 0x45,
	SOL_FILL_SECOND_RAM	= 0x46,
	SOL_FILL_RAM		= 0x47,
	SOL_X_COUNTER		= 0x4e,
	SOL_Y_COUNTER		= 0x4f,
	SOL_ANALOG_BLOCK	= 0x74,
	SOL_DIGITAL_BLOCK	= 0x7e,
	SOL_NOP			= 0xff,
};

/* SOL_UPDATE_STEPS */
#define STEP_CLOCK_ON		BIT(7)
#define STEP_ANALOG_ON		BIT(6)
#define STEP_MEASURE		BIT(5)
#define STEP_LOAD_OTP		BIT(4)
#define STEP_INITIAL_DISPLAY	BIT(3)	/* IL3820 */
#define STEP_MODE_2		BIT(3)	/* all others */
#define STEP_DISPLAY		BIT(2)
#define STEP_ANALOG_OFF		BIT(1)
#define STEP_CLOCK_OFF		BIT(0)

/* SOL_SENSOR */
#define SENSOR_INTERNAL		0x80
#define SENSOR_EXTERNAL		0x48

/* The second byte of SOL_RAM_OPTIONS on the SSD1680 */
#define SOURCES_NARROW		BIT(7)

/* In the temperature register until something is measured or written. */
#define RESET_TEMPERATURE	0x7ff

enum solomon_bank {
	SOL_BANK_NEW,
	/* The old picture, or the third ink. */
	SOL_BANK_SECOND,
};

/* A waveform's rows, numbered 2 * second bank + new bank. */
enum solomon_row {
	SOL_BLACK_TO_BLACK,
	SOL_BLACK_TO_WHITE,
	SOL_WHITE_TO_BLACK,
	SOL_WHITE_TO_WHITE,
	SOL_ROWS,
};

enum solomon_table {
	TABLE_NONE,
	TABLE_HOST,
	TABLE_OTP_MODE_1,
	TABLE_OTP_MODE_2,
};

/* X counts bytes. */
struct solomon_address {
	int x;
	int y;
};

struct solomon {
	/* By enum solomon_bank; they move together on most glass. */
	struct solomon_address counters[2];
	bool clock_on;
	/* What the running activation was asked to do. */
	u8 steps;
	enum solomon_table table;
	int table_temperature;
	int temperature;
	bool high_voltage_ready;
	bool supply_low;
};

struct solomon_variant {
	/* Of the address counters; X counts bytes. */
	u8 x_mask;
	int y_mask;
	/* The commands give X in pixels, as two bytes. */
	bool x_in_pixels;
	/* SOL_Y_WINDOW gives each end as one byte. */
	bool y_in_one_byte;
	/* While X counts down, a byte's top bit is its last source. */
	bool mirrors_bytes;
	/* Sources at each end that SOURCES_NARROW leaves out. */
	int narrow_margin;
	/* The steps that drive the glass. */
	u8 display_steps;
	void (*load_otp)(struct chip *chip);
	/* Fills in the rows and the duration of the loaded table. */
	void (*decode)(const struct chip *chip, struct waveform *waveform);
	/* The rows that two stored bits may select; see ram_rows(). */
	unsigned int (*select)(const struct chip *chip, u8 second, u8 new);
	const char *(*border)(const struct chip *chip, const struct waveform *waveform);
	enum banks (*banks)(const struct chip *chip);
};

static inline struct solomon *solomon(const struct chip *chip)
{
	return chip->state;
}

static inline const struct solomon_variant *solomon_variant(const struct chip *chip)
{
	return chip->type->variant;
}

/* Gate numbers are two bytes, low first. */
static inline int solomon_gate(const struct chip *chip, const u8 *bytes)
{
	return (bytes[0] | bytes[1] << 8) & solomon_variant(chip)->y_mask;
}

/* solomon.c */
extern const struct command solomon_commands[];
void solomon_reset(struct chip *chip);
void solomon_warm_reset(struct chip *chip);
void solomon_set_x(struct chip *chip);
void solomon_set_y(struct chip *chip);
void solomon_write_temperature(struct chip *chip, u8 byte, unsigned int index);
void solomon_write_ram(struct chip *chip, u8 byte, unsigned int index);
u8 solomon_read_ram(struct chip *chip, unsigned int index);
void solomon_fill_ram(struct chip *chip);
void solomon_take_table(struct chip *chip);

/* solomon_update.c */
u64 solomon_frame_ns(const struct chip *chip);
void solomon_activate(struct chip *chip);

#endif
