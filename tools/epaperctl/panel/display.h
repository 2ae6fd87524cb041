/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's DRM device. */
#ifndef PANEL_DISPLAY_H
#define PANEL_DISPLAY_H

#include "panel/panel.h"
#include "picture/picture.h"

enum { FRAME_PARTIAL, FRAME_WAVEFORM, FRAME_BORDER, FRAME_SETTING_COUNT };
extern const char * const frame_settings[FRAME_SETTING_COUNT];

/**
 * struct showing - how to show a picture
 * @region: the part of the newest picture that it replaces; or all, if this has no width
 * @exclusive: keep the console and other programs off the panel afterwards
 * @full: with a full refresh, even if the glass shows it already
 * @settings: the values of frame_settings that hold for it alone, as typed; or NULL
 * @conditional: exit without drawing unless the newest frame is still @if_frame
 * @if_frame: a frame's number
 */
struct showing {
	struct box region;
	bool exclusive;
	bool full;
	const char *settings[FRAME_SETTING_COUNT];
	bool conditional;
	unsigned int if_frame;
};

int display_open(const struct panel *panel);
int display_lock(const struct panel *panel);
bool display_size(const struct panel *panel, struct size *size);
int display_error(const struct panel *panel, const char **message);
_Noreturn void display_fail(const struct panel *panel);
unsigned long display_show(const struct panel *panel, struct picture *picture,
			   const struct showing *showing);

/* region.c */
void region_complete(const struct panel *panel, struct picture *picture, struct box region,
		     struct size whole);
void region_keep_copy(const struct panel *panel, const struct picture *picture, bool start);

#endif
