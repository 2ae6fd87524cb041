/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_ACTIONS_H
#define EPAPER_ACTIONS_H

#include "refresh/worker/state.h"

bool epaper_worker_draw(struct epaper_worker *worker, const struct epaper_settings *settings,
			enum epaper_action action, u64 zones);
void epaper_worker_preload(struct epaper_worker *worker, const struct epaper_settings *settings);
void epaper_worker_power_off(struct epaper_worker *worker);
void epaper_worker_sleep(struct epaper_worker *worker);
void epaper_worker_ping(struct epaper_worker *worker);
void epaper_worker_measure(struct epaper_worker *worker, enum epaper_measurement what,
			   enum epaper_sensor sensor);

/* For runtime PM. */
void epaper_worker_power_down(struct epaper_worker *worker);

#endif
