/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_CHIP_H
#define EPAPER_CHIP_H

#include "controllers/panel.h"
#include "convert/image.h"

#define EPAPER_AREAS_MAX	8

/* Rectangles that lie apart. */
struct epaper_areas {
	unsigned int count;
	struct drm_rect rects[EPAPER_AREAS_MAX];
};

/* Their sides lie on multiples of this, or on the edge of the glass. */
#define EPAPER_AREA_ALIGN	32

/**
 * struct epaper_job - one refresh
 * @waveform: one of the panel's
 * @inks: those that it draws
 * @image: the whole picture
 * @before: the one on the glass, for a restorable waveform
 * @window: the part to refresh; empty if that is only @areas
 * @areas: the changes, on glass that settles
 * @quick: those are to be drawn in black and white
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
	struct epaper_areas areas;
	bool quick;
	unsigned int border;
	struct epaper_temperature temperature;
	bool keep_ram;
};

/* What a quick job draws for an ink of glass that settles. */
static inline bool epaper_is_quickly_white(u8 ink)
{
	return ink == EPAPER_WHITE || ink >= EPAPER_GREY_INK(9);
}

/* How far a job got. */
enum epaper_progress {
	EPAPER_UNTOUCHED,
	EPAPER_DROVE_GLASS,
	/* BUSY did not end, but that may be the fault of the power-off in the same command. */
	EPAPER_MAY_HAVE_DRAWN,
	EPAPER_ENDED_TOO_SOON,
	EPAPER_DREW,
};

struct epaper_chip;

/**
 * struct epaper_engine - one way of running a controller
 * @init: take what it needs from the device, without a word to the panel
 * @restart: from any state to ready for a job
 * @draw: carry out the chip's job
 * @power_off: turn off the high voltages, which may be on
 * @sleep: from awake, with those off, to deep sleep
 * @recover: from awake and failing to deep sleep; returns 0 if the controller listened
 */
struct epaper_engine {
	int (*init)(struct epaper_chip *chip);
	int (*restart)(struct epaper_chip *chip);
	int (*draw)(struct epaper_chip *chip, const struct epaper_job *job);
	int (*power_off)(struct epaper_chip *chip);
	int (*sleep)(struct epaper_chip *chip);
	int (*recover)(struct epaper_chip *chip);
};

extern const struct epaper_engine epaper_table_engine, epaper_it8951_engine;

/**
 * struct epaper_it8951 - what is known of an IT8951 board
 * @buffer: the address of its image buffer; 0 until it has been set up
 * @a2_mode: its number for the quickest waveform
 * @holds_picture: that buffer has the glass's picture, in greys
 */
struct epaper_it8951 {
	u32 buffer;
	u8 a2_mode;
	bool holds_picture;
};

/**
 * struct epaper_chip - a panel's controller and what state it is in
 * @bus: its wires
 * @panel: its tables
 * @engine: what runs it
 * @vcom: the device tree's VCOM level, or -1
 * @plane: room for one plane
 * @awake: not in deep sleep
 * @powered: its high voltages may be on
 * @ram_matches: every bank holds the picture that is on the glass
 * @needs_full: it does not know what the glass shows, and cannot be told
 * @progress: of the last job
 * @refresh_ms: how long its refresh should take
 * @waveform: what it is set up for, or NULL
 * @job: the refresh under way
 * @selected: the chips that are spoken to
 * @it8951: for that engine
 */
struct epaper_chip {
	struct epaper_bus bus;
	const struct epaper_panel *panel;
	const struct epaper_engine *engine;
	int vcom;
	u8 *plane;

	bool awake;
	bool powered;
	bool ram_matches;
	bool needs_full;
	enum epaper_progress progress;
	unsigned int refresh_ms;
	const struct epaper_waveform *waveform;
	const struct epaper_job *job;
	unsigned int selected;
	struct epaper_it8951 it8951;
};

int epaper_chip_init(struct epaper_chip *chip, struct spi_device *spi,
		     const struct epaper_panel *panel);

/* After any failure of these, call epaper_chip_recover(). */
int epaper_chip_restart(struct epaper_chip *chip);
int epaper_chip_draw(struct epaper_chip *chip, const struct epaper_job *job);
int epaper_chip_power_off(struct epaper_chip *chip);
int epaper_chip_sleep(struct epaper_chip *chip);

/* These too; only controllers that are run by tables ever call for them. */
int epaper_chip_preload(struct epaper_chip *chip, const struct epaper_job *job);
int epaper_chip_ping(struct epaper_chip *chip);
int epaper_chip_read_temperature(struct epaper_chip *chip, enum epaper_sensor sensor,
				 int *millicelsius);
int epaper_chip_read_health(struct epaper_chip *chip, struct epaper_health *health);

int epaper_chip_recover(struct epaper_chip *chip);

#endif
