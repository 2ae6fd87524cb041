/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_PANEL_CHECK_H
#define EPAPER_PANEL_CHECK_H

#include "controllers/panel.h"
#include "panels/file/refusal.h"

#define EPAPER_NAME_SIZE	64
#define EPAPER_NAME_LETTERS	"abcdefghijklmnopqrstuvwxyz0123456789+-._"

int epaper_panel_check(const struct epaper_panel *panel, struct epaper_refusal *refusal);

#endif
