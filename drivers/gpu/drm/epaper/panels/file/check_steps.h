/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_CHECK_STEPS_H
#define EPAPER_CHECK_STEPS_H

#include "controllers/panel.h"
#include "panels/file/refusal.h"

int epaper_panel_check_steps(const struct epaper_panel *panel, struct epaper_refusal *refusal);

#endif
