/* SPDX-License-Identifier: GPL-2.0-only */
/* How far a slideshow has come. Documentation/frame.md describes the file. */
#ifndef BASE_PLACE_H
#define BASE_PLACE_H

#include <stdbool.h>
#include <stdint.h>

#include "base/folder.h"

/**
 * struct place - a slideshow's place, as it was found
 * @path: its file
 * @lock: the descriptor of that file's folder
 * @last: the name that had its turn last, or ""
 * @shown: the hashes of the names that have had theirs in this round of a shuffle, sorted
 * @count: how many those are
 * @found: the text that the file had
 * @saved: the text that this run has put there
 */
struct place {
	const char *path;
	int lock;
	const char *last;
	uint64_t *shown;
	size_t count;
	const char *found, *saved;
};

/* A failure prints its cause and exits. */
struct place place_open(const char *slideshow);
bool place_has_shown(const struct place *place, const char *name);
void place_save(struct place *place, const char *last, struct names shown);
void place_unlock(const struct place *place);
void place_undo(const struct place *place);

#endif
