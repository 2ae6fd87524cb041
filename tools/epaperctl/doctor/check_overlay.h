/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_CHECK_OVERLAY_H
#define DOCTOR_CHECK_OVERLAY_H

#include "report.h"

void diagnose_missing_overlay(struct report *report);

#endif
