/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PANEL_SETTINGS_H
#define PANEL_SETTINGS_H

#include "panel/panel.h"

const char *setting_key(const struct panel *panel, const char *typed);
const char *setting_value(const char *key, const char *typed);
char *setting_refusal(const struct panel *panel, const char *key, const char *typed, int cause);

#endif
