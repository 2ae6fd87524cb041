// SPDX-License-Identifier: GPL-2.0-only
/* PBM, PGM, PPM and PAM, plain or raw. libvips lacks PAM, and misses a file's early end. */

#include <ctype.h>
#include <netpbm/pam.h>

#include "picture/decoding.h"

struct pnm_decoder {
	struct pam pam;
	tuple *row;
};

/* libnetpbm's error handler takes no context. */
static struct decoding *current_job;

static void on_error(const char *message)
{
	const struct pnm_decoder *decoder = current_job->decoder;

	if (feof(decoder->pam.file))
		decoding_truncated(current_job);
	decoding_fail(current_job, message);
}

/* Its samples are decimal numbers. */
static bool is_plain(const struct pam *pam)
{
	return pam->format == PGM_FORMAT || pam->format == PPM_FORMAT;
}

static void read_row(struct decoding *job, uint8_t *row)
{
	struct pnm_decoder *decoder = job->decoder;
	const struct pam *pam = &decoder->pam;

	if (pam->maxval == 255 && !is_plain(pam)) {
		decoding_read(job, row, pam->width * pam->depth);
		return;
	}

	pnm_readpamrow(pam, decoder->row);
	for (int x = 0; x < pam->width; x++)
		for (int channel = 0; channel < pam->depth; channel++)
			*row++ = (decoder->row[x][channel] * 255 + pam->maxval / 2) / pam->maxval;
}

/* libnetpbm wants a blank after every number, even the file's last. */
static void end_last_number(const struct decoding *job, struct pam *pam)
{
	size_t start = ftello(pam->file), size = job->input->size - start;
	char last, *text;

	decoding_read_at(job, job->input->size - 1, &last, 1);
	fseeko(pam->file, start, SEEK_SET);
	if (!isdigit((unsigned char)last))
		return;
	text = decoding_allocate(job, size + 1);
	decoding_read(job, text, size);
	text[size] = '\n';
	pam->file = fmemopen(text, size + 1, "r");
	if (!pam->file)
		decoding_out_of_memory(job);
}

void open_pnm(struct decoding *job)
{
	struct pnm_decoder *decoder = decoding_allocate(job, sizeof(*decoder));
	struct pam *pam = &decoder->pam;

	current_job = job;
	job->decoder = decoder;
	pam->file = job->input->stream;
	pm_init("epaperctl", 0);
	pm_setusererrormsgfn(on_error);

	pnm_readpaminit(pam->file, pam, PAM_STRUCT_SIZE(tuple_type));
	if (pam->depth > 4)
		decoding_fail(job, "it has more than four channels");
	decoding_set_size(job, pam->width, pam->height);
	if (is_plain(pam))
		end_last_number(job, pam);

	decoder->row = pnm_allocpamrow(pam);
	job->channels = pam->depth;
	job->read_row = read_row;
}
