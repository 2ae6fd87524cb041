// SPDX-License-Identifier: GPL-2.0-only
/* PNG, a row at a time. It is common enough to need no plugin. */

#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "picture/decoding.h"

#define SIGNATURE_SIZE	8
#define CHECKSUM_SIZE	4

struct png_decoder {
	png_struct *png;
	int passes;
	unsigned int next_row;
	uint8_t *interlaced;
};

static void on_error(png_struct *png, const char *message)
{
	decoding_fail(png_get_error_ptr(png), message);
}

/* Warnings are about colour profiles and text, which leave the picture whole. */
static void on_warning(png_struct *png, const char *message)
{
}

static void on_read(png_struct *png, uint8_t *data, size_t size)
{
	decoding_read(png_get_io_ptr(png), data, size);
}

/* The orientation is needed before the pixels, but may follow them. libpng 1.6.39 lacks cICP. */
static void read_other_chunks(struct decoding *job)
{
	uint64_t offset = SIGNATURE_SIZE;
	uint8_t chunk[8], cicp[4], *exif;
	uint32_t size;

	do {
		decoding_read_at(job, offset, chunk, sizeof(chunk));
		size = big_endian(chunk, 4);
		offset += sizeof(chunk);
		if (!memcmp(chunk + 4, "eXIf", 4)) {
			exif = decoding_load(job, offset, size);
			job->orientation = job->orientation ?: exif_orientation(exif, size);
			free(exif);
		} else if (!memcmp(chunk + 4, "cICP", 4) && size == sizeof(cicp)) {
			decoding_read(job, cicp, size);
			job->code_points = (struct code_points){ cicp[0], cicp[1], !cicp[3] };
		}
		offset += (uint64_t)size + CHECKSUM_SIZE;
	} while (memcmp(chunk + 4, "IEND", 4));
}

static void read_row(struct decoding *job, uint8_t *row)
{
	size_t stride = job->size.width * job->channels;
	struct png_decoder *decoder = job->decoder;

	if (decoder->passes > 1 && !decoder->interlaced) {
		decoder->interlaced = decoding_allocate(job, stride * job->size.height);
		for (int pass = 0; pass < decoder->passes; pass++)
			for (size_t y = 0; y < job->size.height; y++)
				png_read_row(decoder->png, decoder->interlaced + y * stride, NULL);
	}
	if (decoder->interlaced)
		memcpy(row, decoder->interlaced + decoder->next_row * stride, stride);
	else
		png_read_row(decoder->png, row, NULL);

	if (++decoder->next_row == job->size.height) {
		png_read_end(decoder->png, NULL);
		free(decoder->interlaced);
	}
}

void open_png(struct decoding *job)
{
	png_struct *png = png_create_read_struct(PNG_LIBPNG_VER_STRING, job, on_error, on_warning);
	struct png_decoder *decoder = decoding_allocate(job, sizeof(*decoder));
	png_info *info = png_create_info_struct(png);
	uint32_t profile_size;
	uint8_t *profile;
	int compression;
	char *name;

	if (!info)
		decoding_out_of_memory(job);
	read_other_chunks(job);
	rewind(job->input->stream);

	png_set_read_fn(png, job, on_read);
	/* Our limit is lower, and has the better message. */
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	png_read_info(png, info);
	decoding_set_size(job, png_get_image_width(png, info), png_get_image_height(png, info));
	/* The standard puts cICP first. */
	if (!job->code_points.transfer &&
	    png_get_iCCP(png, info, &name, &compression, &profile, &profile_size)) {
		job->profile = profile;
		job->profile_size = profile_size;
	}

	png_set_expand(png);
	png_set_scale_16(png);
	*decoder = (struct png_decoder){ .png = png, .passes = png_set_interlace_handling(png) };
	png_read_update_info(png, info);
	job->channels = png_get_channels(png, info);
	job->read_row = read_row;
	job->decoder = decoder;
}
