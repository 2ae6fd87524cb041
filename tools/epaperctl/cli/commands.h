/* SPDX-License-Identifier: GPL-2.0-only */
/* What the command line hands to a command. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "lib/text.h"
#include "panel/display.h"
#include "picture/load.h"
#include "picture/text/text.h"

struct options {
	/* Ends with NULL. */
	char **operands;
	/* All the arguments as they were typed, and then NULL. */
	char **typed;
	const char *panel;
	const char *preview;
	const char *file;
	const char *ink;
	const char *background;
	struct size size;
	const char *sized_as;
	struct placing placing;
	bool has_margin;
	bool shuffle;
	struct text_style text;
	/* Negative for the panel's setting. */
	int dither;
	bool blend;
	struct showing showing;
	unsigned int hold_seconds;
	bool no_wait;
	bool unless_held;
	bool json;
};

/**
 * struct canvas - what a command draws for
 * @name: the panel's
 * @whole: its size, as clients see it
 * @size: that of the picture to draw: the region's, or else @whole
 * @look: how colours become inks; with no inks, any colour can be drawn
 * @attached: there is a @panel; if not, this is for a preview
 * @panel: where to draw
 */
struct canvas {
	char name[VALUE_SIZE];
	struct size whole;
	struct size size;
	struct epaper_look look;
	bool attached;
	struct panel panel;
};

struct canvas canvas_of(const struct options *options);
unsigned int canvas_inks(const struct canvas *canvas);
uint32_t canvas_color(const struct canvas *canvas, const char *ink);
void canvas_present(const struct canvas *canvas, struct picture *picture,
		    const struct options *options);

/* A command that fails prints the cause and exits. */
void command_show(const struct options *options);
void command_text(const struct options *options);
void command_clear(const struct options *options);
void command_test(const struct options *options);
void command_direct(const struct options *options);
void command_pretend(const struct options *options);
void command_list(const struct options *options);
void command_doctor(const struct options *options);
void command_report(const struct options *options);
void command_status(const struct panel *panel, const struct options *options);
void command_set(const struct panel *panel, const struct options *options);
void command_refresh(const struct panel *panel, const struct options *options);
void command_clean(const struct panel *panel, const struct options *options);
void command_screenshot(const struct panel *panel, const struct options *options);
void command_wait(const struct panel *panel, const struct options *options);
void command_save(const struct panel *panel, const struct options *options);
void command_restore(const struct panel *panel, const struct options *options);

#endif
