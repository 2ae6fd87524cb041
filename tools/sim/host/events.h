/* SPDX-License-Identifier: GPL-2.0-only */
/* events.jsonl: what a chip did, one JSON object a line. */
#ifndef SIM_EVENTS_H
#define SIM_EVENTS_H

#include "../models/chip.h"

/* By enum waveform_kind. */
extern const char *const waveform_names[];

void events_write(FILE *file, const struct chip *chip, const struct chip_event *event);
void events_write_mark(FILE *file, const struct chip *chip, const char *text);

#endif
