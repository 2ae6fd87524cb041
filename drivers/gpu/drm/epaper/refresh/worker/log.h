/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_LOG_H
#define EPAPER_LOG_H

#include <linux/printk.h>
#include <linux/types.h>

struct device;

/**
 * struct epaper_log - the worker's lines in the kernel's log
 * @dev: whose they are
 * @lines: since the count last began
 * @last_at: when there was last something to say
 */
struct epaper_log {
	struct device *dev;
	unsigned int lines;
	s64 last_at;
};

void epaper_log_renew(struct epaper_log *log, bool on_console, unsigned int min_interval_s);
__printf(3, 4) void epaper_log(struct epaper_log *log, const char *level, const char *format, ...);

#endif
