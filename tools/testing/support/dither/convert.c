// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs the driver's conversion on a host, for tests and benchmarks.
 *
 * Standard input holds one or two pictures of big-endian 0xXXRRGGBB pixels, and
 * standard output gets the inks of the last. Only what the area affects is
 * converted; of two pictures, the first is converted whole before that. Standard
 * error gets the least CPU time, in nanoseconds, of the set-up, of the first
 * picture after it, and of the next.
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
	u32 *pixels, *earlier;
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
			   const struct rectangle *rect)
{
	long long start = cpu_time();

	epaper_dither_init(dither, look, rect->width, rect->height);
	return cpu_time() - start;
}

static long long time_picture(struct epaper_dither *dither, const struct rectangle *rect,
			      const u32 *pixels, struct drm_rect area)
{
	long long start = cpu_time();
	int y;

	epaper_dither_begin(dither, pixels, &area);
	for (y = area.y1; y < area.y2; y++)
		epaper_dither_row(dither, rect->inks + y * rect->width + area.x1);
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
							 epaper_default_ink_colors(look.inks)[ink];
	return look;
}

/* Returns NULL at the end of the input. */
static u32 *read_pixels(size_t count)
{
	u32 *pixels = allocate(count * sizeof(u32));
	size_t i;

	if (fread(pixels, sizeof(u32), count, stdin) != count) {
		free(pixels);
		return NULL;
	}
	for (i = 0; i < count; i++)
		pixels[i] = be32toh(pixels[i]);
	return pixels;
}

static struct rectangle read_rectangle(char **argv)
{
	struct rectangle rect = {
		.area = { atoi(argv[X1]), atoi(argv[Y1]), atoi(argv[X2]), atoi(argv[Y2]) },
		.width = atoi(argv[WIDTH]),
		.height = atoi(argv[HEIGHT]),
	};
	size_t count = (size_t)rect.width * rect.height;
	u32 *first = read_pixels(count), *second = read_pixels(count);

	if (!first)
		errx(1, "too few pixels");
	rect.earlier = second ? first : NULL;
	rect.pixels = second ?: first;
	rect.inks = allocate(count);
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
	dither = allocate(epaper_dither_size(look.inks, rect.width, rect.height));

	for (repeats = atoi(argv[REPEATS]); repeats > 0; repeats--) {
		init = min(init, time_init(dither, &look, &rect));
		if (rect.earlier)
			time_picture(dither, &rect, rect.earlier,
				     (struct drm_rect){ 0, 0, rect.width, rect.height });
		first = min(first, time_picture(dither, &rect, rect.pixels, rect.area));
		next = min(next, time_picture(dither, &rect, rect.pixels, rect.area));
	}

	if (!fwrite(rect.inks, rect.width * rect.height, 1, stdout))
		err(1, "write");
	fprintf(stderr, "%lld %lld %lld\n", init, first, next);

	free(dither);
	free(rect.earlier);
	free(rect.pixels);
	free(rect.inks);
	return 0;
}
