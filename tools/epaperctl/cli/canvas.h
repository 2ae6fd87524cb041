/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CANVAS_H
#define CANVAS_H

#include "convert/dither/dither.h"
#include "epaperctl.h"

/**
 * struct canvas - what a command draws for
 * @name: the panel's
 * @size: as clients see it
 * @look: how colours become inks; with no inks, any colour can be drawn
 * @attached: there is a @panel; if not, this is for a preview
 * @panel: where to draw
 */
struct canvas {
	char name[VALUE_SIZE];
	struct size size;
	struct epaper_look look;
	bool attached;
	struct panel panel;
};

struct canvas canvas_of(const struct options *options);
unsigned int canvas_inks(const struct canvas *canvas);

/* inks.c */
struct epaper_look panel_look(const struct panel *panel);
int ink_of(uint32_t pixel, const struct epaper_look *look);
void picture_dither(struct picture *picture, const struct epaper_look *look);

/* paper.c */
void preview_palette(const uint32_t *colors, uint32_t *palette);
void picture_as_on_paper(struct picture *picture, const struct epaper_look *look);
void picture_blend_dots(struct picture *picture, const struct epaper_look *look);

#endif
