// SPDX-License-Identifier: GPL-2.0-only
/* Keeps the tiles of a picture, and takes each pass over those that need it. */

#include <linux/align.h>
#include <linux/sched.h>

#include "convert/dither/auto/tile.h"

/* No pass reads a tile that is further away than this. */
#define REACH		2

#define TILES(pixels)	(((pixels) + EPAPER_TILE - 1) / EPAPER_TILE)
#define ALL_TILES(width, height) ((TILES(width) + 2 * REACH) * (TILES(height) + 2 * REACH))

size_t epaper_auto_size(unsigned int width, unsigned int height)
{
	/* The lumas need only one ring of tiles, which leaves room for the band. */
	size_t each = sizeof(struct epaper_tile) + EPAPER_TILE * EPAPER_TILE + sizeof(void *);

	return ALIGN(sizeof(struct epaper_page) + ALL_TILES(width, height) * each, sizeof(u64));
}

void epaper_auto_init(struct epaper_dither *dither, struct epaper_page *page)
{
	size_t count = ALL_TILES(dither->width, dither->height);
	struct epaper_tile *tiles = (void *)(page + 1);

	memset(page, 0, sizeof(*page) + count * sizeof(*tiles));
	dither->page = page;
	page->columns = TILES(dither->width);
	page->rows = TILES(dither->height);
	page->pitch = page->columns + 2 * REACH;
	page->stride = (page->columns + 2) * EPAPER_TILE;
	page->tiles = tiles + REACH * (page->pitch + 1);
	page->band = (u8 *)(tiles + count);
	page->lumas = page->band + EPAPER_TILE * (2 * page->stride + 1);
	page->visited = (void *)(page->band + count * EPAPER_TILE * EPAPER_TILE);
	for (int y = 0; y < page->rows; y++)
		for (int x = 0; x < page->columns; x++)
			page->tiles[y * page->pitch + x] = (struct epaper_tile){
				.lumas = page->lumas + (y * page->stride + x) * EPAPER_TILE,
				.column = x, .row = y,
			};

	/* No two nominal colours have the same luma, and white matches only its own. */
	memset(page->nominal, 0xff, sizeof(page->nominal));
	for (int ink = 0; ink < EPAPER_INK_COUNT; ink++) {
		u8 luma = epaper_fine_luma(epaper_ink_nominal[ink]) >> (LUMA_SHIFT + 1);

		page->ink_of[luma] = ink;
		if (dither->look.inks & BIT(ink))
			page->nominal[luma] = epaper_ink_nominal[ink];
	}
}

static void read_lumas(struct epaper_dither *dither, const struct drm_rect *area)
{
	long width = dither->width, height = dither->height, stride = dither->page->stride, y;
	u8 *lumas = dither->page->lumas, *left = lumas - EPAPER_TILE;

	for (y = area->y1; y < area->y2; y++) {
		u8 *row = lumas + y * stride;

		epaper_luma_row(row + area->x1, dither->pixels + y * width + area->x1,
				area->x2 - area->x1);
		memset(row - EPAPER_TILE, row[epaper_inside(-1, width)], EPAPER_TILE);
		memset(row + width, row[epaper_inside(width, width)], stride - EPAPER_TILE - width);
	}
	for (y = -EPAPER_TILE; area->y1 < 2 && y < 0; y++)
		memcpy(left + y * stride, left + epaper_inside(y, height) * stride, stride);
	for (y = height; area->y2 > height - 2 && y < (dither->page->rows + 1) * EPAPER_TILE; y++)
		memcpy(left + y * stride, left + epaper_inside(y, height) * stride, stride);
}

enum subject { ALL, MARKED, MARKS, FILLS };

/* Makes @pass over those tiles within @reach of the changes that are its @subject. */
static __always_inline void repeat(struct epaper_dither *dither, epaper_pass *pass, int reach,
				   enum subject subject)
{
	struct epaper_page *page = dither->page;
	int x1 = max(page->changed.x1 - reach, 0), y = max(page->changed.y1 - reach, 0);
	int x2 = min_t(int, page->changed.x2 + reach, page->columns);
	int y2 = min_t(int, page->changed.y2 + reach, page->rows);

	for (page->next = page->visited; y < y2; y++) {
		struct epaper_tile *tile = &page->tiles[y * page->pitch + x1];

		for (struct epaper_tile *end = tile + x2 - x1; tile < end; tile++)
			if ((subject == ALL || (subject == MARKED && tile->marked) ||
			     (subject == MARKS && tile->strokes.group && !tile->visited) ||
			     (subject == FILLS && tile->offer && tile->offer != EPAPER_INKED &&
			      !tile->visited)) && pass(dither, tile))
				epaper_include_tile(&page->changed, tile);
		cond_resched();
	}
	while (page->next > page->visited)
		(*--page->next)->visited = false;
}

/* Only plain text counts, because something in most photographs looks a little like it. */
static inline bool vote(struct epaper_dither *dither, struct epaper_tile *tile)
{
	const struct epaper_strokes *strokes = &tile->strokes;
	int vote = 0;

	if (!tile->backgrounds || tile[tile->source[0]].style == EPAPER_PICTURE)
		vote = -!tile->pure;
	else if (tile->offer == EPAPER_EVEN && tile->lettered)
		vote = 1;
	else if (strokes->group && strokes->kind == EPAPER_TEXTURE)
		vote = -1;
	else if (strokes->kind == EPAPER_TEXT && tile->high - tile->low >= 2 * EPAPER_STRONG)
		vote = tile->backgrounds == 1 && !strokes->counts[EPAPER_CLUTTER] &&
		       strokes->counts[EPAPER_MASS] >= 10;
	dither->page->votes[1 + tile->vote]--;
	dither->page->votes[1 + vote]++;
	tile->vote = vote;
	return false;
}

void epaper_auto_begin(struct epaper_dither *dither)
{
	struct drm_rect *area = &dither->area, all = { 0, 0, dither->width, dither->height };
	struct epaper_page *page = dither->page;
	bool was_photograph = page->photograph;

	/* No pass has run since the look was set, so every tile is new. */
	if (!page->next)
		*area = all;
	page->changed = (struct drm_rect){ area->x1 / EPAPER_TILE, area->y1 / EPAPER_TILE,
					   TILES(area->x2 + 1), TILES(area->y2 + 1) };
	read_lumas(dither, area);
	repeat(dither, epaper_survey, 1, ALL);
	repeat(dither, epaper_find_backgrounds, REACH, ALL);
	repeat(dither, epaper_find_shapes, 1, MARKED);
	repeat(dither, epaper_find_strokes, REACH, MARKED);
	repeat(dither, epaper_measure, 1, MARKED);
	repeat(dither, epaper_judge_mark, 1, MARKS);
	repeat(dither, epaper_judge_fill, REACH, FILLS);
	repeat(dither, vote, REACH, ALL);

	/* A picture is dithered whole if an eighth of it is photograph, and it has no real text. */
	page->photograph = 8 * page->votes[0] > page->columns * page->rows &&
			   page->votes[2] < 4 + page->votes[0] / 512;

	/* A tile's background comes from up to two tiles across, or one down. */
	*area = page->photograph != was_photograph ? all : (struct drm_rect){
		max(page->changed.x1 - 2, 0) * 8, max(page->changed.y1 - 1, 0) * 8,
		min((page->changed.x2 + 2) * 8, all.x2), min((page->changed.y2 + 1) * 8, all.y2),
	};
}
