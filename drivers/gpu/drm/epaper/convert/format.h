/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_FORMAT_H
#define EPAPER_FORMAT_H

#include <linux/iosys-map.h>
#include <linux/types.h>

/**
 * struct epaper_source - a client's pixels
 * @map: the first byte of the first row
 * @pitch: bytes from row to row
 * @format: one of epaper_formats
 * @x: the column that lies at the left edge of the display
 * @y: the row that lies at its top
 */
struct epaper_source {
	struct iosys_map map;
	unsigned int pitch;
	u32 format;
	unsigned int x;
	unsigned int y;
};

#define EPAPER_FORMAT_COUNT 5

extern const u32 epaper_formats[EPAPER_FORMAT_COUNT];

void epaper_source_read_row(const struct epaper_source *source, u32 *pixels, void *scratch,
			    unsigned int x, unsigned int y, unsigned int count);
void epaper_source_read_lumas(const struct epaper_source *source, u8 *lumas, void *scratch,
			      unsigned int x, unsigned int y, unsigned int count);

#endif
