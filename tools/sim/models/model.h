/* SPDX-License-Identifier: GPL-2.0-only */
/* What the controller families build on. Host programs need only chip.h. */
#ifndef SIM_MODEL_H
#define SIM_MODEL_H

#include "chip.h"
#include "pigment.h"

/* A pixel has at most four bits. */
#define RAM_CODES	16
#define RAM_UNDEFINED	RAM_CODES
/* What a read gets when nothing drives the data line. */
#define BUS_FLOATING	0xff
#define MAX_ROWS	8

enum command_kind {
	COMMAND_SETTING,
	COMMAND_ACTION,
	COMMAND_RAM,
	COMMAND_QUERY,
	COMMAND_FORBIDDEN,
};

struct command {
	const char *name;
	enum command_kind kind;
	u8 opcode;
	unsigned int params;
	/* Parameters that may follow the required ones. */
	unsigned int optional;
	/* Bytes beyond those that working drivers send, and the chip is taken to ignore. */
	unsigned int surplus;
	/* The parameters after a reset; bytes not listed are zero. */
	u8 initial[9];
	/* Bytes that a query answers; 0 if there is no end to them. */
	u8 answers;
	/* Vendors send it without waiting for BUSY, and it works. */
	bool while_busy;
	/* It releases the BUSY pin of glass that waits for a poll. */
	bool polls;
	/* Called once the required parameters are in chip->reg. */
	void (*run)(struct chip *chip);
	/* Called for each byte. */
	void (*write)(struct chip *chip, u8 byte, unsigned int index);
	u8 (*read)(struct chip *chip, unsigned int index);
};

#define SETTING(op, text, count) \
	.opcode = (op), .name = (text), .kind = COMMAND_SETTING, .params = (count)
#define ACTION(op, text, count) \
	.opcode = (op), .name = (text), .kind = COMMAND_ACTION, .params = (count)
#define RAM_WRITE(op, text) \
	.opcode = (op), .name = (text), .kind = COMMAND_RAM
#define QUERY(op, text, count) \
	.opcode = (op), .name = (text), .kind = COMMAND_QUERY, .answers = (count)
#define FORBIDDEN(op, text) \
	.opcode = (op), .name = (text), .kind = COMMAND_FORBIDDEN
/* Drivers write these without saying what they are. */
#define UNDOCUMENTED(op, count)	SETTING(op, "undocumented setting", count)

/* Corners are inclusive. */
struct area {
	int x0, y0, x1, y1;
};

/* A waveform, reduced to what each of its rows does to a pixel. */
struct waveform {
	struct effect row[MAX_ROWS];
	/* The rows that RAM can select with the present settings, one bit each. */
	unsigned int reachable;
	u64 duration;
	/* What picked a stored waveform; NO_TEMPERATURE for the host's. */
	int temperature;
	/* Of a stored waveform; a host's is judged by its rows. */
	enum waveform_kind kind;
	bool from_host;
};

/* The rows that each pair of stored codes may select, worked out once for a refresh. */
struct row_choice {
	u8 rows[RAM_CODES + 1][RAM_CODES + 1];
};

extern const struct controller il3820, il3895, il3897, ssd1675b;
extern const struct controller ssd1677, ssd1680, ssd1681, ssd1683, ssd1685;
extern const struct controller ht0001, uc8151, uc8175, uc8176, uc8179, uc8253, uc8276;
extern const struct controller ek79686, il0376, il91874, jd79653, jd79686;
extern const struct controller uc8159, acep_small, acep_large, spectra6, ssd2677;
extern const struct controller hx8717, jd79660, jd79661, jd79665, jd79667, jd79668, ssd2683;
extern const struct controller bwry, bwry_small, bwry_large, bwry_like_jd, bwry_like_hx;
extern const struct controller bwry_wide, el133uf1, it8951;

/* chip.c */
void chip_emit(struct chip *chip, struct chip_event event);
void chip_notify(struct chip *chip, enum chip_event_type type, unsigned int value);
u64 chip_chilled(const struct chip *chip, u64 duration);
u64 chip_scaled(const struct chip *chip, u64 duration);
void chip_start(struct chip *chip, u64 duration, void (*done)(struct chip *chip));
void chip_set_high_voltage(struct chip *chip, bool on);
void chip_soft_reset(struct chip *chip);
void chip_sleep(struct chip *chip, bool keep_ram);

/* command.c */
void command_end(struct chip *chip);
void command_check_whole(struct chip *chip, u8 opcode);
void command_forget(struct chip *chip);
void registers_reset(struct chip *chip);

/* ram.c */
void ram_lose(struct chip *chip);
bool ram_put(struct chip *chip, int bank, int x, int y, u8 byte, int bits_per_pixel);
unsigned int ram_rows(u8 high, u8 low);
void ram_choose_rows(const struct chip *chip,
		     unsigned int (*select)(const struct chip *chip, u8 high, u8 low),
		     struct row_choice *choice);
void ram_exchange(struct chip *chip, enum banks how, int new_bank, const struct area *area);

/* refresh.c */
void refresh_spoil_colour(const struct chip *chip, struct waveform *waveform);
void refresh_prepare(struct chip *chip);
void refresh_pixel(struct chip *chip, int source, int gate, const struct waveform *waveform,
		   unsigned int rows);
const char *refresh_border(const struct effect *effect);
void refresh_start(struct chip *chip, const struct waveform *waveform, bool windowed,
		   const char *border, u64 overhead, void (*done)(struct chip *chip));
void refresh_complete(struct chip *chip);
void refresh_abort(struct chip *chip);

static inline bool in_ram(const struct chip *chip, int x, int y)
{
	return x >= 0 && x < chip->ram_width && y >= 0 && y < chip->ram_height;
}

static inline u8 ram_get(const struct chip *chip, int bank, int x, int y)
{
	return in_ram(chip, x, y) ? chip->bank[bank][y * chip->ram_width + x] : RAM_UNDEFINED;
}

static inline enum banks banks_or(const struct chip *chip, enum banks likeliest)
{
	return chip->conditions.banks ?: likeliest;
}

#endif
