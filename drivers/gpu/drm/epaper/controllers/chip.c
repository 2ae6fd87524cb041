// SPDX-License-Identifier: GPL-2.0-only
/**
 * DOC: Engines and sequences
 *
 * &struct epaper_chip keeps the states that every controller has, and an engine does
 * the work. The IT8951 has an engine of its own. The other, in tables.c, runs the
 * sequences of &struct epaper_panel: tables of steps, such as a command, a wait for
 * BUSY or a plane of the picture. families/ has what differs from chip to chip.
 *
 * Every full refresh starts with a reset and the whole start-up table. No register
 * survives from another waveform, and an unnoticed loss of power heals. An IT8951,
 * whose reset takes seconds, is asked instead whether it is still set up.
 *
 * After a refresh that compares with the old picture, the window is written to every
 * RAM bank again, so it does not matter whether the chip swaps, copies or keeps them.
 *
 * Several chips are one controller. A table selects the chips that hear its next
 * steps, and a plane sends each its own tile. Nothing above this folder knows of them.
 */

#include <linux/spi/spi.h>

#include "controllers/chip.h"

static void epaper_chip_mark_asleep(struct epaper_chip *chip)
{
	chip->ram_matches = false;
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

int epaper_chip_preload(struct epaper_chip *chip, const struct epaper_job *job)
{
	return chip->engine->preload ? chip->engine->preload(chip, job) : -EOPNOTSUPP;
}

int epaper_chip_ping(struct epaper_chip *chip)
{
	return chip->engine->ping ? chip->engine->ping(chip) : -EOPNOTSUPP;
}

int epaper_chip_read_temperature(struct epaper_chip *chip, enum epaper_sensor sensor,
				 int *millicelsius)
{
	if (!chip->engine->read_temperature)
		return -EOPNOTSUPP;
	return chip->engine->read_temperature(chip, sensor, millicelsius);
}

int epaper_chip_read_health(struct epaper_chip *chip, struct epaper_health *health)
{
	return chip->engine->read_health ? chip->engine->read_health(chip, health) : -EOPNOTSUPP;
}

/* Returns whether the next full refresh will remove ghosts, with a waveform made for that. */
bool epaper_chip_clean(struct epaper_chip *chip)
{
	return chip->engine->clean && !chip->engine->clean(chip);
}

/* Forces the high voltages off. Returns 0 if the controller then went to sleep normally. */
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
	chip->priv = devm_kzalloc(&spi->dev, chip->engine->priv_size, GFP_KERNEL);
	if (!chip->priv)
		return -ENOMEM;
	return epaper_bus_init(&chip->bus, spi, &panel->controller->bus, panel->quirks) ?:
	       chip->engine->init(chip);
}
