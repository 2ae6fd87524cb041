// SPDX-License-Identifier: GPL-2.0-only
/* The parser of panel files, on a file laid out by hand from the manual. */

#include <kunit/test.h>

#include "panels/file/parse.h"

static const u8 sample[266] = {
	'E', 'P', 'D', 'P', 'A', 'N', 'E', 'L', 1,
	[20] = 't', 'i', 'n', 'y',
	[84] = 'u', 'c', '8', '1', '5', '9',
	[100] = 0x80, 0x02, 0x80, 0x01, 0, 0, 163, 0, 98, 0, 0x07, 0,
	[112] = 1, 4, 0xfb, 40, 180, 0, 0, 0, 0x80, 0x51, 0x01, 0,
	[124] = 0x02, 0x02, 0, 0x60, [135] = 0xe0,
	[136] = 0x88, 0x13, 0, 0, 0,
	/* Each sequence ends with four zeros, which are left out here. */
	[156] = 2, 0, 0, 0,  3, 0, 0x2c, 0x01,
	[168] = 1, 0x02, 0, 0,  4, 0, 0, 0,
	[180] = 1, 0x07, 1, 0, 0xa5,
	[193] = 10, 0x10, 9, 0, 0, 3, 4, 0, 0, 0, 0, 0, 0,
	1, 0x04, 0, 0,  1, 0x12, 0, 0,  5, 0, 0, 0,  1, 0x02, 0, 0,
};

static void seal(u8 *file, size_t size)
{
	struct epaper_file_header *header = (void *)file;

	if (size < sizeof(*header))
		return;
	header->size = cpu_to_le32(size);
	header->checksum = cpu_to_le32(epaper_file_checksum(file, size));
}

/* The sample, cut or padded to exactly @size bytes so that KASAN sees any overrun. */
static u8 *copy_sample(struct kunit *test, size_t size)
{
	u8 *file = kunit_kzalloc(test, size, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, file);
	memcpy(file, sample, min(size, sizeof(sample)));
	seal(file, size);
	return file;
}

static const char *parse(struct kunit *test, const u8 *file, size_t size)
{
	struct epaper_refusal *refusal = kunit_kzalloc(test, sizeof(*refusal), GFP_KERNEL);
	struct epaper_loaded_panel *loaded = test->priv;
	int ret;

	KUNIT_ASSERT_NOT_NULL(test, refusal);
	memset(loaded, 0, sizeof(*loaded));
	ret = epaper_file_parse(loaded, file, size, refusal);
	KUNIT_EXPECT_EQ(test, ret, refusal->text[0] ? -EINVAL : 0);
	return refusal->text;
}

static void sample_is_read(struct kunit *test)
{
	const struct epaper_loaded_panel *loaded = test->priv;
	const struct epaper_panel *panel = &loaded->panel;
	u8 *file = copy_sample(test, sizeof(sample));

	KUNIT_ASSERT_STREQ(test, parse(test, file, sizeof(sample)), "");
	memset(file, 0xff, sizeof(sample));

	KUNIT_EXPECT_STREQ(test, panel->name, "tiny");
	KUNIT_EXPECT_PTR_EQ(test, panel->controller, &epaper_uc8159);
	KUNIT_EXPECT_EQ(test, panel->width, 640);
	KUNIT_EXPECT_EQ(test, panel->height, 384);
	KUNIT_EXPECT_TRUE(test, panel->gates_reversed);
	KUNIT_EXPECT_EQ(test, panel->inks, EPAPER_MONO | BIT(EPAPER_RED));
	KUNIT_EXPECT_EQ(test, panel->min_celsius, -5);
	KUNIT_EXPECT_EQ(test, panel->max_interval_s, 86400);
	KUNIT_EXPECT_EQ(test, panel->border[EPAPER_BORDER_FLOATING], 0xe0);
	KUNIT_EXPECT_EQ(test, panel->init[1].count, 300);
	KUNIT_EXPECT_EQ(test, panel->sleep->data[0], 0xa5);
	KUNIT_EXPECT_EQ(test, panel->full[EPAPER_NORMAL].duration_ms, 5000);
	KUNIT_EXPECT_EQ(test, panel->full[EPAPER_NORMAL].draw->data[EPAPER_RED], 4);
	KUNIT_EXPECT_NULL(test, panel->partial.draw);
}

static void any_other_length_is_refused(struct kunit *test)
{
	size_t size;

	for (size = 1; size < sizeof(sample); size++)
		KUNIT_EXPECT_STRNEQ(test, parse(test, copy_sample(test, size), size), "");

	size = sizeof(sample) + 4;
	KUNIT_EXPECT_STREQ(test, parse(test, copy_sample(test, size), size),
			   "4 bytes follow the last sequence");
}

static void room_is_bounded(struct kunit *test)
{
	size_t size = 20000, at;
	u8 *file = copy_sample(test, size);

	for (at = 156; at < size; at += 4)
		memcpy(file + at, "\4\0\0", 4);
	seal(file, size);
	KUNIT_EXPECT_STREQ(test, parse(test, file, size), "more than 512 steps in all");

	memcpy(file + 156, "\x01\x20\x01\x40", 4);
	seal(file, size);
	KUNIT_EXPECT_STREQ(test, parse(test, file, size), "more than 16384 bytes of data in all");
}

static const struct byte_case {
	const char *name;
	unsigned int offset;
	u8 value;
	const char *message;
} byte_cases[] = {
	{ "magic", 0, 'e', "not a compiled panel file" },
	{ "version", 8, 3, "format version 3 is unknown" },
	{ "size", 15, 1, "but should have" },
	{ "checksum", 16, 0, "wrong checksum" },
	{ "endless name", 83, 'x', "a name is too long" },
	{ "controller", 89, '8', "unknown controller \"uc8158\"" },
	{ "ink", 111, 2, "unknown ink" },
	{ "panel flag", 112, 0x80, "unknown flags" },
	{ "border", 125, 4, "unknown ink or border" },
	{ "waveform flag", 145, 0x80, "fast: unknown flags" },
	{ "kind", 160, 12, "init, step 2: unknown kind of step" },
	{ "reset with a count", 158, 1, "an unused field" },
	{ "long data", 183, 1, "sleep, step 1: its data runs past" },
	{ "short plane", 195, 8, "a code for each ink" },
	{ "the check runs", 169, 0xa1, "power-off, step 1: command A1 is forbidden" },
};

KUNIT_ARRAY_PARAM_DESC(byte, byte_cases, name);

static void wrong_byte_is_named(struct kunit *test)
{
	const struct byte_case *c = test->param_value;
	u8 *file = copy_sample(test, sizeof(sample));
	const char *text;

	file[c->offset] = c->value;
	if (c->offset >= sizeof(struct epaper_file_header))
		seal(file, sizeof(sample));
	text = parse(test, file, sizeof(sample));
	KUNIT_EXPECT_NOT_NULL_MSG(test, strstr(text, c->message), "%s", text);
}

static int firmware_init(struct kunit *test)
{
	test->priv = kunit_kzalloc(test, sizeof(struct epaper_loaded_panel), GFP_KERNEL);
	return test->priv ? 0 : -ENOMEM;
}

static struct kunit_case firmware_tests[] = {
	KUNIT_CASE(sample_is_read),
	KUNIT_CASE(any_other_length_is_refused),
	KUNIT_CASE(room_is_bounded),
	KUNIT_CASE_PARAM(wrong_byte_is_named, byte_gen_params),
	{}
};

static struct kunit_suite firmware_suite = {
	.name = "epaper-firmware",
	.init = firmware_init,
	.test_cases = firmware_tests,
};

kunit_test_suite(firmware_suite);
