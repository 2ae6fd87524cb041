/* SPDX-License-Identifier: GPL-2.0-only */
/* SVG and PDF. This code runs only in the child of confine.c, and frees only what is large. */
#ifndef VECTOR_H
#define VECTOR_H

#include <cairo.h>
#include <gio/gio.h>

#include "picture/decoding.h"

/* page.c */
struct picture drawing_paint(struct decoding *job, struct size scaled, struct box window,
			     void (*paint)(const struct decoding *job, cairo_t *cairo));
GBytes *drawing_bytes(const struct decoding *job);

/* pdf_streams.c */
GInputStream *pdf_checked_stream(const struct decoding *job, GBytes *file);
void pdf_check_missing_object(int number);
bool pdf_font_has_characters(const char *name);

#endif
