// SPDX-License-Identifier: GPL-2.0-only
/* The check must pass every built-in table, and name what is wrong with a spoilt one. */

#include <kunit/test.h>

#include "panels/file/check.h"
#include "panels/steps/figures.h"

static const struct epaper_product products[] = { EPAPER_PRODUCTS(EPAPER_PRODUCT) };

KUNIT_ARRAY_PARAM_DESC(panel, products, name);

static void panel_is_valid(struct kunit *test)
{
	const struct epaper_product *product = test->param_value;
	struct epaper_panel panel = *product->table;
	struct epaper_refusal refusal = {};

	panel.name = product->name;
	if (!panel.lut_version)
		KUNIT_EXPECT_EQ_MSG(test, epaper_panel_check(&panel, &refusal), 0, "%s",
				    refusal.text);
}

/* A copy of a built-in table, in which each case changes one member. */
static struct epaper_panel spoilt;

#define CHANGE(target, value)	{ &(target), sizeof(target), &(typeof(target)){ value } }
#define SPOIL(title, table, member, value, text) \
	{ title, &epaper_##table, CHANGE(spoilt.member, (value)), text }
#define SOLOMON(title, member, value, text) SPOIL(title, waveshare_2in13_v4, member, (value), text)
#define ULTRACHIP(title, member, value, text) SPOIL(title, gdew075t8, member, (value), text)

#define STEPS		EPAPER_SEQUENCE
#define DO		EPAPER_DO
#define SET		EPAPER_SET
#define SETUP		full[EPAPER_NORMAL].setup
#define DRAW		full[EPAPER_NORMAL].draw
#define PICTURE(cmd)	EPAPER_PLANE(cmd, [EPAPER_WHITE] = 1)

static const struct bad_case {
	const char *name;
	const struct epaper_panel *panel;
	struct {
		void *member;
		size_t size;
		const void *value;
	} change;
	const char *message;
} bad_cases[] = {
	SOLOMON("no name", name, "", "the name must be"),
	SOLOMON("newline in name", name, "a\nb", "the name must be"),
	SOLOMON("too wide", width, 177, "177 x 250 pixels: the ssd1680 takes"),
	SOLOMON("too high", height, 297, "to 176 x 296"),
	SOLOMON("one row", height, 1, "from 32 x 32"),
	SOLOMON("odd first source", first_source, 4, "multiple of 8"),
	SOLOMON("beyond the RAM", first_source, 56, "beyond the 176 sources"),
	SOLOMON("no size", height_mm, 0, "1 to 1000 mm"),
	SOLOMON("no white", inks, BIT(EPAPER_BLACK), "must be black, white"),
	SOLOMON("grey as an ink", inks, EPAPER_GREYS, "greys come with a grey waveform"),
	SPOIL("grey and colour", waveshare_4in2, inks, EPAPER_MONO | BIT(EPAPER_RED),
	      "needs black and white glass"),
	SOLOMON("ink without a code", inks, EPAPER_MONO | BIT(EPAPER_RED),
		"normal draw: every plane gives black and red the same code"),
	ULTRACHIP("three bits", plane_bits, 3, "must be 1, 2 or 4"),
	SOLOMON("packed on Solomon", plane_bits, 2, "must be 1 on the ssd1680"),
	ULTRACHIP("code too wide", plane_bits, 1, "code 3 for white does not fit"),
	SOLOMON("no white border", borders, BIT(EPAPER_BLACK), "must include white"),
	SOLOMON("border of another ink", borders, EPAPER_MONO | BIT(EPAPER_RED), "panel's inks"),
	SOLOMON("empty range", min_celsius, 50, "must rise"),
	SOLOMON("never allowed", min_interval_s, U32_MAX, "at most a year"),
	SOLOMON("endless upkeep", max_interval_s, 1, "max-interval must be"),
	ULTRACHIP("upkeep too soon", max_interval_s, 179, "not below min-interval"),
	SOLOMON("no duration", partial.duration_ms, 0, "partial duration must be"),
	SOLOMON("timeout overflows", partial.duration_ms, 1 << 30, "1 to 120000 ms"),

	SOLOMON("no init", init, NULL, "init: needs a reset step"),
	SOLOMON("late reset", init, STEPS(DO(0x12), EPAPER_RESET), "must begin with reset"),
	SOLOMON("no draw", DRAW, NULL, "normal draw is missing"),
	SOLOMON("setup alone", full[EPAPER_FAST].draw, NULL, "fast draw is missing"),
	SOLOMON("full with sync", full[EPAPER_FAST].sync, STEPS(PICTURE(0x24)), "only a partial"),
	SOLOMON("nothing to restore with", partial.sync, NULL, "without a sync"),
	SOLOMON("unknown step", SETUP, STEPS({ 99 }), "unknown kind of step"),
	SOLOMON("frame in init", init, STEPS(EPAPER_RESET, EPAPER_WINDOW),
		"init, step 2: window cannot run"),
	SOLOMON("reset in draw", DRAW, STEPS(EPAPER_RESET), "reset cannot run"),
	SPOIL("no window", waveshare_7in3e, DRAW, STEPS(EPAPER_WINDOW), "spectra has no window"),
	SPOIL("no sensor", gdeh0154d27, SETUP, STEPS(EPAPER_TEMPERATURE), "has no temperature"),
	ULTRACHIP("no measuring", SETUP, STEPS(EPAPER_MEASURING(0x22, 0)), "has no measuring"),
	SOLOMON("long measuring", SETUP, STEPS(EPAPER_STEP(EPAPER_STEP_MEASURING, 0x22, 0, 0)),
		"one byte"),
	SOLOMON("the reset value draws", SETUP, STEPS(EPAPER_MEASURING_AS_RESET(0x22), DO(0x20)),
		"starts a refresh"),
	SOLOMON("border without data", SETUP, STEPS({ EPAPER_STEP_BORDER, 0x3c }), "1 or 2 bytes"),
	SOLOMON("long border", SETUP, STEPS(EPAPER_BORDER(0x3c, 0, 0, 0)), "1 or 2 bytes"),
	SOLOMON("long table", SETUP, STEPS(EPAPER_TABLE(0x32, 1025, 0)), "more than 1024 bytes"),
	SOLOMON("long delays", SETUP, STEPS(EPAPER_DELAY(5000), EPAPER_DELAY(5001)),
		"step 2: the delays add up"),
	SOLOMON("many resets", SETUP,
		STEPS(EPAPER_RESET, EPAPER_RESET, EPAPER_RESET, EPAPER_RESET, EPAPER_RESET),
		"more than 4 reset steps"),

	SOLOMON("burn", SETUP, STEPS(DO(0x30)), "normal setup, step 1: command 30 is forbidden"),
	SOLOMON("burn by border", SETUP, STEPS(EPAPER_BORDER(0x2a, 0)), "command 2A is forbidden"),
	SOLOMON("burn by measuring", SETUP, STEPS(EPAPER_MEASURING(0x39, 3)), "not 39"),
	SOLOMON("burn by plane", DRAW, STEPS(PICTURE(0x36)), "24 or 26, not 36"),
	ULTRACHIP("flash", SETUP, STEPS(SET(0x65, 1)), "command 65 is forbidden"),
	ULTRACHIP("flash by border bits", SETUP, STEPS(EPAPER_BORDER(0x65, 0)), "65 is forbidden"),
	SOLOMON("selection", SETUP, STEPS(EPAPER_TABLE(0x37, 10, 1, [5] = 0x40)),
		"37 is forbidden"),
	SPOIL("program mode", waveshare_7in3e, SETUP, STEPS(DO(0x90)), "90 is forbidden"),
	SPOIL("active program", inky_what_4colour, SETUP, STEPS(DO(0x91)), "91 is forbidden"),
	SPOIL("picture in a filter", gdew075t8, DRAW, STEPS(PICTURE(0x13)), "10 on the uc8159"),
	SPOIL("picture in a setting", waveshare_7in3f, DRAW, STEPS(PICTURE(0x13)), "not 13"),

	SPOIL("automatic sequence", gdeh037z01, init, STEPS(EPAPER_RESET, SET(0x17, 0xa5)),
	      "17 starts a refresh"),
	SPOIL("automatic sleep", gdeh037z01, DRAW, STEPS(SET(0x17, 0xa7)), "17 is forbidden"),
	SPOIL("initial display", gdeh0154d27, init, STEPS(EPAPER_RESET, SET(0x22, 0xcb), DO(0x20)),
	      "starts a refresh"),
	SPOIL("data stop", gdew042c37, SETUP, STEPS(DO(0x04), DO(0x11)), "11 starts a refresh"),

	ULTRACHIP("init powers on", init, STEPS(EPAPER_RESET, DO(0x04)), "init: leaves the"),
	ULTRACHIP("power-off does not", power_off, STEPS(EPAPER_WAIT), "power-off: leaves the"),
	ULTRACHIP("power-off hurries", power_off, STEPS(DO(0x02)), "needs a W step"),
	ULTRACHIP("draw stays on", DRAW,
		  STEPS(PICTURE(0x10), DO(0x04), DO(0x12), EPAPER_WAIT_REFRESH),
		  "normal draw: leaves the high voltages on"),
	SPOIL("slave powered on", waveshare_12in48, SETUP, STEPS(DO(0x04)),
	      "normal setup, step 1: powers on a chip that takes another's voltages"),
	SPOIL("one master left on", waveshare_12in48, power_off,
	      STEPS(EPAPER_SELECT(BIT(0) | BIT(1)), DO(0x02), EPAPER_WAIT),
	      "power-off: leaves the high voltages on"),
	SPOIL("one half unpowered", waveshare_10in85, SETUP, STEPS(EPAPER_SELECT(BIT(0)), DO(0x04)),
	      "may be off at this refresh"),
	SPOIL("one half left awake", waveshare_10in85, sleep,
	      STEPS(EPAPER_SELECT(BIT(1)), SET(0x07, 0xa5)), "does not enter deep sleep"),
	SOLOMON("undeclared burst", partial.stays_powered, false, "partial draw: leaves the high"),
	SOLOMON("sync powers on", partial.sync, STEPS(SET(0x22, 0xc0), DO(0x20)),
		"turns the high voltages on"),
	SOLOMON("unknown mask", SETUP, STEPS(DO(0x20)), "needs a command 22"),
	SPOIL("unpowered refresh", waveshare_7in5b, DRAW, STEPS(DO(0x12)), "may be off"),
	SPOIL("unpowered second refresh", waveshare_4in2, partial.draw,
	      STEPS(EPAPER_WINDOW, PICTURE(0x13), DO(0x12), EPAPER_WAIT_REFRESH, DO(0x02)),
	      "partial draw, step 3: the high voltages may be off"),
	ULTRACHIP("refresh in setup", SETUP, STEPS(DO(0x04), DO(0x12)), "starts a refresh"),
	ULTRACHIP("short wait", DRAW, STEPS(DO(0x04), DO(0x12), EPAPER_WAIT),
		  "W-refresh must follow"),
	ULTRACHIP("long wait", DRAW, STEPS(EPAPER_WAIT_REFRESH), "no refresh has started"),
	ULTRACHIP("no refresh", DRAW, STEPS(PICTURE(0x10)), "needs a W-refresh step"),
	SOLOMON("partial without window", partial.draw, STEPS(PICTURE(0x24)), "needs a window"),
	SOLOMON("no sleep", sleep, STEPS(SET(0x10, 0)), "does not enter deep sleep"),
	ULTRACHIP("sleep without its code", sleep, STEPS(DO(0x07)), "the one byte A5"),
	SOLOMON("wait in deep sleep", sleep, STEPS(SET(0x10, 1), EPAPER_WAIT), "only a delay"),
	SOLOMON("sleep in setup", SETUP, STEPS(SET(0x10, 1)), "enters deep sleep"),
};

KUNIT_ARRAY_PARAM_DESC(bad, bad_cases, name);

static void fault_is_named(struct kunit *test)
{
	const struct bad_case *c = test->param_value;
	struct epaper_refusal refusal = {};

	spoilt = *c->panel;
	spoilt.name = "spoilt";
	memcpy(c->change.member, c->change.value, c->change.size);
	KUNIT_EXPECT_EQ(test, epaper_panel_check(&spoilt, &refusal), -EINVAL);
	KUNIT_EXPECT_NOT_NULL_MSG(test, strstr(refusal.text, c->message), "%s", refusal.text);
	KUNIT_EXPECT_NOT_NULL(test, refusal.at);
}

static struct kunit_case panel_tests[] = {
	KUNIT_CASE_PARAM(panel_is_valid, panel_gen_params),
	KUNIT_CASE_PARAM(fault_is_named, bad_gen_params),
	{}
};

static struct kunit_suite panel_suite = {
	.name = "epaper-panel",
	.test_cases = panel_tests,
};

kunit_test_suite(panel_suite);
