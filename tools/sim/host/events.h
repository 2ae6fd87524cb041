/* SPDX-License-Identifier: GPL-2.0-only */
/* events.jsonl: what a panel did, one JSON object a line. */
#ifndef SIM_EVENTS_H
#define SIM_EVENTS_H

#include "../models/display.h"

/* By enum waveform_kind. */
extern const char *const waveform_names[];

void events_write(FILE *file, const struct display *display, const struct chip_event *event);
void events_write_mark(FILE *file, const struct display *display, const char *text);

#endif
