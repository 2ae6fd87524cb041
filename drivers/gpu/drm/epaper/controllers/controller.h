/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_CONTROLLER_H
#define EPAPER_CONTROLLER_H

#include "bus/bus.h"

struct drm_rect;

enum epaper_family {
	EPAPER_SOLOMON,
	EPAPER_ULTRACHIP,
	/* Not run by tables. */
	EPAPER_ITE,
};

enum epaper_sensor {
	EPAPER_SENSOR_INTERNAL,
	EPAPER_SENSOR_LM75,
};

/**
 * struct epaper_temperature - what picks a stored waveform
 * @sensor: the sensor that the controller reads, unless @forced
 * @forced: use @millicelsius instead
 * @millicelsius: the host's value
 */
struct epaper_temperature {
	enum epaper_sensor sensor;
	bool forced;
	int millicelsius;
};

/* An IT8951's VCOM, in mV below zero. Cables say 1380 to 2330; this only catches other units. */
#define IT8951_VCOM_MIN_MV	500
#define IT8951_VCOM_MAX_MV	5000

/* The reasons for forbidding a command that several families have. */
#define EPAPER_HARM_OTP		"it programs the one-time memory, or prepares that"
#define EPAPER_HARM_VCOM	"it measures VCOM, which strains the glass for seconds"

#define EPAPER_REVISION_MAX	3
#define EPAPER_ADDRESS_MAX	8

struct epaper_health {
	bool supply_low;
	bool glass_broken;
	u8 revision[EPAPER_REVISION_MAX];
};

/**
 * struct epaper_controller - a controller chip; what it lacks is NULL or zero
 * @name: as panel files give it, so it must not change
 * @family: whose commands it has
 * @bus: clock limits and forbidden commands
 * @one_plane: the command for a second plane is a setting, or nothing
 * @narrow_plane: the command of a plane that has one bit a pixel, whatever the other has
 * @sleepless: it has no deep sleep
 * @initial_display: a bit of command 22 that drives the glass, besides SSD_DRAW
 * @max_width: the sources in its RAM
 * @max_height: the gates
 * @max_window_height: the most gates that a partial refresh drives, if that is fewer
 * @measure_bit: see EPAPER_MEASURING()
 * @measure_reset: the reset value of the command that has @measure_bit
 * @power_command: the only command that can turn the high voltages on
 * @vcom_command: writes the VCOM level
 * @vcom_max: the highest level in the datasheet
 * @revision_len: how many bytes of revision @read_health gives
 * @checks_glass: @read_health can tell that the glass is broken
 * @select: speak to these chips of a cascade, which share a chip select
 * @ping: set BUSY without driving the glass; returns 1 if that left the high voltages on
 * @set_window: address a rectangle whose sides are multiples of 8 pixels
 * @address: give the bytes of such a rectangle, if a command starts with one; returns how many
 * @set_temperature: choose the sensor, or give the value
 * @read_temperature: measure; may replace a waveform that the host loaded
 * @read_health: read its flags; leaves the high voltages off
 */
struct epaper_controller {
	const char *name;
	enum epaper_family family;
	struct epaper_bus_rules bus;
	bool one_plane;
	u8 narrow_plane;
	bool sleepless;
	u8 initial_display;
	u16 max_width;
	u16 max_height;
	u16 max_window_height;
	u8 measure_bit;
	u8 measure_reset;
	u8 power_command;
	u8 vcom_command;
	u8 vcom_max;
	u8 revision_len;
	bool checks_glass;

	int (*select)(struct epaper_bus *bus, unsigned int chips);
	int (*ping)(struct epaper_bus *bus);
	int (*set_window)(struct epaper_bus *bus, const struct drm_rect *window);
	size_t (*address)(u8 command, const struct drm_rect *window, u8 *bytes);
	int (*set_temperature)(struct epaper_bus *bus, const struct epaper_temperature *temp);
	int (*read_temperature)(struct epaper_bus *bus, enum epaper_sensor sensor,
				int *millicelsius);
	int (*read_health)(struct epaper_bus *bus, struct epaper_health *health);
};

/* X(name) for every controller that a panel file can name; its description is epaper_<name>. */
#define EPAPER_CONTROLLERS(X)								\
	X(il3820) X(il3895) X(il3897) X(ssd1675) X(ssd1675b) X(ssd1677) X(ssd1680)	\
	X(ssd1681) X(ssd1683) X(ssd1685)						\
	X(ek79686) X(ht0001) X(il0376) X(il91874) X(jd79653) X(uc8151) X(uc8159)	\
	X(uc8171) X(uc8175) X(uc8176) X(uc8179) X(uc8253) X(uc8276)			\
	X(acep) X(spectra) X(jd7966x) X(ssd2677) X(ssd2683)

#define EPAPER_DECLARE_CONTROLLER(name) extern const struct epaper_controller epaper_##name;
EPAPER_CONTROLLERS(EPAPER_DECLARE_CONTROLLER)

/* The controllers of large panels. A name that ends in x2 or x4 is a cascade of so many chips. */
extern const struct epaper_controller epaper_el133uf1, epaper_hx8717x2, epaper_it8951;
extern const struct epaper_controller epaper_jd7966xx2, epaper_jd79686x2, epaper_ssd1683x2;
extern const struct epaper_controller epaper_uc8179x4;

#endif
