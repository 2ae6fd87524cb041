// SPDX-License-Identifier: GPL-2.0-only
/*
 * Joins the tiles that offer one background into a fill, and chooses one style
 * for all of it. A fill that might be part of a photograph is dithered.
 */

#include <linux/kernel.h>

#include "convert/dither/auto/tile.h"

/* A neighbour fades into a fill if so many pixels, with so many corners, are this near in luma. */
#define SOFT_PIXELS	14
#define SOFT_CORNERS	6
#define SOFT_LUMAS	16

/* The ends of strokes that make a label, and the pixels of a lone letter */
#define LABEL_ENDS	4
#define GLYPH_PIXELS	8

/* The four sides come first. A fill goes on past a tile that its letters crowd. */
#define SIDES		4
static const s8 steps[][2] = {
	{ -1, 0 }, { 1, 0 }, { 0, -1 }, { 0, 1 }, { -1, -1 }, { 1, -1 }, { -1, 1 }, { 1, 1 },
	{ -2, 0 }, { 2, 0 }, { 0, -2 }, { 0, 2 },
};

struct fill {
	struct drm_rect box;
	int tiles, textured;
	int even, sum[3];	/* the tiles that are not noisy, and the sum of each channel */
	u8 low, high;		/* their lumas */
	int edges, soft;	/* the tiles beside it, and those that fade into it */
	bool rival;		/* One of those has the same solid ink, and more right to it. */
	int letters[2], ends;	/* the pixels of dark and light letters, and the ends in text */
};

static void add_even(struct fill *fill, const struct epaper_tile *tile)
{
	fill->even++;
	for (int c = 0; c < 3; c++)
		fill->sum[c] += epaper_channel(tile->color, c);
	fill->low = min(fill->low, tile->luma);
	fill->high = max(fill->high, tile->luma);
}

static void add_edge(const struct epaper_page *page, struct fill *fill,
		     const struct epaper_tile *own, const struct epaper_tile *other)
{
	const u8 *lumas = epaper_lumas_of(page, other);
	u8 ink = epaper_solid_ink(own->color);
	u64 near = epaper_luma_mask(lumas, page->stride, own->luma - SOFT_LUMAS,
				    min(own->luma + SOFT_LUMAS, EPAPER_LUMA_MAX - 1)) &
		   ~epaper_luma_mask(lumas, page->stride, own->luma, own->luma);
	u64 sides = near ^ near >> 1;

	fill->edges++;
	fill->soft += hweight64(near) >= SOFT_PIXELS &&
		      hweight64((sides ^ sides >> 8) & EPAPER_BYTES(0x7f) >> 8) >= SOFT_CORNERS;
	for (int i = 0; ink != EPAPER_NO_INK && i < other->papers; i++)
		fill->rival |= epaper_color_distance(other[other->source[i]].color, epaper_ink_nominal[ink]) <
			       epaper_color_distance(own->color, epaper_ink_nominal[ink]);
}

static void add_letters(struct fill *fill, const struct epaper_strokes *strokes, u64 ground)
{
	u64 own = strokes->all & ~strokes->faint & ~strokes->rules & ground;
	int mass = hweight64(own);

	fill->textured += strokes->kind == EPAPER_TEXTURE;
	if (strokes->kind < EPAPER_GLYPH || 2 * mass <= strokes->counts[EPAPER_MASS])
		return;
	fill->letters[2 * (int)hweight64(own & strokes->light) > mass] += mass;
	if (strokes->kind == EPAPER_TEXT)
		fill->ends += strokes->counts[EPAPER_TOP_ENDS] + strokes->counts[EPAPER_LEFT_ENDS];
}

static void add_tile(struct epaper_page *page, struct fill *fill, struct epaper_tile *tile)
{
	unsigned int same = 0;

	fill->tiles++;
	epaper_include_tile(&fill->box, tile);
	if (tile->offer == EPAPER_EVEN)
		add_even(fill, tile);
	if (tile->strokes.group)
		add_letters(fill, &tile->strokes, tile->ground[0]);

	/* Amid its like, a tile leaves the further steps to them. */
	for (size_t i = 0; i < ARRAY_SIZE(steps) && same < SIDES; i++) {
		struct epaper_tile *other = tile + steps[i][1] * page->pitch + steps[i][0];

		if (other->offer == tile->offer && other->color == tile->color) {
			same += i < SIDES;
		} else if (!other->offer || !epaper_offers_match(tile, other)) {
			if (i < SIDES && (other->papers || other->loose || other->pure))
				add_edge(page, fill, tile, other);
			continue;
		}
		if (other->offer == EPAPER_INKED)
			add_even(fill, other);
		else if (!other->visited)
			epaper_visit(page, other);
	}
}

/* The page's own background spans most of the picture, or is a large part along its edge. */
static bool is_page(const struct epaper_page *page, const struct fill *fill)
{
	const struct drm_rect *box = &fill->box;

	return (4 * (box->x2 - box->x1) >= 3 * page->columns &&
		4 * (box->y2 - box->y1) >= 3 * page->rows) ||
	       ((!box->x1 || !box->y1 || box->x2 == page->columns || box->y2 == page->rows) &&
		16 * fill->tiles >= page->columns * page->rows);
}

/* Less than about 6 from black or white in CIE L*a*b* */
static bool is_almost_ink(u32 color)
{
	return epaper_color_distance(color, 0) <= 0x24 ||
	       (epaper_luma8(color) >= 0xee &&
		epaper_color_distance(color, epaper_luma8(color) * 0x010101) <= 8);
}

static enum epaper_style style_of(const struct fill *fill, u32 color, bool page)
{
	const struct drm_rect *box = &fill->box;
	bool card = 8 * fill->tiles >= 7 * (box->x2 - box->x1) * (box->y2 - box->y1);
	bool crisp = 8 * fill->soft <= fill->edges && (fill->edges >= 8 || card);
	bool label = fill->ends >= max(LABEL_ENDS, fill->soft / 4);
	int dark = fill->letters[0], light = fill->letters[1];
	u8 ink = epaper_solid_ink(color);

	if (!fill->even || fill->high - fill->low > EPAPER_DRIFT || 4 * fill->textured > fill->tiles)
		return EPAPER_PICTURE;
	if (!crisp && !((page || label) && 2 * fill->soft <= fill->edges + fill->ends))
		return EPAPER_PICTURE;

	if (ink != EPAPER_NO_INK && (page || !fill->rival || is_almost_ink(color)))
		return EPAPER_SOLID;
	if (ink != EPAPER_NO_INK)
		return ink == EPAPER_WHITE ? EPAPER_UNDER_DARK_TEXT : EPAPER_UNDER_LIGHT_TEXT;

	/* A lone mark is a letter on a card, and an eye or a bird on anything else. */
	if (!label && !(card && fill->tiles >= 4 && dark + light >= GLYPH_PIXELS))
		return EPAPER_DITHERED;
	return dark > light ? EPAPER_UNDER_DARK_TEXT : EPAPER_UNDER_LIGHT_TEXT;
}

void epaper_judge_fill(struct epaper_page *page, struct epaper_tile *tile)
{
	struct fill fill = { .box = { page->columns, page->rows, 0, 0 }, .low = EPAPER_LUMA_MAX };
	struct epaper_tile **first = page->next, **each;
	u32 color = 0;
	u8 style;

	epaper_visit(page, tile);
	for (each = first; each < page->next; each++)
		add_tile(page, &fill, *each);

	for (int c = 0; fill.even && c < 3; c++)
		color = color << 8 | (fill.sum[c] + fill.even / 2) / fill.even;
	style = style_of(&fill, color, is_page(page, &fill));
	for (each = first; each < page->next; each++) {
		if ((*each)->style != style || (style >= EPAPER_SOLID && (*each)->fill != color))
			epaper_include_tile(&page->changed, *each);
		(*each)->style = style;
		(*each)->fill = color;
	}
}
