/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * ITE's IT8951, with the firmware of Waveshare's boards. No datasheet was to be had: the facts
 * are from Waveshare's IT8951-ePaper, GregDMeyer/IT8951, PaperTTY, GxEPD2 and pbert519/it8951.
 */
#ifndef SIM_IT8951_H
#define SIM_IT8951_H

#include "model.h"

enum it8951_opcode {
	IT_RUN			= 0x0001,
	IT_STANDBY		= 0x0002,
	IT_SLEEP		= 0x0003,
	IT_READ_REGISTER	= 0x0010,
	IT_WRITE_REGISTER	= 0x0011,
	IT_PREPARE_READ		= 0x0012,
	IT_READ_MEMORY		= 0x0013,
	IT_WRITE_MEMORY		= 0x0014,
	IT_END_MEMORY		= 0x0015,
	IT_LOAD_IMAGE		= 0x0020,
	IT_LOAD_AREA		= 0x0021,
	IT_END_LOAD		= 0x0022,
	IT_UPDATE		= 0x0034,
	IT_UPDATE_FROM		= 0x0037,
	IT_SUPPLIES		= 0x0038,
	IT_VCOM			= 0x0039,
	IT_TEMPERATURE		= 0x0040,
	IT_DEVICE_INFO		= 0x0302,
};

/* Assumed: the 64 Mbit of its SDRAM. */
#define IT_MEMORY_ROW		4096
#define IT_MEMORY_ROWS		2048
#define IT_MEMORY_BYTES		(IT_MEMORY_ROW * IT_MEMORY_ROWS)
/* The first bank has the bytes, and the second is RAM_UNDEFINED where none was written. */
#define IT_BANK_BYTES		0
#define IT_BANK_UNWRITTEN	1

#define IT_MAX_PARAMS		7
#define IT_INFO_WORDS		20
/* Assumed: one for each bit of the register that reports them. */
#define IT_ENGINES		16

struct it8951_command {
	u16 opcode;
	unsigned int params;
	/* With a first parameter other than 0 it sets a value, which is one more parameter. */
	bool gets_or_sets;
	/* HRDY stays low for this long after its command word, and after each parameter. */
	unsigned int command_ms;
	unsigned int param_ms;
	bool forbidden;
	void (*run)(struct chip *chip);
	/* Takes the words that follow the parameters. */
	void (*write)(struct chip *chip, u16 word);
	u16 (*read)(struct chip *chip, unsigned int index);
	/* Learns from a word that another board answered in a recording. */
	void (*recorded)(struct chip *chip, unsigned int index, u16 word);
};

struct it8951_load {
	bool open;
	u32 address;
	/* Before rotation. */
	struct area area;
	int depth;
	int rotation;
	bool big_endian;
	/* Of the next word's first pixel. */
	int x, y;
};

struct it8951_update {
	bool running;
	bool one_bit;
	struct area area;
	u32 address;
	u64 until;
	/* The scaled end, which applies once the host has seen that it runs. */
	u64 until_if_seen;
};

struct it8951 {
	struct {
		unsigned int bytes;
		u16 preamble;
		u16 word;
		u16 recorded;
		/* The rest of the frame is lost. */
		bool ignored;
	} frame;

	/* NULL while the chip discards what it gets. */
	const struct it8951_command *command;
	u16 params[IT_MAX_PARAMS];
	unsigned int param_count;
	unsigned int answers;
	unsigned int answered;

	u16 packed_writes;
	u16 drive_strength;
	u16 update_settings[2];
	u16 one_bit_greys;
	u32 load_address;
	u32 read_address;
	u32 read_words;

	unsigned int vcom_mv;
	int forced_temperature;
	bool supplies_held;
	/* It rests as soon as its updates have ended. */
	bool resting;
	struct it8951_load load;
	struct it8951_update updates[IT_ENGINES];
	/* The chip knows what the pixel shows, having repainted it since the reset. */
	bool remembered[GLASS_MAX_SIDE * GLASS_MAX_SIDE];
};

/* update_settings[1] */
#define IT_ONE_BIT	BIT(2)

static inline struct it8951 *it8951_of(const struct chip *chip)
{
	return chip->state;
}

/* Two parameters from number @first on, the low word first. */
static inline u32 it8951_long_param(const struct chip *chip, int first)
{
	return it8951_of(chip)->params[first] | (u32)it8951_of(chip)->params[first + 1] << 16;
}

/* Four parameters from number @first on: x, y, width and height. */
static inline struct area it8951_area_param(const struct chip *chip, int first)
{
	const u16 *p = it8951_of(chip)->params + first;

	return (struct area) { p[0], p[1], p[0] + p[2] - 1, p[1] + p[3] - 1 };
}

/* it8951.c */
const struct it8951_command *it8951_find(u16 opcode);

/* it8951_bus.c */
extern const struct port it8951_port;
void it8951_hold_ready(struct chip *chip, u64 duration, void (*done)(struct chip *chip));
void it8951_forbid(struct chip *chip, const char *why);

/* it8951_load.c */
bool it8951_check_area(struct chip *chip, u32 address, const struct area *area);
void it8951_begin_load(struct chip *chip);
void it8951_load_word(struct chip *chip, u16 word);
void it8951_end_load(struct chip *chip);

/* it8951_update.c */
void it8951_update(struct chip *chip);
void it8951_follow_updates(struct chip *chip);
void it8951_end_update(struct chip *chip, unsigned int engine);
void it8951_end_updates(struct chip *chip);
void it8951_end_due_updates(struct chip *chip);
u64 it8951_next_end(const struct chip *chip);
u16 it8951_poll_updates(struct chip *chip);
bool it8951_is_updating(const struct chip *chip, u32 address, const struct area *area);
bool it8951_one_bit_update_runs(const struct chip *chip);

#endif
