// SPDX-License-Identifier: GPL-2.0-only
/* Every built-in table must be one that the driver can run without harm. */

#include <kunit/test.h>

#include "epaper_panels.h"

#define PANEL_CASE(vendor, id, table)	{ id, &(table) },

static const struct panel_case {
	const char *name;
	const struct epaper_panel *panel;
} panel_cases[] = {
	EPAPER_PANELS(PANEL_CASE)
};

KUNIT_ARRAY_PARAM_DESC(panel, panel_cases, name);

/* Returns a bit for each kind of step. */
static unsigned int check_steps(struct kunit *test, const struct epaper_panel *panel,
				const struct epaper_step *step)
{
	unsigned int kinds = 0, ink;

	for (; step && step->kind != EPAPER_STEP_END; step++) {
		kinds |= BIT(step->kind);
		if (step->kind == EPAPER_STEP_COMMAND || step->data)
			KUNIT_EXPECT_FALSE(test, panel->controller->bus.forbids(step->command,
										step->data,
										step->count));
		if (step->kind == EPAPER_STEP_BORDER)
			KUNIT_EXPECT_TRUE(test, step->count && step->count <= EPAPER_BORDER_LEN_MAX);
		for (ink = 0; step->kind == EPAPER_STEP_PLANE && ink < EPAPER_INK_COUNT; ink++)
			KUNIT_EXPECT_LT(test, step->data[ink], BIT(panel->plane_bits));
	}
	return kinds;
}

static void check_waveform(struct kunit *test, const struct epaper_panel *panel,
			   const struct epaper_waveform *waveform)
{
	unsigned int needed = BIT(EPAPER_STEP_PLANE) | BIT(EPAPER_STEP_WAIT_REFRESH);

	check_steps(test, panel, waveform->setup);
	check_steps(test, panel, waveform->sync);
	KUNIT_EXPECT_EQ(test, check_steps(test, panel, waveform->draw) & needed, needed);
	KUNIT_EXPECT_GT(test, waveform->duration_ms, 0);
}

static void panel_is_valid(struct kunit *test)
{
	const struct panel_case *c = test->param_value;
	const struct epaper_panel *panel = c->panel;
	unsigned int constant = GENMASK(EPAPER_STEP_WAIT, EPAPER_STEP_COMMAND);

	KUNIT_EXPECT_NOT_NULL(test, strstr(panel->name, c->name));
	KUNIT_EXPECT_TRUE(test, panel->width && panel->height && panel->width_mm && panel->height_mm);
	KUNIT_EXPECT_EQ(test, panel->inks & EPAPER_MONO, EPAPER_MONO);
	KUNIT_EXPECT_LT(test, panel->min_celsius, panel->max_celsius);

	KUNIT_EXPECT_EQ(test, panel->init[0].kind, EPAPER_STEP_RESET);
	KUNIT_EXPECT_EQ(test, check_steps(test, panel, panel->init) & ~constant, 0);
	KUNIT_EXPECT_EQ(test, check_steps(test, panel, panel->power_off),
			BIT(EPAPER_STEP_COMMAND) | BIT(EPAPER_STEP_WAIT));
	KUNIT_EXPECT_EQ(test, check_steps(test, panel, panel->sleep), BIT(EPAPER_STEP_COMMAND));
	check_waveform(test, panel, &panel->full[EPAPER_NORMAL]);
	if (panel->full[EPAPER_FAST].draw)
		check_waveform(test, panel, &panel->full[EPAPER_FAST]);
	if (panel->full[EPAPER_GREY].draw)
		check_waveform(test, panel, &panel->full[EPAPER_GREY]);
	if (panel->partial.draw)
		check_waveform(test, panel, &panel->partial);
}

static struct kunit_case panel_tests[] = {
	KUNIT_CASE_PARAM(panel_is_valid, panel_gen_params),
	{}
};

static struct kunit_suite panel_suite = {
	.name = "epaper-panel",
	.test_cases = panel_tests,
};

kunit_test_suite(panel_suite);
