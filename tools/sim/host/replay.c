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
	struct chip *chip;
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
	bool loaded = picture_load(path, &replay->chip->glass, inks);

	free(path);
	return loaded;
}

static bool same_picture(const struct replay *replay, const struct step *step, const u8 *wanted)
{
	const struct chip *chip = replay->chip;
	int width = chip->glass.width;
	int wrong = 0, first = 0;

	for (int at = 0; at < width * chip->glass.height; at++)
		if (wanted[at] != chip->picture[at] && !wrong++)
			first = at;

	if (wrong)
		fprintf(stderr, "%s:%u: %d pixels differ from %s; first at %d,%d: %s, not %s\n",
			replay->path, step->line, wrong, step->text, first % width, first / width,
			ink_looks[chip->picture[first]].name, ink_looks[wanted[first]].name);
	return !wrong;
}

static bool expect(struct replay *replay, const struct step *step)
{
	u8 *wanted = zalloc((size_t)replay->chip->glass.width * replay->chip->glass.height);
	bool ok = load_beside_trace(replay, step->text, wanted);

	if (ok)
		ok = same_picture(replay, step, wanted);
	else
		fprintf(stderr, "%s:%u: no picture to compare with\n", replay->path, step->line);
	replay->pictures++;
	free(wanted);
	return ok;
}

static bool apply_setting(struct replay *replay, const struct step *step)
{
	char *value = step->text;
	const char *key = strsep(&value, "=");

	if (!strcmp(key, "glass") && load_beside_trace(replay, value, replay->chip->picture)) {
		recorder_first_picture(&replay->recorder);
		return true;
	}
	if (setting_apply(replay->chip, key, value)) {
		recorder_setting(&replay->recorder, key, value);
		return true;
	}
	fprintf(stderr, "%s:%u: bad setting %s=%s\n", replay->path, step->line, key, value);
	return false;
}

static void wait_until_idle(struct replay *replay)
{
	struct chip *chip = replay->chip;

	if (chip->busy.running && !chip->conditions.paced) {
		replay->waited += chip->busy.until - chip->now;
		chip_advance(chip, chip->busy.until);
	}
	chip_finish(chip);
}

static bool play(struct replay *replay, const struct step *step)
{
	struct chip *chip = replay->chip;

	chip_advance(chip, step->time + replay->waited);

	switch (step->type) {
	case TRACE_COMMAND:
		chip_command(chip, step->text[0]);
		break;
	case TRACE_DATA:
		for (size_t i = 0; i < step->length; i++)
			chip_data(chip, step->text[i]);
		break;
	case TRACE_READ:
		/* Another panel, in another room, may well have answered otherwise. */
		for (size_t i = 0; i < step->length; i++)
			chip_read(chip);
		break;
	case TRACE_RESET:
		chip_set_reset(chip, step->level);
		break;
	case TRACE_POWER:
		chip_set_power(chip, step->level);
		break;
	case TRACE_BUSY:
		if (!step->level)
			chip_finish(chip);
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

	replay.chip = chip_create(&trace.glass);
	replay.chip->conditions.paced = trace.has_busy_lines;
	recorder_attach(&replay.recorder, replay.chip, path);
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
	chip_destroy(replay.chip);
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
