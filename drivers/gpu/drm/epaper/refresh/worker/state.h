/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_WORKER_STATE_H
#define EPAPER_WORKER_STATE_H

#include "controllers/chip.h"
#include "refresh/frame/frame.h"
#include "refresh/glass/glass.h"
#include "refresh/policy/recovery.h"
#include "refresh/shared.h"
#include "refresh/worker/temperature.h"

struct epaper_counters {
	unsigned long full;
	unsigned long partial;
	unsigned long failed;
};

struct epaper_logged {
	bool holding;
	bool short_life;
	bool forced_off;
	bool cannot_read[EPAPER_MEASUREMENT_COUNT];
};

/**
 * struct epaper_worker - the worker's own state; others may use @shared, and read @glass
 * @shared: its orders and answers
 * @frame: the clients' newest picture
 * @chip: the panel
 * @holds_pm: it has a runtime PM reference, and so may use @chip
 * @glass: what the panel shows, and should show
 * @cleaning: the inks that are yet to cover it, one after the other
 * @fresh_from_full: it has not rested since a full refresh
 * @recovery: what is wrong with it
 * @history: for the policy
 * @temp: the temperature
 * @log: what it tells the kernel's log
 * @logged: what it tells only once
 * @counters: for debugfs
 */
struct epaper_worker {
	struct epaper_shared shared;
	struct epaper_frame *frame;
	struct epaper_chip chip;
	bool holds_pm;

	struct epaper_glass glass;
	unsigned int cleaning;
	bool fresh_from_full;
	struct epaper_recovery recovery;
	struct epaper_history history;
	struct epaper_temp temp;
	struct epaper_log log;
	struct epaper_logged logged;
	struct epaper_counters counters;
};

#endif
