/* SPDX-License-Identifier: GPL-2.0-only */
/* The Solomon controllers with two display modes: the IL3897 and its successors. */
#ifndef SIM_SSD16XX_H
#define SIM_SSD16XX_H

#include "solomon.h"

#define FAST_RANGES	2

/* The layouts of a host table, by their length. */
enum table_layout {
	TABLE_OF_70 = 70,
	TABLE_OF_100 = 100,
	TABLE_OF_105 = 105,
	TABLE_OF_153 = 153,
	TABLE_OF_227 = 227,
};

struct ssd16xx_variant {
	/* First, so that solomon_variant() finds it. */
	struct solomon_variant solomon;
	enum table_layout layout;
	/* Where SOL_OTP_SELECTION has the bit that swaps the banks. */
	unsigned int ping_pong_byte;
	/* Loading mode 2 from the OTP sets that bit. */
	bool otp_ping_pong;
	/* The OTP has a waveform for the temperature register's reset value. */
	bool works_unmeasured;
	bool sleep_loses_ram;
	/* The temperatures under which glass usually keeps a fast waveform; 0 ends the list. */
	int fast_degrees[FAST_RANGES];
};

#define SSD16XX_DISPLAY \
	.display_steps = STEP_DISPLAY, .load_otp = ssd16xx_load_otp, .decode = ssd16xx_decode, \
	.select = ssd16xx_select, .border = ssd16xx_border, .banks = ssd16xx_banks

#define SSD16XX(text, facts, width, height) \
	.name = (text), .variant = (facts), .sources = (width), .gates = (height), \
	.state_size = sizeof(struct solomon), .reset = solomon_reset, \
	.warm_reset = solomon_warm_reset, .max_write_hz = 20000000, .max_read_hz = 2500000, \
	.busy_level = true, .busy_in_sleep = true

static inline const struct ssd16xx_variant *ssd16xx_variant(const struct chip *chip)
{
	return chip->type->variant;
}

/* ssd16xx.c */
extern const struct command ssd16xx_commands[];
void ssd16xx_load_otp(struct chip *chip);
void ssd16xx_decode(const struct chip *chip, struct waveform *waveform);
unsigned int ssd16xx_select(const struct chip *chip, u8 second, u8 new);
const char *ssd16xx_border(const struct chip *chip, const struct waveform *waveform);
enum banks ssd16xx_banks(const struct chip *chip);
void ssd16xx_check_selection(struct chip *chip, u8 byte, unsigned int index);

/* ssd16xx_table.c */
void ssd16xx_decode_host(const struct chip *chip, struct waveform *waveform);

#endif
