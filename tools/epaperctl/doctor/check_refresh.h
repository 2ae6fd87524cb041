/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_CHECK_REFRESH_H
#define DOCTOR_CHECK_REFRESH_H

#include "panel/panel.h"
#include "report.h"
#include "slot.h"

void diagnose_refresh(struct report *report, const struct slot *slot, const struct panel *panel);
void diagnose_hold(struct report *report, const struct panel *panel);

#endif
