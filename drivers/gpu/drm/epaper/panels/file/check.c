// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the driver takes for granted about a panel's figures. Users' files have
 * passed these rules, so a rule may be tightened only against harm.
 */

#include <linux/errno.h>
#include <linux/stdarg.h>
#include <linux/string.h>

#include "panels/file/check.h"

/* Room for a character of any console font. */
#define EPAPER_PIXELS_MIN	32
#define EPAPER_MM_MAX		1000
#define EPAPER_COLDEST		(-55)
#define EPAPER_HOTTEST		125

int epaper_refuse(struct epaper_refusal *refusal, const void *at, const char *format, ...)
{
	va_list args;

	refusal->at = at;
	va_start(args, format);
	vsnprintf(refusal->text, sizeof(refusal->text), format, args);
	va_end(args);
	return -EINVAL;
}

static int epaper_check_name(const struct epaper_panel *panel, struct epaper_refusal *refusal)
{
	size_t len = strspn(panel->name, EPAPER_NAME_LETTERS);

	if (!len || len >= EPAPER_NAME_SIZE || panel->name[len])
		return epaper_refuse(refusal, &panel->name,
				     "the name must be 1 to %d of a-z, 0-9 and + - . _",
				     EPAPER_NAME_SIZE - 1);
	return 0;
}

static int epaper_check_geometry(const struct epaper_panel *panel, struct epaper_refusal *refusal)
{
	const struct epaper_controller *controller = panel->controller;

	if (panel->width < EPAPER_PIXELS_MIN || panel->width > controller->max_width ||
	    panel->height < EPAPER_PIXELS_MIN || panel->height > controller->max_height)
		return epaper_refuse(refusal, &panel->width,
				     "%u x %u pixels: the %s takes from %u x %u to %u x %u",
				     panel->width, panel->height, controller->name,
				     EPAPER_PIXELS_MIN, EPAPER_PIXELS_MIN,
				     controller->max_width, controller->max_height);
	if (panel->first_source % 8)
		return epaper_refuse(refusal, &panel->first_source,
				     "first-source must be a multiple of 8");
	if (panel->first_source + panel->width > controller->max_width)
		return epaper_refuse(refusal, &panel->first_source,
				     "first-source %u puts the picture beyond the %u sources of the %s",
				     panel->first_source, controller->max_width, controller->name);
	if (!panel->width_mm || panel->width_mm > EPAPER_MM_MAX ||
	    !panel->height_mm || panel->height_mm > EPAPER_MM_MAX)
		return epaper_refuse(refusal, &panel->width_mm, "each side must be 1 to %u mm",
				     EPAPER_MM_MAX);
	return 0;
}

static int epaper_check_inks(const struct epaper_panel *panel, struct epaper_refusal *refusal)
{
	unsigned int bits = panel->plane_bits;

	if ((panel->inks & ~EPAPER_COLORED_INKS) != EPAPER_MONO)
		return epaper_refuse(refusal, &panel->inks,
				     "the inks must be black, white and any colours; greys come with a grey waveform");
	if (panel->full[EPAPER_GREY].draw && panel->inks != EPAPER_MONO)
		return epaper_refuse(refusal, &panel->full[EPAPER_GREY].draw,
				     "a grey waveform needs black and white glass");
	if (bits != 1 && bits != 2 && bits != 4)
		return epaper_refuse(refusal, &panel->plane_bits, "plane-bits must be 1, 2 or 4");
	if (bits != 1 && panel->controller->family == EPAPER_SOLOMON)
		return epaper_refuse(refusal, &panel->plane_bits, "plane-bits must be 1 on the %s",
				     panel->controller->name);
	if (panel->tight_rows && panel->partial.draw)
		return epaper_refuse(refusal, &panel->tight_rows,
				     "tight-rows does not go with a partial waveform");
	if (!(panel->borders & BIT(EPAPER_WHITE)))
		return epaper_refuse(refusal, &panel->borders, "the borders must include white");
	if (panel->borders & ~(epaper_panel_all_inks(panel) | BIT(EPAPER_BORDER_FLOATING)))
		return epaper_refuse(refusal, &panel->borders,
				     "a border must be floating or one of the panel's inks");
	return 0;
}

static int epaper_check_quirks(const struct epaper_panel *panel, struct epaper_refusal *refusal)
{
	if (panel->quirks & EPAPER_POLLED && !panel->controller->bus.status_command)
		return epaper_refuse(refusal, &panel->quirks, "the %s cannot be polled",
				     panel->controller->name);
	return 0;
}

static int epaper_check_limits(const struct epaper_panel *panel, struct epaper_refusal *refusal)
{
	u32 least = panel->min_interval_s, most = panel->max_interval_s;

	if (panel->min_celsius < EPAPER_COLDEST || panel->max_celsius > EPAPER_HOTTEST ||
	    panel->min_celsius >= panel->max_celsius)
		return epaper_refuse(refusal, &panel->min_celsius,
				     "the temperature range must rise, within %d to %d C",
				     EPAPER_COLDEST, EPAPER_HOTTEST);
	if (least > EPAPER_INTERVAL_MAX_S)
		return epaper_refuse(refusal, &panel->min_interval_s,
				     "min-interval must be at most a year");
	if (most && (most < EPAPER_UPKEEP_MIN_S || most < least || most > EPAPER_INTERVAL_MAX_S))
		return epaper_refuse(refusal, &panel->max_interval_s,
				     "max-interval must be 0, or from %u s to a year and not below min-interval",
				     EPAPER_UPKEEP_MIN_S);
	return 0;
}

/**
 * epaper_panel_check() - whether the driver can run a panel without harm
 * @panel: has a name and a controller, and as much data as each step claims
 * @refusal: gets the first error
 *
 * Return: 0 or -EINVAL.
 */
int epaper_panel_check(const struct epaper_panel *panel, struct epaper_refusal *refusal)
{
	return epaper_check_name(panel, refusal) ?:
	       epaper_check_geometry(panel, refusal) ?:
	       epaper_check_inks(panel, refusal) ?:
	       epaper_check_quirks(panel, refusal) ?:
	       epaper_check_limits(panel, refusal) ?:
	       epaper_panel_check_steps(panel, refusal);
}
