/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_CHIP_H
#define EPAPER_CHIP_H

#include "controllers/panel.h"
#include "convert/image.h"

/**
 * struct epaper_job - one refresh
 * @waveform: one of the panel's
 * @inks: those that it draws
 * @image: the whole picture
 * @before: the one on the glass, for a restorable waveform
 * @window: the part to send
 * @border: an ink or EPAPER_BORDER_FLOATING
 * @temperature: what picks a stored waveform
 * @keep_ram: partial refreshes may follow
 */
struct epaper_job {
	const struct epaper_waveform *waveform;
	unsigned int inks;
	const struct epaper_image *image;
	const struct epaper_image *before;
	struct drm_rect window;
	unsigned int border;
	struct epaper_temperature temperature;
	bool keep_ram;
};

/* How far a job got. */
enum epaper_progress {
	EPAPER_UNTOUCHED,
	EPAPER_DROVE_GLASS,
	/* BUSY did not end, but that may be the fault of the power-off in the same command. */
	EPAPER_MAY_HAVE_DRAWN,
	EPAPER_ENDED_TOO_SOON,
	EPAPER_DREW,
};

/**
 * struct epaper_chip - a panel's controller and what state it is in
 * @bus: its wires
 * @panel: its tables
 * @vcom: the device tree's VCOM level, or -1
 * @plane: room for one plane
 * @awake: not in deep sleep
 * @powered: its high voltages may be on
 * @ram_matches: every bank holds the picture that is on the glass
 * @progress: of the last job
 * @refresh_ms: how long its refresh should take
 * @waveform: what it is set up for, or NULL
 * @job: the refresh under way
 */
struct epaper_chip {
	struct epaper_bus bus;
	const struct epaper_panel *panel;
	int vcom;
	u8 *plane;

	bool awake;
	bool powered;
	bool ram_matches;
	enum epaper_progress progress;
	unsigned int refresh_ms;
	const struct epaper_waveform *waveform;
	const struct epaper_job *job;
};

int epaper_chip_init(struct epaper_chip *chip, struct spi_device *spi,
		     const struct epaper_panel *panel);

/* After any failure of these, call epaper_chip_recover(). */
int epaper_chip_restart(struct epaper_chip *chip);
int epaper_chip_draw(struct epaper_chip *chip, const struct epaper_job *job);
int epaper_chip_prime(struct epaper_chip *chip, const struct epaper_job *job);
int epaper_chip_power_off(struct epaper_chip *chip);
int epaper_chip_ping(struct epaper_chip *chip);
int epaper_chip_sleep(struct epaper_chip *chip);
int epaper_chip_read_temperature(struct epaper_chip *chip, enum epaper_sensor sensor,
				 int *millicelsius);
int epaper_chip_read_health(struct epaper_chip *chip, struct epaper_health *health);

int epaper_chip_recover(struct epaper_chip *chip);

#endif
