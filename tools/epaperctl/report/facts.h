/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BUG_REPORT_FACTS_H
#define BUG_REPORT_FACTS_H

/* None of these prints what would identify the computer or its owner. */
void print_versions(const char *wanted);
void print_overlay(const char *wanted);
void print_log(const char *wanted);

#endif
