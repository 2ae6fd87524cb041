// SPDX-License-Identifier: GPL-2.0-only

#include <linux/prandom.h>

#include <kunit/test.h>

#include "refresh/glass/glass.h"

#define WIDTH	1448
#define HEIGHT	1072

static const struct areas_case {
	const char *name;
	struct drm_rect changes[3];
	struct drm_rect areas[3];
} areas_cases[] = {
	{ "nothing", {}, {} },
	{ "a letter", { { 70, 100, 78, 116 } }, { { 64, 100, 96, 116 } } },
	{ "the ragged edge", { { 1444, 0, 1448, 1 } }, { { 1440, 0, 1448, 1 } } },
	{ "two words", { { 0, 0, 64, 16 }, { 96, 0, 160, 16 } }, { { 0, 0, 160, 16 } } },
	{ "a caret and a clock", { { 0, 1000, 8, 1016 }, { 1300, 0, 1400, 16 } },
	  { { 0, 1000, 32, 1016 }, { 1280, 0, 1408, 16 } } },
	{ "a bridge", { { 0, 0, 32, 9 }, { 0, 200, 32, 209 }, { 0, 50, 32, 150 } },
	  { { 0, 0, 32, 209 } } },
};

KUNIT_ARRAY_PARAM_DESC(areas, areas_cases, name);

static void areas_join_only_near_changes(struct kunit *test)
{
	const struct areas_case *c = test->param_value;
	struct epaper_areas areas = {};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(c->changes); i++)
		epaper_areas_add(&areas, c->changes[i], WIDTH);

	for (i = 0; i < areas.count; i++)
		KUNIT_EXPECT_TRUE(test, drm_rect_equals(&areas.rects[i], &c->areas[i]));
	KUNIT_EXPECT_FALSE(test, drm_rect_visible(&c->areas[areas.count]));
}

static unsigned int pixels_within(const struct epaper_areas *areas, const struct drm_rect *rect)
{
	unsigned int i, pixels = 0;

	for (i = 0; i < areas->count; i++) {
		struct drm_rect part = areas->rects[i];

		if (drm_rect_intersect(&part, rect))
			pixels += drm_rect_width(&part) * drm_rect_height(&part);
	}
	return pixels;
}

static void areas_cover_each_change_once(struct kunit *test)
{
	struct epaper_areas areas = {};
	struct drm_rect changes[30];
	struct rnd_state random;
	unsigned int i, j;

	prandom_seed_state(&random, 8951);
	for (i = 0; i < ARRAY_SIZE(changes); i++) {
		drm_rect_init(&changes[i], prandom_u32_state(&random) % (WIDTH - 8),
			      prandom_u32_state(&random) % (HEIGHT - 16), 8, 16);
		epaper_areas_add(&areas, changes[i], WIDTH);

		KUNIT_ASSERT_LE(test, areas.count, EPAPER_AREAS_MAX);
		for (j = 0; j <= i; j++)
			KUNIT_EXPECT_EQ(test, pixels_within(&areas, &changes[j]), 8 * 16);
	}
}

static struct kunit_case areas_tests[] = {
	KUNIT_CASE_PARAM(areas_join_only_near_changes, areas_gen_params),
	KUNIT_CASE(areas_cover_each_change_once),
	{}
};

static struct kunit_suite areas_suite = {
	.name = "epaper-areas",
	.test_cases = areas_tests,
};

kunit_test_suite(areas_suite);
