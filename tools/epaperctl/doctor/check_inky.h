/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_CHECK_INKY_H
#define DOCTOR_CHECK_INKY_H

#include "report.h"
#include "slot.h"

void diagnose_inky(struct report *report, const struct slot_list *list);

#endif
