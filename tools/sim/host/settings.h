/* SPDX-License-Identifier: GPL-2.0-only */
/* The conditions of a chip by name, for the command line, the guest and traces alike. */
#ifndef SIM_SETTINGS_H
#define SIM_SETTINGS_H

#include "../models/chip.h"

/* In a trace, a comment that starts like this holds one KEY=VALUE. */
#define SETTING_COMMENT	"# set "
/* Read with the panel line, because the chip is built for its glass. */
#define GLASS_NAME_KEY	"panel="

/* Takes banks, temperature, lm75 and fault. Changes nothing if it returns false. */
bool setting_apply(struct chip *chip, const char *key, const char *value);

#endif
