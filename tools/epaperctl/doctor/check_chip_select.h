/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_CHECK_CHIP_SELECT_H
#define DOCTOR_CHECK_CHIP_SELECT_H

#include "report.h"
#include "slot.h"

/* Returns whether config.txt loads that overlay. */
bool diagnose_spi0_0cs(struct report *report);
/* Returns whether the slot's bus has any. */
bool diagnose_chip_selects(struct report *report, const struct slot *slot);

#endif
