// SPDX-License-Identifier: GPL-2.0-only
/* Clears up after a program, through the panel's GPIOs. */

#include <err.h>
#include <glob.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/gpio.h>

#include "base/system.h"
#include "direct/direct.h"
#include "doctor/tree.h"
#include "lib/products.h"
#include "lib/text.h"

#define GPIO_CLASS		"/sys/class/gpio"
/* For a panel that is not in the catalogue: the slowest that is. */
#define LONGEST_REFRESH_MS	49000
/* The program's waveform may be slower than the driver's. */
#define MARGIN_MS		2000
/* As in the driver. */
#define COLD_FACTOR		3
#define IT8951_INIT_MS		2000
#define RESET_US		10000
#define SETTLE_US		20000
#define EXPLAIN_AFTER_MS	500

static void release(struct tree_gpio gpio)
{
	char base[VALUE_SIZE];
	glob_t chips = {};
	uint32_t phandle;

	glob(GPIO_CLASS "/gpiochip*", 0, NULL, &chips);
	for (size_t i = 0; i < chips.gl_pathc; i++)
		if (tree_cells(chips.gl_pathv[i], "device/of_node/phandle", &phandle, 1) == 1 &&
		    phandle == gpio.phandle &&
		    read_line(format("%s/base", chips.gl_pathv[i]), base))
			write_line(GPIO_CLASS "/unexport", format("%u", atoi(base) + gpio.pin));
}

/* A line that was taken through sysfs outlasts its program. */
void unexport_pins(const struct loan *loan)
{
	static const char * const roles[] = { TREE_ROLES, "enable" };

	for (size_t i = 0; i < ARRAY_SIZE(roles); i++) {
		struct tree_lines lines = tree_lines(loan->node, roles[i]);

		for (size_t n = 0; n < lines.count; n++)
			if (matches(gpio_holder(lines.gpios[n]) ?: "", "sysfs"))
				release(lines.gpios[n]);
	}
}

/* Takes the lines of one role, as inputs or else set to @active. Returns a descriptor, or -1. */
static int take(const struct loan *loan, const char *role, uint64_t direction, bool active)
{
	struct tree_lines lines = tree_lines(loan->node, role);
	int chip = lines.count ? gpio_open_chip(lines.gpios[0].phandle) : -1;
	struct gpio_v2_line_request request = {
		.consumer = "epaper-run",
		.num_lines = lines.count,
		.config.flags = direction,
		.config.num_attrs = 1,
		.config.attrs[0] = {
			.attr = { .id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = -active },
			.mask = -1,
		},
	};

	if (chip < 0)
		return -1;
	if (lines.gpios[0].active_low)
		request.config.flags |= GPIO_V2_LINE_FLAG_ACTIVE_LOW;
	for (size_t i = 0; i < lines.count; i++)
		request.offsets[i] = lines.gpios[i].pin;
	if (ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request))
		request.fd = -1;
	close(chip);
	return request.fd;
}

static void set_for(int lines, bool active, unsigned int us)
{
	ioctl(lines, GPIO_V2_LINE_SET_VALUES_IOCTL, &(struct gpio_v2_line_values){ -active, -1 });
	usleep(us);
}

static bool is_active(int lines, bool if_unknown)
{
	struct gpio_v2_line_values values = { .mask = -1 };

	return ioctl(lines, GPIO_V2_LINE_GET_VALUES_IOCTL, &values) ? if_unknown : values.bits;
}

/* If BUSY @is_telling, it is believed whatever was sent: a program may bypass the SPI core. */
static int64_t latest_end_ms(const struct loan *loan, bool is_telling)
{
	const struct product *product = product_named(loan->model);
	unsigned int usual_ms = product ? product->table->full[EPAPER_NORMAL].duration_ms : 0;

	usual_ms = usual_ms ?: LONGEST_REFRESH_MS;
	if (is_telling)
		return now_ms() + usual_ms * (loan->sent_ms ? COLD_FACTOR : 1) + MARGIN_MS;
	return loan->may_refresh ? loan->sent_ms + usual_ms + MARGIN_MS : 0;
}

/* An IT8951 may be ready in mid-update, so it gets the time of its slowest waveform. */
static int64_t earliest_end_ms(const struct loan *loan)
{
	const struct product *product = product_named(loan->model);

	if (!product || product->board->wiring != WIRING_IT8951 || !loan->may_refresh)
		return 0;
	return loan->sent_ms + IT8951_INIT_MS;
}

static void await_refresh(const struct loan *loan, int busy, int64_t end_ms)
{
	int64_t start_ms = now_ms(), earliest_ms = earliest_end_ms(loan);
	bool has_explained = false;

	while (now_ms() < earliest_ms || (is_active(busy, true) && now_ms() < end_ms)) {
		/* The key that has ended the program must not cut its refresh short as well. */
		if (was_ctrl_c_pressed() && has_explained)
			return;
		if (!has_explained && now_ms() > start_ms + EXPLAIN_AFTER_MS) {
			if (isatty(STDERR_FILENO))
				warnx("%s may be refreshing; waiting up to %d s, or for Ctrl-C",
				      loan->device, (int)(end_ms - start_ms) / 1000);
			has_explained = true;
		}
		usleep(SETTLE_US);
	}
}

/*
 * Lets a refresh end, and resets the controller. High voltages that stay on harm the glass, and
 * only a reset turns them off whatever the chip's state, and whichever chip it really is.
 */
void quieten(const struct loan *loan)
{
	/* A BUSY that is active high is a Solomon's, and also stands for deep sleep. */
	bool is_telling = tree_lines(loan->node, "busy").gpios[0].active_low;
	int enable = take(loan, "enable", GPIO_V2_LINE_FLAG_OUTPUT, true);
	int power = take(loan, "power", GPIO_V2_LINE_FLAG_OUTPUT, true);
	int reset = take(loan, "reset", GPIO_V2_LINE_FLAG_OUTPUT, false);
	int busy = take(loan, "busy", GPIO_V2_LINE_FLAG_INPUT, false);
	uint32_t reset_us = RESET_US;

	usleep(SETTLE_US);
	await_refresh(loan, busy, latest_end_ms(loan, is_telling));
	if (is_telling || !is_active(busy, false)) {
		tree_cells(loan->node, "reset-assert-us", &reset_us, 1);
		set_for(reset, true, reset_us);
		set_for(reset, false, SETTLE_US);
	}
	close(busy);
	close(reset);
	close(power);
	close(enable);
}
