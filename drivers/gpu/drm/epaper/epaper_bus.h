/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_BUS_H
#define EPAPER_BUS_H

#include <linux/types.h>
#include <linux/wait.h>

struct gpio_desc;
struct regulator;
struct spi_device;

/* For anything but a refresh. The slowest such step known takes 0.6 s. */
#define EPAPER_BUSY_TIMEOUT_MS	5000

#define EPAPER_ERROR_SIZE	192

/**
 * struct epaper_bus_rules - what a controller can stand
 * @write_hz: fastest clock for writes
 * @read_hz: fastest clock for reads, or 0 if it cannot be read
 * @forbids: whether a command could do lasting harm
 */
struct epaper_bus_rules {
	u32 write_hz;
	u32 read_hz;
	bool (*forbids)(u8 command, const u8 *data, size_t len);
};

struct epaper_bus {
	struct spi_device *spi;
	const struct epaper_bus_rules *rules;
	struct gpio_desc *reset;
	struct gpio_desc *dc;
	struct gpio_desc *busy;
	struct gpio_desc *power;
	struct regulator *supply;
	u32 reset_us;

	/* Zero if BUSY has to be polled. */
	unsigned int busy_irq;
	bool busy_changed;
	wait_queue_head_t busy_wait;

	/* Every transfer goes through here, so callers' data need not be DMA-safe. */
	void *buffer;
	size_t buffer_size;
	bool nine_bit_words;

	/* The last command, or -1 after a reset. */
	int last_command;
	unsigned long bytes;
	/* The first failure since the caller emptied it, in words for the user. */
	char error[EPAPER_ERROR_SIZE];
};

int epaper_bus_init(struct epaper_bus *bus, struct spi_device *spi,
		    const struct epaper_bus_rules *rules);
int epaper_bus_supply_on(struct epaper_bus *bus);
void epaper_bus_supply_off(struct epaper_bus *bus);
void epaper_bus_reset(struct epaper_bus *bus);
int epaper_bus_wait(struct epaper_bus *bus, unsigned int timeout_ms);
int epaper_bus_write(struct epaper_bus *bus, u8 command, const u8 *data, size_t len);

bool epaper_bus_can_read(const struct epaper_bus *bus);
int epaper_bus_read(struct epaper_bus *bus, u8 command, u8 *data, size_t len);
int epaper_bus_read_when_idle(struct epaper_bus *bus, u8 command, u8 *data, size_t len);

#define epaper_bus_command(bus, command, ...)					\
({										\
	const u8 __data[] = { __VA_ARGS__ };					\
	epaper_bus_write(bus, command, __data, sizeof(__data));			\
})

#endif
