/* SPDX-License-Identifier: GPL-2.0-only */
/* One panel on the board: a display, and the wires that reach it. */
#ifndef SIM_PANEL_H
#define SIM_PANEL_H

#include "../wire.h"
#include "recorder.h"

#define NO_PIN		(-1)

struct spi_fault {
	/* Only transfers that reach one of these chips count. */
	unsigned int chips;
	bool always;
	/* To the one transfer that fails; 0 if none will. */
	u64 countdown;
	/* The bytes reach the chip all the same. */
	bool arrives;
};

/* Chips may share a pin. */
struct pins {
	int of_chip[MAX_CHIPS];
};

struct panel {
	struct display *display;
	struct recorder recorder;
	/* The SPI controller's own, which goes to the first chip. */
	int chip_select;
	/* GPIOs that select a chip while they are low. */
	struct pins select;
	struct pins reset;
	/* NO_PIN selects the 3-wire bus, unless the panel has no use for D/C. */
	struct pins dc;
	struct pins busy;
	int power_pin;
	bool readable;
	bool reset_cuts_power;
	struct spi_fault spi_fault;
	/* One bit for each chip whose select pin is low, and whose D/C is high. */
	unsigned int selected_by_pin;
	unsigned int dc_high;
	/* When the last transfer to another device on the bus leaves the wire. */
	u64 neighbour_until;
	/* The 3-wire word that is being shifted in. */
	unsigned int word;
	int word_bits;
	/* Written since each chip select fell. */
	unsigned int selected_bits[MAX_CHIPS];
};

/* Takes NAME[,KEY=VALUE]... apart; exits with a message if it is wrong. */
void panel_init(struct panel *panel, char *description, const char *directory, int index);

unsigned int panel_chips_on(const struct panel *panel, const struct pins *pins, int pin);
void panel_set_pin(struct panel *panel, int pin, bool level);

/* panel_bus.c */
void panel_deselect(struct panel *panel, unsigned int selects);
/* Returns 0 or a negative errno. A read leaves @payload alone unless the panel answers. */
int panel_transfer(struct panel *panel, const struct sim_request *request, u8 *payload);

#endif
