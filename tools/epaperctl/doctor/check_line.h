/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_CHECK_LINE_H
#define DOCTOR_CHECK_LINE_H

#include "report.h"
#include "slot.h"

void diagnose_line(struct report *report, const struct slot *slot);
void diagnose_lost_lines(struct report *report, const struct slot_list *list);

#endif
