// SPDX-License-Identifier: GPL-2.0-only
/* sim-replay: runs traces through the controller models and compares the pictures. */
#include <getopt.h>
#include <string.h>

#include "picture.h"
#include "recorder.h"
#include "settings.h"
#include "text.h"

struct options {
	const char *out;
	/* Takes the place of the glass that each trace names or implies. */
	const char *panel;
	bool registers;
	bool waveforms;
};

struct replay {
	const char *path;
	struct display *display;
	/* Turns the trace's pictures into the viewer's. */
	struct flip flip;
	struct recorder recorder;
	/* A recording's clock stands still during a wait; the chip's is ahead by this. */
	u64 waited;
	unsigned int pictures;
};

static bool load_beside_trace(const struct replay *replay, const char *name, u8 *inks)
{
	const char *slash = strrchr(replay->path, '/');
	int directory = slash && name[0] != '/' ? slash + 1 - replay->path : 0;
	char *path = format_text("%.*s%s", directory, replay->path, name);
	bool loaded = picture_load(path, &replay->display->glass, inks);

	picture_flip(&replay->display->glass, replay->flip, inks);
	free(path);
	return loaded;
}

static bool same_picture(const struct replay *replay, const struct step *step, const u8 *wanted)
{
	u8 *shown = display_picture(replay->display);
	int width = replay->display->glass.width;
	int wrong = 0, first = 0;

	for (int at = 0; at < width * replay->display->glass.height; at++)
		if (wanted[at] != shown[at] && !wrong++)
			first = at;

	if (wrong)
		fprintf(stderr, "%s:%u: %d pixels differ from %s; first at %d,%d: %s, not %s\n",
			replay->path, step->line, wrong, step->text, first % width, first / width,
			ink_looks[shown[first]].name, ink_looks[wanted[first]].name);
	free(shown);
	return !wrong;
}

/* NULL unless the chip has frames, and the trace does not say when its operations end. */
static const struct port *unpaced_port(const struct replay *replay)
{
	const struct chip *chip = replay->display->chips[0];

	return chip->conditions.paced ? NULL : chip->type->port;
}

static bool expect(struct replay *replay, const struct step *step)
{
	u8 *wanted = zalloc(display_pixels(replay->display));
	bool ok = load_beside_trace(replay, step->text, wanted);

	if (unpaced_port(replay))
		unpaced_port(replay)->end_updates(replay->display->chips[0]);
	if (ok)
		ok = same_picture(replay, step, wanted);
	else
		fprintf(stderr, "%s:%u: no picture to compare with\n", replay->path, step->line);
	replay->pictures++;
	free(wanted);
	return ok;
}

static bool load_glass(struct replay *replay, const char *name)
{
	u8 *inks = zalloc(display_pixels(replay->display));
	bool loaded = load_beside_trace(replay, name, inks);

	if (loaded)
		display_set_picture(replay->display, inks);
	free(inks);
	return loaded;
}

static bool apply_setting(struct replay *replay, const struct step *step)
{
	char *value = step->text;
	const char *key = strsep(&value, "=");

	if (!strcmp(key, "glass") && load_glass(replay, value)) {
		recorder_first_picture(&replay->recorder);
		return true;
	}
	if (setting_apply(replay->display, key, value)) {
		recorder_setting(&replay->recorder, key, value);
		return true;
	}
	fprintf(stderr, "%s:%u: bad setting %s=%s\n", replay->path, step->line, key, value);
	return false;
}

static void finish(struct display *display, unsigned int chips)
{
	for (int i = 0; next_chip(display, chips, &i); i++)
		chip_finish(display->chips[i]);
}

static void wait_until_idle(struct replay *replay)
{
	struct display *display = replay->display;

	for (int i = 0; i < display->count; i++) {
		const struct chip *chip = display->chips[i];

		if (chip->busy.running && !chip->conditions.paced) {
			replay->waited += chip->busy.until - chip->now;
			display_advance(display, chip->busy.until);
		}
	}
	finish(display, display_all(display));
}

/* Another panel, in another room, may well have answered otherwise, so nothing is compared. */
static void read_bytes(struct replay *replay, const struct step *step)
{
	for (size_t i = 0; i < step->length; i++) {
		display_read(replay->display);
		if (unpaced_port(replay))
			unpaced_port(replay)->recorded(replay->display->chips[0], step->text[i]);
	}
}

static bool select_chips(struct replay *replay, const struct step *step)
{
	if (step->number >= BIT(display_select_count(replay->display))) {
		fprintf(stderr, "%s:%u: no such chip select\n", replay->path, step->line);
		return false;
	}
	display_select(replay->display, step->number);
	return true;
}

static bool play(struct replay *replay, const struct step *step)
{
	struct display *display = replay->display;
	struct chip *first = display->chips[0];

	display_advance(display, step->time + replay->waited);

	switch (step->type) {
	case TRACE_SELECT:
		return select_chips(replay, step);
	case TRACE_CLOCK:
		chip_check_transfer(first, false, step->number, false);
		break;
	case TRACE_COMMAND:
		display_command(display, step->text[0]);
		break;
	case TRACE_DATA:
		for (size_t i = 0; i < step->length; i++)
			display_data(display, step->text[i]);
		break;
	case TRACE_READ:
		read_bytes(replay, step);
		break;
	case TRACE_RESET:
		display_set_reset(display, step->number & display_all(display), step->level);
		break;
	case TRACE_POWER:
		display_set_power(display, step->number & display_all(display), step->level);
		break;
	case TRACE_BUSY:
		if (!step->level)
			finish(display, step->number);
		break;
	case TRACE_UPDATE_END:
		if (first->type->port)
			first->type->port->end_update(first, step->number);
		break;
	case TRACE_WAIT:
		wait_until_idle(replay);
		break;
	case TRACE_MARK:
		recorder_mark(&replay->recorder, step->text);
		break;
	case TRACE_EXPECT:
		return expect(replay, step);
	case TRACE_SETTING:
		return apply_setting(replay, step);
	}
	return true;
}

static bool replay_file(const char *path, int index, const struct options *options)
{
	struct replay replay = { .path = path };
	struct trace trace;
	bool ok = trace_read(&trace, path);

	if (ok && options->panel && trace_name_glass(&trace, options->panel)) {
		fprintf(stderr, "%s: no panel '%s' fits its first line\n", path, options->panel);
		ok = false;
	}
	if (!ok) {
		trace_free(&trace);
		return false;
	}

	replay.display = display_create(&trace.glass);
	replay.flip.x = trace.flip.x != trace.glass.flip.x;
	replay.flip.y = trace.flip.y != trace.glass.flip.y;
	for (int i = 0; i < replay.display->count; i++)
		replay.display->chips[i]->conditions.paced = trace.has_busy_lines;
	recorder_attach(&replay.recorder, replay.display, path);
	replay.recorder.print_registers = options->registers;
	replay.recorder.print_waveforms = options->waveforms;
	if (options->out)
		recorder_open(&replay.recorder, options->out, index);

	for (size_t i = 0; i < trace.count; i++)
		ok &= play(&replay, &trace.steps[i]);
	recorder_end(&replay.recorder);
	ok &= !replay.recorder.failed;

	if (!options->registers)
		printf("%s: %s (refreshes: %u, pictures: %u, broken rules: %u)\n", path,
		       ok ? "ok" : "FAILED", replay.recorder.refreshes, replay.pictures,
		       replay.recorder.broken_rules);
	display_destroy(replay.display);
	trace_free(&trace);
	return ok;
}

static int show_help(FILE *stream, int status)
{
	fputs("usage: replay [--registers] [--waveforms] [--panel NAME] [--out DIR] TRACE...\n",
	      stream);
	return status;
}

int main(int argc, char **argv)
{
	static const struct option known[] = {
		{ "registers", no_argument, NULL, 'r' },
		{ "waveforms", no_argument, NULL, 'w' },
		{ "panel", required_argument, NULL, 'p' },
		{ "out", required_argument, NULL, 'o' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	struct options options = { };
	bool ok = true;
	int option;

	while ((option = getopt_long(argc, argv, "h", known, NULL)) != -1) {
		if (option == 'r')
			options.registers = true;
		else if (option == 'w')
			options.waveforms = true;
		else if (option == 'p')
			options.panel = optarg;
		else if (option == 'o')
			options.out = optarg;
		else if (option == 'h')
			return show_help(stdout, EXIT_SUCCESS);
		else
			return show_help(stderr, EXIT_TROUBLE);
	}
	if (optind == argc)
		return show_help(stderr, EXIT_TROUBLE);

	setlinebuf(stdout);
	for (int i = optind; i < argc; i++)
		ok &= replay_file(argv[i], i - optind, &options);
	return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
