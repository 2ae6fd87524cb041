// SPDX-License-Identifier: GPL-2.0-only
/* Orders to the refresh worker and its answers, without anyone waiting for the glass. */

#include <linux/device.h>
#include <linux/sysfs.h>

#include "compat.h"
#include "refresh/shared.h"

/* Any user can ask for a reading, which wakes the panel, so each is kept this long. */
static const unsigned int epaper_reading_life_ms[EPAPER_MEASUREMENT_COUNT] = {
	[EPAPER_MEASURE_TEMPERATURE] = 60 * MSEC_PER_SEC,
	[EPAPER_MEASURE_HEALTH] = 600 * MSEC_PER_SEC,
};

static void epaper_mailbox_notify(struct epaper_mailbox *box)
{
	lockdep_assert_held(&box->lock);

	/* Commits can outlive the device, and with it the attribute. */
	if (!box->parked)
		sysfs_notify(&box->dev->kobj, "status", "state");
}

static void epaper_mailbox_ring(struct epaper_mailbox *box)
{
	lockdep_assert_held(&box->lock);

	if (!box->parked)
		queue_work(box->queue, &box->work);
}

static void epaper_mailbox_announce(struct epaper_mailbox *box)
{
	box->orders.news = true;
	epaper_mailbox_ring(box);
	epaper_mailbox_notify(box);
}

/* A non-blocking commit returns before its frame is stored, and must not look finished. */
void epaper_mailbox_begin_commit(struct epaper_mailbox *box)
{
	mutex_lock(&box->lock);
	box->commits++;
	epaper_mailbox_notify(box);
	mutex_unlock(&box->lock);
}

void epaper_mailbox_end_commit(struct epaper_mailbox *box, s64 console_at)
{
	mutex_lock(&box->lock);
	box->commits--;
	box->orders.console_at = console_at;
	epaper_mailbox_announce(box);
	mutex_unlock(&box->lock);
}

/* A frame that waited for its client's next may go once the client has. */
void epaper_mailbox_note_client(struct epaper_mailbox *box, bool present)
{
	mutex_lock(&box->lock);
	box->orders.client = present;
	if (!present)
		epaper_mailbox_ring(box);
	mutex_unlock(&box->lock);
}

void epaper_mailbox_request_full(struct epaper_mailbox *box, bool clean)
{
	mutex_lock(&box->lock);
	box->orders.full = true;
	box->orders.clean |= clean;
	epaper_mailbox_announce(box);
	mutex_unlock(&box->lock);
}

void epaper_mailbox_get_settings(struct epaper_mailbox *box, struct epaper_settings *settings)
{
	mutex_lock(&box->lock);
	*settings = box->orders.settings;
	mutex_unlock(&box->lock);
}

/* Replaces the member of &struct epaper_settings at @offset. */
void epaper_mailbox_set(struct epaper_mailbox *box, size_t offset, const void *value, size_t size)
{
	mutex_lock(&box->lock);
	memcpy((void *)&box->orders.settings + offset, value, size);
	box->readings[EPAPER_MEASURE_TEMPERATURE].taken_at = 0;
	epaper_mailbox_announce(box);
	mutex_unlock(&box->lock);
}

void epaper_mailbox_get_status(struct epaper_mailbox *box, struct epaper_status *status)
{
	mutex_lock(&box->lock);
	*status = box->status;
	if (status->state != EPAPER_REFRESHING && (box->commits || box->orders.news))
		status->state = EPAPER_PENDING;
	mutex_unlock(&box->lock);
}

/* During a refresh this gives the last reading, if there is one, rather than wait. */
int epaper_mailbox_measure(struct epaper_mailbox *box, enum epaper_measurement what,
			   struct epaper_reading *reading)
{
	struct epaper_reading *last = &box->readings[what];
	int ret;

	mutex_lock(&box->lock);
	if (epaper_now() - last->taken_at > epaper_reading_life_ms[what]) {
		WRITE_ONCE(box->orders.measure[what], true);
		epaper_mailbox_ring(box);
		if (box->status.state != EPAPER_REFRESHING)
			last->taken_at = 0;
	}

	while (!last->taken_at && !box->parked) {
		WRITE_ONCE(box->orders.measure[what], true);
		epaper_mailbox_ring(box);
		mutex_unlock(&box->lock);
		ret = wait_event_interruptible(box->changed,
					       !READ_ONCE(box->orders.measure[what]) ||
					       READ_ONCE(box->parked));
		if (ret)
			return ret;
		mutex_lock(&box->lock);
	}

	*reading = *last;
	mutex_unlock(&box->lock);
	return reading->taken_at ? reading->err : -ENODEV;
}

/* Returns false if the worker must not run. */
bool epaper_mailbox_take_orders(struct epaper_mailbox *box, struct epaper_orders *orders)
{
	bool running;

	mutex_lock(&box->lock);
	running = !box->parked;
	if (running) {
		*orders = box->orders;
		box->orders.news = false;
		box->orders.full = false;
		box->orders.clean = false;
		if (orders->news && box->status.state != EPAPER_REFRESHING)
			box->status.state = EPAPER_PENDING;
	}
	mutex_unlock(&box->lock);
	return running;
}

void epaper_mailbox_post_refreshing(struct epaper_mailbox *box, unsigned int refresh_ms)
{
	mutex_lock(&box->lock);
	box->status.state = EPAPER_REFRESHING;
	box->status.refresh_ms = refresh_ms;
	box->status.held_until = 0;
	epaper_mailbox_notify(box);
	mutex_unlock(&box->lock);
}

void epaper_mailbox_post_reading(struct epaper_mailbox *box, enum epaper_measurement what,
				 const struct epaper_reading *reading)
{
	mutex_lock(&box->lock);
	box->readings[what] = *reading;
	box->readings[what].taken_at = epaper_now();
	WRITE_ONCE(box->orders.measure[what], false);
	mutex_unlock(&box->lock);
	wake_up_all(&box->changed);
}

/* The worker has done all that it can in @phase, and has no more to do before @until. */
void epaper_mailbox_rest(struct epaper_mailbox *box, struct epaper_status *status,
			 enum epaper_phase phase, s64 until)
{
	mutex_lock(&box->lock);
	status->refresh_ms = box->status.refresh_ms;
	box->status = *status;
	epaper_mailbox_notify(box);
	if (phase != EPAPER_RUNNING)
		WRITE_ONCE(box->parked, true);

	if (box->parked || until == EPAPER_NEVER)
		hrtimer_cancel(&box->alarm);
	else
		hrtimer_start(&box->alarm, ms_to_ktime(until), HRTIMER_MODE_ABS);
	mutex_unlock(&box->lock);
	wake_up_all(&box->changed);
}

static enum hrtimer_restart epaper_mailbox_alarm(struct hrtimer *alarm)
{
	struct epaper_mailbox *box = container_of(alarm, struct epaper_mailbox, alarm);

	queue_work(box->queue, &box->work);
	return HRTIMER_NORESTART;
}

void epaper_mailbox_open(struct epaper_mailbox *box)
{
	mutex_lock(&box->lock);
	box->orders.phase = EPAPER_RUNNING;
	WRITE_ONCE(box->parked, false);
	epaper_mailbox_announce(box);
	mutex_unlock(&box->lock);
}

/* Lets the worker finish as @phase says, and stops it. Each of its waits is bounded. */
void epaper_mailbox_close(struct epaper_mailbox *box, enum epaper_phase phase, bool clear)
{
	mutex_lock(&box->lock);
	box->orders.phase = phase;
	box->orders.clear = clear;
	epaper_mailbox_announce(box);
	mutex_unlock(&box->lock);

	wait_event_idle(box->changed, READ_ONCE(box->parked));
	cancel_work_sync(&box->work);
}

static void epaper_mailbox_destroy_queue(void *queue)
{
	destroy_workqueue(queue);
}

/* The mailbox starts closed. */
int epaper_mailbox_init(struct epaper_mailbox *box, struct device *dev, work_func_t worker,
			const struct epaper_settings *settings)
{
	box->dev = dev;
	box->orders.settings = *settings;
	box->parked = true;
	mutex_init(&box->lock);
	init_waitqueue_head(&box->changed);
	INIT_WORK(&box->work, worker);
	hrtimer_setup(&box->alarm, epaper_mailbox_alarm, CLOCK_BOOTTIME, HRTIMER_MODE_ABS);

	box->queue = alloc_ordered_workqueue("epaper-%s", 0, dev_name(dev));
	if (!box->queue)
		return -ENOMEM;
	return devm_add_action_or_reset(dev, epaper_mailbox_destroy_queue, box->queue);
}
