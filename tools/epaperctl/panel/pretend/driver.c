// SPDX-License-Identifier: GPL-2.0-only
/* The driver's own code for its settings in sysfs, so that a preview takes the same values. */

#include <errno.h>
#include <stdarg.h>

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "lib/text.h"
#include "panel/pretend/driver.h"

/* What follows takes the place of these headers. */
#define EPAPER_COMPAT_H
#define EPAPER_CONTROL_H
#define EPAPER_WORKER_H

int sysfs_emit_at(char *page, int at, const char *format, ...)
{
	va_list arguments;
	int len;

	va_start(arguments, format);
	len = vsnprintf(page + at, VALUE_SIZE - at, format, arguments);
	va_end(arguments);
	return min(len, VALUE_SIZE - 1 - at);
}

static struct epaper_device *dev_get_drvdata(struct device *dev)
{
	return &dev->epaper;
}

/* The zones of this computer are not those of the panel's, so any name passes. */
static int epaper_zone_temperature(const char *name, int *millicelsius)
{
	return *name ? 0 : -ENODEV;
}

static void epaper_shared_get_settings(struct epaper_settings *shared, struct epaper_settings *copy)
{
	*copy = *shared;
}

static void epaper_shared_set(void *shared, size_t offset, const void *value, size_t size)
{
	memcpy(shared + offset, value, size);
}

static void epaper_frame_override_next(struct own_waveforms *own, enum epaper_override what,
				       unsigned int value)
{
	if (what == EPAPER_OVERRIDE_WAVEFORM)
		own->next = value;
}

static void epaper_frame_end_override(struct own_waveforms *own, enum epaper_override what)
{
	if (what == EPAPER_OVERRIDE_WAVEFORM)
		own->newest = -1;
}

#include "control/sysfs_settings.c"
