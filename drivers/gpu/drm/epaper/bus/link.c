// SPDX-License-Identifier: GPL-2.0-only
/* Bytes over SPI, marked as command or data by the D/C line or by a ninth bit. */

#include <linux/gpio/consumer.h>
#include <linux/sizes.h>
#include <linux/spi/spi.h>

#include "bus/link.h"

/* Leaves room for the devres header in a 64 KiB allocation. */
#define EPAPER_BUFFER_MAX	(SZ_64K - SZ_1K)
#define EPAPER_NINTH_BIT_DATA	BIT(8)

/* The controller drops the unfinished word at the end when it is deselected. */
static size_t epaper_link_pack_nine_bits(u8 *out, const u8 *bytes, size_t count, u16 ninth_bit)
{
	unsigned int pending = 0, bits = 0;
	size_t i, len = 0;

	for (i = 0; i < count; i++) {
		pending = pending << 9 | ninth_bit | bytes[i];
		for (bits += 9; bits >= 8; bits -= 8)
			out[len++] = pending >> (bits - 8);
	}
	if (bits)
		out[len++] = pending << (8 - bits);
	return len;
}

/* Fills the buffer with as many of the bytes as fit, and returns how many. */
static size_t epaper_link_encode(struct epaper_link *link, struct spi_transfer *xfer,
				 const u8 *bytes, size_t count, bool is_data)
{
	u16 ninth_bit = is_data ? EPAPER_NINTH_BIT_DATA : 0;
	u16 *words = link->buffer;
	size_t i;

	xfer->tx_buf = link->buffer;
	xfer->speed_hz = link->write_hz;
	xfer->bits_per_word = link->nine_bit_words ? 9 : 8;

	if (link->dc) {
		count = min(count, link->buffer_size);
		memcpy(link->buffer, bytes, count);
		xfer->len = count;
	} else if (link->nine_bit_words) {
		count = min(count, link->buffer_size / sizeof(*words));
		for (i = 0; i < count; i++)
			words[i] = ninth_bit | bytes[i];
		xfer->len = count * sizeof(*words);
	} else {
		count = min(count, link->buffer_size * 8 / 9);
		xfer->len = epaper_link_pack_nine_bits(link->buffer, bytes, count, ninth_bit);
	}
	return count;
}

int epaper_link_send(struct epaper_link *link, const u8 *bytes, size_t len, bool is_data)
{
	int ret = 0;

	gpiod_set_value_cansleep(link->dc, is_data);
	while (len && !ret) {
		struct spi_transfer xfer = {};
		size_t count = epaper_link_encode(link, &xfer, bytes, link->byte_by_byte ? 1 : len,
						  is_data);

		ret = spi_sync_transfer(link->spi, &xfer, 1);
		link->bytes += count;
		bytes += count;
		len -= count;
	}
	return ret;
}

/* A panel has no MISO: it answers on the data pin, which the host must let go of. */
bool epaper_link_can_receive(const struct epaper_link *link)
{
	return link->dc && link->spi->mode & SPI_3WIRE;
}

static int epaper_link_transfer_locked(struct epaper_link *link, struct spi_transfer *xfer)
{
	struct spi_message message;

	spi_message_init_with_transfers(&message, xfer, 1);
	link->bytes += xfer->len;
	return spi_sync_locked(link->spi, &message);
}

/* Receives @len bytes, first sending @command, if any, under the same chip select. */
int epaper_link_receive(struct epaper_link *link, const u8 *command, u8 *data, size_t len)
{
	struct spi_transfer question = { .cs_change = true };
	struct spi_transfer answer = {
		.rx_buf = link->buffer,
		.len = len,
		.speed_hz = link->read_hz,
	};
	int ret = 0;

	spi_bus_lock(link->spi->controller);
	if (command) {
		gpiod_set_value_cansleep(link->dc, 0);
		epaper_link_encode(link, &question, command, 1, false);
		ret = epaper_link_transfer_locked(link, &question);
	}
	if (!ret) {
		gpiod_set_value_cansleep(link->dc, 1);
		ret = epaper_link_transfer_locked(link, &answer);
	}
	spi_bus_unlock(link->spi->controller);

	memcpy(data, link->buffer, len);
	return ret;
}

/* The two clocks are the controller's limits. */
int epaper_link_init(struct epaper_link *link, struct spi_device *spi, u32 write_hz, u32 read_hz)
{
	struct device *dev = &spi->dev;

	if (spi->mode & (SPI_CPHA | SPI_CPOL | SPI_LSB_FIRST))
		return dev_err_probe(dev, -EINVAL,
				     "spi-cpha, spi-cpol and spi-lsb-first do not suit this panel\n");

	link->spi = spi;
	link->write_hz = min_not_zero(spi->max_speed_hz, write_hz);
	link->read_hz = min_not_zero(spi->max_speed_hz, read_hz);

	link->dc = devm_gpiod_get_optional(dev, "dc", GPIOD_OUT_LOW);
	if (IS_ERR(link->dc))
		return dev_err_probe(dev, PTR_ERR(link->dc), "cannot get dc-gpios\n");
	if (!link->dc) {
		dev_info(dev, "no dc-gpios: using the 3-wire bus, which needs the panel's BS pin high\n");
		link->nine_bit_words = spi_is_bpw_supported(spi, 9);
	}

	link->buffer_size = min_t(size_t, spi_max_transfer_size(spi), EPAPER_BUFFER_MAX);
	if (link->buffer_size < sizeof(u32))
		return dev_err_probe(dev, -EINVAL, "SPI transfers are too short\n");

	link->buffer = devm_kmalloc(dev, link->buffer_size, GFP_KERNEL);
	return link->buffer ? 0 : -ENOMEM;
}
