// SPDX-License-Identifier: GPL-2.0-only
/* The one EXIF tag that matters here. A PNG of the panel's size should need no library for it. */

#include <string.h>

#include "picture/decoding.h"

#define HEADER_SIZE	8
#define ENTRY_SIZE	12
#define ORIENTATION_TAG	0x112
#define TYPE_SHORT	3

/* JPEG has this in front, and some programs copy it. */
static const char prefix[] = "Exif\0";

/* Returns 0 if the data does not say. */
int exif_orientation(const uint8_t *data, size_t size)
{
	uint32_t (*number)(const uint8_t *bytes, int count);
	uint32_t offset, entries;

	if (size >= sizeof(prefix) && !memcmp(data, prefix, sizeof(prefix))) {
		data += sizeof(prefix);
		size -= sizeof(prefix);
	}
	if (size < HEADER_SIZE)
		return 0;
	number = data[0] == 'M' ? big_endian : little_endian;
	offset = number(data + 4, 4);
	if (offset > size - 2)
		return 0;

	entries = number(data + offset, 2);
	for (offset += 2; entries-- && offset + ENTRY_SIZE <= size; offset += ENTRY_SIZE)
		if (number(data + offset, 2) == ORIENTATION_TAG &&
		    number(data + offset + 2, 2) == TYPE_SHORT)
			return number(data + offset + 8, 2);
	return 0;
}
