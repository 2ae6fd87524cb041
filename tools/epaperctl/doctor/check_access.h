/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_CHECK_ACCESS_H
#define DOCTOR_CHECK_ACCESS_H

#include "panel/panel.h"
#include "report.h"

void diagnose_permission(struct report *report, const struct panel *panel);
void diagnose_holder(struct report *report, const struct panel *panel);

#endif
