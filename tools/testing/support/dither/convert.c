// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs the driver's conversion on a host, for tests and benchmarks.
 *
 * Standard input holds a picture of big-endian 0xXXRRGGBB pixels, and standard
 * output gets one ink for each that lies in the area. Standard error gets
 * the least CPU time, in nanoseconds, of the set-up, of the first picture after
 * it, and of the next.
 */

#include <endian.h>
#include <err.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <linux/minmax.h>

#include "convert/dither/dither.h"

#define USAGE "convert MODE DIFFUSE INKS TONE CONTRAST SATURATION WIDTH HEIGHT X1 Y1 X2 Y2 " \
	      "REPEATS [COLOR...]"

enum argument {
	MODE = 1, DIFFUSE, INKS, TONE, CONTRAST, SATURATION, WIDTH, HEIGHT, X1, Y1, X2, Y2,
	REPEATS, COLORS
};

struct rectangle {
	unsigned int width, height;
	struct drm_rect area;
	u32 *pixels;
	u8 *inks;
};

/* Filled with rubbish, because the driver's allocation need not be zeroed. */
static void *allocate(size_t size)
{
	void *memory = malloc(size);

	if (!memory)
		err(1, "malloc");
	return memset(memory, 0xa5, size);
}

static long long cpu_time(void)
{
	struct timespec now;

	clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static long long time_init(struct epaper_dither *dither, const struct epaper_look *look,
			   unsigned int width)
{
	long long start = cpu_time();

	epaper_dither_init(dither, look, width);
	return cpu_time() - start;
}

static long long time_picture(struct epaper_dither *dither, const struct rectangle *rect)
{
	long long start = cpu_time();
	const struct drm_rect *area = &rect->area;
	int row;

	epaper_dither_begin(dither, rect->pixels, rect->height, area);
	for (row = 0; row < area->y2 - area->y1; row++)
		epaper_dither_row(dither, rect->inks + row * (area->x2 - area->x1));
	return cpu_time() - start;
}

static struct epaper_look parse_look(int argc, char **argv)
{
	struct epaper_look look = {
		.diffuse = atoi(argv[DIFFUSE]),
		.inks = atoi(argv[INKS]),
		.tone = atoi(argv[TONE]),
		.contrast = atoi(argv[CONTRAST]),
		.saturation = atoi(argv[SATURATION]),
	};
	int ink;

	while (strcmp(argv[MODE], epaper_dither_names[look.mode]))
		if (++look.mode == EPAPER_DITHER_COUNT)
			errx(2, "no mode is called %s", argv[MODE]);

	for (ink = 0; ink < EPAPER_INK_COUNT; ink++)
		look.colors[ink] = COLORS + ink < argc ? strtoul(argv[COLORS + ink], NULL, 16) :
							 epaper_inks_on_paper(look.inks)[ink];
	return look;
}

static struct rectangle read_rectangle(char **argv)
{
	struct rectangle rect = {
		.area = { atoi(argv[X1]), atoi(argv[Y1]), atoi(argv[X2]), atoi(argv[Y2]) },
		.width = atoi(argv[WIDTH]),
		.height = atoi(argv[HEIGHT]),
	};
	size_t count = (size_t)rect.width * rect.height, i;

	rect.pixels = allocate(count * sizeof(u32));
	rect.inks = allocate(count);
	if (fread(rect.pixels, sizeof(u32), count, stdin) != count)
		errx(1, "too few pixels");
	for (i = 0; i < count; i++)
		rect.pixels[i] = be32toh(rect.pixels[i]);
	return rect;
}

int main(int argc, char **argv)
{
	long long init = LLONG_MAX, first = LLONG_MAX, next = LLONG_MAX;
	struct epaper_dither *dither;
	struct epaper_look look;
	struct rectangle rect;
	int repeats;

	if (argc < COLORS)
		errx(2, "usage: " USAGE);

	look = parse_look(argc, argv);
	rect = read_rectangle(argv);
	dither = allocate(epaper_dither_size(look.inks, rect.width));

	for (repeats = atoi(argv[REPEATS]); repeats > 0; repeats--) {
		init = min(init, time_init(dither, &look, rect.width));
		first = min(first, time_picture(dither, &rect));
		next = min(next, time_picture(dither, &rect));
	}

	if (!fwrite(rect.inks, (rect.area.x2 - rect.area.x1) * (rect.area.y2 - rect.area.y1), 1,
		    stdout))
		err(1, "write");
	fprintf(stderr, "%lld %lld %lld\n", init, first, next);

	free(dither);
	free(rect.pixels);
	free(rect.inks);
	return 0;
}
