// SPDX-License-Identifier: GPL-2.0-only
/* Requests to the worker, and its status, so that nobody else waits for the glass. */

#include <linux/device.h>
#include <linux/sysfs.h>

#include "compat.h"
#include "refresh/shared.h"

/* Any user can ask for a reading, which wakes the panel, so each is kept this long. */
static const unsigned int epaper_reading_life_ms[EPAPER_MEASUREMENT_COUNT] = {
	[EPAPER_MEASURE_TEMPERATURE] = 60 * MSEC_PER_SEC,
	[EPAPER_MEASURE_HEALTH] = 600 * MSEC_PER_SEC,
};

static void epaper_shared_notify(struct epaper_shared *shared)
{
	lockdep_assert_held(&shared->lock);

	/* Commits can outlive the device, and with it the attribute. */
	if (!shared->parked)
		sysfs_notify(&shared->dev->kobj, "status", "state");
}

static void epaper_shared_kick(struct epaper_shared *shared)
{
	lockdep_assert_held(&shared->lock);

	if (!shared->parked)
		queue_work(shared->queue, &shared->work);
}

/* Has the worker look at the requests again. The state is pending until it has. */
static void epaper_shared_update(struct epaper_shared *shared)
{
	shared->requests.updated = true;
	epaper_shared_kick(shared);
	epaper_shared_notify(shared);
}

/* A non-blocking commit returns before its frame is stored, and must not look finished. */
void epaper_shared_begin_commit(struct epaper_shared *shared)
{
	mutex_lock(&shared->lock);
	shared->commits++;
	epaper_shared_notify(shared);
	mutex_unlock(&shared->lock);
}

void epaper_shared_end_commit(struct epaper_shared *shared, s64 console_at)
{
	mutex_lock(&shared->lock);
	shared->commits--;
	shared->requests.console_at = console_at;
	epaper_shared_update(shared);
	mutex_unlock(&shared->lock);
}

/* Once a client has gone, its last frame need not wait for another. */
void epaper_shared_note_client(struct epaper_shared *shared, bool present)
{
	mutex_lock(&shared->lock);
	shared->requests.client = present;
	if (!present)
		epaper_shared_kick(shared);
	mutex_unlock(&shared->lock);
}

/* With 0, the program's picture is whole, and need not wait for more. */
void epaper_shared_note_write(struct epaper_shared *shared, s64 written_at)
{
	mutex_lock(&shared->lock);
	shared->requests.written_at = written_at;
	if (!written_at)
		epaper_shared_kick(shared);
	mutex_unlock(&shared->lock);
}

void epaper_shared_note_awaited(struct epaper_shared *shared, unsigned long frame)
{
	mutex_lock(&shared->lock);
	shared->requests.awaited = frame;
	epaper_shared_kick(shared);
	mutex_unlock(&shared->lock);
}

void epaper_shared_request_full(struct epaper_shared *shared, bool clean)
{
	mutex_lock(&shared->lock);
	shared->requests.full = true;
	shared->requests.clean |= clean;
	epaper_shared_update(shared);
	mutex_unlock(&shared->lock);
}

void epaper_shared_get_settings(struct epaper_shared *shared, struct epaper_settings *settings)
{
	mutex_lock(&shared->lock);
	*settings = shared->requests.settings;
	mutex_unlock(&shared->lock);
}

/* Replaces the member of &struct epaper_settings at @offset. */
void epaper_shared_set(struct epaper_shared *shared, size_t offset, const void *value, size_t size)
{
	mutex_lock(&shared->lock);
	memcpy((void *)&shared->requests.settings + offset, value, size);
	shared->readings[EPAPER_MEASURE_TEMPERATURE].taken_at = 0;
	epaper_shared_update(shared);
	mutex_unlock(&shared->lock);
}

struct epaper_status epaper_shared_get_status(struct epaper_shared *shared)
{
	struct epaper_status status;

	mutex_lock(&shared->lock);
	status = shared->status;
	if (status.state != EPAPER_REFRESHING && (shared->commits || shared->requests.updated))
		status.state = EPAPER_PENDING;
	mutex_unlock(&shared->lock);
	return status;
}

/* During a refresh this gives the last reading, if there is one, rather than wait. */
int epaper_shared_measure(struct epaper_shared *shared, enum epaper_measurement what,
			  struct epaper_reading *reading)
{
	struct epaper_reading *last = &shared->readings[what];
	int ret;

	mutex_lock(&shared->lock);
	if (epaper_now() - last->taken_at > epaper_reading_life_ms[what]) {
		WRITE_ONCE(shared->requests.measure[what], true);
		epaper_shared_kick(shared);
		if (shared->status.state != EPAPER_REFRESHING)
			last->taken_at = 0;
	}

	while (!last->taken_at && !shared->parked) {
		WRITE_ONCE(shared->requests.measure[what], true);
		epaper_shared_kick(shared);
		mutex_unlock(&shared->lock);
		ret = wait_event_interruptible(shared->wait,
					       !READ_ONCE(shared->requests.measure[what]) ||
					       READ_ONCE(shared->parked));
		if (ret)
			return ret;
		mutex_lock(&shared->lock);
	}

	*reading = *last;
	mutex_unlock(&shared->lock);
	return reading->taken_at ? reading->err : -ENODEV;
}

/* Returns false if the worker must not run. */
bool epaper_shared_take_requests(struct epaper_shared *shared, struct epaper_requests *requests)
{
	bool running;

	mutex_lock(&shared->lock);
	running = !shared->parked;
	if (running) {
		*requests = shared->requests;
		shared->requests.updated = false;
		shared->requests.full = false;
		shared->requests.clean = false;
		if (requests->updated && shared->status.state != EPAPER_REFRESHING)
			shared->status.state = EPAPER_PENDING;
	}
	mutex_unlock(&shared->lock);
	return running;
}

void epaper_shared_post_status(struct epaper_shared *shared, const struct epaper_status *status)
{
	mutex_lock(&shared->lock);
	shared->status = *status;
	epaper_shared_notify(shared);
	mutex_unlock(&shared->lock);
}

void epaper_shared_post_reading(struct epaper_shared *shared, enum epaper_measurement what,
				const struct epaper_reading *reading)
{
	mutex_lock(&shared->lock);
	shared->readings[what] = *reading;
	shared->readings[what].taken_at = epaper_now();
	WRITE_ONCE(shared->requests.measure[what], false);
	mutex_unlock(&shared->lock);
	wake_up_all(&shared->wait);
}

/* The worker has done all that it can in @phase, and has no more to do before @until. */
void epaper_shared_post_idle(struct epaper_shared *shared, const struct epaper_status *status,
			     enum epaper_phase phase, s64 until)
{
	mutex_lock(&shared->lock);
	shared->status = *status;
	epaper_shared_notify(shared);
	if (phase != EPAPER_RUNNING)
		WRITE_ONCE(shared->parked, true);

	if (shared->parked || until == EPAPER_NEVER)
		hrtimer_cancel(&shared->timer);
	else
		hrtimer_start(&shared->timer, ms_to_ktime(until), HRTIMER_MODE_ABS);
	mutex_unlock(&shared->lock);
	wake_up_all(&shared->wait);
}

static enum hrtimer_restart epaper_shared_timeout(struct hrtimer *timer)
{
	struct epaper_shared *shared = container_of(timer, struct epaper_shared, timer);

	queue_work(shared->queue, &shared->work);
	return HRTIMER_NORESTART;
}

void epaper_shared_start(struct epaper_shared *shared)
{
	mutex_lock(&shared->lock);
	shared->requests.phase = EPAPER_RUNNING;
	WRITE_ONCE(shared->parked, false);
	epaper_shared_update(shared);
	mutex_unlock(&shared->lock);
}

/* Lets the worker finish as @phase says, and stops it. Each of its waits is bounded. */
void epaper_shared_stop(struct epaper_shared *shared, enum epaper_phase phase, bool clear)
{
	mutex_lock(&shared->lock);
	shared->requests.phase = phase;
	shared->requests.clear = clear;
	epaper_shared_update(shared);
	mutex_unlock(&shared->lock);

	wait_event_idle(shared->wait, READ_ONCE(shared->parked));
	cancel_work_sync(&shared->work);
}

static void epaper_shared_destroy_queue(void *queue)
{
	destroy_workqueue(queue);
}

/* The worker stays parked until epaper_shared_start(). */
int epaper_shared_init(struct epaper_shared *shared, struct device *dev, work_func_t worker,
		       const struct epaper_settings *settings)
{
	shared->dev = dev;
	shared->requests.settings = *settings;
	shared->parked = true;
	mutex_init(&shared->lock);
	init_waitqueue_head(&shared->wait);
	INIT_WORK(&shared->work, worker);
	hrtimer_setup(&shared->timer, epaper_shared_timeout, CLOCK_BOOTTIME, HRTIMER_MODE_ABS);

	shared->queue = alloc_ordered_workqueue("epaper-%s", 0, dev_name(dev));
	if (!shared->queue)
		return -ENOMEM;
	return devm_add_action_or_reset(dev, epaper_shared_destroy_queue, shared->queue);
}
