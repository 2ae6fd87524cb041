// SPDX-License-Identifier: GPL-2.0-only
/*
 * The controllers of large panels. Several chips on one glass count as one,
 * which is never read. Each gets only the commands that its known drivers send.
 */

#include <linux/math.h>

#include "controllers/panel.h"
#include "controllers/families/solomon.h"
#include "controllers/families/ultrachip.h"

#define HX8717_SELECT		0xa2
#define SSD_SECOND_CHIP		0x80
#define SSD1683_LAST_BYTE	49

#define UC_CASCADE_CLOCK	BIT(0)
/* What GxEPD2 gave in its recording. The chips must agree, so none may use its own sensor. */
#define UC8179X4_CELSIUS	23

static bool el133uf1_forbids(u8 command, const u8 *data, size_t len)
{
	return !IS_ONE_OF(command, 0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x10, 0x12, 0x30,
			  0x50, 0x60, 0x61, 0x74, 0x86, 0xa4, 0xa5, 0xb0, 0xb1, 0xb6, 0xb7, 0xe0,
			  0xe3, 0xf0);
}

static bool jd79686_forbids(u8 command, const u8 *data, size_t len)
{
	return !IS_ONE_OF(command, 0x00, 0x02, 0x04, 0x06, 0x07, 0x10, 0x12, 0x13, 0x4d, 0x50, 0x60,
			  0x61, 0x62, 0x82, 0xa6, 0xae, 0xb4, 0xb6, 0xb7, 0xe0, 0xe5, 0xe8, 0xf7);
}

static bool jd7966xx2_forbids(u8 command, const u8 *data, size_t len)
{
	return !IS_ONE_OF(command, 0x00, 0x02, 0x04, 0x06, 0x07, 0x10, 0x12, 0x4d, 0x50, 0x61, 0x65,
			  0xe0, 0xe3, 0xe5, 0xe9);
}

static bool hx8717_forbids(u8 command, const u8 *data, size_t len)
{
	return !IS_ONE_OF(command, 0x00, 0x02, 0x04, 0x06, 0x07, 0x10, 0x12, 0x50, 0x61,
			  HX8717_SELECT, 0xe0, 0xe9);
}

static bool uc8179x4_forbids(u8 command, const u8 *data, size_t len)
{
	return epaper_uc8179.bus.forbids(command, data, len);
}

static int hx8717_select(struct epaper_bus *bus, unsigned int chips)
{
	return epaper_bus_command(bus, HX8717_SELECT, chips == EPAPER_ALL_CHIPS ? 0 : chips);
}

static int uc8179x4_set_temperature(struct epaper_bus *bus, const struct epaper_temperature *temp)
{
	return epaper_bus_command(bus, UC_CASCADE, UC_TEMPERATURE_FORCED | UC_CASCADE_CLOCK) ?:
	       epaper_bus_command(bus, UC_FORCE_TEMPERATURE,
				  temp->forced ? DIV_ROUND_CLOSEST(temp->millicelsius, 1000) :
						 UC8179X4_CELSIUS);
}

/* Both chips hear the other commands. */
static int ssd1683x2_select(struct epaper_bus *bus, unsigned int chips)
{
	bus->command_bits = chips == BIT(1) ? SSD_SECOND_CHIP : 0;
	return 0;
}

/* The second chip's sources run from the right. */
static int ssd1683x2_set_window(struct epaper_bus *bus, const struct drm_rect *window)
{
	u8 first = window->x1 / 8, last = window->x2 / 8 - 1;

	if (bus->command_bits) {
		first = SSD1683_LAST_BYTE - first;
		last = SSD1683_LAST_BYTE - last;
	}
	return epaper_bus_command(bus, SSD_X_WINDOW, first, last) ?:
	       epaper_bus_command(bus, SSD_X_COUNTER, first) ?:
	       epaper_ssd_set_rows(bus, window);
}

#define SEVERAL(chip, sources, gates, filter) UC_CHIP(chip, sources, gates, UC_PROVEN_HZ, 0, filter)

/*
 * Neither Waveshare nor Pimoroni waits for BUSY to clear after the power-off, and
 * pimoroni/inky's pull request 265 finds that it does not. Waveshare cuts the supply after 2 s.
 */
static const struct epaper_slow_command el133uf1_slow_commands[] = {
	{ UC_POWER_OFF, EPAPER_POWER_STEP_MS, "the power-off", .may_leave_busy = true },
	{ UC_POWER_ON, EPAPER_POWER_STEP_MS, "the power-on" },
	{ UC_REFRESH, EPAPER_POWER_STEP_MS, "the refresh" },
	{}
};

/* The clock is Pimoroni's. */
const struct epaper_controller epaper_el133uf1 = {
	UC_CHIP_SLOW_AT(el133uf1_slow_commands, "el133uf1", 1200, 1600, 10000000, 0,
			el133uf1_forbids),
	.one_plane = true,
};

const struct epaper_controller epaper_jd79686x2 = {
	SEVERAL("jd79686x2", 1360, 480, jd79686_forbids),
};

const struct epaper_controller epaper_jd7966xx2 = {
	SEVERAL("jd7966xx2", 1360, 480, jd7966xx2_forbids),
	.one_plane = true,
};

const struct epaper_controller epaper_hx8717x2 = {
	SEVERAL("hx8717x2", 792, 272, hx8717_forbids),
	.one_plane = true,
	.select = hx8717_select,
};

const struct epaper_controller epaper_uc8179x4 = {
	SEVERAL("uc8179x4", 1304, 984, uc8179x4_forbids),
	.set_temperature = uc8179x4_set_temperature,
};

const struct epaper_controller epaper_ssd1683x2 = {
	SSD_CHIP("ssd1683x2", 792, 272, 0, epaper_ssd168x_forbids),
	.select = ssd1683x2_select,
	.set_window = ssd1683x2_set_window,
	.set_temperature = epaper_ssd1683_set_temperature,
};
