/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_ACTIONS_H
#define EPAPER_ACTIONS_H

#include "refresh/worker/state.h"

bool epaper_refresh_draw(struct epaper_refresh *refresh, const struct epaper_settings *settings,
			 enum epaper_action action, u64 zones);
void epaper_refresh_prime(struct epaper_refresh *refresh, const struct epaper_settings *settings);
void epaper_refresh_power_off(struct epaper_refresh *refresh);
void epaper_refresh_sleep(struct epaper_refresh *refresh);
void epaper_refresh_ping(struct epaper_refresh *refresh);
void epaper_refresh_measure(struct epaper_refresh *refresh, enum epaper_measurement what,
			    enum epaper_sensor sensor);

/* For runtime PM. */
void epaper_refresh_power_down(struct epaper_refresh *refresh);

#endif
