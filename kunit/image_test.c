// SPDX-License-Identifier: GPL-2.0-only

#include <kunit/test.h>
#include <linux/prandom.h>

#include <drm/drm_fourcc.h>

#include "convert/format.h"
#include "convert/image.h"
#include "convert/ink.h"

/* Letters stand for the inks in their order; rows are padded with white. */
static struct epaper_image image_of(struct kunit *test, unsigned int width, const char *text)
{
	static const char letters[] = "kwrygbodl";
	struct epaper_image image = { .width = width, .height = strlen(text) / width };
	unsigned int i;

	image.inks = kunit_kmalloc(test, epaper_image_size(&image), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, image.inks);
	memset(image.inks, EPAPER_WHITE, epaper_image_size(&image));
	for (i = 0; text[i]; i++)
		image.inks[i / width * epaper_image_stride(&image) + i % width] =
			strchr(letters, text[i]) - letters;
	return image;
}

static const struct pack_case {
	const char *name;
	unsigned int width;
	const char *picture;
	unsigned int inks;
	u8 codes[EPAPER_INK_COUNT];
	unsigned int bits;
	const char *plane;
} pack_cases[] = {
	{ "leftmost is the top bit", 8, "wkkkkkww", 0x3, { 0, 1 }, 1, "83" },
	{ "one pixel", 1, "k", 0x3, { 0, 1 }, 1, "7f" },
	{ "odd width", 11, "kkkkwwwwkwkwkkkkkkkkkk", 0x3, { 0, 1 }, 1, "0f5f801f" },
	{ "colour plane", 8, "kwrrwkrk", 0x7, { 1, 1, 0 }, 1, "cd" },
	{ "four colours", 5, "kwyrk", 0xf, { 0, 1, 3, 2 }, 2, "1b15" },
	{ "three-bit codes", 3, "wkk", 0x3, { 0, 3 }, 4, "30033333" },
	{ "seven colours", 7, "kwgbryo", 0x7f, { 0, 1, 4, 5, 2, 3, 6 }, 4, "01234561" },
	{ "greys", 4, "kdlw", 0x183, { [EPAPER_WHITE] = 1, [EPAPER_DARK_GREY] = 1 }, 1, "5f" },
};

KUNIT_ARRAY_PARAM_DESC(pack, pack_cases, name);

static void expect_plane(struct kunit *test, const struct pack_case *c, unsigned int width)
{
	struct epaper_image image = image_of(test, c->width, c->picture);
	struct drm_rect all = DRM_RECT_INIT(0, 0, width, image.height);
	char hex[32];
	u8 plane[8];
	int len;

	len = epaper_image_pack(plane, &image, &all, c->inks, c->codes, c->bits);
	snprintf(hex, sizeof(hex), "%*phN", len, plane);
	KUNIT_EXPECT_STREQ(test, hex, c->plane);
}

static void image_packs(struct kunit *test)
{
	const struct pack_case *c = test->param_value;

	expect_plane(test, c, ALIGN(c->width, 8));
}

/* Rows that are padded only to a whole byte, as a panel with tight-rows takes them. */
static const struct pack_case tight_cases[] = {
	{ "four bits, two inks", 6, "wkkwkwkwwkwk", 0x3, { 0, 3 }, 4, "300303033030" },
	{ "four bits, four inks", 2, "ryyw", 0xf, { 0, 1, 3, 2 }, 4, "3221" },
	{ "four bits, six inks", 5, "kwgbr", 0x3f, { 0, 1, 3, 2, 6, 5 }, 4, "016531" },
	{ "four bits, a word and a pair", 10, "kwgbrybgwr", 0x3f, { 0, 1, 3, 2, 6, 5 }, 4,
	  "0165325613" },
	{ "two bits", 3, "rykwwr", 0xf, { 0, 1, 3, 2 }, 2, "e15d" },
};

KUNIT_ARRAY_PARAM_DESC(tight, tight_cases, name);

static void image_packs_tight_rows(struct kunit *test)
{
	const struct pack_case *c = test->param_value;

	expect_plane(test, c, ALIGN(c->width, 8 / c->bits));
}

static const struct turn_case {
	const char *name;
	struct epaper_orientation orientation;
	const char *glass;
} turn_cases[] = {
	/* The client's picture is "kwr" above "ygb". */
	{ "0", { 0 }, "kwrygb" },
	{ "90", { 90 }, "ykgwbr" },
	{ "180", { 180 }, "bgyrwk" },
	{ "270", { 270 }, "rbwgky" },
	{ "mirrored", { 0, true }, "rwkbgy" },
	{ "upside down at 90", { 90, false, true }, "kywgrb" },
};

KUNIT_ARRAY_PARAM_DESC(turn, turn_cases, name);

static void image_turns(struct kunit *test)
{
	const struct turn_case *c = test->param_value;
	unsigned int width = c->orientation.rotation % 180 ? 2 : 3;
	struct epaper_image glass = image_of(test, width, "oooooo");
	struct epaper_image expected = image_of(test, width, c->glass);
	struct epaper_image client = image_of(test, 3, "kwrygb");

	epaper_image_put_row(&glass, &c->orientation, client.inks, 0, 0, 3);
	epaper_image_put_row(&glass, &c->orientation, client.inks + 8, 0, 1, 1);
	epaper_image_put_row(&glass, &c->orientation, client.inks + 9, 1, 1, 2);
	KUNIT_EXPECT_MEMEQ(test, glass.inks, expected.inks, epaper_image_size(&glass));
}

static void image_compare_finds_every_difference(struct kunit *test)
{
	struct epaper_image a = { .width = 37, .height = 9 }, b = a;
	struct rnd_state random;
	int round;

	a.inks = kunit_kzalloc(test, epaper_image_size(&a), GFP_KERNEL);
	b.inks = kunit_kzalloc(test, epaper_image_size(&b), GFP_KERNEL);
	KUNIT_ASSERT_TRUE(test, a.inks && b.inks);
	prandom_seed_state(&random, 1);

	for (round = 0; round < 200; round++) {
		int left = 99, top = 99, right = 0, bottom = 0, count = 0, n;
		struct drm_rect area = DRM_RECT_INIT(0, 0, 37, 9);

		memset(b.inks, 0, epaper_image_size(&b));
		for (n = 0; n <= round % 20; n++) {
			int x = prandom_u32_state(&random) % 37, y = prandom_u32_state(&random) % 9;
			u8 ink = 1 + prandom_u32_state(&random) % (EPAPER_INK_LIMIT - 1);

			count += !b.inks[y * 40 + x];
			b.inks[y * 40 + x] = ink;
			left = min(left, x & ~7);
			right = max(right, (x | 7) + 1);
			top = min(top, y);
			bottom = max(bottom, y + 1);
		}
		KUNIT_ASSERT_EQ(test, epaper_image_compare(&a, &b, &area), count);
		KUNIT_ASSERT_MEMEQ(test, &area, &((struct drm_rect){ left, top, right, bottom }),
				   sizeof(area));
	}
}

static const struct format_case {
	const char *name;
	u32 format;
	unsigned int x;
	u8 row[16];
	u32 pixels[3];
} format_cases[] = {
	{ "XRGB8888", DRM_FORMAT_XRGB8888, 1, { [4] = 1, 2, 3, 0, 0xff, 0, 0, 0, 0, 0, 0xff, 0 },
	  { 0x030201, 0x0000ff, 0xff0000 } },
	{ "RGB565", DRM_FORMAT_RGB565, 1, { [2] = 0xff, 0xff, 0xe0, 0x07, 0x10, 0x84 },
	  { 0xffffff, 0x00ff00, 0x848284 } },
	{ "R8", DRM_FORMAT_R8, 3, { [3] = 0x00, 0x55, 0xff }, { 0x000000, 0x555555, 0xffffff } },
	{ "R1 across a byte", DRM_FORMAT_R1, 14, { [1] = 0x02, 0x80 }, { 0xffffff, 0, 0xffffff } },
};

KUNIT_ARRAY_PARAM_DESC(format, format_cases, name);

static void format_expands_with_an_odd_pitch(struct kunit *test)
{
	const struct format_case *c = test->param_value;
	u8 memory[19 * 2 + sizeof(c->row)] = {};
	struct epaper_source source = {
		.map = IOSYS_MAP_INIT_VADDR(memory), .pitch = 19, .format = c->format, .x = 1,
		.y = 1,
	};
	u32 pixels[3], scratch[3];

	memcpy(memory + 19 * 2, c->row, sizeof(c->row));
	epaper_source_read_row(&source, pixels, scratch, c->x - 1, 1, 3);
	KUNIT_EXPECT_MEMEQ(test, pixels, c->pixels, sizeof(pixels));
}

/* The row is long enough for NEON, and ends in pixels that it leaves. */
static void format_gives_the_lumas_of_its_colours(struct kunit *test)
{
	const struct format_case *c = test->param_value;
	const unsigned int count = 333;
	u32 *memory = kunit_kcalloc(test, 4 * count, sizeof(u32), GFP_KERNEL);
	struct epaper_source source = { .map = IOSYS_MAP_INIT_VADDR(memory), .format = c->format };
	u32 *pixels = memory + count, *scratch = pixels + count;
	u8 *lumas = (u8 *)(scratch + count);
	struct rnd_state random;
	unsigned int i;

	KUNIT_ASSERT_NOT_NULL(test, memory);
	prandom_seed_state(&random, 1);
	prandom_bytes_state(&random, memory, count * sizeof(u32));
	epaper_source_read_row(&source, pixels, scratch, 3, 0, count - 3);
	epaper_source_read_lumas(&source, lumas, scratch, 3, 0, count - 3);
	for (i = 0; i < count - 3; i++) {
		u8 red = pixels[i] >> 16, green = pixels[i] >> 8, blue = pixels[i];
		int error = 1000 * lumas[i] - (299 * red + 587 * green + 114 * blue);

		/* ITU-R BT.601, less rounding; a grey is exact. */
		KUNIT_ASSERT_LE(test, abs(error), red == green && green == blue ? 0 : 1500);
	}
}

static struct kunit_case image_tests[] = {
	KUNIT_CASE_PARAM(format_gives_the_lumas_of_its_colours, format_gen_params),
	KUNIT_CASE_PARAM(image_packs, pack_gen_params),
	KUNIT_CASE_PARAM(image_packs_tight_rows, tight_gen_params),
	KUNIT_CASE_PARAM(image_turns, turn_gen_params),
	KUNIT_CASE(image_compare_finds_every_difference),
	KUNIT_CASE_PARAM(format_expands_with_an_odd_pitch, format_gen_params),
	{}
};

static struct kunit_suite image_suite = {
	.name = "epaper-image",
	.test_cases = image_tests,
};

kunit_test_suite(image_suite);
