// SPDX-License-Identifier: GPL-2.0-only
/* The commands that put a picture on the glass: show, text, clear and test. */

#include <argz.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "convert/dither.h"
#include "epaperctl.h"

#define MAX_PICTURE_KIB	(256 * 1024)
#define MAX_TEXT_KIB	16
/* The text's margin is this part of the shorter side. */
#define MARGIN_DIVISOR	40

/* With --size there is no panel, and any colour can be drawn. */
struct canvas {
	bool has_panel;
	struct panel panel;
	struct size size;
	unsigned int inks;
};

static struct canvas canvas_of(const struct options *options)
{
	struct canvas canvas = { .size = options->size, .inks = BIT(EPAPER_INK_COUNT) - 1 };

	if (canvas.size.width)
		return canvas;

	canvas.has_panel = true;
	canvas.panel = panel_find(options->panel);
	canvas.inks = panel_inks(&canvas.panel);
	if (!display_size(&canvas.panel, &canvas.size))
		display_fail(&canvas.panel);
	return canvas;
}

static uint32_t ink_color(const struct canvas *canvas, const char *name)
{
	int ink = index_of(name, epaper_ink_names, EPAPER_INK_COUNT);
	char *known = "";

	if (ink >= 0 && canvas->inks & BIT(ink))
		return epaper_ink_nominal[ink];

	for (ink = 0; ink < EPAPER_INK_COUNT; ink++)
		if (canvas->inks & BIT(ink))
			known = format("%s %s", known, epaper_ink_names[ink]);
	errx(EXIT_USAGE, "there is no ink '%s'; the panel has:%s", name, known);
}

static int present(const struct canvas *canvas, const struct picture *picture,
		   const struct options *options)
{
	if (options->preview) {
		png_save(picture, options->preview);
		return EXIT_SUCCESS;
	}

	display_show(&canvas->panel, picture, options->hold);
	if (!options->hold && panel_has_console(&canvas->panel))
		warnx("the console returns when this command ends; --hold keeps the picture");
	if (!options->no_wait)
		wait_for_glass(&canvas->panel);

	if (options->hold_seconds)
		sleep(options->hold_seconds);
	else if (options->hold)
		pause();
	return EXIT_SUCCESS;
}

static const char *standard_input(const char *what)
{
	if (isatty(STDIN_FILENO))
		errx(EXIT_USAGE, "give %s, or pipe it in", what);
	return "-";
}

int command_show(const struct options *options, char **operands)
{
	struct input input = input_open(operands[0] ?: standard_input("a picture file"),
					MAX_PICTURE_KIB);
	struct canvas canvas = canvas_of(options);
	unsigned int inks = canvas.has_panel ? canvas.inks : 0;
	struct picture picture = picture_load(&input, canvas.size, inks, &options->placing);

	free(input.data);
	if (canvas.has_panel)
		picture_dither(&picture, &canvas.panel, options->dither);
	return present(&canvas, &picture, options);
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
	struct input input;
	char *text;

	if (words[0] && (words[1] || strcmp(words[0], "-")))
		return join_words(words);

	input = input_read(words[0] ?: standard_input("the text"), MAX_TEXT_KIB);
	text = input_text(&input);
	for (size_t len = strlen(text); len && text[len - 1] == '\n'; len--)
		text[len - 1] = '\0';
	return text;
}

int command_text(const struct options *options, char **operands)
{
	const char *text = gather_text(operands);
	struct canvas canvas = canvas_of(options);
	struct picture picture = picture_new(canvas.size.width, canvas.size.height);
	int margin = MIN(picture.width, picture.height) / MARGIN_DIVISOR;
	struct box box = { margin, margin, picture.width - 2 * margin,
			   picture.height - 2 * margin };
	struct text_style style = options->text;
	struct text_outcome outcome;

	style.color = ink_color(&canvas, options->ink ?: "black");
	if (style.color == WHITE)
		picture_fill(&picture, (struct box){ 0, 0, picture.width, picture.height }, BLACK);

	outcome = PLUGIN("text", text_draw)(&picture, box, text, &style);
	if (outcome.cut)
		warnx("the text does not fit, and its end is cut off");
	if (outcome.missing_glyphs)
		warnx("no font has %d of the characters; fonts-noto covers most scripts",
		      outcome.missing_glyphs);
	return present(&canvas, &picture, options);
}

int command_clear(const struct options *options, char **operands)
{
	struct canvas canvas = canvas_of(options);
	struct picture picture = picture_new(canvas.size.width, canvas.size.height);

	picture_fill(&picture, (struct box){ 0, 0, picture.width, picture.height },
		     ink_color(&canvas, operands[0] ?: "white"));
	return present(&canvas, &picture, options);
}

int command_test(const struct options *options, char **operands)
{
	struct canvas canvas = canvas_of(options);
	struct picture picture = picture_new(canvas.size.width, canvas.size.height);
	char name[VALUE_SIZE] = "preview";

	if (canvas.has_panel)
		panel_read(&canvas.panel, "status", "panel", name);
	pattern_draw(&picture, name, canvas.inks);
	return present(&canvas, &picture, options);
}
