/* SPDX-License-Identifier: GPL-2.0-only */
/* What the layers of EPAPER_DITHER_AUTO know about a picture. */
#ifndef EPAPER_DITHER_TILE_H
#define EPAPER_DITHER_TILE_H

#include "convert/dither/auto/mask.h"

#define EPAPER_BACKGROUNDS		3
#define EPAPER_PATTERN_BITS	5

/* In lumas: how far one background drifts, and a fifth of full contrast */
#define EPAPER_DRIFT		2
#define EPAPER_STRONG		26

/* The dots of a grey beyond these lumas would be only specks. */
#define EPAPER_NEAR_BLACK	27
#define EPAPER_NEAR_WHITE	115

/* The background that a tile shows: as in a JPEG, of one colour, or of an ink's colour */
enum epaper_offer { EPAPER_NO_OFFER, EPAPER_NOISY, EPAPER_EVEN, EPAPER_INKED };

/* Neighbouring tiles with strokes of one class make a mark. */
enum epaper_class { EPAPER_NO_CLASS, EPAPER_FAINT, EPAPER_NEUTRAL, EPAPER_COLORED };

/* What a mark is. A texture is dithered, and a glyph may be a letter or a drawing's detail. */
enum epaper_kind { EPAPER_TEXTURE, EPAPER_LINE, EPAPER_HATCHING, EPAPER_GLYPH, EPAPER_TEXT };

/*
 * How a fill is drawn. A picture is no fill after all. From solid on, it is not dithered, and
 * suits dark or light text. A raised one is also told apart from darker surroundings.
 */
enum epaper_style {
	EPAPER_PICTURE, EPAPER_DITHERED, EPAPER_SOLID, EPAPER_PALE, EPAPER_DEEP, EPAPER_RAISED
};

/* Counts of a tile's pixels. An edge is a stroke's pixel with no other on that side. */
enum epaper_measure {
	EPAPER_MASS, EPAPER_LEFT_EDGES, EPAPER_TOP_EDGES, EPAPER_RISING_EDGES, EPAPER_FALLING_EDGES,
	EPAPER_TOP_ENDS, EPAPER_LEFT_ENDS, EPAPER_CLUTTER, EPAPER_THICK, EPAPER_MEASURES
};

struct epaper_tile {
	const u8 *lumas;
	int column, row;
	bool visited;			/* by the search for marks or fills */
	s8 vote;			/* 1 if it shows text, and -1 if a photograph */
	bool flat, pure;		/* It has one colour; it has only inks' colours. */

	u32 color, fill;		/* of its offer, and of the whole fill that this joins */
	u8 offer, luma, style;
	bool lettered;			/* The fill is a large card with letters. */

	u8 backgrounds;			/* the backgrounds that reach into it */
	s16 source[EPAPER_BACKGROUNDS];	/* how far away the tile lies that offered each */
	u8 low, high;			/* the range of a sample of its lumas */
	bool marked;			/* It has both background and loose pixels. */
	u64 ground[EPAPER_BACKGROUNDS];	/* the pixels that are of each background, or lie on it */
	u64 loose, wide;		/* those of none; of these, too wide for a stroke */

	struct epaper_strokes {
		u64 all, light, faint;	/* of all, those lighter than the background, or like it */
		u64 fringe;		/* their soft edges, which become background */
		u64 rules;		/* the straight lines that go on in a neighbour */
		u8 class, group;	/* The group is the class, unless there are only rules. */
		u8 counts[EPAPER_MEASURES], kind;
		bool bold;
	} strokes;
};

struct epaper_pattern {
	u32 key;			/* the style and colour of a fill that is not dithered */
	u8 main, inks[EPAPER_TILE * EPAPER_TILE];
	u64 accents;			/* the dots that are on the text's side in lightness */
};

struct epaper_page {
	struct epaper_tile *tiles;	/* with two rings of empty ones around them */
	u8 *lumas, *band;		/* with one ring; the inks of one row of tiles */
	long columns, rows, pitch, stride;	/* The pitch is in tiles, the stride in lumas. */
	struct epaper_tile **visited, **next;	/* a queue of marks or fills, and its end */
	struct drm_rect changed;	/* in tiles */
	long votes[3];			/* how many tiles have each vote */
	bool photograph;		/* The picture is dithered whole. */
	u8 ink_of[EPAPER_LUMA_MAX + 1];	/* the panel's ink that has each luma */
	u32 nominal[EPAPER_LUMA_MAX + 1];	/* its colour, or one that no pixel matches */
	u32 spare[EPAPER_TILE * EPAPER_TILE];	/* the pixels of a tile that the edge cuts */
	long width;			/* of the rows that epaper_pixels_of() last gave */
	struct epaper_pattern patterns[1 << EPAPER_PATTERN_BITS];
};

static inline bool epaper_is_extreme(int luma)
{
	return luma <= EPAPER_NEAR_BLACK || luma >= EPAPER_NEAR_WHITE;
}

/* Beyond the picture, its last pixel but one repeats, so a line along the edge stays thin. */
static inline int epaper_inside(int at, int size)
{
	if (at >= 0 && at < size)
		return at;
	return clamp(at < 0 ? 1 : size - 2, 0, size - 1);
}

static inline void epaper_include_tile(struct drm_rect *area, const struct epaper_tile *tile)
{
	*area = (struct drm_rect){ min(area->x1, tile->column), min(area->y1, tile->row),
				   max(area->x2, tile->column + 1), max(area->y2, tile->row + 1) };
}

static inline void epaper_visit(struct epaper_page *page, struct epaper_tile *tile)
{
	tile->visited = true;
	*page->next++ = tile;
}

/* A pass returns whether it changed what other tiles read from @tile. */
typedef bool epaper_pass(struct epaper_dither *dither, struct epaper_tile *tile);
epaper_pass epaper_survey, epaper_find_backgrounds, epaper_find_shapes, epaper_find_strokes;
epaper_pass epaper_measure, epaper_judge_mark, epaper_judge_fill;

const u32 *epaper_pixels_of(struct epaper_dither *dither, const struct epaper_tile *tile);
u64 epaper_luma_mask(const struct epaper_page *page, const struct epaper_tile *tile, int low,
		     int high);
u64 epaper_color_mask(struct epaper_dither *dither, const struct epaper_tile *tile, u64 mask,
		      u32 color, int tint);
bool epaper_offers_match(const struct epaper_tile *a, const struct epaper_tile *b);

int epaper_solid_ink(u32 color);
const struct epaper_pattern *epaper_pattern_of(struct epaper_dither *dither,
					       const struct epaper_tile *source);
u32 epaper_stroke_color(const struct epaper_dither *dither, const struct epaper_tile *tile,
			unsigned int bit, u32 bg);
u8 epaper_stroke_ink(unsigned int inks, u32 color, bool light, u8 bg, bool stands_out);

#endif
