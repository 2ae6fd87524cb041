// SPDX-License-Identifier: GPL-2.0-only
/*
 * The formats that libvips reads. Each names its loader, so that no other ever sees the file,
 * and asks it for no more pixels than the panel needs.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "imaging.h"
#include "picture/plugin.h"

/* Twice the size leaves the filter something to work on. */
#define OVERSAMPLING	2
#define MAX_JPEG_SHRINK	8
/* libheif decodes four tiles at once, each with two threads. */
#define HEIF_THREADS_SIZE	(12 * THREAD_STACK_SIZE)
#define GIF_SIZE_AT	6
#define WEBP_CHUNK_AT	12
#define WEBP_SIZE_AT	12
/* libvips rounds a page's size, so it is measured enlarged. */
#define PDF_MAGNIFIER	100.0

/* Loaders take further options after this one, and then NULL. */
#define IN_ORDER	"access", VIPS_ACCESS_SEQUENTIAL, "fail_on", VIPS_FAIL_ON_ERROR

static VipsSource *open_source(struct decoding *job, const char *loader, const char *module)
{
	const struct input *input = job->input;

	library_start(job, module);
	if (!vips_type_find("VipsOperation", loader)) {
		library_check_modules();
		errx(EXIT_FAILURE,
		     "%s: libvips cannot read %s without its module %s; install " LIBVIPS_PACKAGE,
		     input->name, job->format, module ?: loader);
	}

	if (input->data) {
		job->decoder = vips_source_new_from_memory(input->data, input->size);
	} else {
		lseek(fileno(input->stream), 0, SEEK_SET);
		job->decoder = vips_source_new_from_descriptor(fileno(input->stream));
	}
	library_check(!job->decoder);
	return job->decoder;
}

/* The libvips operation that reads the file. */
static const char *current_loader;

static void open_raster(struct decoding *job, const char *loader, const char *module,
			typeof(job->draw) draw)
{
	VipsImage *image;

	library_check(vips_call(loader, open_source(job, loader, module), &image, IN_ORDER, NULL));
	decoding_set_size(job, image->Xsize, image->Ysize);
	job->orientation = vips_image_get_orientation(image);
	job->draw = draw;
	current_loader = loader;
	g_object_unref(image);
}

/* For formats that cannot shrink as they load. */
static struct picture draw_whole(struct decoding *job, struct size scaled, struct box window)
{
	VipsImage *image;

	library_check(vips_call(current_loader, job->decoder, &image, IN_ORDER, NULL));
	return image_to_picture(job, image, scaled, window);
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
	open_raster(job, "jpegload_source", NULL, draw_jpeg);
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
	open_raster(job, "webpload_source", NULL, draw_webp);
}

void open_gif(struct decoding *job)
{
	uint8_t screen[4];

	/* libvips ignores the stated size if it is large. */
	decoding_read_at(job, GIF_SIZE_AT, screen, sizeof(screen));
	decoding_set_size(job, little_endian(screen, 2) ?: 1, little_endian(screen + 2, 2) ?: 1);
	open_raster(job, "gifload_source", NULL, draw_whole);
}

void open_tiff(struct decoding *job)
{
	open_raster(job, "tiffload_source", NULL, draw_whole);
}

/* A phone stores a small copy, which may be enough. libvips checks that it has the same shape. */
static VipsImage *smallest_heif(const struct decoding *job, struct size scaled)
{
	VipsImage *image, *copy;
	const void *profile;
	size_t size;

	library_check(vips_heifload_source(job->decoder, &image, IN_ORDER, NULL));
	if (vips_heifload_source(job->decoder, &copy, IN_ORDER, "thumbnail", true, NULL) ||
	    copy->Xsize <= scaled.width || copy->Ysize <= scaled.height ||
	    copy->Xsize >= image->Xsize)
		return image;

	if (vips_image_get_typeof(image, VIPS_META_ICC_NAME) &&
	    !vips_image_get_blob(image, VIPS_META_ICC_NAME, &profile, &size))
		vips_image_set_blob_copy(copy, VIPS_META_ICC_NAME, profile, size);
	return copy;
}

static struct picture draw_heif(struct decoding *job, struct size scaled, struct box window)
{
	VipsImage *image = smallest_heif(job, scaled);

	/* libde265 would wait for ever for a thread that it had no memory to start. */
	free(decoding_allocate(job, VIPS_IMAGE_SIZEOF_IMAGE(image) + HEIF_THREADS_SIZE));
	return image_to_picture(job, image, scaled, window);
}

void open_heif(struct decoding *job)
{
	open_raster(job, "heifload_source", "vips-heif", draw_heif);
	/* libheif has turned the picture as the container says; EXIF only repeats that. */
	job->orientation = 0;
}

static struct picture draw_pdf(struct decoding *job, struct size scaled, struct box window)
{
	/* The longer side gives the scale more exactly. */
	double scale = scaled.width > scaled.height ? scaled.width / job->exact.width :
						      scaled.height / job->exact.height;
	VipsImage *page, *part;

	library_check(vips_pdfload_source(job->decoder, &page, "scale", scale, NULL) ||
		      vips_embed(page, &part, -window.x, -window.y, window.width, window.height,
				 "extend", VIPS_EXTEND_COPY, NULL));
	return image_to_picture(job, part, (struct size){ window.width, window.height },
				(struct box){ 0, 0, window.width, window.height });
}

void open_pdf(struct decoding *job)
{
	VipsSource *source = open_source(job, "pdfload_source", "vips-poppler");
	VipsImage *page;

	library_check(vips_pdfload_source(source, &page, "scale", PDF_MAGNIFIER, NULL));
	decoding_set_drawing(job, page->Xsize / PDF_MAGNIFIER, page->Ysize / PDF_MAGNIFIER);
	job->draw = draw_pdf;
	g_object_unref(page);
}
