/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BUG_REPORT_TEST_REFRESH_H
#define BUG_REPORT_TEST_REFRESH_H

void run_test_refresh(const char *wanted);
void print_trace(const char *wanted);

#endif
