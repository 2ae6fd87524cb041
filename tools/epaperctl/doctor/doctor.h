/* SPDX-License-Identifier: GPL-2.0-only */
/* Explaining a blank panel. */
#ifndef DOCTOR_DOCTOR_H
#define DOCTOR_DOCTOR_H

#include <sys/types.h>

/* @wanted is as for panel_find(). Returns the exit status. */
int run_doctor(const char *wanted);

/* holders.c */
pid_t *holders_of(const char *pattern);
const char *process_name(pid_t pid);

#endif
