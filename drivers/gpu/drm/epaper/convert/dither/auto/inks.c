// SPDX-License-Identifier: GPL-2.0-only
/* Which inks stand for a fill or a stroke that is not dithered. */

#include <linux/hash.h>

#include "convert/dither/auto/tile.h"
#include "convert/dither/mix/mix.h"

/* On the glass these are light, and the others are nearly as dark as black. */
#define LIGHT_INKS	((u32)(BIT(EPAPER_WHITE) | BIT(EPAPER_YELLOW) | BIT(EPAPER_LIGHT_GREY)))

#define CELLS		(EPAPER_TILE * EPAPER_TILE)

/* The least difference in a channel that is more than rounding */
#define TINTED		0x18
#define is_tinted(a, b)	(epaper_color_distance(a, b) >= TINTED)

/* Up to each hue in degrees, the inks that stand for it, best first */
static const struct hue {
	u16 end;
	u8 inks[4];
} hues[] = {
	{ 20, { EPAPER_RED } }, { 42, { EPAPER_ORANGE, EPAPER_YELLOW, EPAPER_RED } },
	{ 72, { EPAPER_YELLOW } }, { 180, { EPAPER_GREEN } }, { 305, { EPAPER_BLUE } },
	{ 360, { EPAPER_RED } },
};

/* The ink for a colour whose dots would be only specks, or -1. */
int epaper_solid_ink(u32 color)
{
	if (epaper_luma8(color) / 2 >= EPAPER_NEAR_WHITE)
		return epaper_color_distance(color, 0xffffff) < 0x30 ? EPAPER_WHITE : -1;
	return epaper_luma8(color) / 2 <= EPAPER_NEAR_BLACK &&
	       epaper_color_distance(color, 0) <= 0x48 ? EPAPER_BLACK : -1;
}

/* The ink of the set @inks that has the greatest share, or @none if none has any. */
static int greatest(const struct epaper_mix *mix, unsigned int inks, int none)
{
	int best = none;

	for (int ink = 0; ink < EPAPER_INK_COUNT; ink++)
		if (inks & BIT(ink) && mix->share[ink] > (inks & BIT(best) ? mix->share[best] : 0))
			best = ink;
	return best;
}

/*
 * Under text, the inks on the text's side in lightness shrink to a few accents,
 * which are sparse enough to read through and still tell one fill from another.
 * Up to two others share the rest. Fills @ranked, and returns how many accents lead it.
 */
static int rank_inks(struct epaper_dither *dither, u32 color, u8 style, u8 *ranked)
{
	const bool light = style != EPAPER_PALE;
	unsigned int near = light ? LIGHT_INKS : ~LIGHT_INKS;
	int neutral = light ? EPAPER_WHITE : EPAPER_BLACK;
	bool orange = epaper_hue(color) >= hues[0].end && epaper_hue(color) < hues[2].end;
	int accent, first, second, accents, seconds, share;
	struct epaper_mix mix;

	epaper_mix_of(dither, color, &mix);
	accent = greatest(&mix, near & ~EPAPER_MONO, neutral);
	first = greatest(&mix, ~near, EPAPER_WHITE - neutral);
	second = greatest(&mix, ~near & ~BIT(first), first);

	/* Yellow, or else white, turns red into orange. Other dark fills need no accents. */
	if (3 * mix.share[accent] < mix.share[neutral] || (light && !orange))
		accent = neutral;
	share = mix.share[accent];
	if (EPAPER_COLORED_INKS & BIT(accent))
		accents = light || share >= EPAPER_ONE / 8 ? 8 : 2 << (share >= EPAPER_ONE / 12);
	else if (style == EPAPER_DEEP)
		accents = orange || share > EPAPER_ONE * 17 / 32 ? 4 : 0;
	else if (light)
		accents = share >= EPAPER_ONE / 4 ? 4 : 2;
	else
		accents = 2 << ((share >= EPAPER_ONE / 12) + (share >= EPAPER_ONE / 2));

	/* Where a second ink shows the fill, it needs no accents of full contrast. */
	if (accent == neutral && accents && !orange && max(first, second) > EPAPER_WHITE &&
	    (light || dither->greys.count > 2)) {
		accent = second;
		accents = first <= EPAPER_WHITE ? CELLS / 8 : 0;
	}
	/* A half or a quarter makes a regular pattern. */
	seconds = 5 * mix.share[second] >= 3 * mix.share[first] ? CELLS / 2 : CELLS / 4;
	memset(ranked, first, CELLS);
	memset(ranked, 4 * mix.share[second] >= mix.share[first] ? second : first, seconds);
	memset(ranked, accent, accents);
	return accents;
}

const struct epaper_pattern *epaper_pattern_of(struct epaper_dither *dither,
					       const struct epaper_tile *source)
{
	u32 key = source->style << 24 | source->fill;
	struct epaper_pattern *pattern = &dither->page->patterns[hash_32(key, EPAPER_PATTERN_BITS)];
	int accents = 0, rank, i;
	u8 ranked[CELLS];

	if (pattern->key == key)
		return pattern;
	if (source->offer == EPAPER_INKED)
		memset(ranked, dither->page->ink_of[source->luma], CELLS);
	else if (source->style == EPAPER_SOLID)
		memset(ranked, epaper_solid_ink(source->fill), CELLS);
	else
		accents = rank_inks(dither, source->fill, source->style, ranked);

	*pattern = (struct epaper_pattern){ .key = key, .main = ranked[CELLS * 3 / 8] };
	for (int cell = 0; cell < CELLS; cell++) {
		/* Bayer's order, in which each power of two of cells makes a lattice */
		for (rank = 0, i = 0; i < 3; i++)
			rank = rank << 2 | ((cell ^ cell / 8) >> i & 1) << 1 | (cell / 8 >> i & 1);
		pattern->inks[cell] = ranked[rank];
		pattern->accents |= (u64)(rank < accents) << cell;
	}
	return pattern;
}

/*
 * The colour of the stroke at @bit, or 0 if that is not vivid. Anti-aliasing moves
 * a colour straight towards the @bg's, so this goes the other way as far as it
 * can. Every pixel of a line then has the same colour, however thin it is.
 */
u32 epaper_stroke_color(const struct epaper_dither *dither, const struct epaper_tile *tile,
			unsigned int bit, u32 bg)
{
	int y = epaper_inside(tile->row * EPAPER_TILE + bit / 8, dither->height);
	int x = epaper_inside(tile->column * EPAPER_TILE + bit % 8, dither->width);
	int away[3] = { }, scale = 256 * 256, first = x, last = x, end = dither->width - 1, c;
	const u32 *row = dither->pixels + y * dither->width;
	u32 color = 0;

	if (epaper_chroma(row[x]) < TINTED)
		return 0;
	/* Summing the stroke's width cancels subpixel fringes. A flat run has none. */
	if ((row[x] ^ row[max(x - 1, 0)]) << 8 && (row[x] ^ row[min(x + 1, end)]) << 8) {
		while (first > max(x - 3, 0) && is_tinted(row[first - 1], bg))
			first--;
		while (last < min(x + 3, end) && is_tinted(row[last + 1], bg))
			last++;
	}
	for (c = 0; c < 3; c++) {
		int from = epaper_channel(bg, c);

		for (x = first; x <= last; x++)
			away[c] += epaper_channel(row[x], c) - from;
		if (abs(away[c]) > TINTED / 2)
			scale = min(scale, ((away[c] > 0 ? 255 - from : from) + TINTED / 2) * 256 /
					   abs(away[c]));
	}
	for (c = 0; c < 3; c++, bg <<= 8)
		color = color << 8 | clamp((u8)(bg >> 16) + away[c] * scale / 256, 0, 255);
	return epaper_chroma(color) < EPAPER_VIVID ? 0 : color;
}

/* A stroke keeps its hue if that ink differs from @bg in lightness, or it @stands_out anyway. */
u8 epaper_stroke_ink(unsigned int inks, u32 color, bool light, u8 bg, bool stands_out)
{
	const struct hue *entry = hues;

	for (int hue = epaper_hue(color); hue >= entry->end; entry++)
		;
	/* A stroke in an ink's own colour has pixels that must pass, so the rest follows them. */
	for (const u8 *ink = entry->inks; color && *ink; ink++)
		if (inks & BIT(*ink) && *ink != bg &&
		    (stands_out || *ink == EPAPER_ORANGE || !(LIGHT_INKS & BIT(*ink)) == !light ||
		     epaper_color_distance(color, epaper_ink_nominal[*ink]) < TINTED / 2))
			return *ink;
	return light ? EPAPER_WHITE : EPAPER_BLACK;
}
