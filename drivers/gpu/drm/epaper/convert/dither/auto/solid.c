// SPDX-License-Identifier: GPL-2.0-only
/* Which single ink stands for a fill or a stroke that is drawn without dots. */

#include <linux/minmax.h>

#include "convert/dither/state.h"

/* In sRGB codes, the limits of the luma and of any one channel */
#define NEAR_WHITE	0xe6
#define NEAR_WHITE_TINT	0xd0
#define NEAR_BLACK	0x37
#define NEAR_BLACK_TINT	0x48

/* The blue of every nominal colour is a multiple of this. */
#define NOMINAL_STEP	0x55

/* On paper these are light, and the other colours are nearly as dark as black. */
#define LIGHT_INKS	(BIT(EPAPER_WHITE) | BIT(EPAPER_YELLOW))

/* The panel's ink whose nominal colour is @color, or %EPAPER_DOTS. */
u8 epaper_exact_ink(const struct epaper_dither *dither, u32 color)
{
	unsigned int ink;

	if ((u8)color % NOMINAL_STEP)
		return EPAPER_DOTS;
	for (ink = 0; ink < EPAPER_INK_COUNT; ink++)
		if (color == epaper_ink_nominal[ink] && dither->look.inks & BIT(ink))
			return ink;
	return EPAPER_DOTS;
}

/* The ink for a fill whose dots would be only specks, or %EPAPER_DOTS. */
u8 epaper_solid_ink(const struct epaper_dither *dither, u32 color)
{
	int red = (u8)(color >> 16), green = (u8)(color >> 8), blue = (u8)color;
	int luma = epaper_fine_luma(color) >> LUMA_SHIFT;

	if (luma >= NEAR_WHITE && min3(red, green, blue) >= NEAR_WHITE_TINT)
		return EPAPER_WHITE;
	if (luma <= NEAR_BLACK && max3(red, green, blue) <= NEAR_BLACK_TINT)
		return EPAPER_BLACK;
	return epaper_exact_ink(dither, color & 0xffffff);
}

static bool can_be_read_on(u8 ink, u8 behind)
{
	return !(LIGHT_INKS & BIT(ink)) != !(LIGHT_INKS & BIT(behind));
}

/* A paper keeps its colour or its grey, unless the @text would be lost on that ink. */
u8 epaper_ink_behind_text(const struct epaper_dither *dither, u32 color, enum epaper_side text)
{
	if (dither->look.inks & EPAPER_COLORED_INKS) {
		u8 ink = epaper_nearest_ink(dither, color);

		if (EPAPER_COLORED_INKS & BIT(ink) && can_be_read_on(epaper_neutral_ink(text), ink))
			return ink;
	}
	if (dither->greys.count > 2) {
		u8 ink = dither->nearest.of_luma[epaper_fine_luma(color) >> LUMA_SHIFT];
		u8 limit = text == EPAPER_DARKER ? EPAPER_LIGHT_GREY : EPAPER_DARK_GREY;

		if (ink != epaper_neutral_ink(!text) && dither->look.inks & BIT(limit))
			return limit;
	}
	return epaper_neutral_ink(!text);
}

/* Whether @color may be the ink's own. On dark paper, a thin stroke of it looks like a shade. */
static bool may_be_nominal(u32 color, u8 ink, enum epaper_side side)
{
	u32 nominal = epaper_ink_nominal[ink];

	return !((side == EPAPER_LIGHTER ? color & ~nominal : color ^ nominal) & 0xf0f0f0);
}

/* A stroke of @color on @side of @paper keeps its hue, unless it would be lost in that ink. */
u8 epaper_stroke_ink(const struct epaper_dither *dither, u32 color,
		     const struct epaper_paper *paper, enum epaper_side side)
{
	u8 ink = epaper_nearest_ink(dither, color), behind = paper->ink;

	if (!(EPAPER_COLORED_INKS & BIT(ink)))
		return epaper_neutral_ink(side);
	if (behind == EPAPER_DOTS)
		behind = epaper_nearest_ink(dither, paper->color);

	/* A stroke in the ink's own colour has pixels that must pass, so the rest follows them. */
	if (ink != behind && may_be_nominal(color, ink, side))
		return ink;
	return can_be_read_on(ink, behind) ? ink : epaper_neutral_ink(side);
}
