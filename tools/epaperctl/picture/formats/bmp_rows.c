// SPDX-License-Identifier: GPL-2.0-only
/* The rows of a BMP, plain or run-length encoded. */

#include <limits.h>
#include <string.h>
#include <sys/param.h>

#include "bmp.h"
#include "picture/srgb.h"

/* A pixel of 64 bits is linear light, in signed numbers with this as one. */
#define FIXED_ONE	8192.0

/* What follows a count of zero; a greater code is a count of literal pixels. */
enum { END_OF_ROW, END_OF_PICTURE, JUMP };

static void put_bgr(uint8_t *rgb, const uint8_t *bgr)
{
	rgb[0] = bgr[2];
	rgb[1] = bgr[1];
	rgb[2] = bgr[0];
}

/* The blue, green and red of pixel @x of @stored, which holds indices or whole bytes. */
static const uint8_t *color_at(const struct bmp_decoder *bmp, const uint8_t *stored, unsigned int x)
{
	unsigned int bit = x * bmp->bits;

	if (bmp->bits > 8)
		return stored + bit / 8;
	return bmp->palette[stored[bit / 8] >> (8 - bmp->bits - bit % 8) & ((1 << bmp->bits) - 1)];
}

static void unpack_masked(const struct decoding *job, uint8_t *row)
{
	const struct bmp_decoder *bmp = job->decoder;
	unsigned int bytes = bmp->bits / 8;

	for (unsigned int channel = 0; channel < job->channels; channel++) {
		uint32_t mask = bmp->masks[channel];
		double to_byte = mask ? 255.0 / mask : 0;

		for (unsigned int x = 0; x < job->size.width; x++) {
			uint32_t pixel = little_endian(bmp->stored + x * bytes, bytes);

			row[x * job->channels + channel] = (pixel & mask) * to_byte + 0.5;
		}
	}
}

static double fraction_at(const uint8_t *stored)
{
	return MIN(MAX((int16_t)little_endian(stored, 2) / FIXED_ONE, 0), 1);
}

static void unpack_linear(const uint8_t *stored, uint8_t *row, unsigned int width)
{
	for (; width--; stored += 2 * BMP_CHANNELS, row += BMP_CHANNELS) {
		for (int channel = 0; channel < 3; channel++)
			row[2 - channel] = 255 * light_to_srgb(fraction_at(stored + 2 * channel)) +
					   0.5;
		row[BMP_ALPHA] = 255 * fraction_at(stored + 2 * BMP_ALPHA) + 0.5;
	}
}

static bool is_bgr(const struct bmp_decoder *bmp)
{
	static const uint32_t bgr[BMP_CHANNELS] = { 0xff0000, 0x00ff00, 0x0000ff, 0 };

	return !memcmp(bmp->masks, bgr, sizeof(bgr));
}

void bmp_read_plain_row(struct decoding *job, uint8_t *row)
{
	const struct bmp_decoder *bmp = job->decoder;
	unsigned int width = job->size.width, bytes = bmp->bits / 8;
	size_t used = howmany(width * bmp->bits, 8);
	const uint8_t *stored = bmp->stored;

	/* Some writers do not pad the last row. */
	decoding_read(job, bmp->stored, used);
	for (; used < bmp->stride; used++)
		getc_unlocked(job->input->stream);

	if (bmp->bits <= 8)
		for (unsigned int x = 0; x < width; x++)
			put_bgr(row + 3 * x, color_at(bmp, stored, x));
	else if (bmp->bits == 64)
		unpack_linear(stored, row, width);
	else if (bytes >= 3 && is_bgr(bmp))
		for (unsigned int x = 0; x < width; x++)
			put_bgr(row + 3 * x, stored + bytes * x);
	else
		unpack_masked(job, row);
}

/* Runs may reach into the row's padding. Pixels that are left out take the first colour. */
void bmp_read_run_length_row(struct decoding *job, uint8_t *row)
{
	struct bmp_decoder *bmp = job->decoder;
	unsigned int width = job->size.width, x;
	uint8_t code[2], data[3 * 256];

	for (x = 0; x < width; x++)
		put_bgr(row + 3 * x, bmp->palette[0]);
	if (bmp->blank_rows) {
		bmp->blank_rows--;
		return;
	}

	for (x = bmp->next_x;;) {
		unsigned int count, period;

		decoding_read(job, code, sizeof(code));
		if (!code[0] && code[1] < JUMP) {
			bmp->next_x = 0;
			bmp->blank_rows = code[1] == END_OF_PICTURE ? UINT_MAX : 0;
			return;
		}

		if (code[0]) {
			count = code[0];
			period = bmp->bits == 4 ? 2 : 1;
			data[0] = code[1];
			decoding_read(job, data + 1, howmany(bmp->bits, 8) - 1);
		} else if (code[1] > JUMP) {
			count = code[1];
			period = count;
			decoding_read(job, data, howmany(count * bmp->bits, 16) * 2);
		} else {
			decoding_read(job, code, sizeof(code));
			x = MIN(x + code[0], width);
			if (!code[1])
				continue;
			bmp->next_x = x;
			bmp->blank_rows = code[1] - 1;
			return;
		}

		if (x + count > roundup(width, 8))
			decoding_fail(job, "a run-length code overruns its row");
		for (unsigned int i = 0; i < count; i++, x++)
			if (x < width)
				put_bgr(row + 3 * x, color_at(bmp, data, i % period));
	}
}
