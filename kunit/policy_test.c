// SPDX-License-Identifier: GPL-2.0-only

#include <kunit/test.h>

#include "refresh/policy/policy.h"

#define T0		1000000
#define DAY		86400000

/* Like gdeh0154d27, and like gdew075t8 without and with its windowed refresh. */
static const struct epaper_rules quick = {
	.partial = 1, .full_after = 5, .full_threshold = 35, .sleep_delay = 300,
};

static const struct epaper_rules calm = {
	.partial = 1, .full_after = EPAPER_BY_GHOSTS, .full_after_pages = 5, .full_threshold = 35,
};

static const struct epaper_rules slow = { .min_interval = 180, .max_interval = 86400 };

static const struct epaper_rules windowed = {
	.partial = 1, .full_after = 5, .full_threshold = 35, .max_interval = 86400,
};

#define PAGE		.changed = 9, .zones = U32_MAX
#define FRAME		.have_frame = true
#define READY		FRAME, .awake = true, .partial_needs_ram = true, .ram_matches = true
#define QUICK		FRAME, .defers_greys = true
#define LACKING(when)	{ .deferred = { .zones = 1, .since[0] = when } }
#define REST(until)	{ EPAPER_NO_ACTION, until }

/* The last refresh, a full one unless said otherwise, ended at T0. The panel has 100 pixels. */
static const struct policy_case {
	const char *name;
	const struct epaper_rules *rules;
	struct epaper_history history;
	s64 elapsed;
	struct epaper_situation situation;
	struct epaper_decision decision;
} policy_cases[] = {
	{ "no frame, no drawing", &slow, {}, 2 * DAY, { .needs_full = true }, REST(EPAPER_NEVER) },
	{ "unknown glass", &quick, {}, 0, { READY, .needs_full = true }, { EPAPER_FULL } },
	{ "small change", &quick, {}, 0, { READY, .changed = 35 }, { EPAPER_PARTIAL } },
	{ "large change", &quick, {}, 0, { READY, .changed = 36 }, { EPAPER_FULL } },
	{ "fifth partial", &quick, { .ghosts.partials = 4 }, 0, { READY, .changed = 1 },
	  { EPAPER_PARTIAL } },
	{ "sixth is full", &quick, { .ghosts.partials = 5 }, 0, { READY, .changed = 1 },
	  { EPAPER_FULL } },
	{ "RAM lost", &quick, {}, 0, { FRAME, .partial_needs_ram = true, .changed = 1 },
	  { EPAPER_FULL } },
	{ "a window needs no RAM", &windowed, {}, 0, { FRAME, .changed = 1 }, { EPAPER_PARTIAL } },
	{ "partial is off", &slow, {}, 0, { FRAME, .changed = 1 }, { EPAPER_FULL } },

	{ "fifth page", &calm, { .ghosts.pages = 4 }, 0, { FRAME, PAGE }, { EPAPER_PARTIAL } },
	{ "sixth page", &calm, { .ghosts.pages = 5 }, 0, { FRAME, PAGE }, { EPAPER_FULL } },
	{ "a key after five pages", &calm, { .ghosts = { .partials = 99, .pages = 5 } }, 0,
	  { FRAME, .changed = 1, .zones = 1 }, { EPAPER_PARTIAL } },
	{ "ghosts wait for a pause", &calm, { .ghosts.since = T0 }, 0, { FRAME },
	  REST(T0 + 15000) },
	{ "and go in it", &calm, { .ghosts.since = T0 }, 15000, { FRAME }, { EPAPER_FULL } },
	{ "but not soon after the last", &calm, { .ghosts.since = T0, .next_clean_at = T0 + 99000 },
	  15000, { FRAME }, REST(T0 + 99000) },
	{ "or at the ceiling", &calm, { .ghosts.since = T0 - 300000 }, 0, { FRAME, .changed = 1 },
	  { EPAPER_FULL } },
	{ "full_after ignores them", &quick, { .ghosts.since = T0 }, 0, { FRAME },
	  REST(EPAPER_NEVER) },
	{ "an opening frame waits", &calm, {}, 0,
	  { FRAME, .unconverted = true, .first_frame_at = T0 + 5000 }, REST(T0 + 5000) },
	{ "but not at the end", &calm, {}, 0,
	  { FRAME, .changed = 1, .first_frame_at = T0 + 5000, .phase = EPAPER_ENDING },
	  { EPAPER_PARTIAL } },

	{ "greys wait for stillness", &calm, LACKING(T0), 0, { QUICK }, REST(T0 + 700) },
	{ "and follow it", &calm, LACKING(T0), 700, { QUICK }, { EPAPER_ADD_GREYS } },
	{ "a key goes before them", &calm, LACKING(T0), 700, { QUICK, .changed = 1 },
	  { EPAPER_PARTIAL } },
	{ "unless their zone has long been still", &calm, LACKING(T0 - 5000), 0,
	  { QUICK, .changed = 1 }, { EPAPER_ADD_GREYS } },
	{ "they are not lost at the end", &calm, LACKING(T0), 0, { QUICK, .phase = EPAPER_ENDING },
	  { EPAPER_ADD_GREYS } },
	{ "nor do they wait if somebody does", &calm, LACKING(T0), 0, { QUICK, .awaited = true },
	  { EPAPER_ADD_GREYS } },
	{ "a movement stays quick", &calm, {}, 99, { QUICK, .changed = 99 }, { EPAPER_PARTIAL } },
	{ "a new page does not", &calm, {}, 100, { QUICK, .changed = 99 }, { EPAPER_FULL } },

	{ "lingers", &quick, {}, 499, { READY, .powered = true }, REST(T0 + 500) },
	{ "powers off", &quick, {}, 500, { READY, .powered = true }, { EPAPER_POWER_OFF } },
	{ "lingers though it could restore", &quick, {}, 0,
	  { FRAME, .awake = true, .powered = true },
	  REST(T0 + 500) },
	{ "stays awake", &quick, {}, 60000, { READY }, REST(T0 + 300000) },
	{ "sleeps when idle", &quick, {}, 300000, { READY }, { EPAPER_SLEEP } },
	{ "sleeps at once for free", &slow, {}, 0, { FRAME, .awake = true }, { EPAPER_SLEEP } },
	{ "sleeps before a full one", &quick, { .ghosts.partials = 5 }, 0, { READY },
	  { EPAPER_SLEEP } },
	{ "stays awake though it could restore", &quick, {}, 5000,
	  { FRAME, .awake = true, .ram_matches = true }, REST(T0 + 300000) },
	{ "primes", &quick, {}, 0, { FRAME, .may_preload = true }, { EPAPER_PRELOAD } },
	{ "not for full refreshes", &slow, {}, 0, { FRAME, .may_preload = true }, REST(T0 + DAY) },
	{ "asleep", &quick, {}, 0, { FRAME }, REST(EPAPER_NEVER) },

	{ "fifth of a burst", &slow, { .wear = 4000 }, 0, { FRAME, .changed = 1 },
	  { EPAPER_FULL } },
	{ "sixth is held", &slow, { .wear = 5000 }, 0, { FRAME, .changed = 1 },
	  { EPAPER_NO_ACTION, T0 + 180000, T0 + 180000 } },
	{ "then let go", &slow, { .wear = 5000 }, 180000, { FRAME, .changed = 1 },
	  { EPAPER_FULL } },
	{ "held over a suspend", &slow, { .wear = 4500 }, 0,
	  { FRAME, .changed = 1, .phase = EPAPER_SUSPENDING },
	  { EPAPER_NO_ACTION, T0 + 90000, T0 + 90000 } },
	{ "not lost at the end", &slow, { .wear = 5000 }, 0,
	  { FRAME, .changed = 1, .phase = EPAPER_ENDING }, { EPAPER_FULL } },
	{ "rests for a suspend", &quick, {}, 0,
	  { READY, .powered = true, .phase = EPAPER_SUSPENDING },
	  { EPAPER_POWER_OFF } },

	{ "daily is ahead", &slow, {}, 0, { FRAME }, REST(T0 + DAY) },
	{ "daily is due", &slow, {}, DAY, { FRAME }, { EPAPER_FULL } },
	{ "daily is never a window", &windowed, {}, DAY, { FRAME, .changed = 1 }, { EPAPER_FULL } },
	{ "no daily at the end", &slow, {}, DAY, { FRAME, .phase = EPAPER_ENDING },
	  REST(EPAPER_NEVER) },
	{ "backs off", &quick, {}, 0, { FRAME, .needs_full = true, .not_before = T0 + 2000 },
	  REST(T0 + 2000) },
	{ "scrolling waits for a pause", &quick, {}, 1000,
	  { READY, .changed = 9, .scrolled_at = T0 + 900 }, REST(T0 + 1100) },
	{ "but not for ever", &quick, {}, 3000, { READY, .changed = 9, .scrolled_at = T0 + 3000 },
	  { EPAPER_PARTIAL } },
	{ "a page after a rest waits too", &quick, {}, 9000,
	  { READY, .changed = 9, .damaged_at = T0 + 9000, .printed_at = T0 + 9000 },
	  REST(T0 + 9050) },
	{ "a ping is ahead", &quick, {}, 0, { FRAME, .ping_at = T0 + 1000 }, REST(T0 + 1000) },
	{ "a ping is due", &quick, {}, 1000, { FRAME, .ping_at = T0 + 1000 }, { EPAPER_PING } },
	{ "no ping while powered", &quick, {}, 0, { READY, .powered = true, .ping_at = T0 },
	  REST(T0 + 500) },
	{ "no ping at the end", &quick, {}, 0, { FRAME, .ping_at = T0, .phase = EPAPER_ENDING },
	  REST(EPAPER_NEVER) },
};

KUNIT_ARRAY_PARAM_DESC(policy, policy_cases, name);

static void policy_decides(struct kunit *test)
{
	const struct policy_case *c = test->param_value;
	struct epaper_situation situation = c->situation;
	struct epaper_history history = c->history;
	struct epaper_decision decision;

	history.last_end = T0;
	history.last_full_end = T0;
	situation.now = T0 + c->elapsed;
	situation.pixels = 100;

	decision = epaper_policy_decide(c->rules, &history, &situation);
	KUNIT_EXPECT_EQ(test, decision.action, c->decision.action);
	KUNIT_EXPECT_EQ(test, decision.ask_again, c->decision.ask_again);
	KUNIT_EXPECT_EQ(test, decision.held_until, c->decision.held_until);
}

static void policy_keeps_the_average(struct kunit *test)
{
	struct epaper_situation situation = { FRAME, .pixels = 100, .changed = 1 };
	struct epaper_history history = {};
	unsigned int refreshes = 0;

	/* A client that draws every second for a day. */
	for (; situation.now <= DAY; situation.now += 1000) {
		if (epaper_policy_decide(&slow, &history, &situation).action != EPAPER_FULL)
			continue;
		epaper_policy_record(&slow, &history, EPAPER_FULL, 0, situation.now);
		refreshes++;
	}
	KUNIT_EXPECT_LE(test, refreshes, 86400 / 180 + 5);
	KUNIT_EXPECT_GE(test, refreshes, 86400 / 180);
}

static struct kunit_case policy_tests[] = {
	KUNIT_CASE_PARAM(policy_decides, policy_gen_params),
	KUNIT_CASE(policy_keeps_the_average),
	{}
};

static struct kunit_suite policy_suite = {
	.name = "epaper-policy",
	.test_cases = policy_tests,
};

kunit_test_suite(policy_suite);
