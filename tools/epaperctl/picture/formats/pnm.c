// SPDX-License-Identifier: GPL-2.0-only
/* PBM, PGM, PPM and PAM, plain or raw. libvips lacks PAM, and misses a file's early end. */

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
	if (feof(current_job->input->stream))
		decoding_truncated(current_job);
	decoding_fail(current_job, message);
}

static void read_row(struct decoding *job, uint8_t *row)
{
	struct pnm_decoder *decoder = job->decoder;
	const struct pam *pam = &decoder->pam;

	if (pam->maxval == 255 && pam->format != PGM_FORMAT && pam->format != PPM_FORMAT) {
		decoding_read(job, row, pam->width * pam->depth);
		return;
	}

	pnm_readpamrow(pam, decoder->row);
	for (int x = 0; x < pam->width; x++)
		for (int channel = 0; channel < pam->depth; channel++)
			*row++ = (decoder->row[x][channel] * 255 + pam->maxval / 2) / pam->maxval;
}

void open_pnm(struct decoding *job)
{
	struct pnm_decoder *decoder = decoding_allocate(job, sizeof(*decoder));
	struct pam *pam = &decoder->pam;

	current_job = job;
	pm_init("epaperctl", 0);
	pm_setusererrormsgfn(on_error);

	pnm_readpaminit(job->input->stream, pam, PAM_STRUCT_SIZE(tuple_type));
	if (pam->depth > 4)
		decoding_fail(job, "it has more than four channels");
	decoding_set_size(job, pam->width, pam->height);

	decoder->row = pnm_allocpamrow(pam);
	job->channels = pam->depth;
	job->read_row = read_row;
	job->decoder = decoder;
}
