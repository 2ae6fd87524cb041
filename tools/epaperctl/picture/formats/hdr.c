// SPDX-License-Identifier: GPL-2.0-only
/* HDR pictures on paper: their white becomes the paper's, less some room for any highlights. */

#include <lcms2.h>
#include <stdlib.h>
#include <sys/param.h>

#include "lib/text.h"
#include "picture/formats/code_points.h"
#include "picture/picture.h"
#include "picture/srgb.h"

/* ITU-R BT.2408 puts white at 203 cd/m², which HLG gives on a display of 1000. */
#define PQ_PEAK		(10000 / 203.f)
#define HLG_PEAK	(1000 / 203.f)
#define HLG_GAMMA	1.2f
/* Light below this part of white stays as it is. White is then 234 of 255 at the least. */
#define KNEE		0.65f
/* One pixel in this many may be clipped, so that a few glints do not dim the rest. */
#define GLINTS		100
/* Rounding and compression move white by this much. */
#define NOISE		1.1f
#define CODES		256
#define STEPS		4096

struct conversion {
	bool hlg;
	float lights[CODES];
	/* Each of the picture's primaries, in sRGB's. */
	float primaries[3][3];
};

static void find_primaries(struct conversion *conversion, cmsHPROFILE profile)
{
	static const cmsTagSignature tags[] = {
		cmsSigRedColorantTag, cmsSigGreenColorantTag, cmsSigBlueColorantTag,
	};
	/* The inverse of sRGB's primaries under D50, as profiles give them. */
	static const cmsCIEXYZ to_srgb[] = {
		{ 3.1341, -1.6174, -0.4906 },
		{ -0.9788, 1.9163, 0.0334 },
		{ 0.0720, -0.2290, 1.4054 },
	};

	for (int from = 0; from < 3; from++) {
		const cmsCIEXYZ *xyz = cmsReadTag(profile, tags[from]);

		for (int to = 0; xyz && to < 3; to++)
			conversion->primaries[from][to] = to_srgb[to].X * xyz->X +
				to_srgb[to].Y * xyz->Y + to_srgb[to].Z * xyz->Z;
	}
}

/* Gives sRGB's linear light, in which white is 1, and returns its strongest channel. */
static float to_light(const struct conversion *conversion, uint32_t pixel, float *light)
{
	float red = conversion->lights[pixel >> 16 & 0xff];
	float green = conversion->lights[pixel >> 8 & 0xff];
	float blue = conversion->lights[pixel & 0xff];
	float gain = PQ_PEAK, most = 0;

	if (conversion->hlg)
		gain = HLG_PEAK *
		       powf(.2627f * red + .6780f * green + .0593f * blue, HLG_GAMMA - 1);
	for (int i = 0; i < 3; i++) {
		light[i] = gain * (conversion->primaries[0][i] * red +
				   conversion->primaries[1][i] * green +
				   conversion->primaries[2][i] * blue);
		light[i] = MAX(light[i], 0);
		most = MAX(most, light[i]);
	}
	return most;
}

/* The light that is to be the paper's white. Pixels at the very top are mostly transparent. */
static float find_peak(const struct conversion *conversion, const struct picture *picture)
{
	size_t count = picture->width * picture->height, brighter = 0;
	unsigned int *histogram = allocate(STEPS * sizeof(*histogram)), step = STEPS;
	float light[3], peak;

	for (size_t i = 0; i < count; i++) {
		if ((picture->pixels[i] & WHITE) == WHITE)
			continue;
		peak = to_light(conversion, picture->pixels[i], light);
		histogram[(int)(MIN(peak / PQ_PEAK, 1) * (STEPS - 1))]++;
	}
	while (step && brighter <= count / GLINTS)
		brighter += histogram[--step];
	free(histogram);
	peak = step * PQ_PEAK / (STEPS - 1);
	return peak > 1 / NOISE && peak < NOISE ? MIN(peak, 1) : MAX(peak, 1);
}

/* Reinhard's curve above the knee, which reaches 1 at @peak. For a peak of 1 it is straight. */
static float compress(float light, float peak)
{
	float over = (light - KNEE) / (1 - KNEE), top = (peak - KNEE) / (1 - KNEE);

	if (light >= peak)
		return 1;
	return KNEE + (1 - KNEE) * over * (1 + over / (top * top)) / (1 + over);
}

/* @profile gives only the primaries. */
void hdr_to_srgb(struct picture *picture, struct code_points points, cmsHPROFILE profile)
{
	struct conversion conversion = { .hlg = points.transfer == TRANSFER_HLG };
	uint8_t encoded[STEPS];
	float peak;

	for (int code = 0; code < CODES; code++)
		conversion.lights[code] = code_to_light(points, code);
	for (int step = 0; step < STEPS; step++)
		encoded[step] = 255 * light_to_srgb(step / (STEPS - 1.)) + 0.5;
	find_primaries(&conversion, profile);
	peak = find_peak(&conversion, picture);

	for (size_t i = 0; i < picture->width * picture->height; i++) {
		float light[3], most = to_light(&conversion, picture->pixels[i], light);
		/* One factor for all channels keeps the hue. */
		float scale = (STEPS - 1) * (most > KNEE ? compress(most, peak) / most : 1);

		picture->pixels[i] = 0;
		for (int channel = 0; channel < 3; channel++)
			picture->pixels[i] = picture->pixels[i] << 8 |
					     encoded[(int)(light[channel] * scale + 0.5f)];
	}
}
