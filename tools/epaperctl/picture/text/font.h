/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FONT_H
#define FONT_H

#include <pango/pango.h>

/* @font is what --font gave, or NULL. */
struct _PangoFontMap *font_map_with(const char *font);
struct _PangoFontDescription *font_describe(const char *font);

#endif
