/* SPDX-License-Identifier: GPL-2.0-only */
/* Writing a file for a bug report. */
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

/* @wanted is as for panel_find(), and @named may be NULL. */
void run_report(const char *wanted, const char *named);

#endif
