/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_WORKER_H
#define EPAPER_WORKER_H

#include "refresh/worker/state.h"

int epaper_worker_init(struct epaper_worker *worker, struct spi_device *spi,
		       const struct epaper_panel *panel, struct epaper_frame *frame,
		       const struct epaper_settings *settings);

#endif
