/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_WAIT_H
#define EPAPER_HOST_WAIT_H

/* Nothing waits on the host, but struct epaper_bus has to be complete. */
#define wait_queue_head_t int

#endif
