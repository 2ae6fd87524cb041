// SPDX-License-Identifier: GPL-2.0-only
/* Which inks stand for a fill or a stroke that is not dithered. */

#include <linux/kernel.h>
#include <linux/math.h>

#include "convert/dither/auto/tile.h"
#include "convert/dither/mix/mix.h"

/* On paper these are light, and the others are nearly as dark as black. */
#define LIGHT_INKS	(BIT(EPAPER_WHITE) | BIT(EPAPER_YELLOW) | BIT(EPAPER_LIGHT_GREY))

#define CELLS		(EPAPER_TILE * EPAPER_TILE)

/* From the least channel to the greatest: of a stroke at full strength, and as it is drawn */
#define VIVID		0x60
#define TINTED		0x18

/* The pixels on either side whose colours are summed, which cancels subpixel fringes */
#define BLEND		3

/* Up to each hue in degrees, the inks that stand for it, best first */
static const struct hue {
	u16 end;
	u8 inks[4];
} hues[] = {
	{  20, { EPAPER_RED } },
	{  42, { EPAPER_ORANGE, EPAPER_YELLOW, EPAPER_RED } },
	{  72, { EPAPER_YELLOW } },
	{ 180, { EPAPER_GREEN } },
	{ 305, { EPAPER_BLUE } },
	{ 360, { EPAPER_RED } },
};

/* The greatest difference in any channel. */
int epaper_color_distance(u32 a, u32 b)
{
	int most = 0;

	for (int c = 0; c < 3; c++)
		most = max(most, abs(epaper_channel(a, c) - epaper_channel(b, c)));
	return most;
}

/* In degrees, or -1 if @color is not vivid. */
static int hue_of(u32 color)
{
	int r = (u8)(color >> 16), g = (u8)(color >> 8), b = (u8)color;
	int most = max3(r, g, b), chroma = most - min3(r, g, b);

	if (chroma < VIVID)
		return -1;
	if (most == r)
		return (360 + 60 * (g - b) / chroma) % 360;
	return most == g ? 120 + 60 * (b - r) / chroma : 240 + 60 * (r - g) / chroma;
}

/* The ink for a colour whose dots would be only specks, or %EPAPER_NO_INK. */
u8 epaper_solid_ink(u32 color)
{
	if (epaper_luma8(color) / 2 >= EPAPER_NEAR_WHITE && epaper_color_distance(color, 0xffffff) < 0x30)
		return EPAPER_WHITE;
	if (epaper_luma8(color) / 2 <= EPAPER_NEAR_BLACK && epaper_color_distance(color, 0) <= 0x48)
		return EPAPER_BLACK;
	return EPAPER_NO_INK;
}

/*
 * Under text, the inks on the text's side in lightness shrink to a few accents,
 * which are sparse enough to read through and still tell one fill from another.
 * The other inks share the rest. Fills @ranked, and returns how many accents lead it.
 */
static int rank_inks(struct epaper_dither *dither, u32 color, bool light, u8 *ranked)
{
	unsigned int near = light ? LIGHT_INKS : ~LIGHT_INKS;
	int accent = light ? EPAPER_WHITE : EPAPER_BLACK, share = 0, all = 0, accents;
	int first = EPAPER_WHITE - accent, second = first;
	struct epaper_mix mix;

	epaper_mix_of(dither, color, &mix);
	for (int ink = 0; ink < EPAPER_INK_COUNT; ink++) {
		if (near & BIT(ink)) {
			all += mix.share[ink];
			if (ink > EPAPER_WHITE && mix.share[ink] > share) {
				accent = ink;
				share = mix.share[ink];
			}
		} else if (mix.share[ink] > mix.share[first]) {
			second = first;
			first = ink;
		} else if (ink != first && (second == first || mix.share[ink] > mix.share[second])) {
			second = ink;
		}
	}

	/* Yellow turns red into orange. Other dark fills keep their hue without accents. */
	if (light && !(accent == EPAPER_YELLOW && hue_of(color) >= hues[0].end && hue_of(color) < hues[2].end))
		share = 0;
	if (4 * share <= all)
		accent = light ? EPAPER_WHITE : EPAPER_BLACK;
	if (EPAPER_COLORED_INKS & BIT(accent) && (light || share >= EPAPER_ONE / 8))
		accents = 8;
	else if (light && epaper_solid_ink(color) == EPAPER_NO_INK)
		accents = mix.share[EPAPER_WHITE] >= EPAPER_ONE * 7 / 16 ? 4 : 0;
	else
		accents = all >= EPAPER_ONE / 10 ? 4 : 2;

	memset(ranked, first, CELLS);
	memset(ranked, accent, accents);
	/* A second ink takes a half or a quarter, which makes a regular pattern. */
	if (mix.share[second] && 4 * mix.share[second] >= mix.share[first])
		memset(ranked + accents, second, (5 * mix.share[second] >= 3 * mix.share[first] ? CELLS / 2 : CELLS / 4) - accents);
	return accents;
}

void epaper_make_pattern(struct epaper_dither *dither, const struct epaper_tile *source,
			 struct epaper_pattern *pattern)
{
	u32 color = source->fill;
	int accents = 0, rank, i;
	u8 ranked[CELLS];

	if (source->style == EPAPER_SOLID)
		memset(ranked, source->offer == EPAPER_INKED ? dither->page->ink_of[source->luma] :
							       epaper_solid_ink(color), CELLS);
	else
		accents = rank_inks(dither, color, source->style == EPAPER_UNDER_LIGHT_TEXT, ranked);

	*pattern = (struct epaper_pattern){ .main = ranked[CELLS - 1] };
	for (int cell = 0; cell < CELLS; cell++) {
		/* Bayer's order, in which each power of two of cells makes a lattice */
		for (rank = 0, i = 0; i < 3; i++)
			rank = rank << 2 | ((cell ^ cell / 8) >> i & 1) << 1 | (cell / 8 >> i & 1);
		pattern->inks[cell] = ranked[rank];
		pattern->accents |= (u64)(rank < accents) << cell;
	}
}

/*
 * The colour of the stroke at @bit, or 0 if that is not vivid. Anti-aliasing moves
 * a colour straight towards the @paper's, so this goes the other way as far as it
 * can. Every pixel of a line then has the same colour, however thin it is.
 */
u32 epaper_stroke_color(const struct epaper_dither *dither, const struct epaper_tile *tile,
			unsigned int bit, u32 paper)
{
	int x = tile->column * EPAPER_TILE + bit % 8, y = tile->row * EPAPER_TILE + bit / 8;
	int rgb[3], away[3] = { }, scale = 256 * 256, first = x, last = x, c;
	u32 own = epaper_pixel_at(dither, x, y), color = 0;

	if (epaper_color_distance(own, epaper_luma8(own) * 0x010101) < TINTED * 2 / 3)
		return 0;
	if (own != epaper_pixel_at(dither, x - 1, y) && own != epaper_pixel_at(dither, x + 1, y)) {
		while (first > x - BLEND &&
		       epaper_color_distance(epaper_pixel_at(dither, first - 1, y), paper) >= TINTED)
			first--;
		while (last < x + BLEND &&
		       epaper_color_distance(epaper_pixel_at(dither, last + 1, y), paper) >= TINTED)
			last++;
	}

	for (c = 0; c < 3; c++) {
		rgb[c] = epaper_channel(paper, c);
		for (x = first; x <= last; x++)
			away[c] += epaper_channel(epaper_pixel_at(dither, x, y), c) - rgb[c];
		if (abs(away[c]) > TINTED / 2)
			scale = min(scale, ((away[c] > 0 ? 255 - rgb[c] : rgb[c]) + TINTED / 2) * 256 /
					   abs(away[c]));
	}
	for (c = 0; c < 3; c++)
		color = color << 8 | clamp(rgb[c] + away[c] * scale / 256, 0, 255);
	return hue_of(color) < 0 ? 0 : color;
}

/* A stroke keeps its hue if that ink differs from @paper in lightness, or it @stands_out anyway. */
u8 epaper_stroke_ink(unsigned int inks, u32 color, bool light, u8 paper, bool stands_out)
{
	const struct hue *entry = hues;
	int hue = hue_of(color);

	while (hue >= entry->end)
		entry++;
	/* A stroke in an ink's own colour has pixels that must pass, so the rest follows them. */
	for (const u8 *ink = entry->inks; color && *ink; ink++)
		if (inks & BIT(*ink) && *ink != paper &&
		    (stands_out || *ink == EPAPER_ORANGE || !(LIGHT_INKS & BIT(*ink)) == !light ||
		     epaper_color_distance(color, epaper_ink_nominal[*ink]) < TINTED / 2))
			return *ink;
	return light ? EPAPER_WHITE : EPAPER_BLACK;
}
