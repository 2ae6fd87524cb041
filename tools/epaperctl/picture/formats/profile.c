// SPDX-License-Identifier: GPL-2.0-only
/* Colour spaces. They are applied after shrinking, when the pixels are few. */

#include <endian.h>
#include <err.h>
#include <lcms2.h>
#include <stdlib.h>

#include "picture/decoding.h"

#define GREYS		256
/* Six levels of each channel. */
#define PROBE_STEP	51

static cmsHTRANSFORM to_srgb(cmsHPROFILE profile, uint32_t from, uint32_t to, uint32_t flags)
{
	return cmsCreateTransform(profile, from, cmsCreate_sRGBProfile(), to,
				  INTENT_RELATIVE_COLORIMETRIC,
				  flags | cmsFLAGS_BLACKPOINTCOMPENSATION);
}

/* Most profiles are sRGB, and making a fast transform would cost more than the whole picture. */
static bool changes_colors(cmsHTRANSFORM exact)
{
	uint8_t in[3] = {}, out[3];
	int channel;

	do {
		cmsDoTransform(exact, in, out, 1);
		for (channel = 0; channel < 3; channel++)
			if (abs(in[channel] - out[channel]) > 1)
				return true;
		for (channel = 0; channel < 3 && in[channel] == 255; channel++)
			in[channel] = 0;
		if (channel < 3)
			in[channel] += PROBE_STEP;
	} while (channel < 3);
	return false;
}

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

static void convert_colors(const struct decoding *job, cmsHPROFILE profile, struct picture *picture)
{
	uint32_t type = htole32(1) == 1 ? TYPE_BGRA_8 : TYPE_ARGB_8;
	cmsHTRANSFORM fast = to_srgb(profile, type, type, 0);

	if (!fast)
		decoding_out_of_memory(job);
	cmsDoTransform(fast, picture->pixels, picture->pixels, picture->width * picture->height);
}

static void warn_of_profile(const struct decoding *job)
{
	warnx("%s: its colour profile is unusable, so it is taken as sRGB", job->input->name);
}

static void convert(const struct decoding *job, cmsHPROFILE profile, struct picture *picture)
{
	bool grey = job->channels < 3 && cmsGetColorSpace(profile) == cmsSigGrayData;
	cmsHTRANSFORM exact = to_srgb(profile, grey ? TYPE_GRAY_8 : TYPE_RGB_8, TYPE_RGB_8,
				      cmsFLAGS_NOOPTIMIZE);

	if (!exact)
		warn_of_profile(job);
	else if (grey)
		convert_greys(exact, picture);
	else if (changes_colors(exact))
		convert_colors(job, profile, picture);
}

/* A profile says more than code points, but one beside those of HDR is only a stand-in. */
void apply_profile(const struct decoding *job, struct picture *picture)
{
	struct code_points points = job->code_points;
	cmsHPROFILE profile = NULL;

	if (job->profile && !is_hdr(points)) {
		profile = cmsOpenProfileFromMem(job->profile, job->profile_size);
		if (!profile) {
			warn_of_profile(job);
			return;
		}
		points = hdr_code_points(profile);
	}

	if (is_hdr(points))
		hdr_to_srgb(picture, points, profile && cmsIsTag(profile, cmsSigRedColorantTag) ?
					     profile : profile_for(points));
	else if (profile || !is_srgb(points))
		convert(job, profile ?: profile_for(points), picture);
}
