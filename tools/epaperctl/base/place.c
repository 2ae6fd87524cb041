// SPDX-License-Identifier: GPL-2.0-only
/* The file that keeps a slideshow's place. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "base/place.h"
#include "base/state.h"
#include "base/system.h"
#include "lib/output.h"
#include "lib/text.h"

#define HEADING		"epaper place 1\n"
#define HASH_FORMAT	"%016" PRIx64
#define HASH_LINE	17
#define LAST		"last "
#define AT_THE_START	HEADING LAST "\n"

/* FNV-1a */
static uint64_t hash_of(const char *text)
{
	uint64_t hash = 0xcbf29ce484222325;

	while (*text)
		hash = (hash ^ (unsigned char)*text++) * 0x100000001b3;
	return hash;
}

static int compare_hashes(const void *one, const void *other)
{
	const uint64_t *a = one, *b = other;

	return (*a > *b) - (*a < *b);
}

static bool parse(struct place *place, const char *text)
{
	const char *line = after(text, HEADING), *last;
	size_t count = 0;
	char *end;

	place->shown = allocate((strlen(text) / HASH_LINE + 1) * sizeof(*place->shown));
	if (!line)
		return false;
	for (; !(last = after(line, LAST)); line += HASH_LINE) {
		place->shown[count++] = strtoull(line, &end, 16);
		if (end + 1 != line + HASH_LINE || *end != '\n')
			return false;
	}
	if (text[strlen(text) - 1] != '\n')
		return false;

	qsort(place->shown, count, sizeof(*place->shown), compare_hashes);
	place->count = count;
	place->last = format("%.*s", (int)strlen(last) - 1, last);
	place->found = text;
	return true;
}

/* @slideshow is any text that tells it from the others. Other runs wait for place_unlock(). */
struct place place_open(const char *slideshow)
{
	struct place place = {
		.path = state_path(format("place-" HASH_FORMAT, hash_of(slideshow)), true),
		.last = "",
		.found = AT_THE_START,
	};
	const char *folder = state_path("", false), *text;
	size_t size;

	place.lock = place.path ? open(folder, O_RDONLY | O_CLOEXEC) : -1;
	if (place.lock < 0)
		err(errno_status(), "cannot keep the place in %s (set XDG_STATE_HOME to move it)",
		    folder ?: "a home folder");
	flock(place.lock, LOCK_EX);
	text = read_file(place.path, &size);
	if (text ? !parse(&place, text) : errno != ENOENT)
		warnx("%s holds no place that can be read; starting again", place.path);
	return place;
}

bool place_has_shown(const struct place *place, const char *name)
{
	uint64_t hash = hash_of(name);

	return place->count &&
	       bsearch(&hash, place->shown, place->count, sizeof(hash), compare_hashes);
}

void place_save(struct place *place, const char *last, struct names shown)
{
	char *text = allocate(sizeof(AT_THE_START) + shown.count * HASH_LINE + strlen(last));
	char *end = stpcpy(text, HEADING);

	for (size_t i = 0; i < shown.count; i++)
		end += sprintf(end, HASH_FORMAT "\n", hash_of(shown.all[i]));
	end += sprintf(end, LAST "%s\n", last);
	write_or_exit(place->path, text, end - text);
	/* A timer may cut a battery frame's power with no shutdown. */
	fsync(place->lock);
	place->saved = text;
}

void place_unlock(const struct place *place)
{
	flock(place->lock, LOCK_UN);
}

/* Puts back what was found, unless another run has moved on since. This never exits. */
void place_undo(const struct place *place)
{
	size_t size;

	flock(place->lock, LOCK_EX);
	if (!strcmp(read_file(place->path, &size) ?: "", place->saved))
		write_file(place->path, place->found, strlen(place->found));
}
