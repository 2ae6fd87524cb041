/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_LINK_H
#define EPAPER_LINK_H

#include <linux/types.h>

struct spi_transfer;

#define EPAPER_SELECTS_MAX	4

struct epaper_link {
	struct spi_device *spi;
	/* NULL on the 3-wire bus. */
	struct gpio_descs *dc;
	/* A chip select for each chip; none if the SPI core selects the only chip. */
	struct gpio_desc *selects[EPAPER_SELECTS_MAX];
	unsigned int select_count;
	/* The SPI core's select for this device, which may be the first of those, or NULL. */
	struct gpio_desc *borrowed;
	/* A bit for each chip that is spoken to. */
	unsigned int chips;
	u32 write_hz;
	u32 read_hz;
	bool nine_bit_words;
	/* Each byte is a transfer of its own, which deselects the chip. */
	bool byte_by_byte;
	/* The chip stays selected from a command to the end of its data. */
	bool stays_selected;
	/* Every transfer goes through here, so callers' data need not be DMA-safe. */
	void *buffer;
	size_t buffer_size;
	unsigned long bytes;
};

int epaper_link_init(struct epaper_link *link, struct spi_device *spi, u32 write_hz, u32 read_hz);
int epaper_link_get_lines(struct epaper_link *link, unsigned int chips);
int epaper_link_transfer_locked(struct epaper_link *link, struct spi_transfer *xfer);
int epaper_link_send(struct epaper_link *link, u8 command, const u8 *data, size_t len);
int epaper_link_receive(struct epaper_link *link, const u8 *command, u8 *data, size_t len);

#endif
