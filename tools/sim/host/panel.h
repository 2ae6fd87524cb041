/* SPDX-License-Identifier: GPL-2.0-only */
/* One panel on the board: a chip, and the wires that reach it. */
#ifndef SIM_PANEL_H
#define SIM_PANEL_H

#include "../wire.h"
#include "recorder.h"

#define NO_PIN		(-1)

struct spi_fault {
	bool always;
	/* To the one transfer that fails; 0 if none will. */
	u64 countdown;
	/* The bytes reach the chip all the same. */
	bool arrives;
};

struct panel {
	struct chip *chip;
	struct recorder recorder;
	int chip_select;
	int reset_pin;
	/* NO_PIN selects the 3-wire bus. */
	int dc_pin;
	int busy_pin;
	int power_pin;
	bool readable;
	bool reset_cuts_power;
	struct spi_fault spi_fault;
	bool dc_level;
	/* The 3-wire word that is being shifted in. */
	unsigned int word;
	int word_bits;
	/* Written since the chip select fell. */
	unsigned int selected_bits;
};

/* Takes NAME[,KEY=VALUE]... apart; exits with a message if it is wrong. */
void panel_init(struct panel *panel, char *description, const char *directory, int index);

void panel_set_pin(struct panel *panel, int pin, bool level);
void panel_write(struct panel *panel, const struct sim_request *request, const u8 *payload);
void panel_read(struct panel *panel, const struct sim_request *request, u8 *answer);
void panel_lose_transfer(struct panel *panel);

#endif
