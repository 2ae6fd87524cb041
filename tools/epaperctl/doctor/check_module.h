/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_CHECK_MODULE_H
#define DOCTOR_CHECK_MODULE_H

#include "report.h"

void diagnose_module(struct report *report, bool should_be_loaded);

#endif
