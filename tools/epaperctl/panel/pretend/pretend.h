/* SPDX-License-Identifier: GPL-2.0-only */
/* The panel of `epaper-run --preview`: a folder like the driver's in sysfs, and a PNG as glass. */
#ifndef PANEL_PRETEND_H
#define PANEL_PRETEND_H

#include "panel/named.h"
#include "panel/panel.h"

/* In memory, so that no card wears, and nothing outlasts a power cut. */
#define PRETEND_PARENT		"/dev/shm"
/* Has the name of the folder in there, which is also that of the panel's device. */
#define PRETEND_VARIABLE	"EPAPER_PRETENDED"

/* pretend.c */
struct panel *pretend_find(void);
void pretend_create(const struct named_panel *named, const char *preview, bool blend);
struct size pretend_size(void);
void pretend_lock(void);
bool pretend_write(const char *folder, const char *name, const char *value);
unsigned long pretend_show(const struct picture *picture);

/* folder.c */
void pretend_make_folder(char **command);
const char *pretend_path(const char *name);

#endif
