// SPDX-License-Identifier: GPL-2.0-only
/* From code points to a colour profile, and back for a profile that stands for HDR. */

#include <lcms2.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "lib/text.h"
#include "picture/formats/code_points.h"
#include "picture/srgb.h"

#define CODES		256
#define CICP_AT		8

/* The curves of ITU-R BT.2100. This one gives a part of 10000 cd/m². */
static double pq_to_light(double signal)
{
	double root = pow(signal, 1 / 78.84375);

	return pow(MAX(root - 0.8359375, 0) / (18.8515625 - 18.6875 * root), 1 / 0.1593017578125);
}

static double hlg_to_light(double signal)
{
	if (signal <= 0.5)
		return signal * signal / 3;
	return (exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12;
}

/* From 0 to 1. */
float code_to_light(struct code_points points, uint8_t code)
{
	double signal = points.narrow ? fmin(fmax((code - 16) / 219., 0), 1) : code / 255.;

	switch (points.transfer) {
	case TRANSFER_GAMMA_22:
		return pow(signal, 2.2);
	case TRANSFER_GAMMA_28:
		return pow(signal, 2.8);
	case TRANSFER_LINEAR:
		return signal;
	case TRANSFER_PQ:
		return pq_to_light(signal);
	case TRANSFER_HLG:
		return hlg_to_light(signal);
	default:
		return srgb_to_light(signal);
	}
}

static cmsCIExyYTRIPLE primaries_of(struct code_points points)
{
	switch (points.primaries) {
	case PRIMARIES_BT2020:
		return (cmsCIExyYTRIPLE){ { .708, .292, 1 }, { .170, .797, 1 }, { .131, .046, 1 } };
	case PRIMARIES_DCI_P3:
	case PRIMARIES_DISPLAY_P3:
		return (cmsCIExyYTRIPLE){ { .680, .320, 1 }, { .265, .690, 1 }, { .150, .060, 1 } };
	default:
		return (cmsCIExyYTRIPLE){ { .640, .330, 1 }, { .300, .600, 1 }, { .150, .060, 1 } };
	}
}

bool is_srgb(struct code_points points)
{
	const struct code_points srgb = {};

	return primaries_of(points).Red.x == primaries_of(srgb).Red.x &&
	       code_to_light(points, CODES / 2) == code_to_light(srgb, CODES / 2);
}

cmsHPROFILE profile_for(struct code_points points)
{
	static const cmsCIExyY d65 = { .3127, .3290, 1 }, cinema = { .314, .351, 1 };
	cmsCIExyYTRIPLE primaries = primaries_of(points);
	uint16_t lights[CODES];
	cmsToneCurve *curve;

	for (int code = 0; code < CODES; code++)
		lights[code] = code_to_light(points, code) * UINT16_MAX + 0.5;
	curve = cmsBuildTabulatedToneCurve16(NULL, CODES, lights);
	return cmsCreateRGBProfile(points.primaries == PRIMARIES_DCI_P3 ? &cinema : &d65,
				   &primaries, (cmsToneCurve *[]){ curve, curve, curve });
}

/* The shape is compared, as profiles differ in the light that they call white. */
static bool has_curve(cmsHPROFILE profile, double (*to_light)(double signal))
{
	const cmsToneCurve *curve = cmsReadTag(profile, cmsSigGreenTRCTag);

	for (int eighths = 2; curve && eighths < 6; eighths++)
		if (!(fabs(cmsEvalToneCurveFloat(curve, eighths / 8.) / to_light(eighths / 8.) /
			   cmsEvalToneCurveFloat(curve, 0.75) * to_light(0.75) - 1) < 0.05))
			return false;
	return curve;
}

/* Profiles before ICC 4.4 have no tag for this: they have only the curve, or only a name. */
struct code_points hdr_code_points(cmsHPROFILE profile)
{
	struct code_points points = { PRIMARIES_BT2020 };
	char name[VALUE_SIZE] = "";
	uint8_t tag[CICP_AT + 4];

	if (cmsReadRawTag(profile, cmsSigcicpTag, tag, sizeof(tag)) == sizeof(tag))
		return (struct code_points){ tag[CICP_AT], tag[CICP_AT + 1] };

	cmsGetProfileInfoASCII(profile, cmsInfoDescription, "en", "US", name, sizeof(name));
	if (has_curve(profile, pq_to_light) || matches(name, "(.*[ _])?(PQ|(ST)?2084)([ _].*)?"))
		points.transfer = TRANSFER_PQ;
	else if (has_curve(profile, hlg_to_light) || matches(name, "(.*[ _])?HLG([ _].*)?"))
		points.transfer = TRANSFER_HLG;
	if (strstr(name, "P3"))
		points.primaries = PRIMARIES_DISPLAY_P3;
	return points;
}
