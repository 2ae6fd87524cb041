// SPDX-License-Identifier: GPL-2.0-only
/* From a picture file of any format to a picture of the panel's size. */

#include <err.h>
#include <string.h>
#include <sys/param.h>

#include "epaperctl.h"

/* Formats with no decoder are here to be named in the message. */
static const struct picture_format {
	const char *name;
	size_t offset;
	const char *magic;
	const char *decoder;
} formats[] = {
	{ "JPEG", 0, "\xff\xd8\xff", "decode_jpeg" },
	{ "GIF", 0, "GIF8", "decode_gif" },
	{ "WebP", 8, "WEBP", "decode_webp" },
	{ "BMP", 0, "BM", "decode_bmp" },
	{ "PNM", 0, "P1", "decode_pnm" },
	{ "PNM", 0, "P2", "decode_pnm" },
	{ "PNM", 0, "P3", "decode_pnm" },
	{ "PNM", 0, "P4", "decode_pnm" },
	{ "PNM", 0, "P5", "decode_pnm" },
	{ "PNM", 0, "P6", "decode_pnm" },
	{ "PNM", 0, "P7", "decode_pnm" },
	{ "TIFF", 0, "II*", NULL },
	{ "TIFF", 0, "MM", NULL },
	{ "HEIF, AVIF or video", 4, "ftyp", NULL },
	{ "PDF", 0, "%PDF", NULL },
	{ "SVG or HTML", 0, "<", NULL },
};

static bool has_magic(const struct input *input, size_t offset, const char *magic)
{
	return input->size >= offset + strlen(magic) &&
	       !memcmp(input->data + offset, magic, strlen(magic));
}

static void decode(struct decoding *job)
{
	const struct input *input = job->input;
	const struct picture_format *found = NULL;
	void (*decoder)(struct decoding *job);

	if (!input->size)
		errx(EXIT_BAD_INPUT, "%s: the file is empty", input->name);
	if (has_magic(input, 0, "\x89PNG")) {
		job->format = "PNG";
		decode_png(job);
		return;
	}

	for (size_t i = 0; !found && i < countof(formats); i++)
		if (has_magic(input, formats[i].offset, formats[i].magic))
			found = &formats[i];
	if (!found || !found->decoder)
		errx(EXIT_BAD_INPUT, "%s: not a PNG, JPEG, BMP, GIF, WebP or PNM picture%s",
		     input->name, found ? format("; it looks like %s", found->name) : "");

	job->format = found->name;
	decoder = plugin_symbol("imaging", found->decoder);
	decoder(job);
}

static unsigned int scale_side(unsigned int side, double factor)
{
	return MAX(side * factor + 0.5, 1);
}

static void scale(struct picture *picture, struct size size, enum placement placement)
{
	double across = (double)size.width / picture->width;
	double down = (double)size.height / picture->height;
	double factor = placement == PLACE_FIT ? MIN(across, down) : MAX(across, down);
	struct size scaled = { scale_side(picture->width, factor),
			       scale_side(picture->height, factor) };
	struct size kept = { MIN(scaled.width, size.width), MIN(scaled.height, size.height) };

	if (scaled.width != picture->width || scaled.height != picture->height)
		PLUGIN("imaging", picture_scale)(picture, scaled, kept);
}

struct picture picture_load(const struct input *input, struct size size, enum placement placement)
{
	struct decoding job = { .input = input };

	/* Twice the size leaves the scaler something to filter. */
	if (placement != PLACE_CENTRE)
		job.enough = 2 * MAX(size.width, size.height);
	decode(&job);

	picture_flatten(&job.picture);
	picture_orient(&job.picture, job.orientation);
	if (placement != PLACE_CENTRE)
		scale(&job.picture, size, placement);
	picture_centre(&job.picture, size);
	return job.picture;
}
