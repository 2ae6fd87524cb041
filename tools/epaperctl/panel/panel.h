/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding panels, and their files in sysfs. */
#ifndef PANEL_PANEL_H
#define PANEL_PANEL_H

#include <stdbool.h>
#include <stddef.h>

#define SPI_DEVICES	"/sys/bus/spi/devices"
#define SPI_DRIVER	"/sys/bus/spi/drivers/epaper"
#define NO_PANEL_FOUND	"no e-paper panel found; `epaperctl doctor` says why"
#define NOTHING_DRAWN	"nothing has been drawn since the driver loaded"

/* A @pretended panel is that of `epaper-run --preview`. It hides all others. */
struct panel {
	bool pretended;
	char device[32];
	char card[32];
	char node[48];
};

/* Unless they return a bool or a descriptor, these print the cause of a failure and exit. */
const char *panel_parent(const struct panel *panel);
bool panel_at(struct panel *panel, const char *device);
size_t panel_list(struct panel **panels);
bool panel_name_is(const char *name, const char *typed);
bool panel_matches(const struct panel *panel, const char *wanted);
struct panel panel_find(const char *wanted);
int panel_open_attribute(const struct panel *panel, const char *folder, const char *name,
			 int flags);
bool panel_try_read(const struct panel *panel, const char *folder, const char *name, char *value);
void panel_read(const struct panel *panel, const char *folder, const char *name, char *value);
bool panel_try_write(const struct panel *panel, const char *folder, const char *name,
		     const char *value);
bool panel_try_set(const struct panel *panel, const char *key, const char *value);
char **panel_attributes(const struct panel *panel, const char *folder);
unsigned int panel_rotation(const struct panel *panel);
bool panel_has_console(const struct panel *panel);

/* look.c */
struct epaper_look panel_look(const struct panel *panel);
unsigned int panel_inks(const struct panel *panel);

/* settings.c */
const char *setting_key(const struct panel *panel, const char *typed);
const char *setting_value(const char *key, const char *typed);
const char *setting_meant(const struct panel *panel, const char *key, const char *typed);
const char *setting_default(const struct panel *panel, const char *key);
const char *setting_changed(const char *key, const char *old, const char *new);
bool setting_takes(const struct panel *panel, const char *key, const char *value);
char *setting_refusal(const struct panel *panel, const char *key, const char *typed, int cause);

/* status.c */
void print_panel_list(void);
void print_panel_status(const struct panel *panel);
void print_panel_json(const struct panel *panel);

/* wait.c */
bool panel_is_unconfirmed(const struct panel *panel, char *cause);
unsigned long panel_drawn_frame(const struct panel *panel);
unsigned long panel_newest_frame(const struct panel *panel);
void wait_for_start(const struct panel *panel);
void wait_for_glass(const struct panel *panel, bool unless_held);
void wait_for_frame(const struct panel *panel, unsigned long frame, bool unless_held);

#endif
