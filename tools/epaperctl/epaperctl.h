/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPERCTL_H
#define EPAPERCTL_H

#include <limits.h>
#include <stddef.h>
#include <stdint.h>

#define EXIT_USAGE	2
#define VALUE_SIZE	256

struct panel {
	char node[PATH_MAX];
	char sysfs[PATH_MAX];
};

/* Pixels are 0xXXRRGGBB, in rows without padding. */
struct picture {
	unsigned int width;
	unsigned int height;
	uint32_t *pixels;
};

/* All of these print the cause of a failure and exit. */

/* panel.c */
void panel_find(struct panel *panel);
int panel_open_attribute(const struct panel *panel, const char *folder, const char *name, int flags);
void panel_read(const struct panel *panel, const char *folder, const char *name, char *value);

/* display.c */
struct display;
struct display *display_open(const struct panel *panel, unsigned int *width, unsigned int *height);
void display_show(struct display *display, const struct picture *picture);

/* picture.c */
struct picture picture_load(const char *path);
struct picture picture_centre(const struct picture *picture, unsigned int width,
			      unsigned int height);

/* inks.c */
int dither_mode(const char *name);
void picture_dither(struct picture *picture, const struct panel *panel, int mode);

/* settings.c */
void set_setting(const struct panel *panel, const char *key, const char *value);
void print_status(const struct panel *panel);

/* wait.c */
void wait_for_glass(const struct panel *panel);

#endif
