/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_CHECK_POWER_H
#define DOCTOR_CHECK_POWER_H

#include "report.h"
#include "slot.h"

void diagnose_power_pin(struct report *report, const struct slot *slot);

#endif
