/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_WORDS_H
#define EPAPER_WORDS_H

#include "bus/bus.h"

/* The least transfer that the SPI controller must manage: two rows of any picture, and more. */
#define EPAPER_WORDS_BUFFER_MIN	4096

/* Writes up to @room bytes, in whole words. Returns how many, and 0 at the end. */
typedef size_t (*epaper_fill_fn)(void *context, u8 *bytes, size_t room);

int epaper_words_wait(struct epaper_bus *bus, unsigned int timeout_ms);
int epaper_words_write(struct epaper_bus *bus, u16 command, const u16 *parameters, size_t count);
int epaper_words_read(struct epaper_bus *bus, u16 *words, size_t count);
int epaper_words_stream(struct epaper_bus *bus, epaper_fill_fn fill, void *context);

#define epaper_words_command(bus, command, ...)					\
({										\
	const u16 __words[] = { __VA_ARGS__ };					\
	epaper_words_write(bus, command, __words, ARRAY_SIZE(__words));		\
})

#endif
