// SPDX-License-Identifier: GPL-2.0-only
/*
 * Joins the tiles that offer one background into a fill, and chooses one style
 * for all of it. A fill that might be part of a photograph is dithered.
 */

#include <linux/kernel.h>
#include <linux/math.h>

#include "convert/dither/auto/tile.h"

/* A neighbour fades into a fill if so many pixels, with so many corners, are this near in luma. */
#define SOFT_PIXELS	14
#define SOFT_CORNERS	6
#define SOFT_LUMAS	16

/* The ends of strokes that make a label */
#define LABEL_ENDS	4

/* The four sides come first. A fill goes on past a tile that its letters crowd. */
#define SIDES		4
static const s8 steps[][2] = {
	{ -1, 0 }, { 1, 0 }, { 0, -1 }, { 0, 1 }, { -1, -1 }, { 1, -1 }, { -1, 1 }, { 1, 1 },
	{ -2, 0 }, { 2, 0 }, { 0, -2 }, { 0, 2 },
};

struct fill {
	struct drm_rect box;
	int tiles, rim, textured, drawing;
	int even, sum[3];	/* the tiles that are not noisy, and the sum of each channel */
	u8 low, high;		/* their lumas */
	int edges, soft;	/* the tiles beside it, and those that fade into it */
	bool rival;		/* One of those has the same solid ink, and more right to it. */
	int letters[2], ends;	/* the pixels of dark and light letters, and the ends in text */
};

static void add_edge(const struct epaper_page *page, struct fill *fill,
		     const struct epaper_tile *own, const struct epaper_tile *other)
{
	const u8 *lumas = epaper_lumas_of(page, other);
	u8 ink = epaper_solid_ink(own->color);
	u64 near = epaper_luma_mask(lumas, page->stride, own->luma - SOFT_LUMAS,
				    min(own->luma + SOFT_LUMAS, EPAPER_LUMA_MAX - 1)) &
		   ~epaper_luma_mask(lumas, page->stride, own->luma, own->luma);
	u64 sides = near ^ near >> 1;

	if (other->strokes.kind == EPAPER_TEXT)
		return;
	fill->edges++;
	fill->soft += hweight64(near) >= SOFT_PIXELS &&
		      hweight64((sides ^ sides >> 8) & EPAPER_BYTES(0x7f) >> 8) >= SOFT_CORNERS;
	for (int i = 0; ink != EPAPER_NO_INK && i < other->papers; i++)
		fill->rival |= epaper_color_distance(other[other->source[i]].color, epaper_ink_nominal[ink]) <
			       epaper_color_distance(own->color, epaper_ink_nominal[ink]);
}

static bool is_other(const struct epaper_tile *tile, long offset)
{
	return tile[offset].flat && tile[offset].color != tile->color;
}

/* Counts what lies on @tile, once the fill's box is known. */
static void add_marks(struct fill *fill, const struct epaper_tile *tile, long pitch)
{
	const struct epaper_strokes *strokes = &tile->strokes;
	int x = min(tile->column - fill->box.x1, fill->box.x2 - 1 - tile->column);
	int y = min(tile->row - fill->box.y1, fill->box.y2 - 1 - tile->row);
	bool light = tile->high - tile->luma > tile->luma - tile->low;
	int luma = light ? tile->high : tile->low;
	u8 kind = strokes->group ? strokes->kind : EPAPER_TEXTURE;

	fill->rim += !x || !y;
	fill->textured += strokes->group && kind == EPAPER_TEXTURE;
	/* A block of another colour within the box is wider than any letter's stroke. */
	if (x > 1 && y > 1 && is_other(tile, pitch - 1) && is_other(tile, pitch + 1) &&
	    is_other(tile, pitch) && is_other(tile, 2 * pitch))
		fill->drawing += 16;
	if (tile->flat || abs(luma - tile->luma) < (kind == EPAPER_TEXT ? 1 : EPAPER_STRONG))
		return;
	if (kind == EPAPER_TEXT && 2 * hweight64(strokes->all & tile->ground[0]) > hweight64(strokes->all)) {
		fill->ends += strokes->counts[EPAPER_TOP_ENDS] + strokes->counts[EPAPER_LEFT_ENDS];
		fill->letters[light]++;
	} else if ((fill->box.y2 - fill->box.y1 <= 3 ? x : x && y && x + y > 2) && (strokes->group || !strokes->all)) {
		/* Large letters are no strokes, so anything black or white may be one. */
		if (kind == EPAPER_TEXTURE && (!strokes->all || strokes->bold))
			fill->letters[light] += epaper_is_extreme(luma);
		else if (kind == EPAPER_GLYPH)
			fill->letters[light]++;
		else
			fill->drawing += strokes->counts[EPAPER_MASS] >= EPAPER_TILE;
	}
}

static void add_tile(struct epaper_page *page, struct fill *fill, struct epaper_tile *tile)
{
	unsigned int same = 0;

	fill->tiles++;
	epaper_include_tile(&fill->box, tile);
	if (tile->offer == EPAPER_EVEN) {
		fill->even++;
		for (int c = 0; c < 3; c++)
			fill->sum[c] += epaper_channel(tile->color, c);
		fill->low = min(fill->low, tile->luma);
		fill->high = max(fill->high, tile->luma);
	}

	/* Amid its like, a tile leaves the further steps to them. */
#pragma GCC unroll 4
	for (size_t i = 0; i < ARRAY_SIZE(steps) && same < SIDES; i++) {
		struct epaper_tile *other = tile + steps[i][1] * page->pitch + steps[i][0];

		if (other->offer == tile->offer && other->color == tile->color) {
			same += i < SIDES;
		} else if (!other->offer || !epaper_offers_match(tile, other)) {
			if (i < SIDES && (other->papers || other->loose || other->pure))
				add_edge(page, fill, tile, other);
			continue;
		}
		if (other->offer != EPAPER_INKED && !other->visited)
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
	bool card = 2 * fill->rim >= 3 * (box->x2 - box->x1 + box->y2 - box->y1 - 2);
	bool crisp = 8 * fill->soft <= fill->edges && (fill->edges >= 8 || card);
	bool label = fill->ends >= max(LABEL_ENDS, fill->soft / 2);
	int dark = fill->letters[0], light = fill->letters[1];
	u8 ink = epaper_solid_ink(color);

	if (!fill->even || fill->high - fill->low > EPAPER_DRIFT || 4 * fill->textured > fill->tiles)
		return EPAPER_PICTURE;
	if (!crisp && !(label && 4 * fill->soft <= fill->edges + fill->ends) &&
	    !(page && 2 * fill->soft <= fill->edges))
		return EPAPER_PICTURE;

	if (ink != EPAPER_NO_INK && (page || !fill->rival || is_almost_ink(color)))
		return EPAPER_SOLID;
	if (ink != EPAPER_NO_INK)
		return ink == EPAPER_WHITE ? EPAPER_UNDER_DARK_TEXT : EPAPER_UNDER_LIGHT_TEXT;

	/* A lone mark is a letter on a card, and an eye or a bird on anything else. */
	if (!label && !(card && dark + light > 2 * fill->drawing))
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
	for (each = first; each < page->next; each++)
		add_marks(&fill, *each, page->pitch);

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
