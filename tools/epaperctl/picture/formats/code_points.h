/* SPDX-License-Identifier: GPL-2.0-only */
/* Colour spaces as ITU-T H.273 numbers them, in PNG's cICP, HEIF's nclx and ICC's cicp. */
#ifndef FORMATS_CODE_POINTS_H
#define FORMATS_CODE_POINTS_H

#include <stdbool.h>
#include <stdint.h>

/* Any other number is sRGB's, or so near that browsers take it for that. */
enum { PRIMARIES_BT2020 = 9, PRIMARIES_DCI_P3 = 11, PRIMARIES_DISPLAY_P3 = 12 };
enum {
	TRANSFER_GAMMA_22 = 4, TRANSFER_GAMMA_28 = 5, TRANSFER_LINEAR = 8, TRANSFER_PQ = 16,
	TRANSFER_HLG = 18,
};

struct code_points {
	uint8_t primaries;
	uint8_t transfer;
	/* Black is 16 and white is 235. */
	bool narrow;
};

static inline bool is_hdr(struct code_points points)
{
	return points.transfer == TRANSFER_PQ || points.transfer == TRANSFER_HLG;
}

struct picture;

/* Profiles are those of Little CMS. */
bool is_srgb(struct code_points points);
float code_to_light(struct code_points points, uint8_t code);
void *profile_for(struct code_points points);
struct code_points hdr_code_points(void *profile);

/* hdr.c */
void hdr_to_srgb(struct picture *picture, struct code_points points, void *profile);

#endif
