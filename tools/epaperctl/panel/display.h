/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's DRM device. */
#ifndef PANEL_DISPLAY_H
#define PANEL_DISPLAY_H

#include "panel/panel.h"
#include "picture/picture.h"

int display_open(const struct panel *panel);
int display_lock(const struct panel *panel);
bool display_size(const struct panel *panel, struct size *size);
int display_error(const struct panel *panel, const char **message);
_Noreturn void display_fail(const struct panel *panel);
void display_show(const struct panel *panel, const struct picture *picture, bool exclusive);

#endif
