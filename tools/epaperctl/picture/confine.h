/* SPDX-License-Identifier: GPL-2.0-only */
/* SVG and PDF are drawn in a child process. A failure prints its cause and exits. */
#ifndef PICTURE_CONFINE_H
#define PICTURE_CONFINE_H

#include "picture/decoding.h"

/* An SVG picture whose address starts so stands for a part that cannot be drawn, and says why. */
#define UNDRAWABLE	"undrawable:"

struct picture draw_confined(const struct decoding *job, struct size size,
			     struct picture (*draw)(void *context), void *context);

/* complaints.c */
void judge_complaint(const struct decoding *job, char *line);

#endif
