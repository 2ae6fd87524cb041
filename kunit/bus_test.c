// SPDX-License-Identifier: GPL-2.0-only
/* The real bus, as far as it works without wires. The other suites have a fake one. */

/* The tracepoints are in the driver itself. */
#define NOTRACE

#include <kunit/test.h>

/* The fake bus has these names. */
#define epaper_bus_reset		real_bus_reset
#define epaper_bus_wait			real_bus_wait
#define epaper_bus_write		real_bus_write
#define epaper_bus_read			real_bus_read
#define epaper_bus_read_when_idle	real_bus_read_when_idle

#include "bus/bus.c"
#include "bus/busy.c"
#include "bus/enable.c"
#include "bus/link.c"

static const char *forbids_burn(u8 command, const u8 *data, size_t len)
{
	return command == 0x30 ? "it burns" : NULL;
}

/* This bus has no SPI device, so any attempt to send would crash. */
static void bus_refuses_forbidden_commands(struct kunit *test)
{
	static const struct epaper_bus_rules rules = { .forbids = forbids_burn };
	struct epaper_bus bus = { .rules = &rules };
	u8 answer;

	KUNIT_EXPECT_EQ(test, epaper_bus_command(&bus, 0x30, 0x3c), -EPERM);
	KUNIT_EXPECT_EQ(test, epaper_bus_read(&bus, 0x30, &answer, 1), -EPERM);
	KUNIT_EXPECT_EQ(test, epaper_bus_read_when_idle(&bus, 0x30, &answer, 1), -EPERM);
	KUNIT_EXPECT_NOT_NULL(test, strstr(bus.error, "refused command 0x30"));
}

static void bus_packs_nine_bit_words(struct kunit *test)
{
	u8 out[3];
	size_t len = epaper_link_pack_nine_bits(out, "\xa5\x01", 2, EPAPER_NINTH_BIT_DATA);

	/* 1 10100101, 1 00000001 and six bits of padding */
	KUNIT_ASSERT_EQ(test, len, 3);
	KUNIT_EXPECT_MEMEQ(test, &out[0], "\xd2\xc0\x40", 3);
}

static struct kunit_case bus_tests[] = {
	KUNIT_CASE(bus_refuses_forbidden_commands),
	KUNIT_CASE(bus_packs_nine_bit_words),
	{}
};

static struct kunit_suite bus_suite = {
	.name = "epaper-bus",
	.test_cases = bus_tests,
};

kunit_test_suite(bus_suite);
