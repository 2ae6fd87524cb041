// SPDX-License-Identifier: GPL-2.0-only
/* UltraChip's controllers. */

#include <linux/math.h>

#include <drm/drm_rect.h>

#include "controllers/families/ultrachip.h"

#define UC8159_REVISION_LEN	3

const char *epaper_uc_forbids(u8 command, const u8 *data, size_t len)
{
	if (command == UC_MEASURE_VCOM)
		return EPAPER_HARM_VCOM;
	if (command == UC_AUTO_SEQUENCE && (len != 1 || data[0] != UC_ON_REFRESH_OFF))
		return "with any byte but A5 it may enter deep sleep out of the driver's sight";
	return command == UC_OTP_MODE || command == UC_BURN_OTP ? EPAPER_HARM_OTP : NULL;
}

const char *epaper_uc8159_forbids(u8 command, const u8 *data, size_t len)
{
	if (command == UC8159_FLASH_ACCESS && (!len || data[0]))
		return "it connects the waveform flash, which ordinary commands then erase";
	return epaper_uc_forbids(command, data, len);
}

const struct epaper_slow_command epaper_uc_slow_commands[] = {
	{ UC_POWER_OFF, EPAPER_POWER_STEP_MS, "the power-off" },
	{ UC_POWER_ON, EPAPER_POWER_STEP_MS, "the power-on" },
	{ UC_REFRESH, EPAPER_POWER_STEP_MS, "the refresh" },
	{ IL91874_REFRESH_WINDOW, EPAPER_SHORT_STEP_MS, "the refresh" },
	{ UC_AUTO_SEQUENCE, EPAPER_POWER_STEP_MS, "the refresh" },
	{ UC_READ_TEMPERATURE, EPAPER_SHORT_STEP_MS, "the temperature reading" },
	{ UC_CHECK_GLASS, EPAPER_SHORT_STEP_MS, "the glass check" },
	{ UC_DETECT_SUPPLY, EPAPER_SHORT_STEP_MS, "the supply check" },
	{ UC_LOAD_WAVEFORM, EPAPER_POWER_STEP_MS, "the loading of the waveform" },
	{}
};

int epaper_uc_ping(struct epaper_bus *bus)
{
	return epaper_bus_write(bus, UC_POWER_ON, NULL, 0) ?: epaper_bus_wait(bus) ?: 1;
}

int epaper_uc_set_narrow_window(struct epaper_bus *bus, const struct drm_rect *window)
{
	return epaper_bus_command(bus, UC_WINDOW, window->x1, window->x2 - 1,
				  UC_BE16(window->y1), UC_BE16(window->y2 - 1), UC_SCAN_ALL_GATES);
}

static int uc8175_set_window(struct epaper_bus *bus, const struct drm_rect *window)
{
	return epaper_bus_command(bus, UC_WINDOW, window->x1, window->x2 - 1, window->y1,
				  window->y2 - 1, 0);
}

static int uc_set_wide_window(struct epaper_bus *bus, const struct drm_rect *window)
{
	return epaper_bus_command(bus, UC_WINDOW, UC_BE16(window->x1), UC_BE16(window->x2 - 1),
				  UC_BE16(window->y1), UC_BE16(window->y2 - 1), UC_SCAN_ALL_GATES);
}

static int uc_select_sensor(struct epaper_bus *bus, enum epaper_sensor sensor)
{
	return epaper_bus_command(bus, UC_SENSOR,
				  sensor == EPAPER_SENSOR_LM75 ? UC_SENSOR_EXTERNAL : 0);
}

static int uc_set_temperature(struct epaper_bus *bus, const struct epaper_temperature *temp)
{
	if (!temp->forced)
		return uc_select_sensor(bus, temp->sensor);

	return epaper_bus_command(bus, UC_CASCADE, UC_TEMPERATURE_FORCED) ?:
	       epaper_bus_command(bus, UC_FORCE_TEMPERATURE,
				  DIV_ROUND_CLOSEST(temp->millicelsius, 1000));
}

/* The UC8159 has no way to force a temperature. */
static int uc8159_set_temperature(struct epaper_bus *bus, const struct epaper_temperature *temp)
{
	return uc_select_sensor(bus, temp->sensor);
}

/*
 * The answer is left-aligned in two bytes, the first being whole degrees.
 * @internal_bits masks the bits that the internal sensor fills; the highest is the sign.
 */
static int uc_measure(struct epaper_bus *bus, enum epaper_sensor sensor, u16 internal_bits,
		      int *millicelsius)
{
	u16 bits = sensor == EPAPER_SENSOR_LM75 ? GENMASK(15, 5) : internal_bits;
	u8 raw[2];
	int ret;

	ret = uc_select_sensor(bus, sensor) ?:
	      epaper_bus_read_when_idle(bus, UC_READ_TEMPERATURE, raw, sizeof(raw));
	if (ret)
		return ret;

	*millicelsius = sign_extend32((raw[0] << 8 | raw[1]) & bits, __fls(bits)) * 1000 / 256;
	return 0;
}

static int uc_read_temperature(struct epaper_bus *bus, enum epaper_sensor sensor,
			       int *millicelsius)
{
	return uc_measure(bus, sensor, GENMASK(15, 8), millicelsius);
}

static int uc8159_read_temperature(struct epaper_bus *bus, enum epaper_sensor sensor,
				   int *millicelsius)
{
	return uc_measure(bus, sensor, GENMASK(14, 7), millicelsius);
}

/* The supply's flag and the glass's are both set while all is well. */
static int uc_read_alarm(struct epaper_bus *bus, u8 command, u8 flag, bool *alarm)
{
	u8 status;
	int ret;

	ret = epaper_bus_read_when_idle(bus, command, &status, 1);
	if (!ret)
		*alarm = !(status & flag);
	return ret;
}

static int uc_read_health(struct epaper_bus *bus, struct epaper_health *health)
{
	return uc_read_alarm(bus, UC_DETECT_SUPPLY, UC_SUPPLY_NORMAL, &health->supply_low);
}

static int ht0001_read_health(struct epaper_bus *bus, struct epaper_health *health)
{
	return uc_read_health(bus, health) ?:
	       uc_read_alarm(bus, UC_CHECK_GLASS, UC_GLASS_WHOLE, &health->glass_broken) ?:
	       epaper_bus_read(bus, UC_READ_REVISION, health->revision, 1);
}

static int uc8159_read_health(struct epaper_bus *bus, struct epaper_health *health)
{
	return uc_read_health(bus, health) ?:
	       epaper_bus_read(bus, UC_READ_REVISION, health->revision, UC8159_REVISION_LEN);
}

#define UC_WRITE_HZ	10000000
#define UC_READ_HZ	6660000
/* What the chips that can be read have in common, but for the UC8159. */
#define UC_READABLE \
	.vcom_command = UC_VCOM, .vcom_max = 0x3a, \
	.set_temperature = uc_set_temperature, .read_temperature = uc_read_temperature

const struct epaper_controller epaper_ht0001 = {
	UC_CHIP("ht0001", 240, 512, UC_WRITE_HZ, 2850000, epaper_uc_forbids), UC_READABLE,
	.revision_len = 1,
	.checks_glass = true,
	.set_window = epaper_uc_set_narrow_window,
	.read_health = ht0001_read_health,
};

const struct epaper_controller epaper_uc8151 = {
	UC_CHIP("uc8151", 160, 296, UC_WRITE_HZ, UC_READ_HZ, epaper_uc_forbids), UC_READABLE,
	.set_window = epaper_uc_set_narrow_window,
};

const struct epaper_controller epaper_uc8159 = {
	UC_CHIP("uc8159", 640, 480, UC_WRITE_HZ, UC_READ_HZ, epaper_uc8159_forbids),
	.one_plane = true,
	.vcom_command = UC_VCOM, .vcom_max = 0x50,
	.revision_len = UC8159_REVISION_LEN,
	.set_window = uc_set_wide_window,
	.set_temperature = uc8159_set_temperature,
	.read_temperature = uc8159_read_temperature,
	.read_health = uc8159_read_health,
};

const struct epaper_controller epaper_uc8171 = {
	UC_CHIP("uc8171", 240, 512, UC_WRITE_HZ, 0, epaper_uc_forbids),
	.set_window = epaper_uc_set_narrow_window,
	.set_temperature = uc_set_temperature,
};

const struct epaper_controller epaper_uc8175 = {
	UC_CHIP("uc8175", 80, 160, UC_PROVEN_HZ, 0, epaper_uc_forbids),
	.set_window = uc8175_set_window,
};

const struct epaper_controller epaper_uc8176 = {
	UC_CHIP("uc8176", 400, 300, UC_WRITE_HZ, UC_READ_HZ, epaper_uc_forbids), UC_READABLE,
	.set_window = uc_set_wide_window,
	.read_health = uc_read_health,
};

const struct epaper_controller epaper_uc8179 = {
	UC_CHIP("uc8179", 800, 600, UC_WRITE_HZ, UC_READ_HZ, epaper_uc_forbids), UC_READABLE,
	.set_window = uc_set_wide_window,
};

const struct epaper_controller epaper_uc8253 = {
	UC_CHIP("uc8253", 240, 480, UC_WRITE_HZ, 0, epaper_uc_forbids),
	.set_window = epaper_uc_set_narrow_window,
	.set_temperature = uc_set_temperature,
};

const struct epaper_controller epaper_uc8276 = {
	UC_CHIP("uc8276", 400, 300, UC_WRITE_HZ, 0, epaper_uc_forbids),
	.set_window = uc_set_wide_window,
	.set_temperature = uc_set_temperature,
};
