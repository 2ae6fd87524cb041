/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef REPORT_TRACING_H
#define REPORT_TRACING_H

#include "panel/panel.h"

void tracing_start(void);
void tracing_stop(void);
/* Why nothing is being recorded, or NULL. */
const char *tracing_obstacle(void);
/* The panel's events so far, one a line, each after its time in seconds. */
const char *tracing_read(const struct panel *panel);

#endif
