// SPDX-License-Identifier: GPL-2.0-only
/* The engine for ITE's IT8951: starting the board, identifying it, and powering it down. */

#include <linux/delay.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "controllers/it8951/board.h"

/* HRDY means nothing until this long after a reset. */
#define IT8951_RESET_MS		200
#define IT8951_NAME_WORDS	8

struct it8951_info {
	u16 width;
	u16 height;
	u16 buffer_low;
	u16 buffer_high;
	u16 firmware[IT8951_NAME_WORDS];
	u16 lut_version[IT8951_NAME_WORDS];
};

int epaper_it8951_read(struct epaper_bus *bus, u16 address, u16 *value)
{
	return epaper_it8951_command(bus, IT8951_READ_REGISTER, address) ?:
	       epaper_it8951_receive(bus, value, 1);
}

/* Each word has its first letter in the low byte. */
static void it8951_get_string(char *name, const u16 *words)
{
	int i;

	for (i = 0; i < 2 * IT8951_NAME_WORDS; i++) {
		u8 letter = words[i / 2] >> 8 * (i % 2);

		name[i] = letter && (letter < ' ' || letter > '~') ? '?' : letter;
	}
	name[i] = '\0';
}

static bool it8951_is_for(const struct epaper_panel *panel, const struct it8951_info *info,
			  const char *lut_version)
{
	return info->width == panel->width && info->height == panel->height &&
	       strstarts(lut_version, panel->lut_version);
}

static int it8951_refuse(struct epaper_chip *chip, const struct it8951_info *info,
			 const char *lut_version)
{
	const struct epaper_product *product;
	char names[64] = "no known panel";
	int len = 0;

	for (product = chip->panel->siblings; product->name; product++)
		if (it8951_is_for(product->table, info, lut_version))
			len += scnprintf(names + len, sizeof(names) - len, "%s%s",
					 len ? " or " : "", product->name);
	return epaper_bus_fail(&chip->bus, -ENODEV,
			       "the board is not a %s: it has %u x %u pixels and the waveforms %s, which is %s",
			       chip->panel->name, info->width, info->height, lut_version, names);
}

/* Gives the address of the image buffer. */
static int it8951_identify(struct epaper_chip *chip, u32 *buffer)
{
	char lut_version[2 * IT8951_NAME_WORDS + 1];
	struct epaper_bus *bus = &chip->bus;
	struct it8951_info info;
	int ret;

	ret = epaper_it8951_send(bus, IT8951_GET_INFO, NULL, 0) ?:
	      epaper_it8951_receive(bus, (u16 *)&info, sizeof(info) / sizeof(u16));
	if (ret)
		return ret;

	*buffer = (u32)info.buffer_high << 16 | info.buffer_low;
	if (!*buffer || *buffer == U32_MAX)
		return epaper_bus_fail(bus, -EIO,
				       "the board does not answer: check that its switch is at SPI, then MISO, HRDY and its 5 V supply");

	it8951_get_string(lut_version, info.lut_version);
	if (!it8951_is_for(chip->panel, &info, lut_version))
		return it8951_refuse(chip, &info, lut_version);
	to_it8951(chip)->a2_mode = strstarts(lut_version, "M641") ? 4 : 6;
	return 0;
}

static int it8951_get_vcom(struct epaper_bus *bus, u16 *millivolts)
{
	return epaper_it8951_command(bus, IT8951_VCOM, IT8951_VCOM_GET) ?:
	       epaper_it8951_receive(bus, millivolts, 1);
}

static void it8951_log_own_vcom(struct epaper_chip *chip, u16 millivolts)
{
	struct device *dev = &chip->bus.link.spi->dev;

	if (to_it8951(chip)->logged_vcom)
		return;
	to_it8951(chip)->logged_vcom = true;
	if (device_property_read_bool(dev, "waveshare,keep-vcom"))
		dev_info(dev, "the board keeps its own VCOM of -%u mV, as asked\n", millivolts);
	else
		dev_warn(dev, "no VCOM was given, and the board's own, -%u mV, may spoil the glass: give the one on the panel's cable, as vcom=1530 for -1.53 V\n",
			 millivolts);
}

/* Every reset brings back the firmware's own VCOM, which is for no glass in particular. */
static int it8951_set_vcom(struct epaper_chip *chip)
{
	struct epaper_bus *bus = &chip->bus;
	u16 millivolts;
	int ret;

	ret = it8951_get_vcom(bus, &millivolts);
	if (!ret && chip->vcom < 0)
		it8951_log_own_vcom(chip, millivolts);
	if (ret || chip->vcom < 0 || millivolts == chip->vcom)
		return ret;

	ret = epaper_it8951_command(bus, IT8951_VCOM, IT8951_VCOM_SET, chip->vcom) ?:
	      it8951_get_vcom(bus, &millivolts);
	if (!ret && millivolts != chip->vcom)
		return epaper_bus_fail(bus, -EIO, "the board keeps its VCOM at %u mV, not %d",
				       millivolts, chip->vcom);
	return ret;
}

static void it8951_forget(struct epaper_chip *chip)
{
	*to_it8951(chip) = (struct epaper_it8951){ .logged_vcom = to_it8951(chip)->logged_vcom };
	chip->needs_full = true;
}

static int it8951_reset(struct epaper_chip *chip)
{
	it8951_forget(chip);
	epaper_bus_reset(&chip->bus);
	msleep(IT8951_RESET_MS);
	return epaper_it8951_send(&chip->bus, IT8951_RUN, NULL, 0);
}

static int it8951_set_up(struct epaper_chip *chip)
{
	u32 buffer;
	int ret;

	ret = it8951_reset(chip) ?: it8951_identify(chip, &buffer) ?:
	      epaper_it8951_command(&chip->bus, IT8951_WRITE_REGISTER, IT8951_PACKED_WRITES, 1) ?:
	      it8951_set_vcom(chip);
	if (!ret)
		to_it8951(chip)->buffer = buffer;
	return ret;
}

/* A reset takes seconds and costs the picture, so a board that is still set up gets none. */
static int it8951_restart(struct epaper_chip *chip)
{
	struct epaper_bus *bus = &chip->bus;
	bool running = chip->powered;
	u16 packed;
	int ret = 0;

	chip->awake = true;
	chip->powered = true;
	if (!to_it8951(chip)->buffer)
		return it8951_set_up(chip);

	if (!running)
		ret = epaper_it8951_send(bus, IT8951_RUN, NULL, 0);
	ret = ret ?: epaper_it8951_read(bus, IT8951_PACKED_WRITES, &packed);
	if (!ret && packed != 1)
		ret = it8951_set_up(chip);
	return ret;
}

static int it8951_enter(struct epaper_chip *chip, u16 command)
{
	return epaper_it8951_send(&chip->bus, command, NULL, 0) ?:
	       epaper_it8951_wait(&chip->bus, EPAPER_POWER_STEP_MS);
}

static int it8951_power_off(struct epaper_chip *chip)
{
	return it8951_enter(chip, IT8951_STANDBY);
}

static int it8951_sleep(struct epaper_chip *chip)
{
	if (epaper_bus_is_switched(&chip->bus))
		it8951_forget(chip);
	return epaper_it8951_send(&chip->bus, IT8951_RUN, NULL, 0) ?:
	       it8951_enter(chip, IT8951_SLEEP);
}

/* The board may be in the middle of a command, so an update is waited out and not polled. */
static int it8951_recover(struct epaper_chip *chip)
{
	if (chip->progress == EPAPER_DROVE_GLASS && !chip->bus.stuck)
		epaper_busy_sleep(&chip->bus.busy, 3 * chip->refresh_ms);
	return it8951_reset(chip) ?: it8951_enter(chip, IT8951_SLEEP);
}

/* The INIT waveform, which is run on glass whose picture is not known, removes all ghosts. */
static int it8951_clean(struct epaper_chip *chip)
{
	chip->needs_full = true;
	return 0;
}

static int it8951_init(struct epaper_chip *chip)
{
	struct device *dev = &chip->bus.link.spi->dev;
	u32 vcom = 0;

	if (!chip->bus.busy.lines || chip->bus.link.spi->mode & SPI_3WIRE)
		return dev_err_probe(dev, -EINVAL,
				     "this board needs busy-gpios, and MISO in place of spi-3wire\n");
	if (chip->bus.link.buffer_size < IT8951_BUFFER_MIN)
		return dev_err_probe(dev, -EINVAL, "SPI transfers are too short\n");

	it8951_forget(chip);
	if (!device_property_present(dev, "vcom-level"))
		return 0;

	/* The cable gives it with a minus sign. */
	device_property_read_u32(dev, "vcom-level", &vcom);
	vcom = min(vcom, -vcom);
	if (vcom < IT8951_VCOM_MIN_MV || vcom > IT8951_VCOM_MAX_MV)
		return dev_err_probe(dev, -EINVAL,
				     "vcom-level must be the millivolts on the panel's cable, from %u to %u\n",
				     IT8951_VCOM_MIN_MV, IT8951_VCOM_MAX_MV);
	chip->vcom = vcom;
	return 0;
}

const struct epaper_engine epaper_it8951_engine = {
	.priv_size = sizeof(struct epaper_it8951),
	.init = it8951_init,
	.restart = it8951_restart,
	.draw = epaper_it8951_draw,
	.power_off = it8951_power_off,
	.sleep = it8951_sleep,
	.recover = it8951_recover,
	.clean = it8951_clean,
};
