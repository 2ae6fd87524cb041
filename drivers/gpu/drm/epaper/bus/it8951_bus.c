// SPDX-License-Identifier: GPL-2.0-only
/*
 * The IT8951's bus: packets of 16-bit words, each under one chip select. The
 * preamble says what follows it, and BUSY is the inverse of its HRDY.
 */

#include <linux/completion.h>
#include <linux/sizes.h>
#include <linux/spi/spi.h>

#include "bus/it8951_bus.h"
#include "trace.h"

#define IT8951_PREAMBLE_COMMAND	0x6000
#define IT8951_PREAMBLE_WRITE	0x0000
#define IT8951_PREAMBLE_READ	0x1000

/* Starting up takes 1.9 s, and is the slowest step but an update. */
#define IT8951_READY_MS		5000

int epaper_it8951_wait(struct epaper_bus *bus, unsigned int timeout_ms)
{
	int set = epaper_busy_get(&bus->busy);

	if (set > 0)
		set = epaper_busy_await_clear(&bus->busy, timeout_ms);
	bus->stuck |= set != 0;
	if (set < 0)
		return epaper_bus_fail(bus, set, "cannot read the HRDY line (%pe)", ERR_PTR(set));
	if (set && bus->last_command < 0)
		return epaper_bus_fail(bus, -ETIMEDOUT,
				       "HRDY still low after reset: check the panel's name, the board's 5 V supply and the BUSY pin");
	if (set)
		return epaper_bus_fail(bus, -ETIMEDOUT,
				       "HRDY still low %u ms into command 0x%04x: check the board's 5 V supply",
				       timeout_ms, bus->last_command);
	return 0;
}

static int it8951_check(struct epaper_bus *bus, int ret)
{
	if (ret)
		return epaper_bus_fail(bus, ret, "SPI transfer failed in command 0x%04x (%pe)",
				       max(bus->last_command, 0), ERR_PTR(ret));
	return 0;
}

/* One part of a packet: sends @word, or reads @count words into the buffer if that is not 0. */
static int it8951_transfer(struct epaper_bus *bus, u16 word, size_t count, bool last)
{
	struct epaper_link *link = &bus->link;
	struct spi_transfer xfer = {
		.tx_buf = count ? NULL : link->buffer,
		.rx_buf = count ? link->buffer : NULL,
		.len = (count ?: 1) * sizeof(word),
		.speed_hz = link->read_hz,
		.cs_change = !last,
	};
	int ret;

	*(__be16 *)link->buffer = cpu_to_be16(word);
	ret = it8951_check(bus, epaper_link_transfer_locked(link, &xfer));
	if (ret || last)
		return ret;

	ret = epaper_it8951_wait(bus, IT8951_READY_MS);
	/* An empty transfer lets go of the chip select. */
	if (ret)
		epaper_link_transfer_locked(link, &(struct spi_transfer){});
	return ret;
}

static int it8951_packet(struct epaper_bus *bus, u16 preamble, u16 word, size_t reads)
{
	struct spi_controller *host = bus->link.spi->controller;
	int ret = epaper_it8951_wait(bus, IT8951_READY_MS);

	if (ret)
		return ret;

	spi_bus_lock(host);
	ret = it8951_transfer(bus, preamble, 0, false);
	/* An answer starts with a word that means nothing. */
	if (!ret && reads)
		ret = it8951_transfer(bus, 0, 1, false);
	if (!ret)
		ret = it8951_transfer(bus, word, reads, true);
	spi_bus_unlock(host);
	return ret;
}

/* Every known driver gives each parameter a packet of its own. */
int epaper_it8951_send(struct epaper_bus *bus, u16 command, const u16 *parameters, size_t count)
{
	size_t len = count * sizeof(*parameters);
	int ret;

	ret = it8951_packet(bus, IT8951_PREAMBLE_COMMAND, command, 0);
	if (ret)
		return ret;

	bus->last_command = command;
	trace_epaper_command(&bus->link.spi->dev, command, (const u8 *)parameters, len, len);
	while (count-- && !ret)
		ret = it8951_packet(bus, IT8951_PREAMBLE_WRITE, *parameters++, 0);
	return ret;
}

int epaper_it8951_receive(struct epaper_bus *bus, u16 *words, size_t count)
{
	const __be16 *answer = bus->link.buffer;
	int ret = it8951_packet(bus, IT8951_PREAMBLE_READ, 0, count);

	while (count--)
		*words++ = be16_to_cpu(*answer++);
	return ret;
}

static void it8951_sent(void *done)
{
	complete(done);
}

/* Sends a command's bulk data. One half of the buffer is filled while the other is on the wire. */
int epaper_it8951_stream(struct epaper_bus *bus, epaper_fill_fn fill, void *context)
{
	struct epaper_link *link = &bus->link;
	size_t half = ALIGN_DOWN(link->buffer_size / 2, SZ_1K), room = half - sizeof(__be16), len;
	u8 *next = link->buffer, *other = next + half;
	DECLARE_COMPLETION_ONSTACK(done);
	struct spi_message message;
	int ret = 0;

	len = fill(context, next + sizeof(__be16), room);
	while (len && !ret) {
		struct spi_transfer xfer = {
			.tx_buf = next, .len = sizeof(__be16) + len, .speed_hz = link->write_hz,
		};

		*(__be16 *)next = cpu_to_be16(IT8951_PREAMBLE_WRITE);
		spi_message_init_with_transfers(&message, &xfer, 1);
		message.complete = it8951_sent;
		message.context = &done;
		ret = epaper_it8951_wait(bus, IT8951_READY_MS);
		if (ret)
			break;

		link->bytes += xfer.len;
		swap(next, other);
		ret = spi_async(link->spi, &message);
		len = fill(context, next + sizeof(__be16), room);
		if (!ret) {
			wait_for_completion(&done);
			ret = message.status;
		} else if (ret == -EBUSY) {
			/*
			 * Another device has locked the bus, which only this call waits for.
			 * It needs a new message: the old one's callback would complete done.
			 */
			ret = spi_sync_transfer(link->spi, &xfer, 1);
		}
		ret = it8951_check(bus, ret);
	}
	return ret;
}
