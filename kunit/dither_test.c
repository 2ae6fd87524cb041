// SPDX-License-Identifier: GPL-2.0-only

#include <kunit/test.h>
#include <linux/bits.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "convert/dither/dither.h"
#include "convert/dither/mix/mix.h"
#include "convert/dither/tables.h"
#include "convert/neon.h"

#define KW	(BIT(EPAPER_BLACK) | BIT(EPAPER_WHITE))
#define KWR	(KW | BIT(EPAPER_RED))
#define KWY	(KW | BIT(EPAPER_YELLOW))
#define KWYR	(KWR | KWY)
#define SIX	(KWYR | BIT(EPAPER_GREEN) | BIT(EPAPER_BLUE))
#define SEVEN	(SIX | BIT(EPAPER_ORANGE))
#define GREYS	(KW | BIT(EPAPER_DARK_GREY) | BIT(EPAPER_LIGHT_GREY))

/* One tile of the blue noise */
#define SIDE	64
#define AREA	(SIDE * SIDE)

struct canvas {
	struct epaper_dither *dither;
	struct epaper_look look;
	u32 pixels[AREA];
	u8 inks[AREA];
	u8 again[AREA];
};

static struct canvas *canvas_for(struct kunit *test, unsigned int inks)
{
	struct canvas *canvas = kunit_kzalloc(test, sizeof(*canvas), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, canvas);
	canvas->dither = kunit_kmalloc(test, epaper_dither_size(inks, SIDE, SIDE), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, canvas->dither);
	canvas->look.inks = inks;
	memcpy(canvas->look.colors, epaper_default_ink_colors(inks), sizeof(canvas->look.colors));
	return canvas;
}

static void convert_area(struct canvas *canvas, u8 *inks, struct drm_rect area)
{
	int y;

	epaper_dither_begin(canvas->dither, canvas->pixels, &area);
	for (y = area.y1; y < area.y2; y++)
		epaper_dither_row(canvas->dither, &inks[y * SIDE + area.x1]);
}

static void convert(struct canvas *canvas, unsigned int mode)
{
	canvas->look.mode = mode;
	epaper_dither_init(canvas->dither, &canvas->look, SIDE, SIDE);
	convert_area(canvas, canvas->inks, DRM_RECT_INIT(0, 0, SIDE, SIDE));
}

static unsigned int count_ink(const struct canvas *canvas, unsigned int ink)
{
	unsigned int i, count = 0;

	for (i = 0; i < AREA; i++)
		count += canvas->inks[i] == ink;
	return count;
}

/* Knuth's multiplicative hash; it also fills the top byte, which must not matter. */
static void fill_with_noise(struct canvas *canvas)
{
	u32 i;

	for (i = 0; i < AREA; i++)
		canvas->pixels[i] = i * i * 2654435761U;
}

static const struct nearest_case {
	const char *name;
	unsigned int inks;
	int tone;
	u32 pixel;
	u8 ink;
} nearest_cases[] = {
	{ "127 is black", KW, 0, 0x7f7f7f, EPAPER_BLACK },
	{ "128 is white", KW, 0, 0x808080, EPAPER_WHITE },
	{ "the top byte is no light", KW, 0, 0xff7f7f7f, EPAPER_BLACK },
	{ "red text stays legible", KW, 0, 0xff0000, EPAPER_BLACK },
	{ "a yellow highlight hides nothing", KW, 0, 0xffff00, EPAPER_WHITE },
	{ "a lighter tone", KW, 100, 0x505050, EPAPER_WHITE },
	{ "a darker tone", KW, -100, 0xb0b0b0, EPAPER_BLACK },
	{ "42 is nearer to 0", GREYS, 0, 0x2a2a2a, EPAPER_BLACK },
	{ "43 is nearer to 85", GREYS, 0, 0x2b2b2b, EPAPER_DARK_GREY },
	{ "212 is nearer to 170", GREYS, 0, 0xd4d4d4, EPAPER_LIGHT_GREY },
	{ "213 is nearer to 255", GREYS, 0, 0xd5d5d5, EPAPER_WHITE },
	{ "VGA red", KWR, 0, 0xaa0000, EPAPER_RED },
	{ "VGA light red", KWR, 0, 0xff5555, EPAPER_RED },
	{ "VGA blue without its ink", KWR, 0, 0x0000aa, EPAPER_BLACK },
	{ "CSS pink", KWR, 0, 0xffc0cb, EPAPER_WHITE },
	{ "CSS gold without yellow", KWR, 0, 0xffd700, EPAPER_WHITE },
	{ "CSS gold", KWY, 0, 0xffd700, EPAPER_YELLOW },
	{ "red without its ink", KWY, 0, 0xff0000, EPAPER_BLACK },
	{ "CSS green", SIX, 0, 0x008000, EPAPER_GREEN },
	{ "CSS navy", SIX, 0, 0x000080, EPAPER_BLUE },
	{ "CSS dark orange", SEVEN, 0, 0xff8c00, EPAPER_ORANGE },
	{ "CSS grey is not orange", SEVEN, 0, 0x808080, EPAPER_WHITE },
};

KUNIT_ARRAY_PARAM_DESC(nearest, nearest_cases, name);

static void none_takes_the_expected_ink(struct kunit *test)
{
	const struct nearest_case *param = test->param_value;
	struct canvas *canvas = canvas_for(test, param->inks);

	canvas->look.tone = param->tone;
	memset32(canvas->pixels, param->pixel, AREA);
	convert(canvas, EPAPER_DITHER_NONE);
	KUNIT_EXPECT_EQ(test, count_ink(canvas, param->ink), AREA);
}

/*
 * With the luminance Y of IEC 61966-2-1, a black of K = 0.033 and r(x) = x ^ (1 / 1.445),
 * white covers (r(K + (1 - K) Y) - r(K)) / (1 - r(K)).
 */
static const struct share_case {
	const char *name;
	unsigned int inks;
	u32 pixel;
	u8 ink;
	int per_mille;
} share_cases[] = {
	{ "grey 64", KW, 0x404040, EPAPER_WHITE, 92 },
	{ "grey 128", KW, 0x808080, EPAPER_WHITE, 309 },
	{ "grey 188", KW, 0xbcbcbc, EPAPER_WHITE, 598 },
	{ "red", KW, 0xff0000, EPAPER_WHITE, 306 },
	{ "green", KW, 0x00ff00, EPAPER_WHITE, 779 },
	{ "blue", KW, 0x0000ff, EPAPER_WHITE, 125 },
	{ "grey 128 between two greys", GREYS, 0x808080, EPAPER_LIGHT_GREY, 444 },
	{ "grey 128 beside red", KWR, 0x808080, EPAPER_WHITE, 309 },
	{ "grey 240 among seven", SEVEN, 0xf0f0f0, EPAPER_WHITE, 903 },
};

KUNIT_ARRAY_PARAM_DESC(share, share_cases, name);

static void dots_cover_their_share(struct kunit *test)
{
	const struct share_case *param = test->param_value;
	struct canvas *canvas = canvas_for(test, param->inks);
	unsigned int mode;

	memset32(canvas->pixels, param->pixel, AREA);
	for (mode = EPAPER_DITHER_ORDERED; mode <= EPAPER_DITHER_DIFFUSION; mode++) {
		int per_mille;

		convert(canvas, mode);
		per_mille = count_ink(canvas, param->ink) * 1000 / AREA;
		KUNIT_EXPECT_LE_MSG(test, abs(per_mille - param->per_mille), 8, "%s gives %d",
				    epaper_dither_names[mode], per_mille);
	}
}

static const struct fill_case {
	const char *name;
	unsigned int inks;
	u32 color;
	/* The inks that must have a share, and those that may */
	unsigned int needed, allowed;
} fill_cases[] = {
	{ "grey", SIX, 0x808080, KW, KW },
	{ "dark grey", SIX, 0x1c1c1c, KW, KW },
	{ "the top byte is no colour", SIX, 0xff808080, KW, KW },
	{ "grey among four", GREYS, 0x808080, GREYS & ~KW, GREYS & ~KW },
	{ "green ink", SIX, 0x00ff00, BIT(EPAPER_GREEN), BIT(EPAPER_GREEN) },
	{ "orange", SIX, 0xf97316, KWYR & ~KW, KWYR },
	{ "leaf", SIX, 0x6b8e23, BIT(EPAPER_GREEN), KWY | BIT(EPAPER_GREEN) },
	{ "sky", SIX, 0x87ceeb, BIT(EPAPER_BLUE), KW | BIT(EPAPER_GREEN) | BIT(EPAPER_BLUE) },
	{ "purple", SIX, 0xa030c0, BIT(EPAPER_RED) | BIT(EPAPER_BLUE), KWR | BIT(EPAPER_BLUE) },
	{ "pink beside red", KWR, 0xffc0cb, BIT(EPAPER_RED) | BIT(EPAPER_WHITE), KWR },
	{ "teal beside red", KWR, 0x20a0a0, KW, KW },
};

KUNIT_ARRAY_PARAM_DESC(fill, fill_cases, name);

static void a_fill_takes_the_inks_beside_its_hue(struct kunit *test)
{
	const struct fill_case *param = test->param_value;
	struct canvas *canvas = canvas_for(test, param->inks);
	unsigned int ink, used = 0, sum = 0;
	struct epaper_mix mix;

	convert(canvas, EPAPER_DITHER_AUTO);
	epaper_mix_of(canvas->dither, param->color, &mix);
	for (ink = 0; ink < EPAPER_INK_COUNT; ink++) {
		used |= mix.share[ink] ? BIT(ink) : 0;
		sum += mix.share[ink];
	}
	KUNIT_EXPECT_EQ(test, sum, EPAPER_ONE);
	KUNIT_EXPECT_EQ(test, used & param->needed, param->needed);
	KUNIT_EXPECT_EQ(test, used & ~param->allowed, 0);
}

static const struct look_case {
	const char *name;
	unsigned int inks;
	int tone;
	/* Ink N looks like default ink N, masked by @keep and then flipped by @flip. */
	u32 keep, flip;
} look_cases[] = {
	{ "mono", KW, 0, ~0, 0 },
	{ "four greys, lightest", GREYS, EPAPER_ADJUST_MAX, ~0, 0 },
	{ "red, darkest", KWR, -EPAPER_ADJUST_MAX, ~0, 0 },
	{ "yellow", KWY, 0, ~0, 0 },
	{ "yellow and red", KWYR, 30, ~0, 0 },
	{ "six colours", SIX, -30, ~0, 0 },
	{ "seven colours, lightest", SEVEN, EPAPER_ADJUST_MAX, ~0, 0 },
	{ "inks that all look alike", SEVEN, 0, 0, 0x808080 },
	{ "black lighter than white", SEVEN, 0, ~0, 0xffffff },
	{ "inks of the wrong hues", SEVEN, 0, ~0, 0x402060 },
};

KUNIT_ARRAY_PARAM_DESC(look, look_cases, name);

static struct canvas *noisy_canvas(struct kunit *test)
{
	const struct look_case *param = test->param_value;
	struct canvas *canvas = canvas_for(test, param->inks);
	const u32 *usual = epaper_default_ink_colors(param->inks);
	unsigned int ink;

	canvas->look.tone = param->tone;
	for (ink = 0; ink < EPAPER_INK_COUNT; ink++)
		canvas->look.colors[ink] = (usual[ink] & param->keep) ^ param->flip;
	fill_with_noise(canvas);
	return canvas;
}

/* Every third pixel names an ink and every third is grey, with noise between. */
static void guarantees_hold_amid_noise(struct kunit *test)
{
	struct canvas *canvas = noisy_canvas(test);
	unsigned int inks = canvas->look.inks, mode, i;
	unsigned int for_greys = inks == SIX ? inks : inks & GREYS;

	for (i = 0; i + 1 < AREA; i += 3) {
		canvas->pixels[i] = epaper_ink_nominal[i / 3 % EPAPER_INK_COUNT];
		canvas->pixels[i + 1] = (u8)i * 0x010101;
	}

	for (mode = 0; mode < EPAPER_DITHER_COUNT; mode++) {
		convert(canvas, mode);
		for (i = 0; i + 2 < AREA; i += 3) {
			u8 named = i / 3 % EPAPER_INK_COUNT;

			if (inks & BIT(named))
				KUNIT_ASSERT_EQ(test, canvas->inks[i], named);
			KUNIT_ASSERT_TRUE(test, BIT(canvas->inks[i + 1]) & for_greys);
			KUNIT_ASSERT_TRUE(test, BIT(canvas->inks[i + 2]) & inks);
		}
	}
}

static void ordered_parts_match_the_whole(struct kunit *test)
{
	const unsigned int x = 13, width = 21;
	struct canvas *canvas = noisy_canvas(test);
	unsigned int y;

	convert(canvas, EPAPER_DITHER_ORDERED);
	convert_area(canvas, canvas->again, DRM_RECT_INIT(x, 7, width, 23));
	for (y = 7; y < 30; y++)
		KUNIT_ASSERT_MEMEQ(test, &canvas->again[y * SIDE + x], &canvas->inks[y * SIDE + x],
				   width);
}

static void diffusion_forgets_the_last_picture(struct kunit *test)
{
	struct canvas *canvas = noisy_canvas(test);

	convert(canvas, EPAPER_DITHER_DIFFUSION);
	convert_area(canvas, canvas->again, DRM_RECT_INIT(0, 0, SIDE, SIDE));
	KUNIT_EXPECT_MEMEQ(test, &canvas->again[0], &canvas->inks[0], AREA);
}

/* Whole rows go through NEON where there is any, and half rows never do. */
static void neon_agrees_with_plain_c(struct kunit *test)
{
	struct canvas *canvas = canvas_for(test, KW);
	struct rnd_state random;
	int x;

	static_assert(SIDE >= EPAPER_NEON_MIN_PIXELS && SIDE / 2 < EPAPER_NEON_MIN_PIXELS);
	prandom_seed_state(&random, 1);
	for (canvas->look.tone = -100; canvas->look.tone <= 100; canvas->look.tone += 25) {
		prandom_bytes_state(&random, canvas->pixels, sizeof(canvas->pixels));
		convert(canvas, EPAPER_DITHER_NONE);
		for (x = 0; x < SIDE; x += SIDE / 2)
			convert_area(canvas, canvas->again, DRM_RECT_INIT(x, 0, SIDE / 2, SIDE));
		KUNIT_ASSERT_MEMEQ(test, &canvas->again[0], &canvas->inks[0], AREA);
	}
	KUNIT_EXPECT_EQ(test, epaper_neon_row(EPAPER_NEON_THRESHOLD, canvas->inks, canvas->pixels,
					      SIDE, 128),
			IS_ENABLED(CONFIG_ARM64) ? SIDE : 0);
}

static struct kunit_case dither_cases[] = {
	KUNIT_CASE_PARAM(none_takes_the_expected_ink, nearest_gen_params),
	KUNIT_CASE_PARAM(dots_cover_their_share, share_gen_params),
	KUNIT_CASE_PARAM(a_fill_takes_the_inks_beside_its_hue, fill_gen_params),
	KUNIT_CASE_PARAM(guarantees_hold_amid_noise, look_gen_params),
	KUNIT_CASE_PARAM(ordered_parts_match_the_whole, look_gen_params),
	KUNIT_CASE_PARAM(diffusion_forgets_the_last_picture, look_gen_params),
	KUNIT_CASE(neon_agrees_with_plain_c),
	{ }
};

static struct kunit_suite dither_suite = {
	.name = "epaper-dither",
	.test_cases = dither_cases,
};

kunit_test_suite(dither_suite);
