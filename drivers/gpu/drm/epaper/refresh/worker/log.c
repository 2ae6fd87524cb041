// SPDX-License-Identifier: GPL-2.0-only
/*
 * On the panel's own console each line is a new frame, whose refresh may log
 * the next. So there the worker has only so many lines, until it has had
 * nothing to say for longer than any frame waits.
 */

#include <linux/device.h>

#include "refresh/shared.h"
#include "refresh/worker/log.h"

#define EPAPER_CONSOLE_LINES	8
#define EPAPER_QUIET_S		3600

void epaper_log_renew(struct epaper_log *log, bool on_console, unsigned int min_interval_s)
{
	s64 quiet_ms = (s64)(EPAPER_QUIET_S + min_interval_s) * MSEC_PER_SEC;

	if (!on_console || epaper_now() - log->last_at > quiet_ms)
		log->lines = 0;
}

void epaper_log(struct epaper_log *log, const char *level, const char *format, ...)
{
	va_list args;
	struct va_format line = { format, &args };

	log->last_at = epaper_now();
	if (log->lines == EPAPER_CONSOLE_LINES)
		return;

	va_start(args, format);
	dev_printk(level, log->dev, "%pV", &line);
	va_end(args);
	if (++log->lines == EPAPER_CONSOLE_LINES)
		dev_info(log->dev, "logging no more for now, since each line refreshes the console\n");
}
