// SPDX-License-Identifier: GPL-2.0-only
/* The text command. */

#include <argz.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "base/input.h"
#include "base/system.h"
#include "cli/commands.h"
#include "picture/inks.h"
#include "picture/plugin.h"

#define MAX_TEXT_KIB	16
/* The margin is this part of the shorter side, unless one is given. */
#define MARGIN_DIVISOR	40
#define MID_GREY	0x80

struct sheet {
	struct picture picture;
	struct text_outcome outcome;
	int orientation;
};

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

/* Black or white, whichever can be read beside this ink. */
static uint32_t contrasting(uint32_t color)
{
	return (color >> 8 & 0xff) >= MID_GREY ? BLACK : WHITE;
}

static struct sheet set_text(const char *text, const struct text_style *style, struct size size,
			     const struct placing *placing, enum turn turn)
{
	struct sheet sheet = { .orientation = quarter_turns[turn] };
	struct box all;

	size = size_oriented(size, sheet.orientation);
	sheet.picture = picture_new(size.width, size.height);
	all = box_of(&sheet.picture);
	picture_fill(&sheet.picture, all, placing->background);
	sheet.outcome = PLUGIN("text", text_draw)(&sheet.picture, inset(all, placing->margin), text,
						  style);
	return sheet;
}

static bool fits_better(const struct text_outcome *one, const struct text_outcome *other)
{
	if (one->cut != other->cut)
		return other->cut;
	if (one->columns_lost != other->columns_lost)
		return other->columns_lost;
	return one->font_size > other->font_size;
}

static struct sheet set_and_turn(const char *text, const struct text_style *style, struct size size,
				 const struct placing *placing)
{
	enum turn turn = placing->turn <= TURN_270 ? placing->turn : TURN_0;
	struct sheet sheet = set_text(text, style, size, placing, turn);

	if (placing->turn == TURN_IF_LARGER) {
		struct sheet turned = set_text(text, style, size, placing, AUTOMATIC_TURN);

		if (fits_better(&turned.outcome, &sheet.outcome))
			sheet = turned;
	}
	picture_orient(&sheet.picture, sheet.orientation);
	return sheet;
}

static void choose_inks(const struct canvas *canvas, const struct options *options, uint32_t *ink,
			uint32_t *paper)
{
	*paper = canvas_color(canvas, options->background ?: "white");
	*ink = options->ink ? canvas_color(canvas, options->ink) : contrasting(*paper);
	if (*ink != *paper)
		return;
	if (options->background)
		errx(EXIT_USAGE, "--ink and --background are the same, so no text would show");
	*paper = BLACK;
}

void command_text(const struct options *options)
{
	const char *text = gather_text(options->operands);
	struct canvas canvas = canvas_of(options);
	struct placing placing = options->placing;
	struct text_style style = options->text;
	struct sheet sheet;
	uint32_t only;

	if (!options->has_margin)
		placing.margin = MIN(canvas.size.width, canvas.size.height) / MARGIN_DIVISOR;
	within_margin(canvas.size, placing.margin);
	choose_inks(&canvas, options, &style.color, &placing.background);
	style.smooth = canvas.look.inks == EPAPER_SIXTEEN_GREYS;

	sheet = set_and_turn(text, &style, canvas.size, &placing);
	if (sheet.outcome.cut)
		warnx("the text does not fit, and its end is cut off");
	if (sheet.outcome.columns_lost)
		warnx("the columns are too wide for the panel, so the lines are wrapped");
	if (sheet.outcome.missing_glyphs)
		warnx("no font has %d of the characters; fonts-noto covers most scripts",
		      sheet.outcome.missing_glyphs);
	/* Only emoji and anti-aliased edges need this; the letters are one ink already. */
	picture_dither(&sheet.picture, &canvas.look);
	/* Most likely the command before us in a pipe has failed. */
	if (picture_colors(&sheet.picture, &only, 1) == 1 && only == placing.background)
		errx(EXIT_BAD_INPUT,
		     "the text is empty or invisible; to wipe the glass, use `epaperctl clear`");
	canvas_present(&canvas, &sheet.picture, options);
}
