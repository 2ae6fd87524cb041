/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_REFRESH_H
#define EPAPER_REFRESH_H

#include "refresh/worker/state.h"

int epaper_refresh_init(struct epaper_refresh *refresh, struct spi_device *spi,
			const struct epaper_panel *panel, struct epaper_frame *frame,
			const struct epaper_settings *settings);

#endif
