// SPDX-License-Identifier: GPL-2.0-only
/* Finds files that were cut short, where their library would show a part or blame another cause. */

#include <string.h>
#include <sys/param.h>

#include "picture/decoding.h"

#define BOX_TO_THE_END	0
#define BOX_IS_LARGE	1
/* Readers allow this much after a PDF's last mark. Some scanners pad it with more zeros. */
#define PDF_TAIL_SIZE	1024
#define PDF_PADDING_SIZE	(64 << 10)
#define PDF_END		"%%EOF"

enum { GIF_HEADER_SIZE = 13, GIF_FLAGS_AT = 10, GIF_FRAME_HEADER_SIZE = 9 };
enum { GIF_EXTENSION = '!', GIF_FRAME = ',' };
enum { GIF_HAS_PALETTE = 0x80, GIF_PALETTE_BITS = 7 };

/* HEIC and AVIF. What follows the picture may be no box, as on Samsung's phones. */
void check_boxes_are_whole(const struct decoding *job)
{
	bool has_description = false, has_pixels = false;
	uint8_t box[8], large[8];
	uint64_t size;

	for (uint64_t left = job->input->size; left; left -= size) {
		/* A small picture can lie within its description. */
		if (has_description && (has_pixels || left < sizeof(box)))
			return;
		decoding_read_at(job, job->input->size - left, box, sizeof(box));
		size = big_endian(box, 4);
		if (size == BOX_TO_THE_END)
			return;
		if (size == BOX_IS_LARGE) {
			decoding_read(job, large, sizeof(large));
			size = (uint64_t)big_endian(large, 4) << 32 | big_endian(large + 4, 4);
		}
		if (size > left && (!has_description || !memcmp(box + 4, "mdat", 4)))
			decoding_truncated(job);
		if (size > left || size < sizeof(box))
			return;
		has_description |= !memcmp(box + 4, "meta", 4);
		has_pixels |= !memcmp(box + 4, "mdat", 4);
	}
}

void check_pdf_is_whole(const struct decoding *job)
{
	size_t size = MIN(job->input->size, PDF_PADDING_SIZE), start;
	uint8_t tail[PDF_PADDING_SIZE];

	decoding_read_at(job, job->input->size - size, tail, size);
	while (size && !tail[size - 1])
		size--;
	start = size - MIN(size, PDF_TAIL_SIZE);
	if (!memmem(tail + start, size - start, PDF_END, strlen(PDF_END)))
		decoding_truncated(job);
}

void check_riff_is_whole(const struct decoding *job)
{
	uint8_t header[8];

	decoding_read_at(job, 0, header, sizeof(header));
	if (little_endian(header + 4, 4) > job->input->size - sizeof(header))
		decoding_truncated(job);
}

static uint64_t gif_palette_size(uint8_t flags)
{
	return flags & GIF_HAS_PALETTE ? 6 << (flags & GIF_PALETTE_BITS) : 0;
}

/* libvips takes an animation for whole if its first frame is. Some writers omit the trailer. */
void check_gif_is_whole(const struct decoding *job)
{
	uint8_t header[GIF_HEADER_SIZE], frame[GIF_FRAME_HEADER_SIZE], block[256], kind, length;
	uint64_t offset;

	decoding_read_at(job, 0, header, sizeof(header));
	offset = sizeof(header) + gif_palette_size(header[GIF_FLAGS_AT]);
	do {
		decoding_read_at(job, offset++, &kind, 1);
		if (kind == GIF_FRAME) {
			decoding_read(job, frame, sizeof(frame));
			offset += sizeof(frame) + gif_palette_size(frame[sizeof(frame) - 1]);
		} else if (kind != GIF_EXTENSION) {
			return;
		}

		/* One more byte, and then blocks up to an empty one. */
		decoding_read_at(job, ++offset, &length, 1);
		for (offset++; length; length = block[length]) {
			decoding_read(job, block, length + 1);
			offset += length + 1;
		}
	} while (offset < job->input->size);
}
