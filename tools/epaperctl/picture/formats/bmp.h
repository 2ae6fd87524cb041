/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BMP_H
#define BMP_H

#include "picture/decoding.h"

#define BMP_CHANNELS	4
#define BMP_ALPHA	3

/**
 * struct bmp_decoder - what the header says of the pixels, and how far they are read
 * @bits: of a pixel
 * @masks: where red, green, blue and alpha lie in a pixel of 16 to 32 bits
 * @palette: blue, green and red
 * @stride: the length of a stored row
 * @stored: room for one
 * @blank_rows: how many rows a jump in run-length data leaves out
 * @next_x: where that jump lands
 */
struct bmp_decoder {
	unsigned int bits;
	uint32_t masks[BMP_CHANNELS];
	uint8_t palette[256][3];
	size_t stride;
	uint8_t *stored;
	unsigned int blank_rows;
	unsigned int next_x;
};

void bmp_read_plain_row(struct decoding *job, uint8_t *row);
void bmp_read_run_length_row(struct decoding *job, uint8_t *row);

#endif
