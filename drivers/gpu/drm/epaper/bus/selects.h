/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_SELECTS_H
#define EPAPER_SELECTS_H

struct gpio_desc;
struct spi_device;

#define EPAPER_SELECTS_MAX	4

struct epaper_selects {
	struct spi_device *spi;
	/* The bus's own select for this device, which may be the first of @lines, or NULL. */
	struct gpio_desc *borrowed;
	unsigned int count;
	struct gpio_desc *lines[EPAPER_SELECTS_MAX];
};

int epaper_selects_init(struct epaper_selects *selects, struct spi_device *spi, unsigned int count);
void epaper_selects_set(const struct epaper_selects *selects, unsigned int chips);

#endif
