// SPDX-License-Identifier: GPL-2.0-only
/* The command line. */

#include <ctype.h>
#include <err.h>
#include <fcntl.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/system.h"
#include "cli/commands.h"
#include "lib/output.h"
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
	"  show FOLDER       its next picture at each run, by name or with --shuffle\n"
	"      --fit, --fill, --centre    whole (default), covering the panel, or unscaled\n"
	"      --anchor top|bottom|left|right    the side to keep, or to move to; or a corner\n"
	"      --dither MODE    %s; default: the setting\n"
	"      --if-frame N    only if status/frame is still N: nobody has drawn since\n"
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
	"For show and text:\n"
	"  --rotate 0|90|180|270|auto    clockwise; auto turns it if that fits better\n"
	"  --margin PIXELS      free on every side\n"
	"  --background INK     around the picture or behind the text; white by default\n"
	"  --region WxH+X+Y     draw there, and keep the rest of the picture; also for clear\n"
	"\n"
	"For show, text, clear and test:\n"
	"  --hold[=SECONDS]     keep the console and other programs off the panel\n"
	"  --full               a full refresh, even if the glass shows this already\n"
	"  --set KEY=VALUE,...  partial, waveform or border, for this picture alone\n"
	"  --no-wait            exit without waiting for the glass; also for refresh, clean\n"
	"  --unless-held        wait, but not for the limit on wear; also for refresh, wait\n"
	"  --preview FILE       write a PNG and leave the glass alone\n"
	"  --size WxH           preview at this size in full colour, with no panel\n"
	"  --size NAME          preview that panel's inks as they look on the glass\n"
	"  --blend              mix the preview's dots as the glass is expected to\n"
	"\n"
	"A FILE of - is standard input or output.\n"
	"Exit status: 1 failure, 2 usage, 3 no panel, 4 bad input, 5 in use, 6 not permitted,\n"
	"             7 the panel did not confirm the picture\n";

/* getopt_long() returns 1 for an operand. The next three are in the order of enum placement. */
enum option_id {
	OPERAND = 1, FIT, FILL, CENTRE, ALIGN, ANCHOR, BACKGROUND, BLEND, DITHER, SAVED_FILE, FONT,
	FONT_SIZE, FULL, HELP, HOLD, IF_FRAME, INK, JSON, MARGIN, NO_WAIT, PANEL, PREVIEW, REGION,
	ROTATE, SET, SHUFFLE, SIZE, UNLESS_HELD, VERSION, OPTION_LIMIT
};

static const struct option long_options[] = {
	{ "align", required_argument, NULL, ALIGN },
	{ "anchor", required_argument, NULL, ANCHOR },
	{ "background", required_argument, NULL, BACKGROUND },
	{ "blend", no_argument, NULL, BLEND },
	{ "center", no_argument, NULL, CENTRE },
	{ "centre", no_argument, NULL, CENTRE },
	{ "dither", required_argument, NULL, DITHER },
	{ "file", required_argument, NULL, SAVED_FILE },
	{ "fill", no_argument, NULL, FILL },
	{ "fit", no_argument, NULL, FIT },
	{ "font", required_argument, NULL, FONT },
	{ "font-size", required_argument, NULL, FONT_SIZE },
	{ "full", no_argument, NULL, FULL },
	{ "help", no_argument, NULL, HELP },
	{ "hold", optional_argument, NULL, HOLD },
	{ "if-frame", required_argument, NULL, IF_FRAME },
	{ "ink", required_argument, NULL, INK },
	{ "json", no_argument, NULL, JSON },
	{ "margin", required_argument, NULL, MARGIN },
	{ "no-wait", no_argument, NULL, NO_WAIT },
	{ "panel", required_argument, NULL, PANEL },
	{ "preview", required_argument, NULL, PREVIEW },
	{ "region", required_argument, NULL, REGION },
	{ "rotate", required_argument, NULL, ROTATE },
	{ "set", required_argument, NULL, SET },
	{ "shuffle", no_argument, NULL, SHUFFLE },
	{ "size", required_argument, NULL, SIZE },
	{ "unless-held", no_argument, NULL, UNLESS_HELD },
	{ "version", no_argument, NULL, VERSION },
	{}
};

#define WAITING	(BIT(PANEL) | BIT(NO_WAIT) | BIT(UNLESS_HELD))
#define DRAWING	(WAITING | BIT(BLEND) | BIT(FULL) | BIT(HOLD) | BIT(PREVIEW) | BIT(SET) | BIT(SIZE))
#define FRAMING	(BIT(BACKGROUND) | BIT(MARGIN) | BIT(REGION) | BIT(ROTATE))
#define SCALING	(BIT(FIT) | BIT(FILL) | BIT(CENTRE) | BIT(ANCHOR))
#define STYLING	(BIT(ALIGN) | BIT(FONT) | BIT(FONT_SIZE) | BIT(INK))

/* A command has @run_on if it cannot do without an attached panel, or else @run. */
static const struct command {
	const char *name;
	unsigned int options;
	const char *operands;
	int min_operands;
	int max_operands;
	void (*run)(const struct options *options);
	void (*run_on)(const struct panel *panel, const struct options *options);
} commands[] = {
	{ "show", DRAWING | FRAMING | SCALING | BIT(DITHER) | BIT(IF_FRAME) | BIT(SHUFFLE),
	  "one file, or one folder to step through", 0, 1, .run = command_show },
	{ "text", DRAWING | FRAMING | STYLING, "words", 0, INT_MAX, .run = command_text },
	{ "clear", DRAWING | BIT(REGION), "one ink", 0, 1, .run = command_clear },
	{ "test", DRAWING, .run = command_test },
	{ "refresh", WAITING, .run_on = command_refresh },
	{ "clean", WAITING, .run_on = command_clean },
	{ "screenshot", BIT(PANEL), "one file", 1, 1, .run_on = command_screenshot },
	{ "wait", BIT(PANEL) | BIT(UNLESS_HELD), .run_on = command_wait },
	{ "list", 0, .run = command_list },
	{ "status", BIT(PANEL) | BIT(JSON), .run_on = command_status },
	{ "set", BIT(PANEL), "a key and a value", 2, 2, .run_on = command_set },
	{ "save", BIT(PANEL) | BIT(SAVED_FILE), .run_on = command_save },
	{ "restore", BIT(PANEL) | BIT(SAVED_FILE), .run_on = command_restore },
	{ "doctor", BIT(PANEL), .run = command_doctor },
	{ "report", BIT(PANEL), "one file", 0, 1, .run = command_report },
	/* For epaper-run. */
	{ "direct", BIT(PANEL), "a command", 1, INT_MAX, .run = command_direct },
	{ "pretend", BIT(BLEND) | BIT(PREVIEW) | BIT(SIZE), "a command", 1, INT_MAX,
	  .run = command_pretend },
};

static void print_usage(FILE *stream)
{
	fprintf(stream, usage, list_words(epaper_dither_names, EPAPER_DITHER_COUNT, ~0U));
}

/* Returns 0 if the option is not given, or has no value. */
static unsigned int parse_number(const char *option, const char *text, long min, long max)
{
	long long number;
	char *end;

	if (!text)
		return 0;
	number = strtoll(text, &end, 10);
	if (end == text || *end || number < min || number > max)
		errx(EXIT_USAGE, "%s takes a number from %ld to %ld, not '%s'", option, min, max,
		     text);
	return number;
}

static int parse_choice(const char *option, const char *text, const char * const *names, int count,
			int fallback)
{
	int choice = text ? word_index(text, names, count) : fallback;

	if (text && choice < 0)
		errx(EXIT_USAGE, "%s takes %s, not '%s'", option, list_words(names, count, ~0U),
		     text);
	return choice;
}

static struct anchor parse_anchor(const char *text)
{
	static const char * const names[] = {
		"top-left", "top", "top-right",
		"left", "centre", "right",
		"bottom-left", "bottom", "bottom-right",
	};
	int place = parse_choice("--anchor", text ?: "centre", names, ARRAY_SIZE(names), 0);

	return (struct anchor){ place % 3 - 1, place / 3 - 1 };
}

static void parse_size(struct options *options, char *text)
{
	char *height = strchr(text, 'x');

	if (matches(text, ".*[a-wyzA-WYZ].*")) {
		options->sized_as = text;
		return;
	}
	if (!height)
		errx(EXIT_USAGE, "--size takes WIDTHxHEIGHT or a panel's name, not '%s'", text);
	*height++ = '\0';
	options->size.width = parse_number("--size", text, MIN_PREVIEW_SIDE, MAX_PREVIEW_SIDE);
	options->size.height = parse_number("--size", height, MIN_PREVIEW_SIDE, MAX_PREVIEW_SIDE);
}

static struct box parse_region(const char *text)
{
	char width[6], height[6], x[6], y[6], more;

	if (!text)
		return (struct box){};
	if (sscanf(text, " %5[0-9]%*1[xX]%5[0-9]+%5[0-9]+%5[0-9] %c", width, height, x, y,
		   &more) != 4 || !atoi(width) || !atoi(height))
		errx(EXIT_USAGE,
		     "--region takes WIDTHxHEIGHT+X+Y in pixels, such as 200x50+0+430, not '%s'",
		     text);
	return (struct box){ atoi(x), atoi(y), atoi(width), atoi(height) };
}

static void parse_settings(struct showing *showing, char *text)
{
	while (text) {
		char *value = strsep(&text, ","), *key = strsep(&value, "=");

		if (!value)
			errx(EXIT_USAGE, "--set takes KEY=VALUE, not '%s'", key);
		showing->settings[parse_choice("--set", key, frame_settings, FRAME_SETTING_COUNT,
					       0)] = value;
	}
}

/* The command line, sorted. Bit N of @given is set if option N is there, with @values[N]. */
struct arguments {
	unsigned int given;
	char *values[OPTION_LIMIT];
	enum placement placement;
	int operand_count;
};

static struct options parse_options(const struct arguments *arguments, char **operands)
{
	static const char * const alignments[] = { "left", "centre", "right" };
	static const char * const turns[] = { "0", "90", "180", "270", "auto" };
	char * const *values = arguments->values;
	struct options options = {
		.operands = operands,
		.panel = values[PANEL],
		.preview = values[PREVIEW],
		.file = values[SAVED_FILE],
		.ink = values[INK],
		.background = values[BACKGROUND],
		.placing.placement = arguments->placement,
		.placing.turn = parse_choice("--rotate", values[ROTATE], turns, ARRAY_SIZE(turns),
					     TURN_IF_EXACT),
		.placing.anchor = parse_anchor(values[ANCHOR]),
		.placing.margin = parse_number("--margin", values[MARGIN], 0, MAX_PREVIEW_SIDE),
		.has_margin = arguments->given & BIT(MARGIN),
		.shuffle = arguments->given & BIT(SHUFFLE),
		.text.font = values[FONT],
		.text.pixels = parse_number("--font-size", values[FONT_SIZE], 1, MAX_FONT_PIXELS),
		.text.alignment = parse_choice("--align", values[ALIGN], alignments,
					       ARRAY_SIZE(alignments), ALIGN_LEFT),
		.dither = parse_choice("--dither", values[DITHER], epaper_dither_names,
				       EPAPER_DITHER_COUNT, -1),
		.blend = arguments->given & BIT(BLEND),
		.showing.region = parse_region(values[REGION]),
		.showing.exclusive = arguments->given & BIT(HOLD),
		.showing.full = arguments->given & BIT(FULL),
		.showing.conditional = arguments->given & BIT(IF_FRAME),
		.showing.if_frame = parse_number("--if-frame", values[IF_FRAME], 0, INT_MAX),
		.hold_seconds = parse_number("--hold", values[HOLD], 1, INT_MAX),
		.no_wait = arguments->given & BIT(NO_WAIT),
		.unless_held = arguments->given & BIT(UNLESS_HELD),
		.json = arguments->given & BIT(JSON),
	};

	parse_settings(&options.showing, values[SET]);
	if (values[SIZE])
		parse_size(&options, values[SIZE]);
	if (!options.panel && *(getenv("EPAPER_PANEL") ?: ""))
		options.panel = getenv("EPAPER_PANEL");
	return options;
}

static void take_option(struct arguments *arguments, int id)
{
	switch (id) {
	case '?':
		errx(EXIT_USAGE, "see `epaperctl --help`");
	case 'h':
	case HELP:
		print_usage(stdout);
		exit(EXIT_SUCCESS);
	case VERSION:
		printf("epaperctl %s\n", epaper_version);
		exit(EXIT_SUCCESS);
	case 'p':
		id = PANEL;
		break;
	case FIT:
	case FILL:
	case CENTRE:
		arguments->placement = PLACE_FIT + id - FIT;
		break;
	case SET:
		if (arguments->values[SET])
			optarg = format("%s,%s", arguments->values[SET], optarg);
	}
	arguments->given |= BIT(id);
	arguments->values[id] = optarg;
}

/* Leaves the command and its operands in @argv, after the program's name. */
static struct arguments sort_arguments(int argc, char **argv)
{
	struct arguments arguments = {};
	int count = 0, id;

	while (optind < argc) {
		/* A negative number is no option. */
		if (argv[optind][0] == '-' && isdigit((unsigned char)argv[optind][1])) {
			argv[++count] = argv[optind++];
			continue;
		}
		id = getopt_long(argc, argv, "-hp:", long_options, NULL);
		if (id == -1)
			break;
		if (id == OPERAND)
			argv[++count] = optarg;
		else
			take_option(&arguments, id);
	}
	while (optind < argc)
		argv[++count] = argv[optind++];
	argv[count + 1] = NULL;
	arguments.operand_count = count - 1;
	return arguments;
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];
	errx(EXIT_USAGE, "there is no command '%s'; see `epaperctl --help`", name);
}

/* A file that took the number of a closed stream would get what is printed. Writes still fail. */
static void fill_closed_streams(void)
{
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0)
			open("/dev/null", O_RDONLY);
}

int main(int argc, char **argv)
{
	char **typed = allocate(argc * sizeof(*typed));
	const struct command *command;
	struct arguments arguments;
	struct options options;
	int operands;

	fill_closed_streams();
	atexit(check_standard_output);
	for (int i = 1; i < argc; i++)
		typed[i - 1] = format("%s", argv[i]);
	arguments = sort_arguments(argc, argv);
	options = parse_options(&arguments, argv + 2);
	options.typed = typed;
	operands = arguments.operand_count;
	if (operands < 0) {
		print_usage(stderr);
		return EXIT_USAGE;
	}
	command = find_command(argv[1]);
	if (operands < command->min_operands || operands > command->max_operands)
		errx(EXIT_USAGE, "%s takes %s; see `epaperctl --help`", command->name,
		     command->operands ?: "no operand");
	for (const struct option *option = long_options; option->name; option++)
		if (arguments.given & ~command->options & BIT(option->val))
			errx(EXIT_USAGE, "%s does not take --%s", command->name, option->name);
	if ((arguments.values[SIZE] || options.blend) && !options.preview)
		errx(EXIT_USAGE, "--%s needs --preview", arguments.values[SIZE] ? "size" : "blend");

	if (command->run_on) {
		struct panel panel = panel_find(options.panel);

		command->run_on(&panel, &options);
	} else {
		command->run(&options);
	}
	return EXIT_SUCCESS;
}
