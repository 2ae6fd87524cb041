// SPDX-License-Identifier: GPL-2.0-only
/* The first frame of a GIF. The others are passed over, to see that the file is whole. */

#include <gif_lib.h>
#include <string.h>
#include <sys/param.h>

#include "picture.h"

struct reader {
	struct decoding *job;
	size_t offset;
	int transparent;
};

static int on_read(GifFileType *gif, GifByteType *data, int size)
{
	struct reader *reader = gif->UserData;
	const struct input *input = reader->job->input;

	if (size > input->size - reader->offset)
		decoding_truncated(reader->job);
	memcpy(data, input->data + reader->offset, size);
	reader->offset += size;
	return size;
}

static void check(GifFileType *gif, int result)
{
	struct reader *reader = gif->UserData;

	if (result != GIF_OK)
		decoding_fail(reader->job, GifErrorString(gif->Error) ?: "bad data");
}

static void read_extension(GifFileType *gif, struct reader *reader)
{
	GraphicsControlBlock control;
	GifByteType *block;
	int code;

	check(gif, DGifGetExtension(gif, &code, &block));
	if (block && code == GRAPHICS_EXT_FUNC_CODE &&
	    DGifExtensionToGCB(block[0], block + 1, &control) == GIF_OK)
		reader->transparent = control.TransparentColor;
	while (block)
		check(gif, DGifGetExtensionNext(gif, &block));
}

static void read_row(GifFileType *gif, struct reader *reader, uint8_t *rgba)
{
	const ColorMapObject *palette = gif->Image.ColorMap ?: gif->SColorMap;

	if (!palette)
		decoding_fail(reader->job, "it has no palette");
	check(gif, DGifGetLine(gif, rgba, gif->Image.Width));

	/* Backwards, as the indices lie where their colours go. */
	for (int x = gif->Image.Width - 1; x >= 0; x--) {
		int index = rgba[x];
		GifColorType color = palette->Colors[index < palette->ColorCount ? index : 0];

		rgba[4 * x] = color.Red;
		rgba[4 * x + 1] = color.Green;
		rgba[4 * x + 2] = color.Blue;
		rgba[4 * x + 3] = index == reader->transparent ? 0 : 0xff;
	}
}

static void read_frame(GifFileType *gif, struct reader *reader)
{
	static const struct { int first, step; } passes[] = {
		{ 0, 1 }, { 0, 8 }, { 4, 8 }, { 2, 4 }, { 1, 2 }
	};
	const GifImageDesc *frame = &gif->Image;
	size_t width = MAX(gif->SWidth, frame->Left + frame->Width);
	uint8_t *rgba;

	decoding_check_size(reader->job, frame->Width, frame->Height);
	rgba = decoding_allocate(reader->job, width, MAX(gif->SHeight, frame->Top + frame->Height));
	for (int pass = frame->Interlace ? 1 : 0; pass <= (frame->Interlace ? 4 : 0); pass++)
		for (int y = passes[pass].first; y < frame->Height; y += passes[pass].step)
			read_row(gif, reader, rgba + 4 * ((frame->Top + y) * width + frame->Left));
}

static void skip_frame(GifFileType *gif)
{
	GifByteType *block;
	int code_size;

	check(gif, DGifGetCode(gif, &code_size, &block));
	while (block)
		check(gif, DGifGetCodeNext(gif, &block));
}

void decode_gif(struct decoding *job)
{
	struct reader reader = { .job = job, .transparent = NO_TRANSPARENT_COLOR };
	GifRecordType record;
	GifFileType *gif;
	int error;

	gif = DGifOpen(&reader, on_read, &error);
	if (!gif)
		decoding_fail(job, GifErrorString(error) ?: "bad header");

	/* Some writers leave out the trailer. */
	do {
		check(gif, DGifGetRecordType(gif, &record));
		if (record == EXTENSION_RECORD_TYPE) {
			read_extension(gif, &reader);
		} else if (record == IMAGE_DESC_RECORD_TYPE) {
			check(gif, DGifGetImageHeader(gif));
			if (job->picture.pixels)
				skip_frame(gif);
			else
				read_frame(gif, &reader);
		}
	} while (record != TERMINATE_RECORD_TYPE &&
		 !(job->picture.pixels && reader.offset == job->input->size));

	if (!job->picture.pixels)
		decoding_fail(job, "it has no picture");
	DGifCloseFile(gif, &error);
}
