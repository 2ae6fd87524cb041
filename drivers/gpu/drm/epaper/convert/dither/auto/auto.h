/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of EPAPER_DITHER_AUTO share. */
#ifndef EPAPER_DITHER_AUTO_H
#define EPAPER_DITHER_AUTO_H

#include <linux/minmax.h>
#include <linux/types.h>

#include "convert/ink.h"

/* A tile's inks depend on the pixels of that tile and the eight around it, and on no others. */
#define EPAPER_TILE		8
#define EPAPER_WINDOW		3

/* Lumas have seven bits, so that a word can compare eight of them at once. */
#define EPAPER_LUMA_MAX		127
#define EPAPER_BYTES(value)	((value) * 0x0101010101010101ULL)

/* In place of an ink: the pixel is left to the dithering, or is unless a paper claims it. */
#define EPAPER_DOTS		0x40
#define EPAPER_OPEN		(0x80 | EPAPER_DOTS)

#define EPAPER_SAMPLES		16

/* In lumas: the least contrast of text, and of text on a noisy background */
#define EPAPER_TEXT_DEPTH	12
#define EPAPER_NOISY_DEPTH	60

/* How far the lumas of one noisy or graded paper lie apart */
#define EPAPER_DRIFT		4

/* A JPEG's ringing is up to this part of the contrast that causes it. */
#define EPAPER_NOISE_DIVISOR	7

#define EPAPER_PAPERS_MAX	2

/* Marks are darker than their paper, or lighter. */
enum epaper_side { EPAPER_DARKER, EPAPER_LIGHTER, EPAPER_SIDES };

/* How likely a window is to be of a photograph, before its marks are looked at */
enum epaper_doubt {
	EPAPER_DRAWN,
	EPAPER_TEXTURED,	/* The paper is even, but so are clipped highlights and shadows. */
	EPAPER_NOISY,
};

/**
 * union epaper_counts - of a tile's samples, or summed over a window
 * @exact: those of the tile's colour
 * @equal: those of its luma
 * @near: those within %EPAPER_DRIFT of that
 * @level: those of the same colour as the other one in their row
 * @soft: all of them, if the tile has no marks
 * @soft_exact: @exact, likewise
 * @marked: 1 if the tile has marks, other than rules across it
 * @textured: 1 if it has no background to speak of
 * @all: for adding them all at once
 */
union epaper_counts {
	struct {
		u8 exact;
		u8 equal;
		u8 near;
		u8 level;
		u8 soft;
		u8 soft_exact;
		u8 marked;
		u8 textured;
	};
	u64 all;
};

/**
 * struct epaper_tile - what a sample of a tile's pixels shows
 * @counts: how far they agree
 * @color: one of those with the commonest luma
 * @luma: that luma
 * @low: the least luma
 * @high: the greatest
 * @offers_paper: @color may be a background
 * @shade: for comparing those five at once
 */
struct epaper_tile {
	union epaper_counts counts;
	union {
		struct {
			u32 color;
			u8 luma;
			u8 low;
			u8 high;
			bool offers_paper;
		};
		u64 shade;
	};
};

/**
 * struct epaper_paper - a background, on which marks are drawn without dots
 * @color: as the client drew it
 * @luma: of @color
 * @ink: what it becomes, or %EPAPER_DOTS if it keeps its shade
 * @noise: lumas that differ by no more than this are paper too
 * @bare: what lies on it seems to be a photograph, and is left to the dithering
 * @depth: the contrast of its marks on each side
 */
struct epaper_paper {
	u32 color;
	u8 luma;
	u8 ink;
	u8 noise;
	bool bare;
	u8 depth[EPAPER_SIDES];
};

/* The papers that reach into a tile */
struct epaper_ground {
	struct epaper_paper papers[EPAPER_PAPERS_MAX];
	unsigned int count;
};

/* How much of a tile has its inks, and is not left to the dithering */
enum epaper_cover { EPAPER_NO_PIXELS, EPAPER_SOME_PIXELS, EPAPER_ALL_PIXELS };

/* Tiles side by side that have the same &enum epaper_cover, up to pixel @end. */
struct epaper_run {
	u16 end;
	u16 cover;
};

/**
 * struct epaper_band - the row of tiles that is being drawn, and those above and below
 * @lumas: of all three, where the middle one starts; mirrored beyond the picture
 * @top: the start of the buffer in which those lie
 * @inks: of the middle one
 * @tiles: the three rows, from the top
 * @grounds: of the middle one
 * @runs: the middle one, from left to right
 * @first: the first column of tiles that is drawn
 * @end: the one after the last
 * @stride: of @lumas and @inks
 * @spare: the pixels of a tile that the picture's edge cuts
 *
 * Each row has room for a tile beyond either end.
 */
struct epaper_band {
	u8 *lumas;
	u8 *top;
	u8 *inks;
	struct epaper_tile *tiles[EPAPER_WINDOW];
	struct epaper_ground *grounds;
	struct epaper_run *runs;
	int first;
	int end;
	int stride;
	u32 spare[EPAPER_TILE * EPAPER_TILE];
};

/* A row of a tile, and the side of a paper on which marks are being drawn there. */
struct epaper_place {
	const struct epaper_paper *paper;
	const u8 *lumas;
	enum epaper_side side;
	int x, y;
};

/**
 * struct epaper_marks - what their four neighbours say of eight pixels, a byte for each
 * @inked: top bit: it is deep enough to be drawn, if it belongs to a stroke
 * @edge: top bit: a neighbour is at most half as deep
 * @settled: top bit: it plainly belongs to a stroke, or lies beside one
 * @peak: the greatest depth of it and its neighbours
 */
struct epaper_marks {
	u64 inked;
	u64 edge;
	u64 settled;
	u64 peak;
};

struct epaper_dither;

static inline u8 epaper_neutral_ink(enum epaper_side side)
{
	return side == EPAPER_DARKER ? EPAPER_BLACK : EPAPER_WHITE;
}

/* How many tiles cover so many pixels. */
static inline int epaper_tiles(unsigned int pixels)
{
	return (pixels + EPAPER_TILE - 1) / EPAPER_TILE;
}

/*
 * Beyond the picture lies its reflection, so a line along the edge stays as thin
 * as it is. That goes no deeper than a tile, or it would leave the window.
 */
static inline int epaper_mirror(int at, int size)
{
	if (at >= size)
		return max3(2 * (size - 1) - at, size - EPAPER_TILE, 0);
	return at < 0 ? min(-at, size - 1) : at;
}

/* Sets the top bit of each of eight @lumas that is @least or more, for @least up to 128. */
static inline u64 epaper_at_least(u64 lumas, unsigned int least)
{
	return (lumas + EPAPER_BYTES(128 - least)) & EPAPER_BYTES(0x80);
}

/* Likewise for those that differ from @luma by more than @margin. */
static inline u64 epaper_away_from(u64 lumas, int luma, int margin)
{
	return epaper_at_least(lumas, min(luma + margin, EPAPER_LUMA_MAX) + 1) |
	       (epaper_at_least(lumas, max(luma - margin, 0)) ^ EPAPER_BYTES(0x80));
}

/* For each byte, by how much @a exceeds @b, or 0. */
static inline u64 epaper_excess(u64 a, u64 b)
{
	u64 excess = (a | EPAPER_BYTES(0x80)) - b, tops = excess & EPAPER_BYTES(0x80);

	return excess & (tops - (tops >> 7));
}

static inline u64 epaper_greater(u64 a, u64 b)
{
	return b + epaper_excess(a, b);
}

/* dither_auto.c */
size_t epaper_band_size(unsigned int width);
void epaper_band_init(struct epaper_band *band, void *memory, unsigned int width);
void epaper_auto_row(struct epaper_dither *dither, u8 *inks, int y);

/* dither_letters.c */
bool epaper_finds_letters(const struct epaper_band *band, int column,
			  const struct epaper_paper *paper, enum epaper_side side,
			  enum epaper_doubt doubt);

/* dither_mark.c */
u8 epaper_mark_ink(const struct epaper_dither *dither, const struct epaper_place *place,
		   const struct epaper_marks *marks, unsigned int i);

/* dither_paper.c */
void epaper_find_papers(struct epaper_dither *dither);

/* dither_solid.c */
u8 epaper_exact_ink(const struct epaper_dither *dither, u32 color);
u8 epaper_solid_ink(const struct epaper_dither *dither, u32 color);
u8 epaper_ink_behind_text(const struct epaper_dither *dither, u32 color, enum epaper_side text);
u8 epaper_stroke_ink(const struct epaper_dither *dither, u32 color,
		     const struct epaper_paper *paper, enum epaper_side side);

/* dither_stroke.c */
void epaper_draw_tiles(struct epaper_dither *dither, int y);

/* dither_tile.c */
void epaper_survey_tiles(struct epaper_dither *dither, struct epaper_tile *tiles, const u8 *lumas,
			 int first, int end, int y);

#endif
