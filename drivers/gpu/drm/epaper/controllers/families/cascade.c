// SPDX-License-Identifier: GPL-2.0-only
/*
 * Cascades: several chips on one glass, which count as one controller and are
 * never read. Those without a datasheet get only what their known drivers send.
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

static int hx8717_select(struct epaper_bus *bus, unsigned int chips)
{
	return epaper_bus_command(bus, HX8717_SELECT, chips == EPAPER_ALL_CHIPS ? 0 : chips);
}

static int uc8179x4_set_temperature(struct epaper_bus *bus, const struct epaper_temperature *temp)
{
	int celsius = temp->forced ? DIV_ROUND_CLOSEST(temp->millicelsius, 1000) : UC8179X4_CELSIUS;

	return epaper_bus_command(bus, UC_CASCADE, UC_TEMPERATURE_FORCED | UC_CASCADE_CLOCK) ?:
	       epaper_bus_command(bus, UC_FORCE_TEMPERATURE, celsius);
}

/* The second chip has its own opcodes for its RAM. Both chips hear the other commands. */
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

/* The clock is Pimoroni's, whose driver also sends the unknown commands. */
const struct epaper_controller epaper_el133uf1 = {
	UC_FAMILY("el133uf1", 1200, 1600), .one_plane = true,
	.bus.write_hz = 10000000, .bus.slow = el133uf1_slow_commands,
	UC_ALLOW(UC_USUAL_COMMANDS, UC_POWER_SETTING, UC_POWER_OFF_TIMING, UC_BOOSTER1,
		 UC_FRAME_RATE, UC_TCON, UC_GATE_IDLE, UC_CASCADE, UC_POWER_SAVING,
		 EL133UF1_ANALOG_TIMING, EL133UF1_BUCK_BOOST_VDDN, EL133UF1_VCOM_POWER,
		 EL133UF1_ENABLE_BUFFER, EL133UF1_BOOST_VDDP, EL133UF1_CMD66,
		 UC_UNKNOWN(0xa4, 0xa5)),
};

/* Waveshare's drivers send the unknown commands of the next three. */
const struct epaper_controller epaper_jd79686x2 = {
	UC_LIKE("jd79686x2", 1360, 480),
	UC_ALLOW(UC_USUAL_COMMANDS, UC_WRITE_PLANE2, UC_TCON, UC_VCOM, UC_CASCADE,
		 UC_FORCE_TEMPERATURE,
		 UC_UNKNOWN(0x4d, 0x62, 0xa6, 0xae, 0xb4, 0xb6, 0xb7, 0xe8, 0xf7)),
};

const struct epaper_controller epaper_jd7966xx2 = {
	UC_LIKE("jd7966xx2", 1360, 480), .one_plane = true,
	UC_ALLOW(UC_USUAL_COMMANDS, UC_FIRST_LINES, UC_CASCADE, UC_POWER_SAVING,
		 UC_FORCE_TEMPERATURE, UC_UNKNOWN(0x4d, 0xe9)),
};

const struct epaper_controller epaper_hx8717x2 = {
	UC_LIKE("hx8717x2", 792, 272), .one_plane = true,
	UC_ALLOW(UC_USUAL_COMMANDS, HX8717_SELECT, UC_CASCADE, UC_UNKNOWN(0xe9)),
	.select = hx8717_select,
};

const struct epaper_controller epaper_uc8179x4 = {
	UC_CHIP("uc8179x4", 1304, 984, UC_PROVEN_HZ, 0, epaper_uc_forbids),
	.set_temperature = uc8179x4_set_temperature,
};

const struct epaper_controller epaper_ssd1683x2 = {
	SSD_CHIP("ssd1683x2", 792, 272, epaper_ssd168x_forbids),
	.select = ssd1683x2_select,
	.set_window = ssd1683x2_set_window,
	.set_temperature = epaper_ssd1683_set_temperature,
};
