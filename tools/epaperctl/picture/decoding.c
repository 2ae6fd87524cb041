// SPDX-License-Identifier: GPL-2.0-only
/* The limits, the reading and the messages that all formats share. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/param.h>

#include "base/system.h"
#include "picture/decoding.h"

/* Enough for a phone's photograph. */
#define MAX_MEGAPIXELS		80
#define MAX_SIDE		30000
/* A drawing costs the same at any size, but its sides must fit an int. */
#define MAX_DRAWING_SIDE	1e9

void decoding_set_size(struct decoding *job, unsigned int width, unsigned int height)
{
	if (!width || !height)
		decoding_fail(job, "it has no pixels");
	if (width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_MEGAPIXELS * 1000000)
		errx(EXIT_BAD_INPUT,
		     "%s: %ux%u is too large; the limit is %d million pixels, and %d a side",
		     job->input->name, width, height, MAX_MEGAPIXELS, MAX_SIDE);
	job->size = (struct size){ width, height };
	job->exact = (typeof(job->exact)){ width, height };
}

void decoding_set_drawing(struct decoding *job, double width, double height)
{
	if (!(width > 0 && height > 0))
		decoding_fail(job, "it has no size");
	if (MAX(width, height) > MIN(MAX_DRAWING_SIDE, MAX_SIDE * MIN(width, height)))
		errx(EXIT_BAD_INPUT, "%s: a drawing of %gx%g is too large or too thin",
		     job->input->name, width, height);
	job->exact = (typeof(job->exact)){ width, height };
	job->size = (struct size){ MAX(width + 0.5, 1), MAX(height + 0.5, 1) };
}

/* Zeroed pages cost nothing until used, so a header that lies fails quickly. */
void *decoding_allocate(const struct decoding *job, size_t size)
{
	void *memory = calloc(size ?: 1, 1);

	if (!memory)
		decoding_out_of_memory(job);
	return memory;
}

/* For a library that would not tell a lack of memory from damage. */
void decoding_need_memory(const struct decoding *job, uint64_t size)
{
	void *memory = mmap(NULL, MIN(size, SIZE_MAX), PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS,
			    -1, 0);

	if (memory == MAP_FAILED)
		decoding_out_of_memory(job);
	munmap(memory, size);
}

void decoding_read(const struct decoding *job, void *data, size_t size)
{
	if (fread_unlocked(data, 1, size, job->input->stream) == size)
		return;
	if (ferror(job->input->stream))
		err(EXIT_BAD_INPUT, "%s", job->input->name);
	decoding_truncated(job);
}

void decoding_read_at(const struct decoding *job, uint64_t offset, void *data, size_t size)
{
	if (offset > job->input->size || fseeko(job->input->stream, offset, SEEK_SET))
		decoding_truncated(job);
	decoding_read(job, data, size);
}

void *decoding_load(const struct decoding *job, uint64_t offset, size_t size)
{
	void *data;

	if (offset + size > job->input->size)
		decoding_truncated(job);
	data = decoding_allocate(job, size);
	decoding_read_at(job, offset, data, size);
	return data;
}

/* A library may blame the file when an allocation fails, so errno is checked first. */
void decoding_fail(const struct decoding *job, const char *cause)
{
	if (errno == ENOMEM)
		decoding_out_of_memory(job);
	errx(EXIT_BAD_INPUT, "%s: damaged or unsupported %s: %s", job->input->name, job->format,
	     cause);
}

void decoding_truncated(const struct decoding *job)
{
	errx(EXIT_BAD_INPUT, "%s: truncated %s: the data ends too soon", job->input->name,
	     job->format);
}

void decoding_out_of_memory(const struct decoding *job)
{
	errx(EXIT_FAILURE, "%s: out of memory; a smaller picture needs less", job->input->name);
}
