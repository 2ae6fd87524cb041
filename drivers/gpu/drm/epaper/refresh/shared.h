/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_SHARED_H
#define EPAPER_SHARED_H

#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "controllers/controller.h"
#include "refresh/settings.h"

enum epaper_state {
	EPAPER_IDLE,
	EPAPER_PENDING,
	EPAPER_REFRESHING,
	EPAPER_HELD,
	EPAPER_FAILED,
};

/* These are read separately, because checking the health may turn the high voltages on. */
enum epaper_measurement {
	EPAPER_MEASURE_TEMPERATURE,
	EPAPER_MEASURE_HEALTH,
	EPAPER_MEASUREMENT_COUNT
};

/**
 * struct epaper_requests - what the worker is asked to do
 * @settings: the current settings
 * @phase: what the system is doing
 * @console_at: when the console last printed, if the newest frame is its own; or 0
 * @written_at: when a program last wrote a part of the fbdev that more may follow, or 0
 * @awaited: the number of a frame that somebody waits for
 * @client: a KMS client has the display
 * @clear: show white instead of the frame
 * @updated: there was a commit, a new setting or a request since it last looked
 * @full: a full refresh was requested since then
 * @clean: that refresh is to remove ghosts first
 * @measure: which readings are wanted
 */
struct epaper_requests {
	struct epaper_settings settings;
	enum epaper_phase phase;
	s64 console_at;
	s64 written_at;
	unsigned long awaited;
	bool client;
	bool clear;
	bool updated;
	bool full;
	bool clean;
	bool measure[EPAPER_MEASUREMENT_COUNT];
};

/**
 * struct epaper_status - what the worker reports
 * @state: how far the newest frame is
 * @held_until: see &struct epaper_decision
 * @refresh_ms: how long the refresh under way, or the last one, should take
 * @frame_begun: the number of the frame of that refresh
 * @frame_drawn: the number of the newest frame that has reached the glass
 * @redraws: counts the full refreshes that have drawn a frame
 * @unconfirmed: why the glass may be wrong, or NULL
 * @error: why the last refresh failed, or empty
 */
struct epaper_status {
	enum epaper_state state;
	s64 held_until;
	unsigned int refresh_ms;
	unsigned long frame_begun;
	unsigned long frame_drawn;
	unsigned long redraws;
	const char *unconfirmed;
	char error[EPAPER_ERROR_SIZE];
};

struct epaper_reading {
	/* Zero if there is no reading. */
	s64 taken_at;
	int err;
	union {
		int millicelsius;
		struct epaper_health health;
	};
};

/**
 * struct epaper_shared - all that the worker shares with the rest of the driver
 * @dev: the device, whose state attribute is notified
 * @queue: a workqueue for the worker alone, since it blocks for long
 * @work: the worker
 * @timer: runs the worker when the policy wants to be asked again
 * @wait: woken when @parked or @readings change
 * @lock: protects what follows, and is never held while the panel is busy
 * @requests: to the worker
 * @status: from the worker
 * @commits: accepted, but not yet stored in the frame
 * @parked: the worker does not run
 * @readings: the last reading of each kind
 */
struct epaper_shared {
	struct device *dev;
	struct workqueue_struct *queue;
	struct work_struct work;
	struct hrtimer timer;
	wait_queue_head_t wait;

	struct mutex lock; /* nests inside the modeset locks */
	struct epaper_requests requests;
	struct epaper_status status;
	unsigned int commits;
	bool parked;
	struct epaper_reading readings[EPAPER_MEASUREMENT_COUNT];
};

static inline s64 epaper_now(void)
{
	return ktime_to_ms(ktime_get_boottime());
}

int epaper_shared_init(struct epaper_shared *shared, struct device *dev, work_func_t worker,
		       const struct epaper_settings *settings);
void epaper_shared_start(struct epaper_shared *shared);
void epaper_shared_stop(struct epaper_shared *shared, enum epaper_phase phase, bool clear);

void epaper_shared_begin_commit(struct epaper_shared *shared);
void epaper_shared_end_commit(struct epaper_shared *shared, s64 console_at);
void epaper_shared_note_client(struct epaper_shared *shared, bool present);
void epaper_shared_note_write(struct epaper_shared *shared, s64 written_at);
void epaper_shared_note_awaited(struct epaper_shared *shared, unsigned long frame);
void epaper_shared_request_full(struct epaper_shared *shared, bool clean);
void epaper_shared_get_settings(struct epaper_shared *shared, struct epaper_settings *settings);
void epaper_shared_set(struct epaper_shared *shared, size_t offset, const void *value, size_t size);
struct epaper_status epaper_shared_get_status(struct epaper_shared *shared);
int epaper_shared_measure(struct epaper_shared *shared, enum epaper_measurement what,
			  struct epaper_reading *reading);

/* For the worker. */
bool epaper_shared_take_requests(struct epaper_shared *shared, struct epaper_requests *requests);
void epaper_shared_post_status(struct epaper_shared *shared, const struct epaper_status *status);
void epaper_shared_post_reading(struct epaper_shared *shared, enum epaper_measurement what,
				const struct epaper_reading *reading);
void epaper_shared_post_idle(struct epaper_shared *shared, const struct epaper_status *status,
			     enum epaper_phase phase, s64 until);

#endif
