// SPDX-License-Identifier: GPL-2.0-only
/*
 * A folder's next picture. The place is saved before a picture is read, so that the next run goes
 * on whatever kills this one. It is put back if this run exits without having shown the picture.
 */

#include <err.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "base/place.h"
#include "base/system.h"
#include "cli/show.h"
#include "lib/output.h"
#include "picture/child.h"

/* Of files that have only the name of a picture, so many get a line each. */
#define MAX_EXPLAINED	10

/**
 * struct turns - the order in which files are tried
 * @names: the files
 * @shuffle: they are drawn by lot
 * @left: how many are still to come in this round; in a shuffle, they are the first of @names
 * @lots: how many of @names a shuffle draws from; any other is the one that was shown last
 */
struct turns {
	struct names names;
	bool shuffle;
	size_t left, lots;
};

static struct place place;
static bool is_shown;

static void exchange(char **names, size_t one, size_t other)
{
	char *name = names[one];

	names[one] = names[other];
	names[other] = name;
}

static struct turns turns_from_place(struct names names, bool shuffle)
{
	struct turns turns = { names, shuffle, .lots = names.count };

	if (!shuffle) {
		turns.left = names.count - names_sort(&names, place.last);
		return turns;
	}
	srandom(random_number());
	for (size_t i = 0; i < turns.lots; i++)
		if (!strcmp(names.all[i], place.last))
			exchange(names.all, i, --turns.lots);
	for (size_t i = 0; i < turns.lots; i++)
		if (!place_has_shown(&place, names.all[i]))
			exchange(names.all, i, turns.left++);
	return turns;
}

/* What is left of the round comes first, and a shuffle draws that from its end. */
static size_t take_turn(struct turns *turns, size_t turn)
{
	size_t count = turns->names.count;

	if (!turns->shuffle)
		return (count - turns->left + turn) % count;
	if (turn < turns->left) {
		exchange(turns->names.all, turns->left - 1 - turn, random() % (turns->left - turn));
		return turns->left - 1 - turn;
	}
	if (turn < turns->lots)
		exchange(turns->names.all, turn, turn + random() % (turns->lots - turn));
	return turn;
}

static void save_turn(const struct turns *turns, size_t index)
{
	char **names = turns->names.all;
	struct names shown = {};

	if (turns->shuffle && index < turns->left)
		shown = (struct names){ names + index, turns->names.count - index };
	else if (turns->shuffle)
		shown = (struct names){ names + turns->left, index + 1 - turns->left };
	place_save(&place, names[index], shown);
}

/* Whatever is here has a place of its own. */
static char *slideshow_name(const char *folder, const struct canvas *canvas,
			    const struct options *options)
{
	const char *path = realpath(folder, NULL);
	bool real = !options->preview && !canvas->panel.pretended;
	struct box region = options->showing.region;

	if (!path)
		err(EXIT_BAD_INPUT, "%s", folder);
	return format("%s %dx%d+%d+%d %s %s", real ? canvas->panel.device : "preview",
		      region.width, region.height, region.x, region.y,
		      options->shuffle ? "shuffle" : "name", path);
}

static bool is_same_file(const char *path, const char *other)
{
	struct stat a, b;

	return !stat(path, &a) && !stat(other, &b) && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

/* Returns no pixels after a line that says why. */
static struct picture try_to_load(const char *path, const struct canvas *canvas,
				  const struct placing *placing)
{
	struct child child = child_start(path, canvas->size);
	int status;

	if (!child.pid) {
		struct input input = input_open(path, MAX_PICTURE_KIB);

		child_return(&child, picture_load(&input, canvas->size, &canvas->look, placing));
	}
	if (waitpid(child.pid, &status, 0) < 0)
		err(EXIT_FAILURE, "%s", path);
	if (!status)
		return child_picture(&child);
	if (WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM)
		warnx("%s: reading it takes too long", path);
	else if (WIFSIGNALED(status))
		warnx("%s: reading it ended in a crash: %s", path, strsignal(WTERMSIG(status)));
	child_free(&child);
	return (struct picture){};
}

/* A picture that the panel did not confirm is most likely on the glass. */
static void undo_unless_shown(int status, void *unused)
{
	if (!is_shown && status != EXIT_UNCONFIRMED)
		place_undo(&place);
}

void slideshow_shown(void)
{
	is_shown = true;
}

static struct names list_candidates(const char *folder)
{
	struct names names = folder_list(folder), kept = { names.all };

	for (size_t i = 0; i < names.count; i++)
		if (!is_named_as_no_picture(names.all[i]))
			kept.all[kept.count++] = names.all[i];
	if (!kept.count)
		errx(EXIT_BAD_INPUT, "%s: the folder has no picture", folder);
	return kept;
}

struct picture slideshow_next(const struct canvas *canvas, const struct placing *placing,
			      const struct options *options)
{
	const char *typed = options->operands[0];
	const char *folder = format("%s%s", typed, typed[strlen(typed) - 1] == '/' ? "" : "/");
	struct names names = list_candidates(folder);
	size_t index = 0, saved = SIZE_MAX, impostors = 0;
	struct picture picture = {};
	struct turns turns;

	/* This fault would pass for one of each picture. */
	within_margin(canvas->size, placing->margin);
	place = place_open(slideshow_name(folder, canvas, options));
	turns = turns_from_place(names, options->shuffle);
	for (size_t turn = 0; turn < names.count && !picture.pixels; turn++) {
		const char *path;

		index = take_turn(&turns, turn);
		path = format("%s%s", folder, names.all[index]);
		if (!starts_as_picture(path) &&
		    (!is_named_as_picture(path) || ++impostors > MAX_EXPLAINED))
			continue;
		if (options->preview && is_same_file(path, options->preview))
			continue;
		if (saved == SIZE_MAX)
			save_turn(&turns, saved = index);
		picture = try_to_load(path, canvas, placing);
	}
	if (impostors > MAX_EXPLAINED)
		warnx("%zu more files are named as pictures, but are none or cannot be read",
		      impostors - MAX_EXPLAINED);
	if (!picture.pixels)
		errx(EXIT_BAD_INPUT, "%s: the folder has no picture that can be shown", folder);

	if (saved != index)
		save_turn(&turns, index);
	place_unlock(&place);
	on_exit(undo_unless_shown, NULL);
	return picture;
}
