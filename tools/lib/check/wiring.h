/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_CHECK_WIRING_H
#define LIB_CHECK_WIRING_H

#include "lib/config_txt.h"

#define SPI_BUSES	7

/**
 * struct spi_setup - an SPI bus as config.txt leaves it
 * @panel: one of the panels on it, or NULL
 * @overlay: the line that has the last word on its chip selects, or NULL
 * @is_unknown: that is an overlay whose pins we do not know
 * @selects: how many chip selects it has
 * @pins: its GPIOs unless parameters move them. MISO is the one below MOSI on every bus.
 */
struct spi_setup {
	const struct config_line *panel, *overlay;
	bool is_unknown;
	int selects;
	const struct spi_pins {
		const char *overlays;
		int bus, mosi, clock, selects, select[3];
	} *pins;
};

struct spi_setup spi_setup_of(const struct boot *boot, int bus);
long long spi_select_pin(const struct spi_setup *setup, int cs);
bool has_boards_selects(const struct config_line *panel);
bool replaces_selects(const struct config_line *panel);

/* These need every panel's line to be spelt correctly. */
void check_bus(const struct boot *boot, const struct config_line *panel);
void check_clashes(const struct boot *boot);

#endif
