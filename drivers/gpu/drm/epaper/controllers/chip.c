// SPDX-License-Identifier: GPL-2.0-only
/* The states that every controller has, whichever engine runs it. */

#include "controllers/chip.h"

static void epaper_chip_mark_asleep(struct epaper_chip *chip)
{
	chip->ram_matches = false;
	chip->waveform = NULL;
	chip->powered = false;
	chip->awake = false;
}

int epaper_chip_restart(struct epaper_chip *chip)
{
	return chip->engine->restart(chip);
}

int epaper_chip_draw(struct epaper_chip *chip, const struct epaper_job *job)
{
	int ret;

	chip->job = job;
	ret = chip->engine->draw(chip, job);
	chip->job = NULL;
	return ret;
}

int epaper_chip_power_off(struct epaper_chip *chip)
{
	int ret;

	if (!chip->powered)
		return 0;

	chip->waveform = NULL;
	ret = chip->engine->power_off(chip);
	if (!ret)
		chip->powered = false;
	return ret;
}

int epaper_chip_sleep(struct epaper_chip *chip)
{
	int ret;

	if (!chip->awake)
		return 0;

	ret = epaper_chip_power_off(chip) ?: chip->engine->sleep(chip);
	if (!ret)
		epaper_chip_mark_asleep(chip);
	return ret;
}

/* Gets the high voltages off. Returns 0 if the controller then slept as a working one does. */
int epaper_chip_recover(struct epaper_chip *chip)
{
	int ret = chip->awake ? chip->engine->recover(chip) : 0;

	epaper_chip_mark_asleep(chip);
	return ret;
}

int epaper_chip_init(struct epaper_chip *chip, struct spi_device *spi,
		     const struct epaper_panel *panel)
{
	chip->panel = panel;
	chip->engine = panel->controller->family == EPAPER_ITE ? &epaper_it8951_engine :
								 &epaper_table_engine;
	chip->vcom = -1;
	return epaper_bus_init(&chip->bus, spi, &panel->controller->bus, panel->quirks) ?:
	       chip->engine->init(chip);
}
