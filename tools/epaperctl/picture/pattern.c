// SPDX-License-Identifier: GPL-2.0-only
/*
 * The test pattern. Its frame reveals a wrong size, and its marked corner a wrong orientation.
 * Named bars reveal exchanged inks, and fine lines reveal lost bits.
 */

#include <sys/param.h>

#include "lib/text.h"
#include "picture/inks.h"
#include "picture/plugin.h"
#include "picture/text/text.h"

#define GAP	3

static void label(struct picture *picture, struct box box, const char *text)
{
	static const struct text_style style = { .alignment = ALIGN_CENTRE, .color = BLACK };

	PLUGIN("text", text_draw)(picture, box, text, &style);
}

static void framed(struct picture *picture, struct box box, uint32_t color)
{
	picture_fill(picture, box, BLACK);
	picture_fill(picture, inset(box, 1), color);
}

static void draw_corner(struct picture *picture, struct box band)
{
	int side = MIN(band.height, band.width / 4);

	for (int y = 0; y < side; y++)
		picture_fill(picture, (struct box){ band.x, band.y + y, side - y, 1 }, BLACK);
	label(picture, (struct box){ band.x + side, band.y, band.width / 2, side }, "top left");
}

/* Sixteen greys go from dark to light, so that a missing step shows. */
static int nth_ink(unsigned int inks, int n)
{
	if (inks == EPAPER_SIXTEEN_GREYS)
		return epaper_ink_of_level(n);
	while (n--)
		inks &= inks - 1;
	return __builtin_ctz(inks);
}

/* Each ink beside its name, in as many columns as keep the names legible. */
static void draw_inks(struct picture *picture, struct box band, unsigned int inks)
{
	int count = __builtin_popcount(inks);
	int columns = band.width > 2 * band.height ? MIN(howmany(count, 3), 3) : 1;
	int rows = howmany(count, columns);
	int width = band.width / columns, height = band.height / rows;

	for (int n = 0; n < count; n++) {
		struct box bar = { band.x + n / rows * width, band.y + n % rows * height,
				   width * 3 / 10, height - 1 };
		int ink = nth_ink(inks, n);

		framed(picture, bar, epaper_ink_color(ink));
		/* Nearer to its own bar than to the next column's. */
		bar.x += bar.width + GAP;
		bar.width = width * 11 / 20;
		label(picture, bar, epaper_ink_name(ink));
	}
}

/* Columns, a chequerboard and rows, each one pixel fine. */
static void draw_fine_lines(struct picture *picture, struct box band)
{
	for (int y = 0; y < band.height; y++) {
		for (int x = 0; x < band.width; x++) {
			int third = 3 * x / band.width;

			if ((third < 2 && x % 2) != (third > 0 && y % 2))
				picture->pixels[(band.y + y) * picture->width + band.x + x] = BLACK;
		}
	}
}

static struct box band_of(struct box area, int from_percent, int to_percent)
{
	return (struct box){ area.x, area.y + area.height * from_percent / 100, area.width,
			     area.height * (to_percent - from_percent) / 100 };
}

void pattern_draw(struct picture *picture, const char *name, unsigned int inks)
{
	struct box area = inset(box_of(picture), GAP);

	framed(picture, box_of(picture), WHITE);
	draw_corner(picture, band_of(area, 0, 16));
	label(picture, band_of(area, 17, 43),
	      format("%s\n%u x %u", name, picture->width, picture->height));
	draw_inks(picture, band_of(area, 45, 89), inks);
	draw_fine_lines(picture, band_of(area, 90, 100));
}
