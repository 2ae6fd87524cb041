// SPDX-License-Identifier: GPL-2.0-only
/*
 * The headers of Windows' and OS/2's BMP. No library in Debian 12 or 13 reads all the kinds that
 * this does; Documentation/epaperctl.md has the comparison.
 */

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "bmp.h"

#define FILE_HEADER_SIZE	14
#define PIXELS_OFFSET_AT	10
#define PROFILE_EMBEDDED	0x4d424544

/* Each header extends the shorter ones, except that the core header has its own layout. */
enum { CORE_SIZE = 12, RGBA_MASKS_SIZE = 56, V5_SIZE = 124 };
enum { WIDTH_AT = 4, HEIGHT_AT = 8, BITS_AT = 14, COMPRESSION_AT = 16, MASKS_AT = 40 };
enum { COLOR_SPACE_AT = 56, PROFILE_AT = 112, PROFILE_SIZE_AT = 116 };
enum { CORE_WIDTH_AT = 4, CORE_HEIGHT_AT = 6, CORE_BITS_AT = 10 };
enum { PLAIN, RLE8, RLE4, BIT_FIELDS, JPEG, PNG, ALPHA_BIT_FIELDS };
/* OS/2 gave two of those numbers other meanings, at depths that tell them apart. */
enum { HUFFMAN = BIT_FIELDS, RLE24 = JPEG };

struct header {
	uint32_t pixels_offset;
	uint32_t size;
	int32_t width;
	int32_t height;
	unsigned int bits;
	uint32_t compression;
	uint8_t bytes[V5_SIZE];
};

static uint32_t field(const struct header *header, int at)
{
	return little_endian(header->bytes + at, 4);
}

/* Fields that this kind of header lacks are zero. */
static struct header read_header(const struct decoding *job)
{
	uint8_t start[FILE_HEADER_SIZE + 4];
	struct header header = {};
	bool core;

	decoding_read(job, start, sizeof(start));
	header.pixels_offset = little_endian(start + PIXELS_OFFSET_AT, 4);
	header.size = little_endian(start + FILE_HEADER_SIZE, 4);
	if (header.size < CORE_SIZE ||
	    header.pixels_offset < (uint64_t)FILE_HEADER_SIZE + header.size)
		decoding_fail(job, "bad header");
	decoding_read_at(job, FILE_HEADER_SIZE, header.bytes, MIN(header.size, V5_SIZE));

	core = header.size == CORE_SIZE;
	header.width = core ? little_endian(header.bytes + CORE_WIDTH_AT, 2) :
			      field(&header, WIDTH_AT);
	header.height = core ? little_endian(header.bytes + CORE_HEIGHT_AT, 2) :
			       field(&header, HEIGHT_AT);
	header.bits = little_endian(header.bytes + (core ? CORE_BITS_AT : BITS_AT), 2);
	header.compression = field(&header, COMPRESSION_AT);
	return header;
}

static void open_wrapped_file(struct decoding *job, const struct header *header)
{
	struct input *inner = decoding_allocate(job, sizeof(*inner));

	if (header->pixels_offset + 1ULL >= job->input->size)
		decoding_truncated(job);
	inner->name = job->input->name;
	inner->size = job->input->size - header->pixels_offset;
	inner->data = decoding_load(job, header->pixels_offset, inner->size);
	inner->stream = fmemopen(inner->data, inner->size, "r");
	if (!inner->stream)
		decoding_out_of_memory(job);
	job->input = inner;
	decoding_identify(job);
	/* A BMP within a BMP could recurse without end, and a drawing would have no limits. */
	if (strcmp(job->format, "PNG") && strcmp(job->format, "JPEG"))
		decoding_fail(job, "a BMP holds it in place of a PNG or JPEG");
	decoding_open(job);
}

/* Returns whether the pixels are run-length encoded. */
static bool check_encoding(const struct decoding *job, const struct header *header)
{
	static const unsigned int run_length_bits[] = { [RLE4] = 4, [RLE8] = 8, [RLE24] = 24 };
	unsigned int bits = header->bits;

	switch (header->compression) {
	case PLAIN:
		if (bits == 24 || (bits && bits <= 64 && powerof2(bits)))
			return false;
		break;
	case RLE4:
	case RLE8:
	case RLE24:
		if (bits == run_length_bits[header->compression])
			return true;
		break;
	case BIT_FIELDS:
	case ALPHA_BIT_FIELDS:
		if (bits == 16 || bits == 24 || bits == 32)
			return false;
		if (bits == 1 && header->compression == HUFFMAN)
			decoding_fail(job, "OS/2's fax compression; save it as PNG");
	}
	decoding_fail(job, "its header names no known depth and compression");
}

static void read_palette(const struct decoding *job, const struct header *header)
{
	unsigned int entry_size = header->size == CORE_SIZE ? 3 : 4;
	uint32_t start = FILE_HEADER_SIZE + header->size;
	uint32_t count = MIN((header->pixels_offset - start) / entry_size, 1U << header->bits);
	struct bmp_decoder *bmp = job->decoder;

	if (!count)
		decoding_fail(job, "it has no palette");
	for (uint32_t i = 0; i < count; i++)
		decoding_read_at(job, start + i * entry_size, bmp->palette[i], 3);
}

/* The fourth byte is specified as unused, but some programs keep alpha there. */
static bool uses_fourth_byte(const struct decoding *job, const struct header *header)
{
	struct bmp_decoder *bmp = job->decoder;

	for (size_t y = 0; y < job->size.height; y++) {
		decoding_read_at(job, header->pixels_offset + (uint64_t)y * bmp->stride,
				 bmp->stored, bmp->stride);
		for (size_t at = BMP_ALPHA; at < bmp->stride; at += BMP_CHANNELS)
			if (bmp->stored[at])
				return true;
	}
	return false;
}

static void read_masks(const struct decoding *job, const struct header *header)
{
	bool has_alpha = header->compression == ALPHA_BIT_FIELDS || header->size >= RGBA_MASKS_SIZE;
	struct bmp_decoder *bmp = job->decoder;
	uint8_t given[4 * BMP_CHANNELS] = {};

	if (header->compression != PLAIN) {
		/* They follow a short header, and lie at the same place within a long one. */
		decoding_read_at(job, FILE_HEADER_SIZE + MASKS_AT, given, has_alpha ? 16 : 12);
		for (int channel = 0; channel < BMP_CHANNELS; channel++)
			bmp->masks[channel] = little_endian(given + 4 * channel, 4);
		return;
	}

	for (int channel = 0; channel < 3; channel++)
		bmp->masks[channel] = header->bits == 16 ? 0x7c00 >> 5 * channel :
							   0xff0000 >> 8 * channel;
	if (header->bits == 64 || (header->bits == 32 && uses_fourth_byte(job, header)))
		bmp->masks[BMP_ALPHA] = 0xff000000;
}

void open_bmp(struct decoding *job)
{
	struct header header = read_header(job);
	struct bmp_decoder *bmp;
	bool run_length;

	if (header.compression == PNG || (header.compression == JPEG && header.bits != 24)) {
		open_wrapped_file(job, &header);
		return;
	}
	run_length = check_encoding(job, &header);
	if (header.width < 0)
		decoding_fail(job, "its width is negative");
	decoding_set_size(job, header.width, llabs(header.height));
	job->orientation = header.height > 0 ? BOTTOM_UP : 0;

	bmp = decoding_allocate(job, sizeof(*bmp));
	bmp->bits = header.bits;
	bmp->stride = howmany(job->size.width * bmp->bits, 32) * 4;
	bmp->stored = decoding_allocate(job, bmp->stride);
	job->decoder = bmp;
	if (bmp->bits <= 8)
		read_palette(job, &header);
	else if (!run_length)
		read_masks(job, &header);

	if (field(&header, COLOR_SPACE_AT) == PROFILE_EMBEDDED) {
		job->profile_size = field(&header, PROFILE_SIZE_AT);
		job->profile = decoding_load(job, FILE_HEADER_SIZE + field(&header, PROFILE_AT),
					     job->profile_size);
	}

	job->channels = bmp->masks[BMP_ALPHA] ? 4 : 3;
	job->read_row = run_length ? bmp_read_run_length_row : bmp_read_plain_row;
	decoding_read_at(job, header.pixels_offset, bmp->stored, 0);
}
