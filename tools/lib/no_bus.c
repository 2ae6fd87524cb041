// SPDX-License-Identifier: GPL-2.0-only
/* The controllers are linked for their limits. Their operations need a bus, and here is none. */

#include <errno.h>

#include "bus/bus.h"

int epaper_bus_wait(struct epaper_bus *bus)
{
	return -ENODEV;
}

int epaper_bus_write(struct epaper_bus *bus, u8 command, const u8 *data, size_t len)
{
	return -ENODEV;
}

int epaper_bus_read(struct epaper_bus *bus, u8 command, u8 *data, size_t len)
{
	return -ENODEV;
}

int epaper_bus_read_when_idle(struct epaper_bus *bus, u8 command, u8 *data, size_t len)
{
	return -ENODEV;
}
