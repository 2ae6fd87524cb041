// SPDX-License-Identifier: GPL-2.0-only
/*
 * The formats that libvips reads. Each names its loader, so that no other ever sees the file,
 * and asks it for no more pixels than the panel needs.
 */

#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "imaging.h"

/* Twice the size leaves the filter something to work on. */
#define OVERSAMPLING	2
#define MAX_JPEG_SHRINK	8
#define GIF_SIZE_AT	6
#define WEBP_CHUNK_AT	12
#define WEBP_SIZE_AT	12

/* Loaders take further options after this one, and then NULL. */
#define IN_ORDER	"access", VIPS_ACCESS_SEQUENTIAL, "fail_on", VIPS_FAIL_ON_ERROR

static VipsSource *open_source(struct decoding *job)
{
	const struct input *input = job->input;

	library_start(job);
	if (input->data) {
		job->decoder = vips_source_new_from_memory(input->data, input->size);
	} else {
		lseek(fileno(input->stream), 0, SEEK_SET);
		job->decoder = vips_source_new_from_descriptor(fileno(input->stream));
	}
	library_check(!job->decoder);
	return job->decoder;
}

static void describe(struct decoding *job, VipsImage *image, typeof(job->draw) draw)
{
	decoding_set_size(job, image->Xsize, image->Ysize);
	job->orientation = vips_image_get_orientation(image);
	job->draw = draw;
}

/* For formats that shrink as they load: @draw loads the file again. */
static void open_shrinkable(struct decoding *job, const char *loader, typeof(job->draw) draw)
{
	VipsImage *image;

	library_check(vips_call(loader, open_source(job), &image, IN_ORDER, NULL));
	describe(job, image, draw);
	g_object_unref(image);
}

static struct picture draw_whole(struct decoding *job, struct size scaled, struct box window)
{
	return image_to_picture(job, job->decoder, scaled, window);
}

/* How many times larger the picture is than it will be shown. */
static double surplus(const struct decoding *job, struct size scaled)
{
	return MIN((double)job->size.width / scaled.width,
		   (double)job->size.height / scaled.height);
}

static struct picture draw_jpeg(struct decoding *job, struct size scaled, struct box window)
{
	VipsImage *image;
	int shrink = 1;

	while (shrink < MAX_JPEG_SHRINK && 2 * shrink * OVERSAMPLING <= surplus(job, scaled))
		shrink *= 2;
	library_check(vips_jpegload_source(job->decoder, &image, IN_ORDER, "shrink", shrink, NULL));
	return image_to_picture(job, image, scaled, window);
}

void open_jpeg(struct decoding *job)
{
	open_shrinkable(job, "jpegload_source", draw_jpeg);
}

static struct picture draw_webp(struct decoding *job, struct size scaled, struct box window)
{
	/* libwebp averages as it shrinks, so it can go all the way. */
	double scale = 1 / surplus(job, scaled);
	VipsImage *image;

	library_check(vips_webpload_source(job->decoder, &image, IN_ORDER, "scale", scale, NULL));
	return image_to_picture(job, image, scaled, window);
}

void open_webp(struct decoding *job)
{
	uint8_t chunk[WEBP_SIZE_AT + 6];

	/* libvips refuses a large canvas without saying why. */
	decoding_read_at(job, WEBP_CHUNK_AT, chunk, sizeof(chunk));
	if (!memcmp(chunk, "VP8X", 4))
		decoding_set_size(job, little_endian(chunk + WEBP_SIZE_AT, 3) + 1,
				  little_endian(chunk + WEBP_SIZE_AT + 3, 3) + 1);
	open_shrinkable(job, "webpload_source", draw_webp);
}

void open_gif(struct decoding *job)
{
	uint8_t screen[4];
	VipsImage *image;

	/* libvips ignores the stated size if it is large. */
	decoding_read_at(job, GIF_SIZE_AT, screen, sizeof(screen));
	decoding_set_size(job, little_endian(screen, 2) ?: 1, little_endian(screen + 2, 2) ?: 1);
	library_check(vips_gifload_source(open_source(job), &image, IN_ORDER, NULL));
	describe(job, image, draw_whole);
	job->decoder = image;
}

void open_tiff_image(struct decoding *job, int page, int sub)
{
	VipsImage *image;

	library_check(vips_tiffload_source(open_source(job), &image, IN_ORDER, "page", page,
					   "subifd", sub, NULL));
	describe(job, image, draw_whole);
	job->decoder = image;
}
