/* SPDX-License-Identifier: GPL-2.0-only */
/* Where a command keeps what it must know at its next run. */
#ifndef BASE_STATE_H
#define BASE_STATE_H

#include <stdbool.h>

char *state_path(const char *name, bool create);

#endif
