/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_REFRESH_H
#define EPAPER_REFRESH_H

#include "controllers/chip.h"
#include "refresh/frame.h"
#include "refresh/mailbox.h"

struct epaper_counters {
	unsigned long full;
	unsigned long partial;
	unsigned long failed;
};

/**
 * struct epaper_refresh - the worker's own state; only @mailbox is for others
 * @mailbox: its orders and answers
 * @frame: the clients' newest picture
 * @chip: the panel
 * @target: that picture in inks
 * @glass: what the glass shows, if @glass_known
 * @differing: outside this area, @target and @glass are equal
 * @glass_known: false at first and after a failure
 * @glass_border: the border on the glass
 * @glass_inks: the inks that it was drawn with
 * @full_requested: by the user
 * @owes_frame: the glass was behind at the last decision
 * @holds_pm: it has a runtime PM reference, and so may use @chip
 * @history: for the policy
 * @retry_at: when to try again after a failure
 * @ping_at: when to ask whether BUSY answers again, or 0
 * @backoff_ms: how long the last of those waits was
 * @redrawn: a ping has led to a refresh, and BUSY has confirmed none since
 * @status: as last posted
 * @warned_of_wear: the log has said why frames are held
 * @temperature: as last chosen
 * @warned_of_temperature: see epaper_choose_temperature()
 * @counters: for debugfs
 */
struct epaper_refresh {
	struct epaper_mailbox mailbox;
	struct epaper_frame *frame;
	struct epaper_chip chip;

	struct epaper_image target;
	struct epaper_image glass;
	struct drm_rect differing;
	bool glass_known;
	unsigned int glass_border;
	unsigned int glass_inks;
	bool full_requested;
	bool owes_frame;

	bool holds_pm;
	struct epaper_history history;
	s64 retry_at;
	s64 ping_at;
	unsigned int backoff_ms;
	bool redrawn;
	struct epaper_status status;
	bool warned_of_wear;
	struct epaper_temperature temperature;
	bool warned_of_temperature;
	struct epaper_counters counters;
};

int epaper_refresh_init(struct epaper_refresh *refresh, struct spi_device *spi,
			const struct epaper_panel *panel, struct epaper_frame *frame,
			const struct epaper_settings *settings);
void epaper_refresh_power_down(struct epaper_refresh *refresh);

#endif
