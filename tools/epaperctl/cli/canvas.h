/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CANVAS_H
#define CANVAS_H

#include "cli/commands.h"
#include "convert/dither/dither.h"
#include "lib/text.h"
#include "panel/panel.h"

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

#endif
