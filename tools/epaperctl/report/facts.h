/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BUG_REPORT_FACTS_H
#define BUG_REPORT_FACTS_H

#include "epaperctl.h"

/* None of these prints what would identify the computer or its owner. */
void print_versions(const struct options *options);
void print_overlay(const struct options *options);
void print_log(const struct options *options);

#endif
