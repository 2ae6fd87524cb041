// SPDX-License-Identifier: GPL-2.0-only
/* Tells a file's format by its content, and hands it to the code that reads it. */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "base/system.h"
#include "lib/text.h"
#include "picture/decoding.h"
#include "picture/load.h"
#include "picture/plugin.h"

/* An SVG's first element can follow a long licence or DTD. */
#define HEAD_SIZE	(64 << 10)
/* Enough to know every format that is not scalable. */
#define MAGIC_SIZE	16

/* Some magic numbers hold a NUL, so their length is kept. */
#define BYTES(...)	.magic = __VA_ARGS__, .length = sizeof(__VA_ARGS__) - 1
#define IN(name, function)	.plugin = name, #function

/* A file has the format if @magic starts at an offset from @first to @last, or if @is_it. */
static const struct picture_format {
	const char *name;
	size_t first, last;
	const char *magic;
	size_t length;
	void (*open)(struct decoding *job);
	const char *plugin, *open_in_plugin;
	void (*check_is_whole)(const struct decoding *job);
	bool scalable;
	bool (*is_it)(const uint8_t *head, size_t size);
} formats[] = {
	{ "PNG", 0, 0, BYTES("\x89PNG"), open_png },
	{ "BMP", 0, 0, BYTES("BM"), open_bmp },
	{ "PNM", 0, 0, BYTES("P1"), open_pnm },
	{ "PNM", 0, 0, BYTES("P2"), open_pnm },
	{ "PNM", 0, 0, BYTES("P3"), open_pnm },
	{ "PNM", 0, 0, BYTES("P4"), open_pnm },
	{ "PNM", 0, 0, BYTES("P5"), open_pnm },
	{ "PNM", 0, 0, BYTES("P6"), open_pnm },
	{ "PNM", 0, 0, BYTES("P7"), open_pnm },
	{ "JPEG", 0, 0, BYTES("\xff\xd8\xff"), IN("imaging", open_jpeg) },
	{ "GIF", 0, 0, BYTES("GIF8"), IN("imaging", open_gif), check_gif_is_whole },
	{ "WebP", 8, 8, BYTES("WEBP"), IN("imaging", open_webp), check_riff_is_whole },
	/* Canon's CR2 and Phase One's IIQ pass for a TIFF whose first image is whole. */
	{ RAW_FILE, 8, 8, BYTES("CR\2\0") },
	{ RAW_FILE, 8, 8, BYTES("IIIICwaR") },
	{ "TIFF", 0, 0, BYTES("II*\0"), open_tiff },
	{ "TIFF", 0, 0, BYTES("MM\0*"), open_tiff },
	{ "TIFF", 0, 0, BYTES("II+\0"), open_tiff },
	{ "TIFF", 0, 0, BYTES("MM\0+"), open_tiff },
	{ "AVIF", 4, 4, BYTES("ftypavi"), IN("heif", open_heif), check_boxes_are_whole },
	{ "HEIC", 4, 4, BYTES("ftyphe"), IN("heif", open_heif), check_boxes_are_whole },
	{ "HEIF", 4, 4, BYTES("ftypmif"), IN("heif", open_heif), check_boxes_are_whole },
	{ "HEIF", 4, 4, BYTES("ftypmsf"), IN("heif", open_heif), check_boxes_are_whole },
	{ "PDF", 0, 1024, BYTES("%PDF-"), IN("vector", open_pdf), check_pdf_is_whole, true },
	/* These have no reader, and are here to be named in the message. */
	{ RAW_FILE, 4, 4, BYTES("ftypcrx") },
	{ RAW_FILE, 6, 6, BYTES("HEAPCCDR") },
	{ RAW_FILE, 0, 0, BYTES("FUJIFILM") },
	{ RAW_FILE, 0, 0, BYTES("FOVb") },
	{ RAW_FILE, 0, 0, BYTES("IIR") },
	{ RAW_FILE, 0, 0, BYTES("IIU\0") },
	{ RAW_FILE, 0, 0, BYTES("MMOR") },
	{ RAW_FILE, 0, 0, BYTES("\0MRM") },
	{ "a video", 4, 4, BYTES("ftyp") },
	{ "a ZIP archive", 0, 0, BYTES("PK\3\4") },
	{ "HTML", .is_it = is_html },
	/* Last, since other files can hold one. */
	{ "compressed SVG", 0, 0, BYTES("\x1f\x8b"), IN("vector", open_svg), NULL, true },
	{ "SVG", 0, HEAD_SIZE, BYTES("<svg"), IN("vector", open_svg), NULL, true },
	{ "SVG", 0, HEAD_SIZE, BYTES("<\0s\0v\0g"), IN("vector", open_svg), NULL, true },
};

static bool has_magic(const uint8_t *head, size_t size, const struct picture_format *kind)
{
	size_t end = MIN(kind->last + kind->length, size);

	if (kind->is_it)
		return kind->is_it(head, size);
	return end > kind->first &&
	       memmem(head + kind->first, end - kind->first, kind->magic, kind->length);
}

static const struct picture_format *format_of(const uint8_t *head, size_t size)
{
	for (size_t i = 0; i < ARRAY_SIZE(formats); i++)
		if (has_magic(head, size, &formats[i]))
			return &formats[i];
	return NULL;
}

static const struct picture_format *identify(const struct decoding *job)
{
	size_t size = MIN(job->input->size, HEAD_SIZE);
	uint8_t *head = decoding_load(job, 0, size);
	const struct picture_format *found = format_of(head, size);

	free(head);
	return found;
}

static bool has_reader(const struct picture_format *kind)
{
	return kind && (kind->open || kind->open_in_plugin);
}

bool input_is_html(const struct input *input)
{
	const struct picture_format *found;

	found = identify(&(struct decoding){ .input = input, .format = "file" });
	return found && found->is_it == is_html;
}

/* A quick look that prints nothing. Many files hold an SVG or are packed, so it needs its name. */
bool starts_as_picture(const char *path)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	bool named = is_named_as_picture(path);
	const struct picture_format *found;
	static uint8_t head[HEAD_SIZE];
	ssize_t size;

	if (fd < 0)
		return false;
	size = read(fd, head, named ? HEAD_SIZE : MAGIC_SIZE);
	close(fd);
	found = size > 0 ? format_of(head, size) : NULL;
	return has_reader(found) && (named || !found->scalable);
}

void decoding_identify(struct decoding *job)
{
	const struct picture_format *found;

	if (!job->input->size)
		errx(EXIT_BAD_INPUT, "%s: the file is empty", job->input->name);
	job->format = "file";
	found = identify(job);
	if (!has_reader(found))
		errx(EXIT_BAD_INPUT, "%s: not a picture in " PICTURE_FORMATS "%s", job->input->name,
		     found ? format("; it looks like %s", found->name) : "");

	job->kind = found;
	job->format = found->name;
	job->scalable = found->scalable;
	if (found->check_is_whole)
		found->check_is_whole(job);
}

void decoding_open(struct decoding *job)
{
	void (*open)(struct decoding *job);

	open = job->kind->open ?: plugin_symbol(job->kind->plugin, job->kind->open_in_plugin);
	rewind(job->input->stream);
	open(job);
}
