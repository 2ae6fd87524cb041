// SPDX-License-Identifier: GPL-2.0-only
/* HEIC and AVIF. libvips would hide what their colours mean, and why a file fails. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include <libheif/heif.h>

#include "base/system.h"
#include "picture/decoding.h"

/* libheif decodes four tiles at once, each with two threads. */
#define THREADS_SIZE	(12 * THREAD_STACK_SIZE)
/* It holds this many copies of a picture at once. */
#define LEAST_COPIES	2
#define MOST_COPIES	5

struct heif_decoder {
	struct heif_image_handle *handle;
	const uint8_t *next_row;
	int stride;
	int bits;
	bool narrow, premultiplied;
};

static void check(const struct decoding *job, struct heif_error error)
{
	char *cause;

	if (!error.code)
		return;
	if (error.code == heif_error_Memory_allocation_error &&
	    error.subcode != heif_suberror_Security_limit_exceeded)
		decoding_out_of_memory(job);
	if (error.subcode == heif_suberror_Unsupported_codec ||
	    error.code == heif_error_Plugin_loading_error)
		errx(EXIT_FAILURE, "%s: libheif has no decoder for this %s; install %s",
		     job->input->name, job->format,
		     "libheif-plugin-libde265 for HEIC, or libheif-plugin-dav1d for AVIF");
	if (strstr(error.message, "outside of file bounds"))
		decoding_truncated(job);
	/* All of the file is there, whatever the codec makes of it. */
	if (strstr(error.message, "truncated"))
		decoding_fail(job, "its compressed data is invalid");
	cause = strndupa(error.message, strcspn(error.message, "\n"));
	if (error.code == heif_error_Unsupported_filetype ||
	    error.code == heif_error_Unsupported_feature)
		errx(EXIT_BAD_INPUT, "%s: libheif %s cannot read this kind of %s: %s",
		     job->input->name, heif_get_version(), job->format, cause);
	decoding_fail(job, cause);
}

static struct size handle_size(const struct heif_image_handle *handle)
{
	return (struct size){ heif_image_handle_get_width(handle),
			      heif_image_handle_get_height(handle) };
}

/* A phone stores a small copy, which may be enough. That of an HDR picture may not be HDR. */
static struct heif_image_handle *smallest_copy(const struct decoding *job, struct size scaled)
{
	const struct heif_decoder *decoder = job->decoder;
	struct heif_image_handle *copy;
	struct size size;
	heif_item_id id;

	if (decoder->bits > 8 || job->channels > 3 ||
	    !heif_image_handle_get_list_of_thumbnail_IDs(decoder->handle, &id, 1) ||
	    heif_image_handle_get_thumbnail(decoder->handle, id, &copy).code)
		return decoder->handle;
	size = handle_size(copy);
	if (size.width <= scaled.width || size.height <= scaled.height ||
	    size.width >= job->size.width ||
	    abs((int)(size.width * job->size.height / job->size.width - size.height)) > 2)
		return decoder->handle;
	return copy;
}

static enum heif_chroma layout_for(int bits, bool alpha)
{
	if (bits > 8)
		return alpha ? heif_chroma_interleaved_RRGGBBAA_BE :
			       heif_chroma_interleaved_RRGGBB_BE;
	return alpha ? heif_chroma_interleaved_RGBA : heif_chroma_interleaved_RGB;
}

/* If the container does not say, the codec's own header may. */
static void take_colors(struct decoding *job, const struct heif_image_handle *handle,
			const struct heif_image *image)
{
	const struct heif_decoder *decoder = job->decoder;
	struct heif_color_profile_nclx *nclx;
	void *profile;

	job->profile_size = heif_image_handle_get_raw_color_profile_size(handle);
	if (job->profile_size) {
		profile = decoding_allocate(job, job->profile_size);
		check(job, heif_image_handle_get_raw_color_profile(handle, profile));
		job->profile = profile;
	}
	if (heif_image_handle_get_nclx_color_profile(handle, &nclx).code &&
	    heif_image_get_nclx_color_profile(image, &nclx).code)
		return;
	job->code_points = (struct code_points){ nclx->color_primaries,
						 nclx->transfer_characteristics };
	if (!LIBHEIF_HAVE_VERSION(1, 23, 0) && decoder->bits > 8 &&
	    nclx->matrix_coefficients == heif_matrix_coefficients_YCgCo)
		decoding_fail(job, "YCgCo of over 8 bits needs libheif 1.23");
}

static void prepare(struct decoding *job, struct size scaled)
{
	struct heif_decoding_options *options = heif_decoding_options_alloc();
	struct heif_image_handle *handle = smallest_copy(job, scaled);
	struct heif_decoder *decoder = job->decoder;
	struct size size = handle_size(handle);
	uint64_t bytes = size.width * size.height * job->channels * (decoder->bits > 8 ? 2 : 1);
	struct heif_image *image;
	struct heif_error error;

#if LIBHEIF_HAVE_VERSION(1, 23, 0)
	options->output_image_nclx_profile_passthrough = true;
#endif
	/* libheif may crash without memory, and libde265 waits for ever for a thread. */
	decoding_need_memory(job, LEAST_COPIES * bytes + THREADS_SIZE);
	error = heif_decode_image(handle, &image, heif_colorspace_RGB,
				  layout_for(decoder->bits, job->channels > 3), options);
	if (error.code)
		decoding_need_memory(job, MOST_COPIES * bytes + THREADS_SIZE);
	check(job, error);
	take_colors(job, decoder->handle, image);

	decoding_set_size(job, heif_image_get_width(image, heif_channel_interleaved),
			  heif_image_get_height(image, heif_channel_interleaved));
	decoder->next_row = heif_image_get_plane_readonly(image, heif_channel_interleaved,
							  &decoder->stride);
}

static void stretch(uint8_t *rgb, int black, int white)
{
	for (int i = 0; i < 3; i++)
		rgb[i] = MIN(MAX(rgb[i] - black, 0) * 255 / (white - black), 255);
}

static void read_row(struct decoding *job, uint8_t *row)
{
	struct heif_decoder *decoder = job->decoder;
	size_t count = job->size.width * job->channels;
	const uint8_t *samples = decoder->next_row;
	int bits = decoder->bits;

	decoder->next_row += decoder->stride;
	if (bits <= 8)
		memcpy(row, samples, count);
	else
		for (size_t i = 0; i < count; i++)
			row[i] = (big_endian(samples + 2 * i, 2) * 255 + (1 << bits) / 2) >> bits;
	for (size_t i = 0; decoder->narrow && i < count; i += job->channels)
		stretch(row + i, 16, 235);
	for (size_t i = 0; decoder->premultiplied && i < count; i += job->channels)
		stretch(row + i, 0, row[i + 3] ?: 1);
}

/* The container says how the picture is turned; EXIF only repeats that. */
void open_heif(struct decoding *job)
{
	struct heif_decoder *decoder = decoding_allocate(job, sizeof(*decoder));
	void *file = decoding_load(job, 0, job->input->size);
	struct heif_context *context;
	struct size size;

	decoder->narrow = take_avif_properties(job, file, job->input->size);
	decoding_need_memory(job, THREADS_SIZE);
	heif_init(NULL);
	context = heif_context_alloc();
	check(job, heif_context_read_from_memory_without_copy(context, file, job->input->size,
							      NULL));
	check(job, heif_context_get_primary_image_handle(context, &decoder->handle));
	size = handle_size(decoder->handle);
	decoding_set_size(job, size.width, size.height);

	decoder->bits = heif_image_handle_get_luma_bits_per_pixel(decoder->handle);
	job->channels = heif_image_handle_has_alpha_channel(decoder->handle) ? 4 : 3;
	decoder->premultiplied = job->channels > 3 &&
				 heif_image_handle_is_premultiplied_alpha(decoder->handle);
	job->prepare = prepare;
	job->read_row = read_row;
	job->decoder = decoder;
}
