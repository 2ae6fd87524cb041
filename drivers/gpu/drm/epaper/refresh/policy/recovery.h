/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_RECOVERY_H
#define EPAPER_RECOVERY_H

#include <linux/types.h>

/**
 * struct epaper_recovery - what is wrong with the panel, and when to try again
 * @unconfirmed: why the glass may be wrong all the same, or NULL
 * @retry_at: when to try again after a failure
 * @ping_at: when to ask whether BUSY answers again, or 0
 * @backoff_ms: how long the last of those waits was
 * @drives: how often the glass has been driven for this picture
 * @redrawn: a ping has led to a refresh, and BUSY has confirmed none since
 */
struct epaper_recovery {
	const char *unconfirmed;
	s64 retry_at;
	s64 ping_at;
	unsigned int backoff_ms;
	unsigned int drives;
	bool redrawn;
};

/* Faults may make the driver drive the glass this often for one picture. */
#define EPAPER_DRIVES_MAX	3

static inline bool epaper_recovery_gave_up(const struct epaper_recovery *recovery)
{
	return recovery->drives >= EPAPER_DRIVES_MAX;
}

void epaper_recovery_fail(struct epaper_recovery *recovery, s64 now);
void epaper_recovery_succeed(struct epaper_recovery *recovery);
void epaper_recovery_retry_now(struct epaper_recovery *recovery);
void epaper_recovery_new_picture(struct epaper_recovery *recovery);
void epaper_recovery_unconfirmed(struct epaper_recovery *recovery, const char *symptom, s64 now);
void epaper_recovery_answered(struct epaper_recovery *recovery);
void epaper_recovery_confirmed(struct epaper_recovery *recovery);

#endif
