/* SPDX-License-Identifier: GPL-2.0-only */
/* Printing what the checks find. */
#ifndef DOCTOR_VERDICT_H
#define DOCTOR_VERDICT_H

#include "lib/text.h"

enum verdict { VERDICT_OK, VERDICT_NOTE, VERDICT_PROBLEM, VERDICT_FIX };

/* Each prints a line at once. The fixes for a problem follow it. */
void say(enum verdict verdict, const char *text);
#define say_ok(...)		say(VERDICT_OK, format(__VA_ARGS__))
#define say_note(...)		say(VERDICT_NOTE, format(__VA_ARGS__))
#define say_problem(...)	say(VERDICT_PROBLEM, format(__VA_ARGS__))
#define say_fix(...)		say(VERDICT_FIX, format(__VA_ARGS__))

bool said_a_problem(void);

#endif
