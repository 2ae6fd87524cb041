// SPDX-License-Identifier: GPL-2.0-only

#include "controllers/sequence.h"
#include "fake_bus.h"

static const struct sequence_case {
	const char *name;
	const struct epaper_step *steps;
	unsigned int fail_at;
	const char *log;
	int ret;
} sequence_cases[] = {
	{ "no table", NULL, 0, "" },
	{ "in order",
	  EPAPER_SEQUENCE(EPAPER_RESET, EPAPER_SET(0x01, 0xc7, 0, 0), EPAPER_DO(0x20), EPAPER_WAIT),
	  0, "R 01(c70000) 20 W" },
	{ "command zero is not the end", EPAPER_SEQUENCE(EPAPER_SET(0x00, 0x0f), EPAPER_DO(0x04)),
	  0, "00(0f) 04" },
	{ "waveforms are padded", EPAPER_SEQUENCE(EPAPER_TABLE(0x32, 5, 0xaa, [3] = 0xbb)),
	  0, "32(aa0000bb00)" },
	{ "a failed command ends it",
	  EPAPER_SEQUENCE(EPAPER_DO(0x04), EPAPER_DO(0x12), EPAPER_DO(0x02)), 2, "04 12", -EIO },
	{ "a failed wait ends it", EPAPER_SEQUENCE(EPAPER_WAIT, EPAPER_DO(0x12)), 1, "W", -EIO },
	{ "a plane needs a caller",
	  EPAPER_SEQUENCE(EPAPER_PLANE(0x10, [EPAPER_WHITE] = 1), EPAPER_DO(0x12)), 0, "",
	  -EINVAL },
};

KUNIT_ARRAY_PARAM_DESC(sequence, sequence_cases, name);

static void sequence_runs(struct kunit *test)
{
	const struct sequence_case *c = test->param_value;
	struct fake_bus *fake = fake_bus_new(test);

	fake->fail_at = c->fail_at;
	KUNIT_EXPECT_EQ(test, epaper_sequence_run(&fake->bus, c->steps, NULL, NULL), c->ret);
	KUNIT_EXPECT_STREQ(test, fake->log, c->log);
}

static int send_white(void *bus, const struct epaper_step *step)
{
	return epaper_bus_command(bus, step->command, step->data[EPAPER_WHITE]);
}

static void sequence_hands_other_steps_back(struct kunit *test)
{
	const struct epaper_step *steps = EPAPER_SEQUENCE
		(EPAPER_DO(0x91), EPAPER_PLANE(0x10, [EPAPER_WHITE] = 3), EPAPER_DO(0x92));
	struct fake_bus *fake = fake_bus_new(test);

	KUNIT_EXPECT_EQ(test, epaper_sequence_run(&fake->bus, steps, send_white, &fake->bus), 0);
	KUNIT_EXPECT_STREQ(test, fake->log, "91 10(03) 92");
}

static void sequence_delays(struct kunit *test)
{
	ktime_t start = ktime_get();

	epaper_sequence_run(&fake_bus_new(test)->bus, EPAPER_SEQUENCE(EPAPER_DELAY(300)), NULL,
			    NULL);
	KUNIT_EXPECT_GE(test, ktime_ms_delta(ktime_get(), start), 300);
}

static struct kunit_case sequence_tests[] = {
	KUNIT_CASE_PARAM(sequence_runs, sequence_gen_params),
	KUNIT_CASE(sequence_hands_other_steps_back),
	KUNIT_CASE(sequence_delays),
	{}
};

static struct kunit_suite sequence_suite = {
	.name = "epaper-sequence",
	.test_cases = sequence_tests,
};

kunit_test_suite(sequence_suite);
