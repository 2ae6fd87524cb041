// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include <jpeglib.h>
#include <jerror.h>

#include "picture.h"

#define EXIF_MARKER	(JPEG_APP0 + 1)
#define MAX_SHRINK	8

static void on_error(j_common_ptr jpeg)
{
	char message[JMSG_LENGTH_MAX];

	if (jpeg->err->msg_code == JWRN_JPEG_EOF)
		decoding_truncated(jpeg->client_data);
	jpeg->err->format_message(jpeg, message);
	decoding_fail(jpeg->client_data, message);
}

/* libjpeg only warns of lost pixels, and paints them grey. Cameras cause harmless warnings too. */
static void on_message(j_common_ptr jpeg, int level)
{
	switch (jpeg->err->msg_code) {
	case JWRN_JPEG_EOF:
	case JWRN_HIT_MARKER:
	case JWRN_HUFF_BAD_CODE:
	case JWRN_MUST_RESYNC:
	case JWRN_BOGUS_PROGRESSION:
		on_error(jpeg);
	}
}

/* Adobe's programs store the inks inverted, and leave a marker. */
static void cmyk_to_rgba(uint8_t *pixel, unsigned int count, bool inverted)
{
	uint8_t to_light = inverted ? 0 : 0xff;

	for (; count--; pixel += 4) {
		for (int channel = 0; channel < 3; channel++)
			pixel[channel] = (pixel[channel] ^ to_light) * (pixel[3] ^ to_light) / 255;
		pixel[3] = 0xff;
	}
}

void decode_jpeg(struct decoding *job)
{
	struct jpeg_decompress_struct jpeg = { .client_data = job };
	struct jpeg_error_mgr errors;
	unsigned int shorter_side;
	uint8_t *row;
	bool cmyk;

	jpeg.err = jpeg_std_error(&errors);
	errors.error_exit = on_error;
	errors.emit_message = on_message;
	jpeg_create_decompress(&jpeg);
	jpeg_mem_src(&jpeg, job->input->data, job->input->size);
	jpeg_save_markers(&jpeg, EXIF_MARKER, 0xffff);
	jpeg_read_header(&jpeg, TRUE);
	decoding_check_size(job, jpeg.image_width, jpeg.image_height);

	for (jpeg_saved_marker_ptr marker = jpeg.marker_list; marker; marker = marker->next)
		if (!job->orientation)
			job->orientation = read_exif_orientation(marker->data, marker->data_length);

	/* A small board has neither the time nor the memory for a whole photograph. */
	shorter_side = MIN(jpeg.image_width, jpeg.image_height);
	while (job->enough && jpeg.scale_denom < MAX_SHRINK &&
	       shorter_side / (2 * jpeg.scale_denom) >= job->enough)
		jpeg.scale_denom *= 2;

	cmyk = jpeg.out_color_space == JCS_CMYK;
	if (!cmyk)
		jpeg.out_color_space = JCS_EXT_RGBA;
	jpeg_start_decompress(&jpeg);
	row = decoding_allocate(job, jpeg.output_width, jpeg.output_height);
	for (; jpeg.output_scanline < jpeg.output_height; row += 4 * jpeg.output_width) {
		jpeg_read_scanlines(&jpeg, &row, 1);
		if (cmyk)
			cmyk_to_rgba(row, jpeg.output_width, jpeg.saw_Adobe_marker);
	}
	jpeg_finish_decompress(&jpeg);
	jpeg_destroy_decompress(&jpeg);
}
