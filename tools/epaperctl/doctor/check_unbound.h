/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_CHECK_UNBOUND_H
#define DOCTOR_CHECK_UNBOUND_H

#include "report.h"
#include "slot.h"

void diagnose_unbound(struct report *report, const struct slot *slot);

#endif
