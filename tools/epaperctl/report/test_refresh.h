/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BUG_REPORT_TEST_REFRESH_H
#define BUG_REPORT_TEST_REFRESH_H

#include "epaperctl.h"

void run_test_refresh(const struct options *options);
void print_trace(const struct options *options);

#endif
