// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include <libexif/exif-data.h>

#include "picture.h"

/* libexif needs this in front; JPEG has it, PNG has not, and WebP has it at times. */
static const char header[] = { 'E', 'x', 'i', 'f', 0, 0 };

/* Returns 0 if the data does not say. */
int read_exif_orientation(const uint8_t *data, size_t size)
{
	size_t added = size >= sizeof(header) && !memcmp(data, header, sizeof(header)) ?
		       0 : sizeof(header);
	uint8_t *block = malloc(added + size);
	int orientation = 0;
	ExifEntry *entry;
	ExifData *exif;

	if (!block)
		err(EXIT_FAILURE, "cannot read the EXIF data");
	memcpy(block, header, added);
	memcpy(block + added, data, size);
	exif = exif_data_new_from_data(block, added + size);
	free(block);
	if (!exif)
		return 0;

	entry = exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION);
	if (entry && entry->format == EXIF_FORMAT_SHORT && entry->size >= sizeof(ExifShort))
		orientation = exif_get_short(entry->data, exif_data_get_byte_order(exif));
	exif_data_unref(exif);
	return orientation;
}
