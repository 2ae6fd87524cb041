// SPDX-License-Identifier: GPL-2.0-only
/*
 * Joins the tiles that offer one background into a fill, and chooses one style
 * for all of it. A fill that might be part of a photograph is dithered.
 */

#include "convert/dither/auto/tile.h"

/* A neighbour fades into a fill if so many pixels, with so many corners, are this near in luma. */
#define SOFT_PIXELS	14
#define SOFT_CORNERS	6
#define SOFT_LUMAS	16

/* The four sides come first. A fill goes on past a tile that its letters crowd. */
#define SIDES		4
static const s8 steps[][2] = {
	{ -1, 0 }, { 1, 0 }, { 0, -1 }, { 0, 1 }, { -1, -1 }, { 1, -1 }, { -1, 1 }, { 1, 1 },
	{ -2, 0 }, { 2, 0 }, { 0, -2 }, { 0, 2 },
};

struct fill {
	struct drm_rect box;
	int tiles, rim;		/* all of them, and those on the sides of the box */
	u32 color;		/* the least of those that are not noisy */
	u8 low, high;		/* their lumas */
	int edges, soft;	/* the tiles beside it, and those that fade into it */
	int rivals[2];		/* those that would hide it if both were black, or white */
	int letters[2], ends;	/* the tiles with dark and light letters; the ends in text */
	int texture, drawing;	/* the tiles with other marks */
};

static noinline void add_edge(const struct epaper_page *page, struct fill *fill,
			      const struct epaper_tile *own, const struct epaper_tile *other)
{
	u64 near = epaper_luma_mask(page, other, own->luma - SOFT_LUMAS,
				    min(own->luma + SOFT_LUMAS, EPAPER_LUMA_MAX - 1)) &
		   ~epaper_luma_mask(page, other, own->luma, own->luma), sides = near ^ near >> 1;

	fill->edges++;
	fill->soft += other->strokes.kind != EPAPER_TEXT && hweight64(near) >= SOFT_PIXELS &&
		      hweight64((sides ^ sides >> 8) & EPAPER_SPLAT(0x7f) >> 8) >= SOFT_CORNERS;
	for (int i = 0; i < other->backgrounds; i++) {
		const struct epaper_tile *bg = other + other->source[i];

		if (epaper_color_distance(bg->color, own->color) < 8)
			continue;
		fill->rivals[EPAPER_BLACK] += bg->luma < min_t(u8, own->luma, 2 * EPAPER_STRONG);
		fill->rivals[EPAPER_WHITE] += epaper_color_distance(bg->color, 0xffffff) <
					      epaper_color_distance(own->color, 0xffffff);
	}
}

static __always_inline bool join(struct epaper_page *page, struct fill *fill,
				 const struct epaper_tile *tile, size_t step)
{
	struct epaper_tile *other = (void *)(tile + steps[step][1] * page->pitch + steps[step][0]);
	bool same = other->offer == tile->offer && other->color == tile->color &&
		    other->luma == tile->luma;

	if (same || (other->offer && epaper_offers_match(tile, other))) {
		if (!other->visited && other->offer != EPAPER_INKED)
			epaper_visit(page, other);
	} else if (step < SIDES && (other->backgrounds || other->loose || other->pure)) {
		add_edge(page, fill, tile, other);
	}
	return same;
}

/* Counts what lies on @tile, once the fill's box is known. */
static void add_tile(struct fill *fill, const struct epaper_tile *tile, long pitch)
{
	const struct epaper_strokes *strokes = &tile->strokes;
	const struct epaper_tile *below = tile + pitch;
	int x = min(tile->column - fill->box.x1, fill->box.x2 - 1 - tile->column);
	int y = min(tile->row - fill->box.y1, fill->box.y2 - 1 - tile->row);
	u64 own = strokes->all & tile->ground[0];
	bool chip = fill->box.y2 - fill->box.y1 <= 4;
	bool light = own ? 2 * hweight64(own & strokes->light) > hweight64(own) :
			   tile->high - tile->luma > tile->luma - tile->low;
	int luma = light ? tile->high : tile->low;

	fill->rim += !x || !y;
	if (tile->offer == EPAPER_EVEN) {
		fill->color = min(fill->color, tile->color);
		fill->low = min(fill->low, tile->luma);
		fill->high = max(fill->high, tile->luma);
	}
	/* A block of another colour within the box is wider than any letter's stroke. */
	if (x > 1 && y > 1 && below->flat && abs(below->luma - tile->luma) > SOFT_LUMAS &&
	    below[pitch - 1].flat && below[pitch + 1].flat && below[pitch].color == below->color)
		fill->drawing += 16;
	if (tile->flat)
		return;

	fill->texture += strokes->group && strokes->kind == EPAPER_TEXTURE;
	if (strokes->kind == EPAPER_TEXT && 2 * hweight64(own) > hweight64(strokes->all)) {
		fill->ends += strokes->counts[EPAPER_TOP_ENDS] + strokes->counts[EPAPER_LEFT_ENDS];
		fill->letters[light] += 4;
	} else if ((chip ? x || tile->backgrounds == 1 : x && y && x + y > 2) &&
		   abs(luma - tile->luma) >= EPAPER_STRONG && (strokes->group || !tile->loose)) {
		/* Large letters are no strokes, so anything black or white may be one. */
		if (!strokes->all || strokes->counts[EPAPER_MASS] >= 3 * EPAPER_TILE ||
		    (strokes->kind == EPAPER_TEXTURE && strokes->bold))
			fill->letters[light] += epaper_is_extreme(luma) && y;
		else if (strokes->kind == EPAPER_GLYPH)
			fill->letters[light]++;
		else
			fill->drawing += y && strokes->counts[EPAPER_MASS] >= EPAPER_TILE;
	}
}

static u8 style_of(const struct epaper_page *page, const struct fill *fill, bool *lettered)
{
	const struct drm_rect *box = &fill->box;
	int width = box->x2 - box->x1, height = box->y2 - box->y1;
	int dark = fill->letters[0], light = fill->letters[1], ink = epaper_solid_ink(fill->color);
	bool card = 2 * fill->rim >= 3 * (width + height - 2);
	bool label = fill->ends >= max(4, fill->soft / 2);
	/* The page's own background reaches its edge, and spans most of it or fills a good part. */
	bool backdrop = (!box->x1 || !box->y1 || box->x2 == page->columns ||
			 box->y2 == page->rows) &&
			max(2 * width * height, 16 * fill->tiles) >= page->columns * page->rows;
	/* Less than about 6 from black or white in CIE L*a*b* */
	bool almost_ink = epaper_color_distance(fill->color, 0) <= 0x24 ||
			  (epaper_luma8(fill->color) >= 0xee && epaper_chroma(fill->color) <= 12);

	/* A lone mark is a letter on a card, and an eye or a counter on anything else. */
	*lettered = card && (fill->tiles >= 32 || width > 2 * height) &&
		    dark + light > 2 * fill->drawing;
	if (abs(fill->high - fill->low) > EPAPER_DRIFT || 4 * fill->texture > fill->tiles ||
	    !((8 * fill->soft <= fill->edges && (fill->edges >= 8 || card)) ||
	      (label && 4 * fill->soft <= fill->edges + fill->ends) ||
	      ((backdrop || *lettered) && 2 * fill->soft <= fill->edges)))
		return EPAPER_PICTURE;
	if (ink >= 0 && (backdrop || almost_ink || !fill->rivals[ink]))
		return EPAPER_SOLID;
	if (ink < 0 && !label && !*lettered)
		return EPAPER_DITHERED;
	if (ink < 0 ? dark > light : ink == EPAPER_WHITE)
		return EPAPER_PALE;
	return EPAPER_DEEP + (ink >= 0 || 2 * fill->rivals[EPAPER_BLACK] > fill->edges);
}

bool epaper_judge_fill(struct epaper_dither *dither, struct epaper_tile *tile)
{
	struct epaper_page *page = dither->page;
	struct fill fill = { .box = { page->columns, page->rows, 0, 0 }, .color = ~0, .low = 255 };
	struct epaper_tile **first = page->next, **each;
	bool lettered;
	u8 style;

	epaper_visit(page, tile);
	for (each = first; each < page->next; each++) {
		epaper_include_tile(&fill.box, *each);
		/* A tile among equal ones leaves the further steps to them. */
		if (join(page, &fill, *each, 0) + join(page, &fill, *each, 1) +
		    join(page, &fill, *each, 2) + join(page, &fill, *each, 3) < SIDES)
			for (size_t step = SIDES; step < ARRAY_SIZE(steps); step++)
				join(page, &fill, *each, step);
	}
	for (each = first; each < page->next; each++, fill.tiles++)
		add_tile(&fill, *each, page->pitch);

	style = style_of(page, &fill, &lettered);
	fill.color = style >= EPAPER_SOLID ? fill.color : 0;
	lettered &= fill.tiles >= 64;
	for (each = first; each < page->next; each++) {
		tile = *each;
		if (tile->style != style || tile->fill != fill.color || tile->lettered != lettered)
			epaper_include_tile(&page->changed, tile);
		tile->lettered = lettered;
		tile->style = style;
		tile->fill = fill.color;
	}
	return false;
}
