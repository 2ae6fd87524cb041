// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs the driver's conversion on a host, for tests and benchmarks.
 *
 * convert MODE INKS TONE X Y WIDTH HEIGHT REPEATS [COLOR...]
 *
 * Standard input holds a rectangle of big-endian 0xXXRRGGBB pixels, and standard
 * output gets one ink for each. Standard error gets the least CPU time, in
 * nanoseconds, of the set-up, of the first picture after it, and of the next.
 */

#include <endian.h>
#include <err.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <linux/minmax.h>

#include "convert/dither.h"

enum argument { MODE = 1, INKS, TONE, X, Y, WIDTH, HEIGHT, REPEATS, COLORS };

struct rectangle {
	unsigned int x, y, width, height;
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
	size_t row;

	epaper_dither_begin(dither);
	for (row = 0; row < rect->height; row++)
		epaper_dither_row(dither, rect->inks + row * rect->width,
				  rect->pixels + row * rect->width, rect->x, rect->y + row,
				  rect->width);
	return cpu_time() - start;
}

static struct epaper_look parse_look(int argc, char **argv)
{
	struct epaper_look look = { .inks = atoi(argv[INKS]), .tone = atoi(argv[TONE]) };
	int ink;

	while (strcmp(argv[MODE], epaper_dither_names[look.mode]))
		if (++look.mode == EPAPER_DITHER_COUNT)
			errx(2, "no mode is called %s", argv[MODE]);

	for (ink = 0; ink < EPAPER_INK_COUNT; ink++)
		look.colors[ink] = COLORS + ink < argc ? strtoul(argv[COLORS + ink], NULL, 16) :
							 epaper_ink_on_paper[ink];
	return look;
}

static struct rectangle read_rectangle(char **argv)
{
	struct rectangle rect = {
		.x = atoi(argv[X]),
		.y = atoi(argv[Y]),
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
		errx(2, "usage: convert MODE INKS TONE X Y WIDTH HEIGHT REPEATS [COLOR...]");

	look = parse_look(argc, argv);
	rect = read_rectangle(argv);
	dither = allocate(epaper_dither_size(look.inks, rect.width));

	for (repeats = atoi(argv[REPEATS]); repeats > 0; repeats--) {
		init = min(init, time_init(dither, &look, rect.width));
		first = min(first, time_picture(dither, &rect));
		next = min(next, time_picture(dither, &rect));
	}

	if (fwrite(rect.inks, rect.width, rect.height, stdout) != rect.height)
		err(1, "write");
	fprintf(stderr, "%lld %lld %lld\n", init, first, next);

	free(dither);
	free(rect.pixels);
	free(rect.inks);
	return 0;
}
