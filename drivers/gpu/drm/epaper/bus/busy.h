/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_BUSY_H
#define EPAPER_BUSY_H

#include <linux/ktime.h>
#include <linux/wait.h>

struct device;

/* BUSY is not valid until 200 us after a command. */
#define EPAPER_BUSY_SETUP_US	1000

/* What BUSY did after a command that takes time. */
enum epaper_answer {
	EPAPER_ANSWERED,
	EPAPER_SILENT,
	/* BUSY is not wired, or the host looked too late to tell. */
	EPAPER_UNHEARD,
};

struct epaper_busy {
	/* NULL if BUSY is not wired. With a line for each chip, it is set if any is. */
	struct gpio_descs *lines;
	/* Zero if BUSY has to be polled. */
	unsigned int irq;
	bool changed;
	wait_queue_head_t wait;
};

int epaper_busy_init(struct epaper_busy *busy, struct device *dev);
int epaper_busy_get(const struct epaper_busy *busy);
enum epaper_answer epaper_busy_await_set(struct epaper_busy *busy, ktime_t sent_at);
int epaper_busy_await_clear(struct epaper_busy *busy, unsigned int timeout_ms);
void epaper_busy_sleep(struct epaper_busy *busy, unsigned int ms);

#endif
