// SPDX-License-Identifier: GPL-2.0-only
/* The command line. */

#include <ctype.h>
#include <err.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/system.h"
#include "cli/commands.h"
#include "convert/dither/dither.h"
#include "lib/spelling.h"
#include "lib/text.h"

#define MIN_PREVIEW_SIDE	16
#define MAX_PREVIEW_SIDE	4096
#define MAX_FONT_PIXELS		2000

/* Takes the names of the dithering modes. */
static const char usage[] =
	"usage: epaperctl [--panel PANEL] COMMAND [OPTION]...\n"
	"\n"
	"  show [FILE]       a picture, or standard input\n"
	"      in " PICTURE_FORMATS "\n"
	"      --fit, --fill, --centre    whole (default), covering the panel, or unscaled\n"
	"      --rotate 0|90|180|270|auto    clockwise; auto turns it if that fits better\n"
	"      --margin PIXELS    white on every side\n"
	"      --dither MODE    %s; default: the setting\n"
	"  text [WORD]...    UTF-8 text, or standard input; as large as fits\n"
	"      --font NAME|FILE, --font-size PIXELS, --align left|centre|right, --ink INK\n"
	"  clear [INK]       one ink all over; white by default\n"
	"  test              a pattern that reveals a wrong orientation, ink or panel\n"
	"  refresh           redraw with a full refresh, which removes ghosts\n"
	"  clean             cycle the inks to lift stubborn ghosts, and redraw\n"
	"  screenshot FILE   save what the glass shows as a PNG\n"
	"  wait              until the glass shows the newest frame\n"
	"  list              the panels\n"
	"  status [--json]   a panel's state and settings\n"
	"  set KEY VALUE     change a setting\n"
	"  save, restore     keep the settings in /etc/epaper, or in --file FILE\n"
	"  doctor            explain a blank panel, and give the fix\n"
	"  report [FILE]     try a refresh, and write a file for a bug report\n"
	"\n"
	"  -p, --panel PANEL    an SPI device such as spi0.1, a panel's name or a device\n"
	"                       node; default: $EPAPER_PANEL, or else the first\n"
	"  --help, --version\n"
	"\n"
	"For show, text, clear and test:\n"
	"  --hold[=SECONDS]     keep the console and other programs off the panel\n"
	"  --no-wait            exit without waiting for the glass; also for refresh, clean\n"
	"  --preview FILE       write a PNG and leave the glass alone\n"
	"  --size WxH           preview at this size in full colour, with no panel\n"
	"  --size NAME          preview that panel's inks as they look on paper\n"
	"  --blend              mix the preview's dots as the glass is expected to\n"
	"\n"
	"Exit status: 1 failure, 2 usage, 3 no panel, 4 bad input, 5 in use, 6 not permitted\n";

static const struct option long_options[] = {
	{ "align", required_argument, NULL, 'a' },
	{ "blend", no_argument, NULL, 'b' },
	{ "center", no_argument, NULL, 'c' },
	{ "centre", no_argument, NULL, 'c' },
	{ "dither", required_argument, NULL, 'd' },
	{ "file", required_argument, NULL, 'F' },
	{ "fill", no_argument, NULL, 'l' },
	{ "fit", no_argument, NULL, 't' },
	{ "font", required_argument, NULL, 'f' },
	{ "font-size", required_argument, NULL, 'z' },
	{ "help", no_argument, NULL, 'h' },
	{ "hold", optional_argument, NULL, 'H' },
	{ "ink", required_argument, NULL, 'i' },
	{ "json", no_argument, NULL, 'j' },
	{ "margin", required_argument, NULL, 'm' },
	{ "no-wait", no_argument, NULL, 'n' },
	{ "panel", required_argument, NULL, 'p' },
	{ "preview", required_argument, NULL, 'P' },
	{ "rotate", required_argument, NULL, 'r' },
	{ "size", required_argument, NULL, 's' },
	{ "version", no_argument, NULL, 'V' },
	{}
};

#define DRAWING	"pbHnPs"

/* @options has the letters of long_options that the command takes. */
static const struct command {
	const char *name;
	int (*run)(const struct options *options, char **operands);
	const char *options;
	const char *operands;
	int min_operands;
	int max_operands;
} commands[] = {
	{ "show", command_show, DRAWING "cdlmrt", "one file", 0, 1 },
	{ "text", command_text, DRAWING "afiz", "words", 0, INT_MAX },
	{ "clear", command_clear, DRAWING, "one ink", 0, 1 },
	{ "test", command_test, DRAWING, NULL, 0, 0 },
	{ "refresh", command_refresh, "pn", NULL, 0, 0 },
	{ "clean", command_clean, "pn", NULL, 0, 0 },
	{ "screenshot", command_screenshot, "p", "one file", 1, 1 },
	{ "wait", command_wait, "p", NULL, 0, 0 },
	{ "list", command_list, "", NULL, 0, 0 },
	{ "status", command_status, "pj", NULL, 0, 0 },
	{ "set", command_set, "p", "a key and a value", 2, 2 },
	{ "save", command_save, "pF", NULL, 0, 0 },
	{ "restore", command_restore, "pF", NULL, 0, 0 },
	{ "doctor", command_doctor, "p", NULL, 0, 0 },
	{ "report", command_report, "p", "one file", 0, 1 },
};

static void print_usage(FILE *stream)
{
	fprintf(stream, usage, list_words(epaper_dither_names, EPAPER_DITHER_COUNT, ~0U));
}

static unsigned int parse_number(const char *option, const char *text, long min, long max)
{
	char *end;
	long long number = strtoll(text, &end, 10);

	if (end == text || *end || number < min || number > max)
		errx(EXIT_USAGE, "%s takes a number from %ld to %ld, not '%s'", option, min, max,
		     text);
	return number;
}

static struct size parse_size(char *text)
{
	char *width = strsep(&text, "x");
	struct size size;

	if (!text)
		errx(EXIT_USAGE, "--size takes WIDTHxHEIGHT or a panel's name, not '%s'", width);
	size.width = parse_number("--size", width, MIN_PREVIEW_SIDE, MAX_PREVIEW_SIDE);
	size.height = parse_number("--size", text, MIN_PREVIEW_SIDE, MAX_PREVIEW_SIDE);
	return size;
}

static enum alignment parse_alignment(const char *text)
{
	static const char * const names[] = {
		[ALIGN_LEFT] = "left", [ALIGN_CENTRE] = "centre", [ALIGN_RIGHT] = "right"
	};
	int alignment = word_index(text, names, ARRAY_SIZE(names));

	if (alignment < 0)
		errx(EXIT_USAGE, "--align takes left, centre or right, not '%s'", text);
	return alignment;
}

static void parse_rotation(struct placing *placing, const char *text)
{
	static const char * const angles[] = { "0", "90", "180", "270" };
	int quarters = index_of(text, angles, ARRAY_SIZE(angles));

	if (quarters < 0 && strcasecmp(text, "auto"))
		errx(EXIT_USAGE, "--rotate takes 0, 90, 180, 270 or auto, not '%s'", text);
	placing->turning = quarters < 0 ? TURN_IF_LARGER : TURN_AS_GIVEN;
	placing->degrees = 90 * quarters;
}

static void take_option(struct options *options, int letter, char *value)
{
	switch (letter) {
	case 'a':
		options->text.alignment = parse_alignment(value);
		break;
	case 'b':
		options->blend = true;
		break;
	case 'c':
		options->placing.placement = PLACE_CENTRE;
		break;
	case 'd':
		options->dither = word_index(value, epaper_dither_names, EPAPER_DITHER_COUNT);
		if (options->dither < 0)
			errx(EXIT_USAGE,
			     "--dither takes auto, none, ordered or diffusion, not '%s'", value);
		break;
	case 'F':
		options->file = value;
		break;
	case 'f':
		options->text.font = value;
		break;
	case 'H':
		options->hold = true;
		options->hold_seconds = value ? parse_number("--hold", value, 1, INT_MAX) : 0;
		break;
	case 'h':
		print_usage(stdout);
		exit(EXIT_SUCCESS);
	case 'i':
		options->ink = value;
		break;
	case 'j':
		options->json = true;
		break;
	case 'l':
		options->placing.placement = PLACE_FILL;
		break;
	case 'm':
		options->placing.margin = parse_number("--margin", value, 0, MAX_PREVIEW_SIDE);
		break;
	case 'n':
		options->no_wait = true;
		break;
	case 'P':
		options->preview = value;
		break;
	case 'p':
		options->panel = value;
		break;
	case 'r':
		parse_rotation(&options->placing, value);
		break;
	case 's':
		if (isalpha((unsigned char)*value))
			options->sized_as = value;
		else
			options->size = parse_size(value);
		break;
	case 't':
		options->placing.placement = PLACE_FIT;
		break;
	case 'V':
		printf("epaperctl %s\n", epaper_version);
		exit(EXIT_SUCCESS);
	case 'z':
		options->text.pixels = parse_number("--font-size", value, 1, MAX_FONT_PIXELS);
		break;
	default:
		errx(EXIT_USAGE, "see `epaperctl --help`");
	}
}

/* Gathers the operands at the start of @argv, and marks each option's letter in @given. */
static int parse_arguments(int argc, char **argv, struct options *options, bool *given)
{
	int count = 0, letter;

	while (optind < argc) {
		/* A negative number is no option. */
		if (argv[optind][0] == '-' && isdigit((unsigned char)argv[optind][1])) {
			argv[++count] = argv[optind++];
			continue;
		}
		letter = getopt_long(argc, argv, "-hp:", long_options, NULL);
		if (letter == -1)
			break;
		if (letter == 1) {
			argv[++count] = optarg;
		} else {
			take_option(options, letter, optarg);
			given[letter] = true;
		}
	}
	while (optind < argc)
		argv[++count] = argv[optind++];
	argv[count + 1] = NULL;
	return count;
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];
	errx(EXIT_USAGE, "there is no command '%s'; see `epaperctl --help`", name);
}

int main(int argc, char **argv)
{
	struct options options = { .dither = -1 };
	bool given[UCHAR_MAX + 1] = {};
	int operands = parse_arguments(argc, argv, &options, given) - 1, status;
	const struct command *command;

	if (operands < 0) {
		print_usage(stderr);
		return EXIT_USAGE;
	}
	command = find_command(argv[1]);
	if (operands < command->min_operands || operands > command->max_operands)
		errx(EXIT_USAGE, "%s takes %s; see `epaperctl --help`", command->name,
		     command->operands ?: "no operand");
	for (const struct option *option = long_options; option->name; option++)
		if (given[option->val] && !strchr(command->options, option->val))
			errx(EXIT_USAGE, "%s does not take --%s", command->name, option->name);
	if ((given['s'] || given['b']) && !options.preview)
		errx(EXIT_USAGE, "--%s needs --preview", given['s'] ? "size" : "blend");

	if (!options.panel && *(getenv("EPAPER_PANEL") ?: ""))
		options.panel = getenv("EPAPER_PANEL");

	status = command->run(&options, argv + 2);
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "cannot write the output");
	return status;
}
