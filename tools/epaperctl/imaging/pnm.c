// SPDX-License-Identifier: GPL-2.0-only
/* PBM, PGM, PPM and PAM, plain or raw. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include <netpbm/pam.h>

#include "picture.h"

/* libnetpbm's error handler takes no context. */
static struct decoding *current_job;
static FILE *stream;

static void on_error(const char *message)
{
	if (feof(stream))
		decoding_truncated(current_job);
	decoding_fail(current_job, message);
}

static uint8_t to_byte(const struct pam *pam, sample value)
{
	return (value * 255 + pam->maxval / 2) / pam->maxval;
}

void decode_pnm(struct decoding *job)
{
	struct pam pam = {};
	uint8_t *rgba;
	tuple *row;

	current_job = job;
	stream = fmemopen(job->input->data, job->input->size, "r");
	if (!stream)
		err(EXIT_FAILURE, "%s", job->input->name);
	pm_init("epaperctl", 0);
	pm_setusererrormsgfn(on_error);

	pnm_readpaminit(stream, &pam, PAM_STRUCT_SIZE(tuple_type));
	if (pam.depth > 4)
		decoding_fail(job, "it has more than four channels");
	rgba = decoding_allocate(job, pam.width, pam.height);

	row = pnm_allocpamrow(&pam);
	for (int y = 0; y < pam.height; y++) {
		pnm_readpamrow(&pam, row);
		for (int x = 0; x < pam.width; x++) {
			for (int channel = 0; channel < 3; channel++)
				*rgba++ = to_byte(&pam, row[x][pam.depth < 3 ? 0 : channel]);
			*rgba++ = pam.depth % 2 ? 0xff : to_byte(&pam, row[x][pam.depth - 1]);
		}
	}
	pnm_freepamrow(row);
	fclose(stream);
}
