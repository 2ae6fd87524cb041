// SPDX-License-Identifier: GPL-2.0-only
/* Bytes over SPI, marked as command or data by the D/C line or by a ninth bit. */

#include <linux/property.h>
#include <linux/sizes.h>
#include <linux/spi/spi.h>

#include "bus/lines.h"
#include "bus/link.h"
#include "compat.h"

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

/* The caller holds the SPI bus's lock. */
int epaper_link_transfer_locked(struct epaper_link *link, struct spi_transfer *xfer)
{
	struct spi_message message;

	spi_message_init_with_transfers(&message, xfer, 1);
	link->bytes += xfer->len;
	return spi_sync_locked(link->spi, &message);
}

/* While a chip select outlasts a transfer, no other device may use the bus. */
static bool epaper_link_locks(const struct epaper_link *link)
{
	return link->stays_selected || link->select_count;
}

static int epaper_link_send_bytes(struct epaper_link *link, const u8 *bytes, size_t len,
				  bool is_data, bool more)
{
	int ret = 0;

	epaper_lines_set(link->dc, is_data);
	while (len && !ret) {
		struct spi_transfer xfer = {};
		size_t count = epaper_link_encode(link, &xfer, bytes, link->byte_by_byte ? 1 : len,
						  is_data);

		bytes += count;
		len -= count;
		if (epaper_link_locks(link)) {
			xfer.cs_change = link->stays_selected && (len || more);
			ret = epaper_link_transfer_locked(link, &xfer);
		} else {
			link->bytes += count;
			ret = spi_sync_transfer(link->spi, &xfer, 1);
		}
	}
	return ret;
}

static void epaper_link_select(const struct epaper_link *link, unsigned int chips)
{
	unsigned int i;

	for (i = 0; i < link->select_count; i++)
		gpiod_set_value_cansleep(link->selects[i], !!(chips & BIT(i)));
}

static void epaper_link_begin(struct epaper_link *link, unsigned int chips)
{
	spi_bus_lock(link->spi->controller);
	if (!link->select_count)
		return;

	/* The lock keeps new messages out. This waits for those that others have queued. */
	epaper_link_transfer_locked(link, &(struct spi_transfer){});
	epaper_link_select(link, chips);
}

static void epaper_link_end(struct epaper_link *link)
{
	epaper_link_select(link, 0);
	spi_bus_unlock(link->spi->controller);
}

int epaper_link_send(struct epaper_link *link, u8 command, const u8 *data, size_t len)
{
	int ret;

	if (epaper_link_locks(link))
		epaper_link_begin(link, link->chips);

	ret = epaper_link_send_bytes(link, &command, 1, false, len);
	if (!ret && len)
		ret = epaper_link_send_bytes(link, data, len, true, false);

	if (epaper_link_locks(link))
		epaper_link_end(link);
	return ret;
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

	/* Only one chip may answer. */
	epaper_link_begin(link, BIT(0));
	if (command) {
		epaper_lines_set(link->dc, 0);
		epaper_link_encode(link, &question, command, 1, false);
		ret = epaper_link_transfer_locked(link, &question);
	}
	if (!ret) {
		epaper_lines_set(link->dc, 1);
		ret = epaper_link_transfer_locked(link, &answer);
	}
	epaper_link_end(link);

	memcpy(data, link->buffer, len);
	return ret;
}

static void epaper_link_return_select(void *data)
{
	struct epaper_link *link = data;

	spi_set_csgpiod(link->spi, 0, link->borrowed);
}

/*
 * Any of a panel's chips may listen to one transfer, so the driver works all their selects as
 * GPIOs. It cannot leave the first to the SPI core and use cs_off for the others, because a
 * DesignWare host, as in the Raspberry Pi 5, then stops its clock.
 */
static int epaper_link_get_selects(struct epaper_link *link, unsigned int count)
{
	struct device *dev = &link->spi->dev;
	struct gpio_descs *given;
	unsigned int i, first;

	if (WARN_ON(count > EPAPER_SELECTS_MAX))
		return -EINVAL;

	given = devm_gpiod_get_array(dev, "select", GPIOD_OUT_LOW);
	if (IS_ERR(given))
		return dev_err_probe(dev, PTR_ERR(given), "cannot get select-gpios\n");
	if (given->ndescs != count && given->ndescs != count - 1)
		return dev_err_probe(dev, -EINVAL, "this panel needs %u or %u of select-gpios\n",
				     count, count - 1);

	first = count - given->ndescs;
	link->borrowed = spi_get_csgpiod(link->spi, 0);
	link->selects[0] = link->borrowed;
	for (i = first; i < count; i++)
		link->selects[i] = given->desc[i - first];
	if (!link->selects[0])
		return dev_err_probe(dev, -EINVAL,
				     "the first chip needs a GPIO in select-gpios or in the bus's cs-gpios\n");

	link->select_count = count;
	/*
	 * A device tree cannot leave the bus without a select: spi-bcm2835 then takes the usual
	 * GPIO all the same. Without its descriptor, the core clocks and leaves the line alone.
	 */
	spi_set_csgpiod(link->spi, 0, NULL);
	return devm_add_action_or_reset(dev, epaper_link_return_select, link);
}

/* For controllers that tell commands from data, @chips of which have a select of their own. */
int epaper_link_get_lines(struct epaper_link *link, unsigned int chips)
{
	struct spi_device *spi = link->spi;
	struct device *dev = &spi->dev;

	/* With the wrong wiring a picture would arrive as commands, so there is no default. */
	if (!device_property_read_bool(dev, "gooddisplay,three-wire-bus")) {
		link->dc = devm_gpiod_get_array(dev, "dc", GPIOD_OUT_LOW);
		if (IS_ERR(link->dc))
			return dev_err_probe(dev, PTR_ERR(link->dc), "cannot get dc-gpios\n");
	} else if (chips > 1 || device_property_present(dev, "dc-gpios")) {
		return dev_err_probe(dev, -EINVAL,
				     "gooddisplay,three-wire-bus is for one chip with no dc-gpios\n");
	} else {
		link->nine_bit_words = spi_is_bpw_supported(spi, 9);
	}

	return chips > 1 ? epaper_link_get_selects(link, chips) : 0;
}

/* The two clocks are the controller's limits. */
int epaper_link_init(struct epaper_link *link, struct spi_device *spi, u32 write_hz, u32 read_hz)
{
	struct device *dev = &spi->dev;

	if (spi->mode & (SPI_CPHA | SPI_CPOL | SPI_LSB_FIRST))
		return dev_err_probe(dev, -EINVAL,
				     "spi-cpha, spi-cpol and spi-lsb-first do not suit this panel\n");

	link->spi = spi;
	link->chips = ~0U;
	link->write_hz = min_not_zero(spi->max_speed_hz, write_hz);
	link->read_hz = min_not_zero(spi->max_speed_hz, read_hz);

	link->buffer_size = min_t(size_t, spi_max_transfer_size(spi), EPAPER_BUFFER_MAX);
	if (link->buffer_size < sizeof(u32))
		return dev_err_probe(dev, -EINVAL, "SPI transfers are too short\n");

	link->buffer = devm_kmalloc(dev, link->buffer_size, GFP_KERNEL);
	return link->buffer ? 0 : -ENOMEM;
}
