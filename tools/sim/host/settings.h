/* SPDX-License-Identifier: GPL-2.0-only */
/* The conditions of a panel by name, for the command line, the guest and traces alike. */
#ifndef SIM_SETTINGS_H
#define SIM_SETTINGS_H

#include "../models/display.h"

/* In a trace, a comment that starts like this holds one KEY=VALUE. */
#define SETTING_COMMENT	"# set "
/* Read with the panel line, because the chip is built for its glass. */
#define GLASS_NAME_KEY	"panel="

/* Ends the value of a fault that only one chip has. */
#define ONE_CHIP	" chip="

/* Changes nothing if it returns false. */
bool setting_apply(struct display *display, const char *key, const char *value);
/* Cuts ONE_CHIP and its number off @text. Returns the chips meant, or 0 for a bad number. */
unsigned int setting_take_chips(char *text);

#endif
