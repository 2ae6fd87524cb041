// SPDX-License-Identifier: GPL-2.0-only
/* Watching the BUSY line. Sleeps are idle, or a refresh would count as load and as a hung task. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/interrupt.h>

#include "bus/busy.h"
#include "bus/lines.h"

#define EPAPER_BUSY_POLL_MS	10
/* How long BUSY may take to answer. Powering on or off takes at least this long. */
#define EPAPER_BUSY_GRACE_MS	20

/* Returns 1 if BUSY is set, 0 if it is clear or not wired, or a negative errno. */
int epaper_busy_get(const struct epaper_busy *busy)
{
	unsigned int i;
	int set = 0;

	for (i = 0; busy->lines && i < busy->lines->ndescs && !set; i++)
		set = gpiod_get_value_cansleep(busy->lines->desc[i]);
	return set;
}

/* Looks for BUSY to be set by a command that was queued at @sent_at, and has gone out since. */
enum epaper_answer epaper_busy_await_set(struct epaper_busy *busy, ktime_t sent_at)
{
	ktime_t deadline = ktime_add_ms(ktime_get(), EPAPER_BUSY_GRACE_MS);
	enum epaper_answer answer = EPAPER_UNHEARD;

	do {
		usleep_range(EPAPER_BUSY_SETUP_US, EPAPER_BUSY_SETUP_US + 100);
		if (epaper_busy_get(busy) > 0)
			return EPAPER_ANSWERED;
		if (busy->lines && ktime_ms_delta(ktime_get(), sent_at) < EPAPER_BUSY_GRACE_MS)
			answer = EPAPER_SILENT;
	} while (ktime_before(ktime_get(), deadline));
	return answer;
}

static irqreturn_t epaper_busy_interrupt(int irq, void *data)
{
	struct epaper_busy *busy = data;

	WRITE_ONCE(busy->changed, true);
	wake_up(&busy->wait);
	return IRQ_HANDLED;
}

/* Returns what epaper_busy_get() gave last. */
int epaper_busy_await_clear(struct epaper_busy *busy, unsigned int timeout_ms)
{
	unsigned long deadline = jiffies + msecs_to_jiffies(timeout_ms);
	int set;

	/* The line floats while the panel is off, so the interrupt is on only here. */
	if (busy->irq)
		enable_irq(busy->irq);

	for (;;) {
		long left = deadline - jiffies;

		WRITE_ONCE(busy->changed, false);
		set = epaper_busy_get(busy);
		if (set <= 0 || left <= 0)
			break;
		if (!busy->irq)
			left = msecs_to_jiffies(EPAPER_BUSY_POLL_MS);
		wait_event_idle_timeout(busy->wait, READ_ONCE(busy->changed), left);
	}

	if (busy->irq)
		disable_irq(busy->irq);
	return set;
}

/* Waits a fixed time, for when BUSY cannot be trusted. */
void epaper_busy_sleep(struct epaper_busy *busy, unsigned int ms)
{
	wait_event_idle_timeout(busy->wait, false, msecs_to_jiffies(ms));
}

int epaper_busy_init(struct epaper_busy *busy, struct device *dev)
{
	unsigned long flags = IRQF_TRIGGER_RISING | IRQF_TRIGGER_FALLING | IRQF_NO_AUTOEN;
	int irq;

	init_waitqueue_head(&busy->wait);
	busy->lines = epaper_lines_get_optional(dev, "busy", GPIOD_IN);
	if (IS_ERR(busy->lines))
		return dev_err_probe(dev, PTR_ERR(busy->lines), "cannot get busy-gpios\n");
	if (!busy->lines) {
		dev_info(dev, "no busy-gpios: each step takes its worst-case time, and faults go unnoticed\n");
		return 0;
	}

	irq = busy->lines->ndescs == 1 ? gpiod_to_irq(busy->lines->desc[0]) : 0;
	if (irq > 0 && devm_request_any_context_irq(dev, irq, epaper_busy_interrupt, flags,
						    "epaper-busy", busy) >= 0)
		busy->irq = irq;
	return 0;
}
