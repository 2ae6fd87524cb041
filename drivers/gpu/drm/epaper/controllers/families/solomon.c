// SPDX-License-Identifier: GPL-2.0-only
/* Solomon Systech controllers, which Good Display sells as IL38xx. */

#include <linux/math.h>

#include <drm/drm_rect.h>

#include "controllers/families/solomon.h"

static const char *ssd_forbids(u8 command, const u8 *data, size_t len)
{
	static const u8 otp_commands[] = {
		SSD_BURN_SETTINGS, SSD_INITIAL_SETTINGS, SSD_BURN_VCOM, SSD_BURN_WAVEFORM,
		SSD_BURN_SELECTION, SSD_OTP_SELECTION, SSD_USER_ID, SSD_OTP_MODE,
	};

	if (command == SSD_SENSE_VCOM)
		return EPAPER_HARM_VCOM;
	return memchr(otp_commands, command, sizeof(otp_commands)) ? EPAPER_HARM_OTP : NULL;
}

/* From the SSD1680 on, the OTP selection also has the bit that swaps the banks. */
const char *epaper_ssd168x_forbids(u8 command, const u8 *data, size_t len)
{
	static const u8 swap_only[10] = { [5] = SSD_PING_PONG };

	if (command == SSD_OTP_SELECTION && len == sizeof(swap_only) &&
	    !memcmp(data, swap_only, len))
		return NULL;
	return ssd_forbids(command, data, len);
}

/* The SSD1677's OTP selection only marks stored waveforms as mode 2, until a reset. */
static const char *ssd1677_forbids(u8 command, const u8 *data, size_t len)
{
	return command == SSD_OTP_SELECTION ? NULL : ssd_forbids(command, data, len);
}

const struct epaper_slow_command epaper_ssd_slow_commands[] = {
	{ SSD_SOFT_RESET, EPAPER_SHORT_STEP_MS, "the software reset" },
	{ SSD_DETECT_SUPPLY, EPAPER_SHORT_STEP_MS, "the supply check" },
	{ SSD_ACTIVATE, EPAPER_POWER_STEP_MS, "a power or waveform step" },
	{ SSD_FILL_BANK2, EPAPER_POWER_STEP_MS, "the filling of the RAM" },
	{ SSD_FILL_BANK1, EPAPER_POWER_STEP_MS, "the filling of the RAM" },
	{}
};

int epaper_ssd_set_rows(struct epaper_bus *bus, const struct drm_rect *window)
{
	return epaper_bus_command(bus, SSD_Y_WINDOW, SSD_LE16(window->y1),
				  SSD_LE16(window->y2 - 1)) ?:
	       epaper_bus_command(bus, SSD_Y_COUNTER, SSD_LE16(window->y1));
}

static int ssd_set_window(struct epaper_bus *bus, const struct drm_rect *window)
{
	return epaper_bus_command(bus, SSD_X_WINDOW, window->x1 / 8, window->x2 / 8 - 1) ?:
	       epaper_bus_command(bus, SSD_X_COUNTER, window->x1 / 8) ?:
	       epaper_ssd_set_rows(bus, window);
}

/* The IL3895 takes a row's number in one byte. */
static int il3895_set_window(struct epaper_bus *bus, const struct drm_rect *window)
{
	return epaper_bus_command(bus, SSD_X_WINDOW, window->x1 / 8, window->x2 / 8 - 1) ?:
	       epaper_bus_command(bus, SSD_X_COUNTER, window->x1 / 8) ?:
	       epaper_bus_command(bus, SSD_Y_WINDOW, window->y1, window->y2 - 1) ?:
	       epaper_bus_command(bus, SSD_Y_COUNTER, window->y1);
}

/* The SSD1677 counts columns in pixels, not bytes. */
static int ssd1677_set_window(struct epaper_bus *bus, const struct drm_rect *window)
{
	return epaper_bus_command(bus, SSD_X_WINDOW, SSD_LE16(window->x1),
				  SSD_LE16(window->x2 - 1)) ?:
	       epaper_bus_command(bus, SSD_X_COUNTER, SSD_LE16(window->x1)) ?:
	       epaper_ssd_set_rows(bus, window);
}

static int ssd_activate(struct epaper_bus *bus, u8 steps)
{
	return epaper_bus_command(bus, SSD_UPDATE_STEPS, steps) ?:
	       epaper_bus_write(bus, SSD_ACTIVATE, NULL, 0) ?:
	       epaper_bus_wait(bus);
}

int epaper_ssd_ping(struct epaper_bus *bus)
{
	return ssd_activate(bus, SSD_ON | SSD_OFF);
}

static int ssd_select_sensor(struct epaper_bus *bus, enum epaper_sensor sensor)
{
	u8 choice = sensor == EPAPER_SENSOR_LM75 ? SSD_SENSOR_EXTERNAL : SSD_SENSOR_INTERNAL;

	return epaper_bus_command(bus, SSD_SENSOR, choice);
}

/* The register is signed 12 bits in 1/16 degree, left-aligned in two bytes. */
static int ssd_set_temperature(struct epaper_bus *bus, const struct epaper_temperature *temp)
{
	u16 value = DIV_ROUND_CLOSEST(temp->millicelsius * 16, 1000) * 16;

	if (!temp->forced)
		return ssd_select_sensor(bus, temp->sensor);
	return epaper_bus_command(bus, SSD_WRITE_TEMPERATURE, value >> 8, value & 0xff);
}

int epaper_ssd1683_set_temperature(struct epaper_bus *bus, const struct epaper_temperature *temp)
{
	if (!temp->forced)
		return ssd_select_sensor(bus, temp->sensor);
	return epaper_bus_command(bus, SSD_WRITE_TEMPERATURE,
				  DIV_ROUND_CLOSEST(temp->millicelsius, 1000));
}

static int ssd_read_temperature(struct epaper_bus *bus, enum epaper_sensor sensor,
				int *millicelsius)
{
	u8 raw[2];
	int ret;

	ret = ssd_select_sensor(bus, sensor) ?:
	      ssd_activate(bus, SSD_CLOCK_ON | SSD_MEASURE | SSD_LOAD_OTP | SSD_CLOCK_OFF) ?:
	      epaper_bus_read(bus, SSD_READ_TEMPERATURE, raw, sizeof(raw));
	if (ret)
		return ret;

	*millicelsius = sign_extend32(raw[0] << 4 | raw[1] >> 4, 11) * 1000 / 16;
	return 0;
}

static int ssd_read_health(struct epaper_bus *bus, struct epaper_health *health)
{
	u8 status;
	int ret;

	/* The detector works only while the analogue part runs. */
	ret = ssd_activate(bus, SSD_ON) ?:
	      epaper_bus_command(bus, SSD_DETECT_SUPPLY, SSD_SUPPLY_2V3) ?:
	      epaper_bus_wait(bus) ?:
	      epaper_bus_read(bus, SSD_READ_STATUS, &status, 1) ?:
	      ssd_activate(bus, SSD_ON | SSD_OFF);
	if (ret)
		return ret;

	health->supply_low = status & SSD_STATUS_SUPPLY_LOW;
	health->revision[0] = status & SSD_STATUS_CHIP_ID;
	return 0;
}

#define SSD_READABLE \
	.bus.read_hz = 2500000, \
	.set_temperature = ssd_set_temperature, .read_temperature = ssd_read_temperature

const struct epaper_controller epaper_il3820 = {
	.name = "il3820", SSD_FAMILY(4000000, ssd_forbids),
	.initial_display = IL3820_INITIAL_DISPLAY,
	.max_width = 240, .max_height = 320,
	.vcom_command = SSD_VCOM, .vcom_max = 0xff,
	.set_window = ssd_set_window,
};

const struct epaper_controller epaper_il3895 = {
	.name = "il3895", SSD_FAMILY(4000000, ssd_forbids),
	.initial_display = IL3820_INITIAL_DISPLAY,
	.max_width = 152, .max_height = 250,
	.vcom_command = SSD_VCOM, .vcom_max = 0xff,
	.set_window = il3895_set_window,
};

const struct epaper_controller epaper_il3897 = {
	SSD_CHIP("il3897", 160, 296, ssd_forbids), SSD_READABLE,
	.revision_len = 1,
	.set_window = ssd_set_window,
	.read_health = ssd_read_health,
};

/* The unnamed chips of the first Inky boards have the SSD1675's commands, but more RAM. */
const struct epaper_controller epaper_ssd1675 = {
	SSD_CHIP("ssd1675", 400, 300, ssd_forbids),
	.set_window = ssd_set_window,
};

const struct epaper_controller epaper_ssd1675b = {
	SSD_CHIP("ssd1675b", 160, 296, ssd_forbids),
	.set_window = ssd_set_window,
};

const struct epaper_controller epaper_ssd1677 = {
	SSD_CHIP("ssd1677", 960, 680, ssd1677_forbids), SSD_READABLE,
	.set_window = ssd1677_set_window,
};

const struct epaper_controller epaper_ssd1680 = {
	SSD_CHIP("ssd1680", 176, 296, epaper_ssd168x_forbids), SSD_READABLE,
	.set_window = ssd_set_window,
};

const struct epaper_controller epaper_ssd1681 = {
	SSD_CHIP("ssd1681", 200, 200, epaper_ssd168x_forbids), SSD_READABLE,
	.set_window = ssd_set_window,
};

const struct epaper_controller epaper_ssd1683 = {
	SSD_CHIP("ssd1683", 400, 300, epaper_ssd168x_forbids),
	.set_window = ssd_set_window,
	.set_temperature = epaper_ssd1683_set_temperature,
};

const struct epaper_controller epaper_ssd1685 = {
	SSD_CHIP("ssd1685", 200, 384, epaper_ssd168x_forbids),
	.set_window = ssd_set_window,
	.set_temperature = epaper_ssd1683_set_temperature,
};
