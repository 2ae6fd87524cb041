/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_SCHED_H
#define EPAPER_HOST_SCHED_H

#include_next <linux/sched.h>

static inline void cond_resched(void)
{
}

#endif
