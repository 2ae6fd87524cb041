// SPDX-License-Identifier: GPL-2.0-only
/* The engine that runs a panel's tables, and keeps track of the state that they leave it in. */

#include <linux/property.h>
#include <linux/spi/spi.h>

#include "alloc.h"
#include "controllers/chip.h"

/* No glass is redrawn in this time, and no controller takes as long to power on and off. */
#define EPAPER_SHORTEST_FULL_MS	500U
#define EPAPER_TOO_SOON		"the refresh ended far too soon: the panel may have no waveform " \
				"for this temperature (give it one in its rated range), or have " \
				"lost its supply (check the ribbon cable and the board's power pin)"

/**
 * struct epaper_tables - this engine's own state
 * @plane: room for one plane
 * @waveform: the waveform that the controller is set up for, or NULL
 * @selected: a bit for each chip that is spoken to
 */
struct epaper_tables {
	u8 *plane;
	const struct epaper_waveform *waveform;
	unsigned int selected;
};

static struct epaper_tables *to_tables(const struct epaper_chip *chip)
{
	return chip->priv;
}

/*
 * On Solomon's chips, one command refreshes and powers off. BUSY is set in deep
 * sleep, and clear without a supply, which looks like a finished refresh.
 */
static bool epaper_tables_is_solomon(const struct epaper_chip *chip)
{
	return chip->panel->controller->family == EPAPER_SOLOMON;
}

static int epaper_step_border(struct epaper_chip *chip, const struct epaper_step *step)
{
	u8 data[EPAPER_BORDER_LEN_MAX];

	memcpy(data, step->data, step->count);
	data[0] |= chip->panel->border[chip->job->border];
	return epaper_bus_write(&chip->bus, step->command, data, step->count);
}

static int epaper_tables_select(struct epaper_chip *chip, unsigned int chips)
{
	const struct epaper_controller *controller = chip->panel->controller;

	if (to_tables(chip)->selected == chips)
		return 0;

	to_tables(chip)->selected = chips;
	if (controller->select)
		return controller->select(&chip->bus, chips);
	chip->bus.link.chips = chips;
	return 0;
}

static struct drm_rect epaper_tables_tile(const struct epaper_chip *chip)
{
	const struct epaper_tiling *tiling = chip->panel->tiling;

	return tiling ? tiling->tiles[__ffs(to_tables(chip)->selected)] :
			epaper_image_bounds(chip->job->image);
}

static int epaper_step_window(struct epaper_chip *chip)
{
	struct drm_rect window = chip->job->window, tile = epaper_tables_tile(chip);

	if (!drm_rect_intersect(&window, &tile))
		return 0;

	drm_rect_translate(&window, chip->panel->first_source - tile.x1, -tile.y1);
	return chip->panel->controller->set_window(&chip->bus, &window);
}

static int epaper_step_measuring(struct epaper_chip *chip, const struct epaper_step *step)
{
	const struct epaper_controller *controller = chip->panel->controller;
	const struct epaper_temperature *temperature = &chip->job->temperature;
	u8 unwanted = temperature->forced ? controller->measure_bit : 0;
	int ret = 0;

	if (step->count)
		return epaper_bus_command(&chip->bus, step->command, step->data[0] & ~unwanted);

	if (!temperature->forced && temperature->sensor == EPAPER_SENSOR_INTERNAL &&
	    !chip->bus.sent[step->command])
		return 0;
	if (controller->set_temperature)
		ret = controller->set_temperature(&chip->bus, temperature);
	return ret ?: epaper_bus_command(&chip->bus, step->command,
					 controller->measure_reset & ~unwanted);
}

/* Gives the window's address, if this command starts with one. Returns its length. */
static size_t epaper_tables_address(struct epaper_chip *chip, u8 command, u8 *bytes)
{
	const struct epaper_controller *controller = chip->panel->controller;

	return controller->address ? controller->address(command, &chip->job->window, bytes) : 0;
}

static int epaper_step_plane(struct epaper_chip *chip, const struct epaper_step *step)
{
	const struct epaper_panel *panel = chip->panel;
	const struct epaper_job *job = chip->job;
	struct drm_rect window = job->window, tile = epaper_tables_tile(chip), row;
	unsigned int bits = epaper_plane_bits(panel, step->command);
	u8 *plane = to_tables(chip)->plane, *end = plane;
	const u8 *codes = step->data;
	int i;

	if (panel->tight_rows)
		tile.x2 = ALIGN(panel->width, 8 / bits);
	if (!drm_rect_intersect(&window, &tile))
		return 0;

	if (panel->tiling && panel->tiling->from_both_ends) {
		for (i = 0, row = window; i < drm_rect_height(&window); i++) {
			row.y1 = i % 2 ? window.y2 - 1 - i / 2 : window.y1 + i / 2;
			row.y2 = row.y1 + 1;
			end += epaper_image_pack(end, job->image, &row, job->inks, codes, bits);
		}
	} else {
		end += epaper_tables_address(chip, step->command, end);
		end += epaper_image_pack(end, job->image, &window, job->inks, codes, bits);
	}
	return epaper_bus_write_picture(&chip->bus, step->command, plane, end - plane);
}

static bool epaper_step_refresh_follows(const struct epaper_step *step)
{
	while ((++step)->kind != EPAPER_STEP_END)
		if (step->kind == EPAPER_STEP_WAIT_REFRESH)
			return true;
	return false;
}

static int epaper_step_wait_refresh(struct epaper_chip *chip, const struct epaper_step *step)
{
	const struct epaper_waveform *waveform = chip->job->waveform;
	unsigned int least_ms = min(waveform->duration_ms / 4, EPAPER_SHORTEST_FULL_MS);
	bool last = !epaper_step_refresh_follows(step);
	struct epaper_bus *bus = &chip->bus;
	int ret;

	chip->progress = EPAPER_DROVE_GLASS;
	epaper_bus_expect_answer(bus, false);
	ret = epaper_bus_wait_refresh(bus, chip->refresh_ms);
	if (!last)
		return ret;

	if (ret == -ETIMEDOUT && epaper_tables_is_solomon(chip) && !waveform->stays_powered)
		chip->progress = EPAPER_MAY_HAVE_DRAWN;
	if (ret)
		return ret;

	chip->progress = EPAPER_DREW;
	if (waveform != &chip->panel->partial && bus->answer == EPAPER_ANSWERED &&
	    bus->lasted_us < least_ms * USEC_PER_MSEC) {
		chip->progress = EPAPER_ENDED_TOO_SOON;
		epaper_bus_unconfirmed(bus, EPAPER_TOO_SOON);
	}
	return 0;
}

static int epaper_tables_step(void *context, const struct epaper_step *step)
{
	struct epaper_chip *chip = context;
	const struct epaper_controller *controller = chip->panel->controller;
	u8 address[EPAPER_ADDRESS_MAX];

	if (step->kind == EPAPER_STEP_SELECT)
		return epaper_tables_select(chip, step->count);
	if (!chip->job)
		return -EINVAL;

	switch (step->kind) {
	case EPAPER_STEP_WAIT_REFRESH:
		return epaper_step_wait_refresh(chip, step);
	case EPAPER_STEP_BORDER:
		return epaper_step_border(chip, step);
	case EPAPER_STEP_TEMPERATURE:
		return controller->set_temperature(&chip->bus, &chip->job->temperature);
	case EPAPER_STEP_MEASURING:
		return epaper_step_measuring(chip, step);
	case EPAPER_STEP_WINDOW:
		return epaper_step_window(chip);
	case EPAPER_STEP_PLANE:
		return epaper_step_plane(chip, step);
	case EPAPER_STEP_ADDRESSED:
		return epaper_bus_write(&chip->bus, step->command, address,
					epaper_tables_address(chip, step->command, address));
	default:
		return -EINVAL;
	}
}

/* Each sequence starts with all the chips, even after one that failed. */
static int epaper_tables_run(struct epaper_chip *chip, const struct epaper_step *steps)
{
	return epaper_tables_select(chip, EPAPER_ALL_CHIPS) ?:
	       epaper_sequence_run(&chip->bus, steps, epaper_tables_step, chip);
}

static int epaper_tables_power_off(struct epaper_chip *chip)
{
	int ret = epaper_tables_run(chip, chip->panel->power_off);

	to_tables(chip)->waveform = NULL;
	if (!ret && epaper_tables_is_solomon(chip))
		epaper_bus_expect_answer(&chip->bus, true);
	return ret;
}

static int epaper_tables_ping(struct epaper_chip *chip)
{
	int ret;

	/* A BUSY line that was left set could not answer. */
	ret = chip->bus.busy_left_set ? epaper_chip_restart(chip) : 0;
	if (ret)
		return ret;

	chip->powered = true;
	ret = epaper_tables_select(chip, epaper_panel_masters(chip->panel)) ?:
	      chip->panel->controller->ping(&chip->bus);
	if (ret < 0)
		return ret;

	epaper_bus_expect_answer(&chip->bus, false);
	chip->powered = ret;
	return epaper_chip_power_off(chip);
}

static int epaper_tables_restart(struct epaper_chip *chip)
{
	int ret;

	ret = epaper_chip_power_off(chip);
	if (ret)
		return ret;

	chip->ram_matches = false;
	to_tables(chip)->waveform = NULL;
	chip->awake = true;
	return epaper_tables_run(chip, chip->panel->init);
}

static int epaper_tables_set_up(struct epaper_chip *chip, const struct epaper_waveform *waveform)
{
	int ret;

	if (to_tables(chip)->waveform == waveform)
		return 0;

	ret = epaper_tables_run(chip, waveform->setup);
	/* VCOM comes last, because a waveform may bring its own level. */
	if (!ret && chip->vcom >= 0)
		ret = epaper_bus_command(&chip->bus, chip->panel->controller->vcom_command,
					 chip->vcom);
	if (!ret)
		to_tables(chip)->waveform = waveform;
	return ret;
}

/* Puts the picture that is on the glass back into the RAM. */
static int epaper_tables_restore(struct epaper_chip *chip, const struct epaper_job *job)
{
	struct epaper_job whole = *job;
	int ret;

	whole.image = job->before;
	whole.window = epaper_image_bounds(job->before);
	chip->job = &whole;
	ret = epaper_tables_run(chip, job->waveform->sync);
	chip->job = job;
	return ret;
}

static int epaper_tables_draw(struct epaper_chip *chip, const struct epaper_job *job)
{
	const struct epaper_waveform *waveform = job->waveform, *partial = &chip->panel->partial;
	const struct epaper_step *sync = waveform->sync;
	int ret;

	chip->powered = true;
	chip->refresh_ms = waveform->duration_ms;
	ret = epaper_tables_set_up(chip, waveform);
	if (!ret && sync && !chip->ram_matches)
		ret = epaper_tables_restore(chip, job);
	if (ret)
		return ret;

	ret = epaper_tables_run(chip, waveform->draw);
	if (ret) {
		/* A transfer that failed may still have started the refresh. */
		if (chip->bus.under_way && chip->progress == EPAPER_UNTOUCHED)
			chip->progress = EPAPER_DROVE_GLASS;
		return ret;
	}
	chip->powered = waveform->stays_powered;
	/* The next draw may rely on its setup to power on. */
	if (!chip->powered)
		to_tables(chip)->waveform = NULL;

	/* RAM that cannot be restored before a partial refresh has to be brought up to date now. */
	if (job->keep_ram && !partial->restorable)
		sync = partial->sync;
	if (waveform->restarts)
		sync = NULL;
	chip->ram_matches = sync;
	return epaper_tables_run(chip, sync);
}

static int epaper_tables_preload(struct epaper_chip *chip, const struct epaper_job *job)
{
	int ret;

	chip->job = job;
	ret = epaper_tables_set_up(chip, job->waveform) ?: epaper_tables_restore(chip, job);
	chip->job = NULL;

	chip->powered = chip->bus.sent[chip->panel->controller->power_command];
	chip->ram_matches = !ret;
	/* The next job brings its own temperature. */
	to_tables(chip)->waveform = NULL;
	return ret;
}

static int epaper_tables_sleep(struct epaper_chip *chip)
{
	int ret = epaper_tables_run(chip, chip->panel->sleep);

	if (!ret && epaper_tables_is_solomon(chip))
		epaper_bus_expect_busy_in_sleep(&chip->bus);
	return ret;
}

static int epaper_tables_read_temperature(struct epaper_chip *chip, enum epaper_sensor sensor,
					  int *millicelsius)
{
	to_tables(chip)->waveform = NULL;
	return epaper_chip_power_off(chip) ?:
	       chip->panel->controller->read_temperature(&chip->bus, sensor, millicelsius);
}

static int epaper_tables_read_health(struct epaper_chip *chip, struct epaper_health *health)
{
	int ret;

	ret = epaper_chip_power_off(chip);
	if (ret)
		return ret;

	to_tables(chip)->waveform = NULL;
	chip->powered = true;
	ret = chip->panel->controller->read_health(&chip->bus, health);
	if (!ret)
		chip->powered = false;
	return ret;
}

/* Powers off if the controller still listens, and resets it in any case: it may be mid-command. */
static int epaper_tables_recover(struct epaper_chip *chip)
{
	/* A transfer that failed may still have started a refresh. */
	if (chip->powered && !chip->bus.stuck &&
	    !epaper_bus_wait_refresh(&chip->bus, chip->refresh_ms))
		epaper_chip_power_off(chip);

	epaper_bus_reset(&chip->bus);
	return epaper_tables_run(chip, chip->panel->sleep);
}

static int epaper_tables_init(struct epaper_chip *chip)
{
	const struct epaper_panel *panel = chip->panel;
	const struct epaper_controller *controller = panel->controller;
	struct device *dev = &chip->bus.link.spi->dev;
	struct epaper_tables *tables = chip->priv;
	size_t pitch = DIV_ROUND_UP(panel->width, 8) * panel->plane_bits;
	u32 vcom;

	if (device_property_present(dev, "vcom-level")) {
		if (!controller->vcom_command)
			return dev_err_probe(dev, -EINVAL, "vcom-level does not suit this panel\n");
		if (device_property_read_u32(dev, "vcom-level", &vcom) ||
		    vcom > controller->vcom_max)
			return dev_err_probe(dev, -EINVAL, "vcom-level must be at most %#x\n",
					     controller->vcom_max);
		chip->vcom = vcom;
	}

	tables->selected = EPAPER_ALL_CHIPS;
	tables->plane = epaper_devm_vmalloc_array(dev, panel->height + EPAPER_ADDRESS_MAX, pitch);
	if (!tables->plane)
		return -ENOMEM;
	return epaper_link_get_lines(&chip->bus.link, panel->tiling && !controller->select ?
						      panel->tiling->count : 1);
}

const struct epaper_engine epaper_table_engine = {
	.priv_size = sizeof(struct epaper_tables),
	.init = epaper_tables_init,
	.restart = epaper_tables_restart,
	.draw = epaper_tables_draw,
	.power_off = epaper_tables_power_off,
	.sleep = epaper_tables_sleep,
	.recover = epaper_tables_recover,
	.preload = epaper_tables_preload,
	.ping = epaper_tables_ping,
	.read_temperature = epaper_tables_read_temperature,
	.read_health = epaper_tables_read_health,
};
