// SPDX-License-Identifier: GPL-2.0-only
/**
 * DOC: The bus
 *
 * The bus knows of a command only whether it is forbidden and whether it is slow. It
 * refuses one that could harm the panel for good, and sends none while a slow one is
 * under way. If BUSY is not wired or does not answer, each wait takes its worst case.
 *
 * The first failure is kept in words for the user. Where BUSY misbehaves but nothing
 * fails, the refresh is marked as unconfirmed, and the worker decides what follows.
 *
 * link.c moves the bytes, all through one kmalloc buffer, and busy.c watches BUSY.
 * The IT8951 shares those two, but has a protocol of its own in it8951_bus.c.
 */

#include <linux/delay.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/spi/spi.h>

#include "bus/bus.h"
#include "bus/lines.h"
#include "trace.h"

/* Good Display's samples ask for 10 ms low. After it, GxEPD2 needs 20 ms on some chips. */
#define EPAPER_RESET_US			10000
#define EPAPER_RESET_MIN_US		1000
#define EPAPER_RESET_MAX_US		1000000
#define EPAPER_RESET_RECOVERY_US	20000

/* For anything but a refresh. */
#define EPAPER_BUSY_TIMEOUT_MS		5000
/* Cold glass takes about three times as long. */
#define EPAPER_COLD_FACTOR		3
#define EPAPER_TIMEOUT_FACTOR		4
/* Waveshare asks for the status as often as it can, or at up to 200 ms. */
#define EPAPER_POLL_MS			20

/* What leaves a panel without power or deaf, with the likeliest first. */
#define EPAPER_CHECK_POWER	": check the ribbon cable, the board's power pin, the supply, "
#define EPAPER_CHECK_WIRES	EPAPER_CHECK_POWER "the chip select and the BUSY wire"

/* Keeps the message of the first failure, and returns @err. */
int epaper_bus_fail(struct epaper_bus *bus, int err, const char *format, ...)
{
	va_list args;

	if (!bus->error[0]) {
		va_start(args, format);
		vsnprintf(bus->error, sizeof(bus->error), format, args);
		va_end(args);
	}
	return err;
}

/* fsleep() may take twice as long, and these delays are most of a wake-up. */
static void epaper_bus_pause(unsigned int us)
{
	usleep_range(us, us + 100);
}

void epaper_bus_unconfirmed(struct epaper_bus *bus, const char *symptom)
{
	bus->unconfirmed = bus->unconfirmed ?: symptom;
}

/* For a slow command that a working panel always answers. A @brief answer can be missed. */
void epaper_bus_expect_answer(struct epaper_bus *bus, bool brief)
{
	if (bus->answer == EPAPER_SILENT ||
	    (bus->answer == EPAPER_UNHEARD && bus->busy.lines && !brief))
		epaper_bus_unconfirmed(bus, "BUSY is absent or late, so each wait is the worst case"
				 EPAPER_CHECK_WIRES);
}

/* Not every chip sets BUSY in deep sleep, so it is expected only once it has been seen. */
void epaper_bus_expect_busy_in_sleep(struct epaper_bus *bus)
{
	if (!bus->busy_in_sleep)
		epaper_bus_pause(EPAPER_BUSY_SETUP_US);
	else if (epaper_busy_await_set(&bus->busy, ktime_get()) == EPAPER_SILENT)
		epaper_bus_unconfirmed(bus, "BUSY did not confirm deep sleep" EPAPER_CHECK_WIRES);
	bus->busy_in_sleep |= epaper_busy_get(&bus->busy) > 0;
}

/* Returns as epaper_busy_await_clear(). After a reset, polling could harm the other family. */
static int epaper_bus_await_clear(struct epaper_bus *bus, unsigned int timeout_ms)
{
	ktime_t deadline = ktime_add_ms(ktime_get(), timeout_ms);
	int set;

	if (!bus->polled || bus->last_command < 0)
		return epaper_busy_await_clear(&bus->busy, timeout_ms);

	do {
		/* If this transfer fails, the next one will do. */
		epaper_link_send(&bus->link, bus->rules->status_command, NULL, 0);
		set = epaper_busy_await_clear(&bus->busy, EPAPER_POLL_MS);
	} while (set > 0 && ktime_before(ktime_get(), deadline));
	return set;
}

/*
 * After a reset, this is what keeps our commands from the other family of
 * controllers, whose BUSY idles at the opposite level. Some would burn its OTP.
 */
static int epaper_bus_await_idle(struct epaper_bus *bus, const char *step, unsigned int timeout_ms)
{
	bool after_reset = bus->last_command < 0;
	int set = bus->busy_left_set ? 0 : epaper_busy_get(&bus->busy);

	if (set > 0) {
		set = epaper_bus_await_clear(bus, timeout_ms);
		/* The other family's pulse at power-up does not mean that the chip is idle. */
		if (!set && after_reset) {
			epaper_bus_pause(EPAPER_RESET_RECOVERY_US);
			set = epaper_busy_get(&bus->busy);
		}
	}

	bus->stuck |= set != 0;
	if (set < 0)
		return epaper_bus_fail(bus, set, "cannot read the BUSY line (%pe)", ERR_PTR(set));
	if (set && after_reset)
		return epaper_bus_fail(bus, -ETIMEDOUT,
				       "BUSY still set after reset, as with no power or the other controller family"
				       EPAPER_CHECK_POWER "the panel's name and the BUSY wire");
	if (set)
		return epaper_bus_fail(bus, -ETIMEDOUT,
				       "BUSY still set %u ms into %s (command 0x%02x): check the panel's cable and its supply",
				       timeout_ms, step, bus->last_command);
	return 0;
}

static int epaper_bus_finish(struct epaper_bus *bus, const char *step, unsigned int worst_ms,
			     unsigned int timeout_ms)
{
	const struct epaper_slow_command *under_way = bus->under_way;
	int ret;

	if (under_way && bus->answer != EPAPER_ANSWERED)
		epaper_busy_sleep(&bus->busy, worst_ms);
	if (under_way)
		bus->busy_left_set = under_way->may_leave_busy &&
				 epaper_bus_await_clear(bus, under_way->worst_ms) > 0;
	bus->under_way = NULL;
	ret = epaper_bus_await_idle(bus, step, timeout_ms);
	if (under_way) {
		bus->lasted_us = ktime_us_delta(ktime_get(), bus->sent_at);
		trace_epaper_wait(&bus->link.spi->dev, bus->last_command, bus->answer,
				  bus->lasted_us);
	}
	return ret;
}

int epaper_bus_wait(struct epaper_bus *bus)
{
	const struct epaper_slow_command *slow = bus->under_way;

	if (slow)
		return epaper_bus_finish(bus, slow->name, slow->worst_ms, EPAPER_BUSY_TIMEOUT_MS);

	if (bus->last_command >= 0)
		epaper_bus_pause(EPAPER_BUSY_SETUP_US);
	return epaper_bus_await_idle(bus, "the set-up", EPAPER_BUSY_TIMEOUT_MS);
}

/* @duration_ms is the longest time known at room temperature. */
int epaper_bus_wait_refresh(struct epaper_bus *bus, unsigned int duration_ms)
{
	return epaper_bus_finish(bus, "the refresh",
				 duration_ms * EPAPER_COLD_FACTOR + EPAPER_POWER_STEP_MS,
				 duration_ms * EPAPER_TIMEOUT_FACTOR + EPAPER_BUSY_TIMEOUT_MS);
}

void epaper_bus_reset(struct epaper_bus *bus)
{
	trace_epaper_reset(&bus->link.spi->dev, bus->reset_us);
	epaper_lines_set(bus->reset, 1);
	epaper_bus_pause(bus->reset_us);
	epaper_lines_set(bus->reset, 0);
	epaper_bus_pause(EPAPER_RESET_RECOVERY_US);
	bus->last_command = -1;
	bus->under_way = NULL;
	bus->stuck = false;
	bus->busy_left_set = false;
	memset(bus->sent, 0, sizeof(bus->sent));
}

static int epaper_bus_check_transfer(struct epaper_bus *bus, int ret)
{
	if (ret)
		return epaper_bus_fail(bus, ret, "SPI transfer failed in command 0x%02x (%pe)",
				       bus->last_command, ERR_PTR(ret));
	return 0;
}

static int epaper_bus_admit(struct epaper_bus *bus, u8 command, const u8 *data, size_t len)
{
	int ret;

	if (epaper_bus_forbids(bus->rules, command, data, len))
		return epaper_bus_fail(bus, -EPERM,
				       "refused command 0x%02x, which could harm the panel for good",
				       command);

	if (bus->under_way || (!bus->busy_left_set && epaper_busy_get(&bus->busy))) {
		/* An UltraChip controller looks busy while it has no supply. */
		bool unasked = !bus->under_way && bus->last_command >= 0;

		ret = epaper_bus_wait(bus);
		if (ret)
			return ret;
		if (unasked)
			epaper_bus_unconfirmed(bus, "BUSY was set with no command under way"
					 EPAPER_CHECK_WIRES);
	}
	bus->last_command = command;
	bus->sent[command] = true;
	return 0;
}

static const struct epaper_slow_command *epaper_bus_find_slow(struct epaper_bus *bus, u8 command)
{
	const struct epaper_slow_command *slow;

	for (slow = bus->rules->slow; slow->name; slow++)
		if (slow->command == command)
			return slow;
	return NULL;
}

static int epaper_bus_send(struct epaper_bus *bus, u8 command, const u8 *data, size_t len,
			   bool is_picture)
{
	enum epaper_answer answer;
	int ret;

	ret = epaper_bus_admit(bus, command, data, len);
	if (ret)
		return ret;

	trace_epaper_command(&bus->link.spi->dev, command, data, len, is_picture ? 0 : len);
	bus->sent_at = ktime_get();
	ret = epaper_link_send(&bus->link, command | bus->command_bits, data, len);

	/* Even a transfer that failed may have arrived, but a silent BUSY then proves nothing. */
	bus->under_way = epaper_bus_find_slow(bus, command);
	if (bus->under_way) {
		answer = epaper_busy_await_set(&bus->busy, bus->sent_at);
		if (!ret || answer != EPAPER_SILENT)
			bus->answer = answer;
	}
	return epaper_bus_check_transfer(bus, ret);
}

int epaper_bus_write(struct epaper_bus *bus, u8 command, const u8 *data, size_t len)
{
	return epaper_bus_send(bus, command, data, len, false);
}

/* A picture's bytes are private to the user, so they stay out of traces. */
int epaper_bus_write_picture(struct epaper_bus *bus, u8 command, const u8 *data, size_t len)
{
	return epaper_bus_send(bus, command, data, len, true);
}

/* A panel has no MISO: it answers on the data pin, which the host must let go of. */
bool epaper_bus_can_read(const struct epaper_bus *bus)
{
	return bus->rules->read_hz && bus->link.dc && bus->link.spi->mode & SPI_3WIRE;
}

int epaper_bus_read(struct epaper_bus *bus, u8 command, u8 *data, size_t len)
{
	return epaper_bus_admit(bus, command, NULL, 0) ?:
	       epaper_bus_check_transfer(bus, epaper_link_receive(&bus->link, &command, data, len));
}

/* For commands that measure something before they can answer. */
int epaper_bus_read_when_idle(struct epaper_bus *bus, u8 command, u8 *data, size_t len)
{
	return epaper_bus_write(bus, command, NULL, 0) ?:
	       epaper_bus_wait(bus) ?:
	       epaper_bus_check_transfer(bus, epaper_link_receive(&bus->link, NULL, data, len));
}

bool epaper_bus_is_switched(const struct epaper_bus *bus)
{
	return bus->supply || bus->power;
}

int epaper_bus_supply_on(struct epaper_bus *bus)
{
	int ret;

	if (bus->supply) {
		ret = regulator_enable(bus->supply);
		if (ret)
			return epaper_bus_fail(bus, ret, "cannot turn power-supply on (%pe)",
					       ERR_PTR(ret));
	}
	if (epaper_bus_is_switched(bus)) {
		gpiod_set_value_cansleep(bus->power, 1);
		epaper_lines_set(bus->reset, 0);
		epaper_bus_pause(EPAPER_SUPPLY_SETTLE_US);
	}
	return 0;
}

/* A line left high would feed the unpowered panel through its input protection. */
void epaper_bus_supply_off(struct epaper_bus *bus)
{
	epaper_lines_set(bus->reset, epaper_bus_is_switched(bus));
	epaper_lines_set(bus->link.dc, 0);
	gpiod_set_value_cansleep(bus->power, 0);
	if (bus->supply)
		regulator_disable(bus->supply);
}

static int epaper_bus_get_lines(struct epaper_bus *bus, struct device *dev)
{
	bus->power = devm_gpiod_get_optional(dev, "power", GPIOD_OUT_LOW);
	if (IS_ERR(bus->power))
		return dev_err_probe(dev, PTR_ERR(bus->power), "cannot get power-gpios\n");

	if (device_property_present(dev, "power-supply")) {
		bus->supply = devm_regulator_get_optional(dev, "power");
		if (IS_ERR(bus->supply))
			return dev_err_probe(dev, PTR_ERR(bus->supply),
					     "cannot get power-supply\n");
	}

	bus->reset = devm_gpiod_get_array(dev, "reset",
					  epaper_bus_is_switched(bus) ? GPIOD_OUT_HIGH :
									GPIOD_OUT_LOW);
	if (IS_ERR(bus->reset))
		return dev_err_probe(dev, PTR_ERR(bus->reset), "cannot get reset-gpios\n");
	return 0;
}

int epaper_bus_init(struct epaper_bus *bus, struct spi_device *spi,
		    const struct epaper_bus_rules *rules, unsigned int quirks)
{
	struct device *dev = &spi->dev;

	bus->rules = rules;
	bus->polled = quirks & EPAPER_POLLED;
	bus->link.byte_by_byte = quirks & EPAPER_BYTE_BY_BYTE;
	bus->link.stays_selected = quirks & EPAPER_STAYS_SELECTED;
	bus->last_command = -1;

	bus->reset_us = EPAPER_RESET_US;
	if (device_property_present(dev, "reset-assert-us") &&
	    (device_property_read_u32(dev, "reset-assert-us", &bus->reset_us) ||
	     bus->reset_us < EPAPER_RESET_MIN_US || bus->reset_us > EPAPER_RESET_MAX_US))
		return dev_err_probe(dev, -EINVAL, "reset-assert-us must be from %u to %u\n",
				     EPAPER_RESET_MIN_US, EPAPER_RESET_MAX_US);

	return epaper_link_init(&bus->link, spi, rules->write_hz, rules->read_hz) ?:
	       epaper_enable_hold(dev) ?:
	       epaper_bus_get_lines(bus, dev) ?:
	       epaper_busy_init(&bus->busy, dev);
}
