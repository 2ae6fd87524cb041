/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FAKE_BUS_H
#define FAKE_BUS_H

#include <kunit/test.h>

#include "bus/bus.h"

/* Writes what it is asked to do as the datasheets do: "R 01(c70000) 20 W". */
struct fake_bus {
	struct epaper_bus bus;
	char log[512];
	u8 answer[3];
	/* The operation, counting from 1, that fails with -EIO. */
	unsigned int fail_at;
};

struct fake_bus *fake_bus_new(struct kunit *test);

#endif
