// SPDX-License-Identifier: GPL-2.0-only

#include <kunit/test.h>
#include <linux/prandom.h>

#include <drm/drm_fourcc.h>

#include "refresh/frame/frame.h"

/* Neither is a whole number of tiles, and the width is enough for NEON. */
#define WIDTH	99
#define HEIGHT	51
#define STEPS	40

struct screen {
	struct epaper_frame frame;
	struct epaper_image image;
};

static void release_frame(void *frame)
{
	epaper_frame_release(frame);
}

static struct screen *screen_for(struct kunit *test, unsigned int inks)
{
	struct screen *screen = kunit_kzalloc(test, sizeof(*screen), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, screen);
	screen->image = (struct epaper_image){ .width = WIDTH, .height = HEIGHT };
	screen->image.inks = kunit_kzalloc(test, epaper_image_size(&screen->image), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, screen->image.inks);
	KUNIT_ASSERT_EQ(test, epaper_frame_init(&screen->frame, WIDTH, HEIGHT, inks,
						&(struct epaper_orientation){}), 0);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, release_frame, &screen->frame), 0);
	return screen;
}

static void show(struct screen *screen, const struct epaper_look *look, __le32 *pixels)
{
	struct epaper_source source = {
		.map = IOSYS_MAP_INIT_VADDR(pixels),
		.pitch = WIDTH * sizeof(*pixels),
		.format = DRM_FORMAT_XRGB8888,
	};
	struct epaper_situation situation = {};
	struct drm_rect none = {};

	mutex_lock(&screen->frame.lock);
	epaper_frame_store(&screen->frame, &source, &DRM_RECT_INIT(0, 0, WIDTH, HEIGHT), &none);
	mutex_unlock(&screen->frame.lock);
	epaper_frame_set_look(&screen->frame, look, false);
	epaper_frame_survey(&screen->frame, 0, &situation);
	if (situation.unconverted)
		epaper_frame_convert(&screen->frame, &screen->image);
}

/* Draws a fill, a scribble like text, a patch of noise or one pixel. */
static void scribble(__le32 *pixels, struct rnd_state *random)
{
	static const u32 colors[] = { 0, 0xffffff, 0xf3f4f6, 0x222222, 0xb0b0b0, 0x2563eb };
	enum { FILL, TEXT, NOISE, PIXEL, KINDS } kind = prandom_u32_state(random) % KINDS;
	static const int sides[KINDS] = { [FILL] = 40, [TEXT] = 14, [NOISE] = 12, [PIXEL] = 1 };
	u32 color = colors[prandom_u32_state(random) % ARRAY_SIZE(colors)];
	struct drm_rect area;
	int x, y;

	area.x1 = prandom_u32_state(random) % WIDTH;
	area.y1 = prandom_u32_state(random) % HEIGHT;
	area.x2 = min(area.x1 + sides[kind], WIDTH);
	area.y2 = min(area.y1 + sides[kind], HEIGHT);
	for (y = area.y1; y < area.y2; y++) {
		for (x = area.x1; x < area.x2; x++) {
			u32 chance = prandom_u32_state(random);

			if (kind != TEXT || chance % 4 == 0)
				pixels[y * WIDTH + x] = cpu_to_le32(kind == NOISE ? chance : color);
		}
	}
}

static const struct glass_case {
	const char *name;
	unsigned int inks;
} glass_cases[] = {
	{ "black and white", EPAPER_MONO },
	{ "with red and blue", EPAPER_MONO | BIT(EPAPER_RED) | BIT(EPAPER_BLUE) },
	{ "sixteen greys", EPAPER_SIXTEEN_GREYS },
};

KUNIT_ARRAY_PARAM_DESC(glass, glass_cases, name);

static void auto_has_no_history(struct kunit *test)
{
	const struct glass_case *param = test->param_value;
	struct epaper_look look = { .mode = EPAPER_DITHER_AUTO, .inks = param->inks };
	struct screen *patched = screen_for(test, look.inks), *whole = screen_for(test, look.inks);
	__le32 *pixels = kunit_kcalloc(test, WIDTH * HEIGHT, sizeof(*pixels), GFP_KERNEL);
	struct rnd_state random;
	unsigned int step;

	KUNIT_ASSERT_NOT_NULL(test, pixels);
	memcpy(look.colors, epaper_default_ink_colors(look.inks), sizeof(look.colors));
	prandom_seed_state(&random, 1);
	show(patched, &look, pixels);

	for (step = 0; step < STEPS; step++) {
		scribble(pixels, &random);
		epaper_frame_damage_all(&whole->frame);
		show(whole, &look, pixels);
		show(patched, &look, pixels);
		KUNIT_ASSERT_MEMEQ(test, patched->image.inks, whole->image.inks,
				   epaper_image_size(&whole->image));
	}
}

static void greys_between_distant_changes_are_left_alone(struct kunit *test)
{
	struct epaper_look look = { .mode = EPAPER_DITHER_AUTO, .inks = EPAPER_SIXTEEN_GREYS };
	__le32 *pixels = kunit_kcalloc(test, WIDTH * HEIGHT, sizeof(*pixels), GFP_KERNEL);
	struct screen *screen = screen_for(test, look.inks);
	size_t last = (HEIGHT - 1) * epaper_image_stride(&screen->image) + WIDTH - 1;
	u8 *inks = screen->image.inks;

	KUNIT_ASSERT_NOT_NULL(test, pixels);
	show(screen, &look, pixels);
	memset(inks, EPAPER_RED, last);
	pixels[0] = cpu_to_le32(0x111111);
	pixels[WIDTH * HEIGHT - 1] = cpu_to_le32(0xeeeeee);
	show(screen, &look, pixels);

	KUNIT_EXPECT_EQ(test, inks[0], EPAPER_GREY_INK(1));
	KUNIT_EXPECT_EQ(test, inks[last], EPAPER_GREY_INK(14));
	KUNIT_EXPECT_NULL(test, memchr_inv(inks + 1, EPAPER_RED, last - 1));
}

static struct kunit_case frame_cases[] = {
	KUNIT_CASE(greys_between_distant_changes_are_left_alone),
	KUNIT_CASE_PARAM(auto_has_no_history, glass_gen_params),
	{ }
};

static struct kunit_suite frame_suite = {
	.name = "epaper-frame",
	.test_cases = frame_cases,
};

kunit_test_suite(frame_suite);
