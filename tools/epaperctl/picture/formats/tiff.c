// SPDX-License-Identifier: GPL-2.0-only
/* TIFF's directories, which also make up EXIF data and most cameras' raw files. */

#include <err.h>
#include <string.h>
#include <sys/param.h>

#include "base/system.h"
#include "picture/decoding.h"
#include "picture/plugin.h"

#define BIGTIFF		43
/* These end a walk through directories that are damaged. */
#define MAX_ENTRIES	1000
#define MAX_IMAGES	16

enum {
	NEW_SUBFILE_TYPE = 254, SUBFILE_TYPE = 255, WIDTH = 256, PHOTOMETRIC = 262,
	ORIENTATION = 274, SUB_IFDS = 330, DNG_VERSION = 50706, DNG_PRIVATE_DATA = 50740,
};

enum { TYPE_SHORT = 3, TYPE_LONG8 = 16 };
enum { NEW_SUBFILE_REDUCED = 1, SUBFILE_REDUCED = 2 };
enum { PHOTOMETRIC_FILTER_ARRAY = 32803, PHOTOMETRIC_LINEAR_RAW = 34892 };

/* An entry is a tag, a type, and then a count and a value of @word bytes each. */
struct tiff {
	FILE *stream;
	bool big_endian;
	unsigned int word;
	unsigned int count_size;
	uint64_t first;
};

/* @sub is -1 for the page's own image. */
struct image {
	uint64_t directory;
	int page, sub;
};

/* What is missing reads as 0, since damage is for the decoder to report. */
static uint64_t number_at(const struct tiff *tiff, uint64_t offset, unsigned int size)
{
	uint64_t number = 0;
	uint8_t bytes[8];

	if (fseeko(tiff->stream, offset, SEEK_SET) || !fread(bytes, size, 1, tiff->stream))
		return 0;
	for (unsigned int i = 0; i < size; i++)
		number = number << 8 | bytes[tiff->big_endian ? i : size - 1 - i];
	return number;
}

static struct tiff tiff_from(FILE *stream)
{
	struct tiff tiff = { stream, .word = 4, .count_size = 2 };

	tiff.big_endian = number_at(&tiff, 0, 1) == 'M';
	if (number_at(&tiff, 2, 2) == BIGTIFF) {
		tiff.word = 8;
		tiff.count_size = 8;
	}
	tiff.first = number_at(&tiff, tiff.word, tiff.word);
	return tiff;
}

static uint64_t entries_end(const struct tiff *tiff, uint64_t directory)
{
	uint64_t count = number_at(tiff, directory, tiff->count_size);

	return directory + tiff->count_size + MIN(count, MAX_ENTRIES) * (4 + 2 * tiff->word);
}

static unsigned int type_size(unsigned int type)
{
	if (type <= TYPE_SHORT)
		return type == TYPE_SHORT ? 2 : 1;
	return type < TYPE_LONG8 ? 4 : 8;
}

/* Returns 0 if the tag is absent, or has no value with this @index. */
static uint64_t value_of(const struct tiff *tiff, uint64_t directory, int tag, unsigned int index)
{
	uint64_t entry = directory + tiff->count_size, end = entries_end(tiff, directory);
	uint64_t count, values;
	unsigned int size;

	while (entry < end && number_at(tiff, entry, 2) != tag)
		entry += 4 + 2 * tiff->word;
	count = entry < end ? number_at(tiff, entry + 4, tiff->word) : 0;
	if (index >= count)
		return 0;
	size = type_size(number_at(tiff, entry + 2, 2));
	values = entry + 4 + tiff->word;
	if (count * size > tiff->word)
		values = number_at(tiff, values, tiff->word);
	return number_at(tiff, values + index * size, size);
}

/* Returns 0 if the data does not say. */
int exif_orientation(uint8_t *data, size_t size)
{
	/* JPEG has this in front, and some programs copy it. */
	static const char prefix[] = "Exif\0";
	size_t skip = size > sizeof(prefix) && !memcmp(data, prefix, sizeof(prefix)) ?
		      sizeof(prefix) : 0;
	FILE *stream = fmemopen(data + skip, size - skip, "r");
	struct tiff tiff;
	int orientation;

	if (!stream)
		return 0;
	tiff = tiff_from(stream);
	orientation = value_of(&tiff, tiff.first, ORIENTATION, 0);
	fclose(stream);
	return orientation;
}

/* Each page is followed by the images that hang from it. Returns their number. */
static int list_images(const struct tiff *tiff, struct image *images)
{
	uint64_t directory = tiff->first;
	int count = 0;

	for (int page = 0; directory && count < MAX_IMAGES; page++) {
		struct image image = { directory, page, -1 };

		while (image.directory && count < MAX_IMAGES) {
			images[count++] = image;
			image.directory = value_of(tiff, directory, SUB_IFDS, ++image.sub);
		}
		directory = number_at(tiff, entries_end(tiff, directory), tiff->word);
	}
	return count;
}

static bool is_reduced(const struct tiff *tiff, uint64_t directory)
{
	return value_of(tiff, directory, NEW_SUBFILE_TYPE, 0) & NEW_SUBFILE_REDUCED ||
	       value_of(tiff, directory, SUBFILE_TYPE, 0) == SUBFILE_REDUCED;
}

/* A developed picture may have kept the tags of its DNG, so these count only on a thumbnail. */
static bool is_raw(const struct tiff *tiff, uint64_t directory)
{
	uint64_t photometric = value_of(tiff, directory, PHOTOMETRIC, 0);

	return photometric == PHOTOMETRIC_FILTER_ARRAY || photometric == PHOTOMETRIC_LINEAR_RAW ||
	       (is_reduced(tiff, directory) && (value_of(tiff, directory, DNG_VERSION, 0) ||
						value_of(tiff, directory, DNG_PRIVATE_DATA, 0)));
}

/* Opens the first page in its largest size: cameras and scanners put a thumbnail in front. */
void open_tiff(struct decoding *job)
{
	struct tiff tiff = tiff_from(job->input->stream);
	struct image images[MAX_IMAGES] = { { .sub = -1 } }, *best = images;
	int count = list_images(&tiff, images), orientation;

	for (struct image *image = images; image < images + count; image++) {
		if (is_raw(&tiff, image->directory))
			errx(EXIT_BAD_INPUT, "%s: this is " RAW_FILE, job->input->name);
		if ((image->page == best->page || is_reduced(&tiff, best->directory)) &&
		    value_of(&tiff, image->directory, WIDTH, 0) >
		    value_of(&tiff, best->directory, WIDTH, 0))
			best = image;
	}
	if (count == 1 && is_reduced(&tiff, tiff.first))
		errx(EXIT_BAD_INPUT, "%s: this TIFF has only a thumbnail; it may be " RAW_FILE,
		     job->input->name);

	orientation = value_of(&tiff, best->directory, ORIENTATION, 0) ?:
		      value_of(&tiff, tiff.first, ORIENTATION, 0);
	PLUGIN("imaging", open_tiff_image)(job, best->page, best->sub);
	job->orientation = orientation;
}
