// SPDX-License-Identifier: GPL-2.0-only

#include <linux/module.h>

#include "fake_bus.h"

struct fake_bus *fake_bus_new(struct kunit *test)
{
	struct fake_bus *fake = kunit_kzalloc(test, sizeof(*fake), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, fake);
	return fake;
}

static __printf(2, 3) int note(struct epaper_bus *bus, const char *format, ...)
{
	struct fake_bus *fake = container_of(bus, struct fake_bus, bus);
	size_t len = strlen(fake->log);
	va_list args;

	if (len)
		len += scnprintf(fake->log + len, sizeof(fake->log) - len, " ");
	va_start(args, format);
	vscnprintf(fake->log + len, sizeof(fake->log) - len, format, args);
	va_end(args);
	return fake->fail_at && !--fake->fail_at ? -EIO : 0;
}

void epaper_bus_reset(struct epaper_bus *bus)
{
	note(bus, "R");
}

int epaper_bus_wait(struct epaper_bus *bus)
{
	return note(bus, "W");
}

int epaper_bus_write(struct epaper_bus *bus, u8 command, const u8 *data, size_t len)
{
	return len ? note(bus, "%02x(%*phN)", command, (int)len, data) : note(bus, "%02x", command);
}

int epaper_bus_read(struct epaper_bus *bus, u8 command, u8 *data, size_t len)
{
	memcpy(data, container_of(bus, struct fake_bus, bus)->answer, len);
	return note(bus, "%02x?", command);
}

int epaper_bus_read_when_idle(struct epaper_bus *bus, u8 command, u8 *data, size_t len)
{
	return epaper_bus_read(bus, command, data, len);
}

MODULE_DESCRIPTION("KUnit suites of the e-paper driver");
MODULE_LICENSE("GPL");
