// SPDX-License-Identifier: GPL-2.0-only
/* When to try again after a hardware fault. */

#include <linux/minmax.h>

#include "refresh/policy/policy.h"

#define EPAPER_BACKOFF_MIN_MS	1000U
#define EPAPER_BACKOFF_MAX_MS	60000U

static s64 epaper_recovery_back_off(struct epaper_recovery *recovery, s64 now)
{
	recovery->backoff_ms = clamp(2 * recovery->backoff_ms, EPAPER_BACKOFF_MIN_MS,
				     EPAPER_BACKOFF_MAX_MS);
	return now + recovery->backoff_ms;
}

void epaper_recovery_fail(struct epaper_recovery *recovery, s64 now)
{
	recovery->ping_at = 0;
	if (epaper_recovery_gave_up(recovery))
		recovery->retry_at = EPAPER_NEVER;
	else
		recovery->retry_at = epaper_recovery_back_off(recovery, now);
}

/* A new request skips the back-off, so that its sender learns at once whether it failed. */
void epaper_recovery_retry_now(struct epaper_recovery *recovery)
{
	if (!epaper_recovery_gave_up(recovery))
		recovery->retry_at = 0;
}

/* A new picture, or a refresh that the user asked for, gets its own count of retries. */
void epaper_recovery_new_picture(struct epaper_recovery *recovery)
{
	recovery->drives = 0;
	epaper_recovery_retry_now(recovery);
}

/*
 * A broken BUSY wire and a dead supply look alike. Drawing again and again
 * would wear a panel that works, so draw once more, and only when BUSY answers.
 */
void epaper_recovery_unconfirmed(struct epaper_recovery *recovery, const char *symptom, s64 now)
{
	recovery->unconfirmed = symptom;
	if (recovery->redrawn || epaper_recovery_gave_up(recovery))
		recovery->ping_at = 0;
	else
		recovery->ping_at = epaper_recovery_back_off(recovery, now);
}

/* A ping was answered, and the caller draws once more. */
void epaper_recovery_answered(struct epaper_recovery *recovery)
{
	recovery->redrawn = true;
	recovery->ping_at = 0;
}

/* BUSY has confirmed a full refresh. */
void epaper_recovery_confirmed(struct epaper_recovery *recovery)
{
	recovery->unconfirmed = NULL;
	recovery->redrawn = false;
	recovery->ping_at = 0;
}
