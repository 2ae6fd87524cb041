// SPDX-License-Identifier: GPL-2.0-only
/* Expected values are from the datasheets' command tables. */

#include <drm/drm_rect.h>

#include "controllers/families/solomon.h"
#include "controllers/families/ultrachip.h"
#include "fake_bus.h"

static const struct reading_case {
	const char *name;
	const struct epaper_controller *controller;
	enum epaper_sensor sensor;
	u8 raw[2];
	int millicelsius;
} reading_cases[] = {
	{ "il3897 25", &epaper_il3897, EPAPER_SENSOR_INTERNAL, { 0x19, 0x00 }, 25000 },
	{ "il3897 -25", &epaper_il3897, EPAPER_SENSOR_INTERNAL, { 0xe7, 0x00 }, -25000 },
	{ "il3897 0.125", &epaper_il3897, EPAPER_SENSOR_INTERNAL, { 0x00, 0x20 }, 125 },
	{ "il3897 -0.125", &epaper_il3897, EPAPER_SENSOR_INTERNAL, { 0xff, 0xe0 }, -125 },
	{ "ht0001 -25", &epaper_ht0001, EPAPER_SENSOR_INTERNAL, { 0xe7, 0xff }, -25000 },
	{ "ht0001 49", &epaper_ht0001, EPAPER_SENSOR_INTERNAL, { 0x31, 0x00 }, 49000 },
	{ "uc8176 -1", &epaper_uc8176, EPAPER_SENSOR_INTERNAL, { 0xff, 0x00 }, -1000 },
	{ "uc8176 0", &epaper_uc8176, EPAPER_SENSOR_INTERNAL, { 0x00, 0xe0 }, 0 },
	{ "uc8176 24", &epaper_uc8176, EPAPER_SENSOR_INTERNAL, { 0x18, 0x00 }, 24000 },
	{ "uc8176 lm75", &epaper_uc8176, EPAPER_SENSOR_LM75, { 0xc9, 0x20 }, -54875 },
	{ "uc8159 0.5", &epaper_uc8159, EPAPER_SENSOR_INTERNAL, { 0x00, 0x80 }, 500 },
	{ "uc8159 45", &epaper_uc8159, EPAPER_SENSOR_INTERNAL, { 0x2d, 0x00 }, 45000 },
	{ "uc8159 50", &epaper_uc8159, EPAPER_SENSOR_INTERNAL, { 0x32, 0x00 }, 50000 },
	{ "uc8159 -25", &epaper_uc8159, EPAPER_SENSOR_INTERNAL, { 0x67, 0x00 }, -25000 },
	{ "uc8159 -0.5", &epaper_uc8159, EPAPER_SENSOR_INTERNAL, { 0x7f, 0x80 }, -500 },
	{ "uc8159 lm75", &epaper_uc8159, EPAPER_SENSOR_LM75, { 0x7d, 0x00 }, 125000 },
};

KUNIT_ARRAY_PARAM_DESC(reading, reading_cases, name);

static void controller_decodes_temperature(struct kunit *test)
{
	const struct reading_case *c = test->param_value;
	struct fake_bus *fake = fake_bus_new(test);
	int value;

	memcpy(fake->answer, c->raw, sizeof(c->raw));
	KUNIT_ASSERT_EQ(test, c->controller->read_temperature(&fake->bus, c->sensor, &value), 0);
	KUNIT_EXPECT_EQ(test, value, c->millicelsius);
}

static const struct forcing_case {
	const char *name;
	const struct epaper_controller *controller;
	int millicelsius;
	const char *log;
} forcing_cases[] = {
	{ "il3897 25", &epaper_il3897, 25000, "1a(1900)" },
	{ "il3897 -25", &epaper_il3897, -25000, "1a(e700)" },
	{ "il3897 -0.5", &epaper_il3897, -500, "1a(ff80)" },
	{ "ssd1683 -3", &epaper_ssd1683, -3000, "1a(fd)" },
	{ "uc8176 17.6", &epaper_uc8176, 17600, "e0(02) e5(12)" },
	{ "uc8159 keeps its flash setting", &epaper_uc8159, 20000, "41(00)" },
};

KUNIT_ARRAY_PARAM_DESC(forcing, forcing_cases, name);

static void controller_forces_temperature(struct kunit *test)
{
	const struct forcing_case *c = test->param_value;
	struct epaper_temperature temp = { .forced = true, .millicelsius = c->millicelsius };
	struct fake_bus *fake = fake_bus_new(test);

	KUNIT_ASSERT_EQ(test, c->controller->set_temperature(&fake->bus, &temp), 0);
	KUNIT_EXPECT_STREQ(test, fake->log, c->log);
}

static const struct chip_case {
	const char *name;
	const struct epaper_controller *controller;
	/* For columns 16 to 79 and rows 40 to 299. */
	const char *window;
	const char *forbidden;
} chip_cases[] = {
	{ "il3820", &epaper_il3820, "44(0209) 4e(02) 45(28002b01) 4f(2800)",
	  "\x28\x2a\x30\x36\x37" },
	{ "il3897", &epaper_il3897, "44(0209) 4e(02) 45(28002b01) 4f(2800)",
	  "\x28\x2a\x30\x36\x37\x38\x39" },
	{ "ssd1680", &epaper_ssd1680, "44(0209) 4e(02) 45(28002b01) 4f(2800)",
	  "\x08\x09\x2a\x30\x36\x38\x39" },
	{ "ssd1677", &epaper_ssd1677, "44(10004f00) 4e(1000) 45(28002b01) 4f(2800)",
	  "\x08\x09\x2a\x30\x36\x38\x39" },
	{ "uc8151", &epaper_uc8151, "90(104f0028012b01)", "\xa0\xa1" },
	{ "uc8179", &epaper_uc8179, "90(0010004f0028012b01)", "\xa0\xa1" },
	{ "ht0001", &epaper_ht0001, "90(104f0028012b01)", "\x80\xa0\xa1" },
	{ "uc8176", &epaper_uc8176, "90(0010004f0028012b01)", "\x80\xa0\xa1" },
	{ "uc8159", &epaper_uc8159, "90(0010004f0028012b01)", "\x65\x80" },
};

KUNIT_ARRAY_PARAM_DESC(chip, chip_cases, name);

static void controller_addresses_window(struct kunit *test)
{
	const struct chip_case *c = test->param_value;
	struct fake_bus *fake = fake_bus_new(test);

	c->controller->set_window(&fake->bus, &DRM_RECT_INIT(16, 40, 64, 260));
	KUNIT_EXPECT_STREQ(test, fake->log, c->window);
}

static void controller_forbids_burning(struct kunit *test)
{
	const struct chip_case *c = test->param_value;
	const char *command;

	for (command = c->forbidden; *command; command++) {
		KUNIT_EXPECT_TRUE(test, epaper_bus_forbids(&c->controller->bus, *command, NULL, 0));
		KUNIT_EXPECT_TRUE(test,
				  epaper_bus_forbids(&c->controller->bus, *command, "\x01", 1));
	}
}

/* With no datasheet, what no driver sends and no list of registers explains is refused. */
static void colour_chips_take_only_known_commands(struct kunit *test)
{
	const struct epaper_controller *chips[] = {
		&epaper_acep, &epaper_spectra, &epaper_jd7966x, &epaper_ssd2683,
	};
	const char *command;
	int i;

	for (i = 0; i < ARRAY_SIZE(chips); i++) {
		for (command = "\x17\x80\x90\x91\x93\xa0\xa1\xa2"; *command; command++)
			KUNIT_EXPECT_TRUE(test,
					  epaper_bus_forbids(&chips[i]->bus, *command, NULL, 0));
		KUNIT_EXPECT_FALSE(test, epaper_bus_forbids(&chips[i]->bus, 0x04, NULL, 0));
	}
}

static struct kunit_case controller_tests[] = {
	KUNIT_CASE(colour_chips_take_only_known_commands),
	KUNIT_CASE_PARAM(controller_decodes_temperature, reading_gen_params),
	KUNIT_CASE_PARAM(controller_forces_temperature, forcing_gen_params),
	KUNIT_CASE_PARAM(controller_addresses_window, chip_gen_params),
	KUNIT_CASE_PARAM(controller_forbids_burning, chip_gen_params),
	{}
};

static struct kunit_suite controller_suite = {
	.name = "epaper-controller",
	.test_cases = controller_tests,
};

kunit_test_suite(controller_suite);
