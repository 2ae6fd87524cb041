// SPDX-License-Identifier: GPL-2.0-only
/* UltraChip controllers, and others that have their commands. */

#include <linux/math.h>
#include <linux/string.h>

#include <drm/drm_rect.h>

#include "controllers/ultrachip.h"

#define UC8159_REVISION_LEN	3

/* The automatic sequence refreshes and powers down out of the driver's sight. */
static bool uc_forbids(u8 command, const u8 *data, size_t len)
{
	return command == UC_MEASURE_VCOM || command == UC_OTP_MODE || command == UC_BURN_OTP ||
	       command == UC_AUTO_SEQUENCE;
}

/* With flash access on, ordinary commands would reach the waveform flash and erase it. */
static bool uc8159_forbids(u8 command, const u8 *data, size_t len)
{
	return uc_forbids(command, data, len) ||
	       (command == UC8159_FLASH_ACCESS && (len != 1 || data[0]));
}

/*
 * The colour chips have no public datasheet, and some burn their OTP with 90
 * and 91, the others' window commands. So they get only the commands that
 * Waveshare's, Pimoroni's and GxEPD2's drivers send to their kind.
 */
static bool acep_forbids(u8 command, const u8 *data, size_t len)
{
	static const u8 known[] = {
		0x00, 0x01, 0x02, 0x03, 0x04, 0x06, 0x07, 0x10, 0x12, 0x30, 0x40, 0x41, 0x50, 0x60,
		0x61, 0x65, 0xe3,
	};

	return !memchr(known, command, sizeof(known)) || uc8159_forbids(command, data, len);
}

static bool spectra_forbids(u8 command, const u8 *data, size_t len)
{
	static const u8 known[] = {
		0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x08, 0x10, 0x12, 0x13, 0x30, 0x41,
		0x50, 0x60, 0x61, 0x82, 0x83, 0x84, 0x86, 0xaa, 0xe0, 0xe3, 0xe6,
	};

	return !memchr(known, command, sizeof(known));
}

static bool jd7966x_forbids(u8 command, const u8 *data, size_t len)
{
	static const u8 known[] = {
		0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x08, 0x10, 0x12, 0x30, 0x41, 0x4d,
		0x50, 0x60, 0x61, 0x62, 0x65, 0x66, 0x68, 0x82, 0x83, 0x84, 0xa5, 0xa8, 0xaa, 0xae,
		0xb0, 0xb4, 0xb5, 0xb6, 0xbd, 0xbe, 0xc3, 0xc9, 0xda, 0xdc, 0xdd, 0xde, 0xe0, 0xe3,
		0xe6, 0xe7, 0xe8, 0xe9, 0xef, 0xf0, 0xf6, 0xfd, 0xff,
	};

	return !memchr(known, command, sizeof(known));
}

static const struct epaper_slow_command uc_slow_commands[] = {
	{ UC_POWER_OFF, EPAPER_POWER_STEP_MS, "the power-off" },
	{ UC_POWER_ON, EPAPER_POWER_STEP_MS, "the power-on" },
	{ UC_REFRESH, EPAPER_POWER_STEP_MS, "the refresh" },
	{ UC_READ_TEMPERATURE, EPAPER_SHORT_STEP_MS, "the temperature reading" },
	{ UC_CHECK_GLASS, EPAPER_SHORT_STEP_MS, "the glass check" },
	{ UC_DETECT_SUPPLY, EPAPER_SHORT_STEP_MS, "the supply check" },
	{}
};

static int uc_ping(struct epaper_bus *bus)
{
	return epaper_bus_write(bus, UC_POWER_ON, NULL, 0) ?: epaper_bus_wait(bus) ?: 1;
}

static int uc_set_narrow_window(struct epaper_bus *bus, const struct drm_rect *window)
{
	return epaper_bus_command(bus, UC_WINDOW, window->x1, window->x2 - 1,
				  UC_BE16(window->y1), UC_BE16(window->y2 - 1), UC_SCAN_ALL_GATES);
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

/* It has no way to force a temperature. */
static int uc8159_set_temperature(struct epaper_bus *bus, const struct epaper_temperature *temp)
{
	return uc_select_sensor(bus, temp->sensor);
}

/*
 * The answer is left-aligned in two bytes, the first being whole degrees.
 * @bits is the mask of those that this sensor fills; the highest is the sign.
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

/* Both flags are set while all is well. */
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

#define UC_CHIP(chip, sources, gates, writes_hz, reads_hz, filter)		\
	.name = chip, .family = EPAPER_ULTRACHIP, .ping = uc_ping,		\
	.power_command = UC_POWER_ON,						\
	.bus = { .write_hz = writes_hz, .read_hz = reads_hz, .forbids = filter,	\
		 .slow = uc_slow_commands },					\
	.max_width = sources, .max_height = gates

#define UC_WRITE_HZ	10000000
#define UC_READ_HZ	6660000
/* For chips with no datasheet: Waveshare's clock. */
#define UC_PROVEN_HZ	4000000

const struct epaper_controller epaper_ht0001 = {
	UC_CHIP("ht0001", 240, 512, UC_WRITE_HZ, 2850000, uc_forbids),
	.vcom_command = UC_VCOM, .vcom_max = 0x3a,
	.revision_len = 1,
	.checks_glass = true,
	.set_window = uc_set_narrow_window,
	.set_temperature = uc_set_temperature,
	.read_temperature = uc_read_temperature,
	.read_health = ht0001_read_health,
};

const struct epaper_controller epaper_uc8151 = {
	UC_CHIP("uc8151", 160, 296, UC_WRITE_HZ, UC_READ_HZ, uc_forbids),
	.vcom_command = UC_VCOM, .vcom_max = 0x3a,
	.set_window = uc_set_narrow_window,
	.set_temperature = uc_set_temperature,
	.read_temperature = uc_read_temperature,
};

const struct epaper_controller epaper_uc8159 = {
	UC_CHIP("uc8159", 640, 480, UC_WRITE_HZ, UC_READ_HZ, uc8159_forbids),
	.one_plane = true,
	.vcom_command = UC_VCOM, .vcom_max = 0x50,
	.revision_len = UC8159_REVISION_LEN,
	.set_window = uc_set_wide_window,
	.set_temperature = uc8159_set_temperature,
	.read_temperature = uc8159_read_temperature,
	.read_health = uc8159_read_health,
};

const struct epaper_controller epaper_uc8176 = {
	UC_CHIP("uc8176", 400, 300, UC_WRITE_HZ, UC_READ_HZ, uc_forbids),
	.vcom_command = UC_VCOM, .vcom_max = 0x3a,
	.set_window = uc_set_wide_window,
	.set_temperature = uc_set_temperature,
	.read_temperature = uc_read_temperature,
	.read_health = uc_read_health,
};

const struct epaper_controller epaper_uc8179 = {
	UC_CHIP("uc8179", 800, 600, UC_WRITE_HZ, UC_READ_HZ, uc_forbids),
	.vcom_command = UC_VCOM, .vcom_max = 0x3a,
	.set_window = uc_set_wide_window,
	.set_temperature = uc_set_temperature,
	.read_temperature = uc_read_temperature,
};

/* The UC8159's relative on seven-colour glass. */
const struct epaper_controller epaper_acep = {
	UC_CHIP("acep", 640, 480, UC_PROVEN_HZ, 0, acep_forbids),
	.one_plane = true,
};

/* The unnamed chip on Spectra 6 glass and on 7.3-inch seven-colour glass. */
const struct epaper_controller epaper_spectra = {
	UC_CHIP("spectra", 800, 600, UC_PROVEN_HZ, 0, spectra_forbids),
	.one_plane = true,
};

/* The JD79661, the JD79668 and their like, on four-colour glass. */
const struct epaper_controller epaper_jd7966x = {
	UC_CHIP("jd7966x", 800, 600, UC_PROVEN_HZ, 0, jd7966x_forbids),
	.one_plane = true,
};
