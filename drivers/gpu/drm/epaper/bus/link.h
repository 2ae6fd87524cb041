/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_LINK_H
#define EPAPER_LINK_H

#include <linux/types.h>

struct gpio_desc;
struct spi_device;

struct epaper_link {
	struct spi_device *spi;
	/* NULL on the 3-wire bus. */
	struct gpio_desc *dc;
	u32 write_hz;
	u32 read_hz;
	bool nine_bit_words;
	/* Each byte is a transfer of its own, which deselects the chip. */
	bool byte_by_byte;
	/* Every transfer goes through here, so callers' data need not be DMA-safe. */
	void *buffer;
	size_t buffer_size;
	unsigned long bytes;
};

int epaper_link_init(struct epaper_link *link, struct spi_device *spi, u32 write_hz, u32 read_hz);
int epaper_link_send(struct epaper_link *link, const u8 *bytes, size_t len, bool is_data);
bool epaper_link_can_receive(const struct epaper_link *link);
int epaper_link_receive(struct epaper_link *link, const u8 *command, u8 *data, size_t len);

#endif
