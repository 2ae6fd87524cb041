/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_CHIP_H
#define EPAPER_CHIP_H

#include "controllers/job.h"

/* How far a job got. */
enum epaper_progress {
	EPAPER_UNTOUCHED,
	EPAPER_DROVE_GLASS,
	/* BUSY never cleared, but the power-off in the same command may be what failed. */
	EPAPER_MAY_HAVE_DRAWN,
	EPAPER_ENDED_TOO_SOON,
	EPAPER_DREW,
};

/**
 * struct epaper_chip - a panel's controller, and the state that it is in
 * @bus: its wires
 * @panel: its description
 * @engine: the code that runs it
 * @priv: the engine's own state
 * @vcom: the device tree's VCOM level, or -1
 * @awake: it is not in deep sleep
 * @powered: its high voltages may be on
 * @ram_matches: every bank holds the picture that is on the glass
 * @needs_full: it has lost the picture, and only a full refresh can give it back
 * @job: the refresh under way, or NULL
 * @progress: how far the last job got
 * @refresh_ms: how long that job's refresh should take
 */
struct epaper_chip {
	struct epaper_bus bus;
	const struct epaper_panel *panel;
	const struct epaper_engine *engine;
	void *priv;
	int vcom;

	bool awake;
	bool powered;
	bool ram_matches;
	bool needs_full;
	const struct epaper_job *job;
	enum epaper_progress progress;
	unsigned int refresh_ms;
};

/**
 * struct epaper_engine - one way of running a controller; all from @clean on may be NULL
 * @priv_size: the size of its own state, which starts as zeros
 * @init: read the device's properties, without sending anything
 * @restart: go from any state to ready for a job
 * @draw: carry out the chip's job
 * @power_off: turn off the high voltages, which may be on
 * @sleep: go from awake, with the high voltages off, to deep sleep
 * @recover: go from awake and failing to deep sleep; returns 0 if the controller listened
 * @clean: make the next full refresh start with a waveform that removes ghosts
 * @preload: after @restart, do the slow part of a restorable job; may leave the high voltages on
 * @ping: make an awake controller set BUSY; the bus is unconfirmed afterwards if it did not
 * @read_temperature: measure with an awake controller
 * @read_health: read an awake controller's flags
 */
struct epaper_engine {
	size_t priv_size;
	int (*init)(struct epaper_chip *chip);
	int (*restart)(struct epaper_chip *chip);
	int (*draw)(struct epaper_chip *chip, const struct epaper_job *job);
	int (*power_off)(struct epaper_chip *chip);
	int (*sleep)(struct epaper_chip *chip);
	int (*recover)(struct epaper_chip *chip);
	int (*clean)(struct epaper_chip *chip);
	int (*preload)(struct epaper_chip *chip, const struct epaper_job *job);
	int (*ping)(struct epaper_chip *chip);
	int (*read_temperature)(struct epaper_chip *chip, enum epaper_sensor sensor,
				int *millicelsius);
	int (*read_health)(struct epaper_chip *chip, struct epaper_health *health);
};

extern const struct epaper_engine epaper_table_engine, epaper_it8951_engine;

int epaper_chip_init(struct epaper_chip *chip, struct spi_device *spi,
		     const struct epaper_panel *panel);
bool epaper_chip_clean(struct epaper_chip *chip);
int epaper_chip_recover(struct epaper_chip *chip);

/* After any failure of these, call epaper_chip_recover(). */
int epaper_chip_restart(struct epaper_chip *chip);
int epaper_chip_draw(struct epaper_chip *chip, const struct epaper_job *job);
int epaper_chip_power_off(struct epaper_chip *chip);
int epaper_chip_sleep(struct epaper_chip *chip);
int epaper_chip_preload(struct epaper_chip *chip, const struct epaper_job *job);
int epaper_chip_ping(struct epaper_chip *chip);
int epaper_chip_read_temperature(struct epaper_chip *chip, enum epaper_sensor sensor,
				 int *millicelsius);
int epaper_chip_read_health(struct epaper_chip *chip, struct epaper_health *health);

#endif
