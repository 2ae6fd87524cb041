/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef REPORT_FACTS_H
#define REPORT_FACTS_H

/* The sections of a report. None prints what would identify the computer or its owner. */
void print_versions(const char *wanted);
void print_overlay(const char *wanted);
void print_log(const char *wanted);
void run_test_refresh(const char *wanted);
void print_trace(const char *wanted);

#endif
