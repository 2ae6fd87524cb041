/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CATALOGUE_H
#define CATALOGUE_H

struct epaper_panel;

const struct epaper_panel *catalogue_find(const char *name);
_Noreturn void catalogue_refuse(const char *name);

#endif
