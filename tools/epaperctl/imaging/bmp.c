// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include <stb/stb_image.h>

#include "picture.h"

/* Where the Windows header says how it is compressed; 1 and 2 are run lengths. */
#define COMPRESSION_OFFSET	30

struct reader {
	struct decoding *job;
	size_t offset;
};

static int at_end(void *context)
{
	struct reader *reader = context;

	return reader->offset == reader->job->input->size;
}

/* stb_image would take zeros for what is missing. */
static int on_read(void *context, char *data, int size)
{
	struct reader *reader = context;
	const struct input *input = reader->job->input;

	if (at_end(reader))
		decoding_truncated(reader->job);
	size = MIN((size_t)size, input->size - reader->offset);
	memcpy(data, input->data + reader->offset, size);
	reader->offset += size;
	return size;
}

static void on_skip(void *context, int size)
{
	struct reader *reader = context;

	reader->offset += MIN((size_t)size, reader->job->input->size - reader->offset);
}

void decode_bmp(struct decoding *job)
{
	static const stbi_io_callbacks callbacks = { on_read, on_skip, at_end };
	const struct input *input = job->input;
	struct reader reader = { .job = job };
	int width, height, channels;
	bool packed;
	void *rgba;

	if (input->size <= COMPRESSION_OFFSET)
		decoding_truncated(job);
	packed = input->data[COMPRESSION_OFFSET] == 1 || input->data[COMPRESSION_OFFSET] == 2;
	if (!stbi_info_from_memory(input->data, input->size, &width, &height, &channels))
		decoding_fail(job, packed ? "run-length encoded; save it as PNG" : "bad header");
	/* A negative height means that the top row comes first. */
	decoding_check_size(job, width, llabs(height));

	rgba = stbi_load_from_callbacks(&callbacks, &reader, &width, &height, &channels, 4);
	if (!rgba)
		decoding_fail(job, stbi_failure_reason());
	job->picture = (struct picture){ width, height, rgba };
}
