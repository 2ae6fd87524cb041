// SPDX-License-Identifier: GPL-2.0-only
/* Embedded colour profiles. They are applied after shrinking, when the pixels are few. */

#include <endian.h>
#include <err.h>
#include <lcms2.h>

#include "decoding.h"

#define GREYS	256

/* Each grey is converted only once, so that can be done exactly. */
static void convert_greys(cmsHTRANSFORM transform, struct picture *picture)
{
	uint8_t greys[GREYS], rgb[3 * GREYS];
	uint32_t table[GREYS];

	for (int grey = 0; grey < GREYS; grey++)
		greys[grey] = grey;
	cmsDoTransform(transform, greys, rgb, GREYS);
	pixels_from_bytes(table, rgb, 3, GREYS);
	for (size_t i = 0; i < picture->width * picture->height; i++)
		picture->pixels[i] = table[picture->pixels[i] % GREYS];
}

static void convert_colors(cmsHTRANSFORM transform, struct picture *picture)
{
	cmsDoTransform(transform, picture->pixels, picture->pixels,
		       picture->width * picture->height);
}

void apply_profile(const struct decoding *job, struct picture *picture)
{
	uint32_t pixel_type = htole32(1) == 1 ? TYPE_BGRA_8 : TYPE_ARGB_8;
	uint32_t flags = cmsFLAGS_BLACKPOINTCOMPENSATION;
	cmsHTRANSFORM transform = NULL;
	cmsHPROFILE profile;
	bool grey;

	if (!job->profile)
		return;
	profile = cmsOpenProfileFromMem(job->profile, job->profile_size);
	grey = profile && job->channels < 3 && cmsGetColorSpace(profile) == cmsSigGrayData;
	if (profile)
		transform = cmsCreateTransform(profile, grey ? TYPE_GRAY_8 : pixel_type,
					       cmsCreate_sRGBProfile(),
					       grey ? TYPE_RGB_8 : pixel_type,
					       INTENT_RELATIVE_COLORIMETRIC,
					       grey ? flags | cmsFLAGS_NOOPTIMIZE : flags);

	if (!transform)
		warnx("%s: its colour profile is unusable, so it is taken as sRGB",
		      job->input->name);
	else if (grey)
		convert_greys(transform, picture);
	else
		convert_colors(transform, picture);
}
