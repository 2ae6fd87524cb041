// SPDX-License-Identifier: GPL-2.0-only
/* The commands that put a picture on the glass: show, text, clear and test. */

#include <argz.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "base/input.h"
#include "base/system.h"
#include "cli/commands.h"
#include "lib/text.h"
#include "panel/display.h"
#include "picture/inks.h"
#include "picture/plugin.h"

#define MAX_PICTURE_KIB	(256 * 1024)
#define MAX_TEXT_KIB	16
/* The text's margin is this part of the shorter side. */
#define MARGIN_DIVISOR	40

static uint32_t ink_color(const struct canvas *canvas, const char *name)
{
	int wanted = ink_named(name);
	char *known = "";

	for (int ink = 0; ink < EPAPER_INK_LIMIT; ink++) {
		if (!(canvas_inks(canvas) & BIT(ink)))
			continue;
		/* By colour, as dark-grey is also grey5. */
		if (wanted >= 0 && epaper_ink_color(ink) == epaper_ink_color(wanted))
			return epaper_ink_color(ink);
		known = format("%s %s", known, epaper_ink_name(ink));
	}
	errx(EXIT_USAGE, "there is no ink '%s'; the panel has:%s", name, known);
}

static void present(const struct canvas *canvas, struct picture *picture,
		    const struct options *options)
{
	bool hold = options->showing.exclusive;
	unsigned long frame;
	int lock;

	if (options->preview) {
		if (options->blend)
			picture_blend_dots(picture, &canvas->look);
		else if (!canvas->attached)
			picture_paint_inks(picture, &canvas->look);
		png_save(picture, options->preview);
		return;
	}

	lock = display_lock(&canvas->panel);
	frame = display_show(&canvas->panel, picture, &options->showing);
	if (!options->no_wait && !hold)
		wait_for_start(&canvas->panel);
	close(lock);
	if (!hold && panel_has_console(&canvas->panel))
		warnx("the console returns when this command ends; --hold keeps the picture");
	if (!options->no_wait)
		wait_for_frame(&canvas->panel, frame);

	if (options->hold_seconds)
		sleep(options->hold_seconds);
	else if (hold)
		pause();
}

static const char *standard_input(const char *what)
{
	if (isatty(STDIN_FILENO))
		errx(EXIT_USAGE, "give %s, or pipe it in", what);
	return "-";
}

void command_show(const struct options *options)
{
	struct input input = input_open(options->operands[0] ?: standard_input("a picture file"),
					MAX_PICTURE_KIB);
	struct canvas canvas = canvas_of(options);
	struct picture picture = picture_load(&input, canvas.size, &canvas.look, &options->placing);

	free(input.data);
	picture_dither(&picture, &canvas.look);
	present(&canvas, &picture, options);
}

static char *join_words(char **words)
{
	char *text;
	size_t size;

	if (argz_create(words, &text, &size))
		errx(EXIT_FAILURE, "out of memory");
	if (size > MAX_TEXT_KIB << 10)
		errx(EXIT_BAD_INPUT, "the text is too long; the limit is %d KiB", MAX_TEXT_KIB);
	argz_stringify(text, size, ' ');
	return text;
}

static char *gather_text(char **words)
{
	char *text;

	if (words[0] && (words[1] || strcmp(words[0], "-")))
		text = join_words(words);
	else
		text = input_text(words[0] ?: standard_input("the text"), MAX_TEXT_KIB);

	drop_terminal_codes(text);
	for (size_t len = strlen(text); len && text[len - 1] == '\n'; len--)
		text[len - 1] = '\0';
	return text;
}

void command_text(const struct options *options)
{
	const char *text = gather_text(options->operands);
	struct canvas canvas = canvas_of(options);
	struct picture picture = picture_new(canvas.size.width, canvas.size.height);
	int margin = MIN(picture.width, picture.height) / MARGIN_DIVISOR;
	struct text_style style = options->text;
	struct text_outcome outcome;
	uint32_t paper, only;

	style.color = ink_color(&canvas, options->ink ?: "black");
	style.smooth = canvas.look.inks == EPAPER_SIXTEEN_GREYS;
	paper = style.color == WHITE ? BLACK : WHITE;
	picture_fill(&picture, box_of(&picture), paper);

	outcome = PLUGIN("text", text_draw)(&picture, inset(box_of(&picture), margin), text,
					    &style);
	if (outcome.cut)
		warnx("the text does not fit, and its end is cut off");
	if (outcome.columns_lost)
		warnx("the columns are too wide for the panel, so the lines are wrapped");
	if (outcome.missing_glyphs)
		warnx("no font has %d of the characters; fonts-noto covers most scripts",
		      outcome.missing_glyphs);
	/* Only emoji and anti-aliased edges need this; the letters are one ink already. */
	picture_dither(&picture, &canvas.look);
	/* Most likely the command before us in a pipe has failed. */
	if (picture_colors(&picture, &only, 1) == 1 && only == paper)
		errx(EXIT_BAD_INPUT,
		     "the text is empty or invisible; to wipe the glass, use `epaperctl clear`");
	present(&canvas, &picture, options);
}

void command_clear(const struct options *options)
{
	struct canvas canvas = canvas_of(options);
	uint32_t color = ink_color(&canvas, options->operands[0] ?: "white");
	struct picture picture = picture_new(canvas.size.width, canvas.size.height);

	picture_fill(&picture, box_of(&picture), color);
	present(&canvas, &picture, options);
}

void command_test(const struct options *options)
{
	struct options driving = *options;
	struct canvas canvas = canvas_of(options);
	struct picture picture = picture_new(canvas.size.width, canvas.size.height);

	/* Where no refresh can be asked for, another picture first brings one about. */
	driving.showing.full = options->preview ||
			       panel_try_set(&canvas.panel, "refresh", "finish");
	if (!driving.showing.full)
		present(&canvas, &picture, &(struct options){});
	pattern_draw(&picture, canvas.name, canvas_inks(&canvas));
	present(&canvas, &picture, &driving);
}
