/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_CHECK_IT8951_H
#define DOCTOR_CHECK_IT8951_H

#include "panel/panel.h"
#include "report.h"
#include "slot.h"

bool is_it8951(const struct panel *panel);
void diagnose_it8951(struct report *report, const struct slot *slot, const struct panel *panel);

#endif
