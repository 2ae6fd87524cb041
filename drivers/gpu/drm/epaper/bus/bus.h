/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_BUS_H
#define EPAPER_BUS_H

#include <linux/bits.h>
#include <linux/compiler.h>
#include <linux/string.h>

#include "bus/busy.h"
#include "bus/link.h"

/* The worst case for powering on or off. The slowest known takes 0.6 s when it is warm. */
#define EPAPER_POWER_STEP_MS	2000
/* The worst case for a software reset or a measurement. */
#define EPAPER_SHORT_STEP_MS	20

#define EPAPER_ERROR_SIZE	192

/* A panel's quirks. The chip select must rise after each byte. */
#define EPAPER_BYTE_BY_BYTE	BIT(0)
/* BUSY clears only when the chip is asked for its status. */
#define EPAPER_POLLED		BIT(1)
/* The chip select must not rise between a command and the end of its data. */
#define EPAPER_STAYS_SELECTED	BIT(2)

/**
 * struct epaper_slow_command - a command that sets BUSY
 * @command: its byte
 * @worst_ms: how long to wait if BUSY is not seen, unless it started a refresh
 * @name: in messages; NULL ends a list
 * @may_leave_busy: it is done after @worst_ms, though BUSY may stay set until a reset
 */
struct epaper_slow_command {
	u8 command;
	u16 worst_ms;
	const char *name;
	bool may_leave_busy;
};

/**
 * struct epaper_bus_rules - what a controller can stand
 * @write_hz: fastest clock for writes
 * @read_hz: fastest clock for reads, or 0 if it cannot be read; on an IT8951, for all but pixels
 * @allowed: the only commands that may be sent, or NULL for any
 * @allowed_count: the length of @allowed
 * @forbids: says what harm a command could do, or returns NULL; may be NULL itself
 * @status_command: what EPAPER_POLLED sends, or 0 if it has none
 * @slow: the commands that take time
 */
struct epaper_bus_rules {
	u32 write_hz;
	u32 read_hz;
	const u8 *allowed;
	u8 allowed_count;
	const char *(*forbids)(u8 command, const u8 *data, size_t len);
	u8 status_command;
	const struct epaper_slow_command *slow;
};

/* Returns why the command must not be sent, or NULL. */
static inline const char *epaper_bus_forbids(const struct epaper_bus_rules *rules, u8 command,
					     const u8 *data, size_t len)
{
	const char *harm = rules->forbids ? rules->forbids(command, data, len) : NULL;

	if (!harm && rules->allowed && !memchr(rules->allowed, command, rules->allowed_count))
		return "no document or known driver shows that it is harmless";
	return harm;
}

struct epaper_bus {
	struct epaper_link link;
	const struct epaper_bus_rules *rules;
	struct gpio_descs *reset;
	struct gpio_desc *power;
	struct regulator *supply;
	struct epaper_busy busy;
	u32 reset_us;
	bool polled;
	/* Added to each command: that is how some cascades address a chip. */
	u8 command_bits;

	/* The last command, or -1 after a reset. */
	int last_command;
	ktime_t sent_at;
	/* The last command, if it is slow and has not been waited for. */
	const struct epaper_slow_command *under_way;
	/* What BUSY did after the last slow command. */
	enum epaper_answer answer;
	/* BUSY has outlasted a wait since the last reset. */
	bool stuck;
	/* The last slow command has left BUSY set, which @may_leave_busy allows. */
	bool busy_left_set;
	/* How BUSY first misbehaved since the caller cleared this, or NULL. */
	const char *unconfirmed;
	/* BUSY has been seen set in deep sleep. */
	bool busy_in_sleep;
	/* From the last slow command to the end of the wait for it. */
	s64 lasted_us;
	/* The commands since the last reset. */
	bool sent[256];

	/* The first failure since the caller emptied it, in words for the user. */
	char error[EPAPER_ERROR_SIZE];
};

int epaper_bus_init(struct epaper_bus *bus, struct spi_device *spi,
		    const struct epaper_bus_rules *rules, unsigned int quirks);
__printf(3, 4) int epaper_bus_fail(struct epaper_bus *bus, int err, const char *format, ...);
bool epaper_bus_is_switched(const struct epaper_bus *bus);
int epaper_bus_supply_on(struct epaper_bus *bus);
void epaper_bus_supply_off(struct epaper_bus *bus);
void epaper_bus_reset(struct epaper_bus *bus);
int epaper_bus_wait(struct epaper_bus *bus);
int epaper_bus_wait_refresh(struct epaper_bus *bus, unsigned int duration_ms);
void epaper_bus_unconfirmed(struct epaper_bus *bus, const char *symptom);
void epaper_bus_expect_answer(struct epaper_bus *bus, bool brief);
void epaper_bus_expect_busy_in_sleep(struct epaper_bus *bus);
int epaper_bus_write(struct epaper_bus *bus, u8 command, const u8 *data, size_t len);
int epaper_bus_write_picture(struct epaper_bus *bus, u8 command, const u8 *data, size_t len);

bool epaper_bus_can_read(const struct epaper_bus *bus);
int epaper_bus_read(struct epaper_bus *bus, u8 command, u8 *data, size_t len);
int epaper_bus_read_when_idle(struct epaper_bus *bus, u8 command, u8 *data, size_t len);

#define epaper_bus_command(bus, command, ...)					\
({										\
	const u8 __data[] = { __VA_ARGS__ };					\
	epaper_bus_write(bus, command, __data, sizeof(__data));			\
})

#endif
