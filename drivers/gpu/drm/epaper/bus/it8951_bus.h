/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_IT8951_BUS_H
#define EPAPER_IT8951_BUS_H

#include "bus/bus.h"

/* The least transfer that the SPI controller must manage: two rows of any picture, and more. */
#define IT8951_BUFFER_MIN	4096

/* Writes up to @room bytes, in whole words. Returns how many, and 0 at the end. */
typedef size_t (*epaper_fill_fn)(void *context, u8 *bytes, size_t room);

int epaper_it8951_wait(struct epaper_bus *bus, unsigned int timeout_ms);
int epaper_it8951_send(struct epaper_bus *bus, u16 command, const u16 *parameters, size_t count);
int epaper_it8951_receive(struct epaper_bus *bus, u16 *words, size_t count);
int epaper_it8951_stream(struct epaper_bus *bus, epaper_fill_fn fill, void *context);

#define epaper_it8951_command(bus, command, ...)				\
({										\
	const u16 __words[] = { __VA_ARGS__ };					\
	epaper_it8951_send(bus, command, __words, ARRAY_SIZE(__words));		\
})

#endif
