// SPDX-License-Identifier: GPL-2.0-only
/*
 * On the panel's own console each line is a new frame, whose refresh may log
 * the next. So there the worker has only so many lines, until it has had
 * nothing to log for longer than any frame waits.
 */

#include <linux/device.h>

#include "refresh/worker/worker.h"

#define EPAPER_CONSOLE_LINES	8
#define EPAPER_QUIET_S		3600

void epaper_log_renew(struct epaper_worker *worker, const struct epaper_requests *requests)
{
	s64 quiet_ms = (s64)(EPAPER_QUIET_S + requests->settings.rules.min_interval) * MSEC_PER_SEC;

	if (!requests->console_at || epaper_now() - worker->logged.last_at > quiet_ms)
		worker->logged.lines = 0;
}

void epaper_log(struct epaper_worker *worker, const char *level, const char *format, ...)
{
	va_list args;
	struct va_format line = { format, &args };

	worker->logged.last_at = epaper_now();
	if (worker->logged.lines == EPAPER_CONSOLE_LINES)
		return;

	va_start(args, format);
	dev_printk(level, worker->shared.dev, "%pV", &line);
	va_end(args);
	if (++worker->logged.lines == EPAPER_CONSOLE_LINES)
		dev_info(worker->shared.dev,
			 "logging no more for now, since each line refreshes the console\n");
}
