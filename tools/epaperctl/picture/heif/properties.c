// SPDX-License-Identifier: GPL-2.0-only
/*
 * Properties of an AVIF that libheif applies wrongly, as of 1.23. They are blanked in our copy of
 * the file, and applied like those of other formats.
 */

#include <string.h>
#include <sys/param.h>

#include "picture/decoding.h"

/* Offsets from the type of a box. */
enum { TYPE_SIZE = 4, AV1C_FLAGS_AT = 6, NCLX_FLAGS_AT = 14 };
enum { AV1C_GREY = 0x10, NCLX_FULL_RANGE = 0x80 };

struct span {
	uint8_t *start, *end;
};

/* The first @text that has a byte at @offset from it, or NULL. */
static uint8_t *find(struct span span, const char *text, size_t offset)
{
	uint8_t *found = memmem(span.start, span.end - span.start, text, strlen(text));

	return found && offset < span.end - found ? found : NULL;
}

static bool is_repeated(struct span span, uint8_t *box, const char *type)
{
	return box && find((struct span){ box + TYPE_SIZE, span.end }, type, TYPE_SIZE);
}

/* libavif long wrote these for the colours alone, and libheif then leaves the alpha unturned. */
static void take_orientation(struct decoding *job, struct span all)
{
	/* By quarter turns anticlockwise; the second row is then mirrored from left to right. */
	static const int orientations[2][4] = { { 1, 8, 3, 6 }, { 2, 7, 4, 5 } };
	uint8_t *turn = find(all, "irot", TYPE_SIZE), *mirror = find(all, "imir", TYPE_SIZE);
	int quarters = turn ? turn[TYPE_SIZE] : 0;

	if (is_repeated(all, turn, "irot") || is_repeated(all, mirror, "imir"))
		return;
	if (turn)
		turn[TYPE_SIZE] = 0;
	if (mirror) {
		quarters += mirror[TYPE_SIZE] & 1 ? 0 : 2;
		memcpy(mirror, "free", TYPE_SIZE);
	}
	job->orientation = orientations[!!mirror][quarters % 4];
}

/* libheif does not widen the range of a grey picture. */
static bool take_narrow_range(struct span all)
{
	uint8_t *colors = find(all, "colrnclx", NCLX_FLAGS_AT);

	if (!colors || colors[NCLX_FLAGS_AT] & NCLX_FULL_RANGE)
		return false;
	for (; (all.start = find(all, "av1C", AV1C_FLAGS_AT)); all.start++)
		if (!(all.start[AV1C_FLAGS_AT] & AV1C_GREY))
			return false;
	colors[NCLX_FLAGS_AT] |= NCLX_FULL_RANGE;
	return true;
}

/* Sets the orientation, and returns whether black is left at 16 and white at 235. */
bool take_avif_properties(struct decoding *job, uint8_t *file, size_t size)
{
	uint8_t *list = find((struct span){ file + TYPE_SIZE, file + size }, "ipco", 0);
	struct span all;

	if (!list)
		return false;
	all.start = list - TYPE_SIZE;
	all.end = all.start + MIN(big_endian(all.start, 4), file + size - all.start);
	if (!find(all, "av1C", 0))
		return false;
	if (find(all, "auxiliary:alpha", 0) || find(all, "imir", 0))
		take_orientation(job, all);
	return take_narrow_range(all);
}
