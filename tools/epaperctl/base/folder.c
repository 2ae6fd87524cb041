// SPDX-License-Identifier: GPL-2.0-only
/* Listing the files that a person would see in a folder and below it. No file is opened. */

#include <dirent.h>
#include <err.h>
#include <fcntl.h>
#include <search.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/folder.h"
#include "base/system.h"
#include "lib/text.h"

/* The thumbnails and waste of Synology, QNAP, macOS, Windows, Lightroom and fsck. */
#define HOUSEKEEPING								\
	"@eaDir|#recycle|#snapshot|@Recycle|@Recently-Snapshot|__MACOSX|"	\
	"\\$RECYCLE\\.BIN|RECYCLER|System Volume Information|.*\\.lrdata|lost\\+found"

struct walk {
	const char *top;
	struct names files, links;
	void *visited;
};

static void add_name(struct names *names, char *name)
{
	/* The room doubles whenever the count reaches a power of two. */
	if (!(names->count & (names->count - 1)))
		names->all = reallocarray(names->all, 2 * names->count + 1, sizeof(*names->all));
	if (!names->all)
		errx(EXIT_FAILURE, "out of memory");
	names->all[names->count++] = name;
}

static int compare_texts(const void *one, const void *other)
{
	return strcmp(one, other);
}

static bool is_first_visit(struct walk *walk, const char *path)
{
	struct stat status;
	char *identity, **known;

	if (stat(path, &status))
		return false;
	identity = format("%jx %jx", (uintmax_t)status.st_dev, (uintmax_t)status.st_ino);
	known = tsearch(identity, &walk->visited, compare_texts);
	return known && *known == identity;
}

/* A link that leads nowhere counts as a file, so that its reader can report it. */
static int type_of(DIR *folder, const char *name, int flags)
{
	struct stat status;

	return fstatat(dirfd(folder), name, &status, flags) ? DT_REG : IFTODT(status.st_mode);
}

static void visit(struct walk *walk, const char *below);

static void take_entry(struct walk *walk, DIR *folder, const char *below,
		       const struct dirent *entry)
{
	const char *name = entry->d_name;
	int own_type = entry->d_type ?: type_of(folder, name, AT_SYMLINK_NOFOLLOW);
	int type = own_type == DT_LNK ? type_of(folder, name, 0) : own_type;

	if (type == DT_REG)
		add_name(&walk->files, format("%s%s", below, name));
	else if (type != DT_DIR || matches(name, HOUSEKEEPING))
		return;
	else if (own_type == DT_LNK)
		add_name(&walk->links, format("%s%s/", below, name));
	else
		visit(walk, format("%s%s/", below, name));
}

/* @below is empty, or ends with a slash. */
static void visit(struct walk *walk, const char *below)
{
	const char *path = format("%s%s", walk->top, below);
	DIR *folder = opendir(path);
	const struct dirent *entry;

	if (!folder) {
		if (!*below)
			err(EXIT_BAD_INPUT, "%s", path);
		warn("%s", path);
		return;
	}
	if (is_first_visit(walk, path))
		while ((entry = readdir(folder)))
			if (entry->d_name[0] != '.')
				take_entry(walk, folder, below, entry);
	closedir(folder);
}

/* @folder ends with a slash. */
struct names folder_list(const char *folder)
{
	struct walk walk = { folder };
	const char *above = format("%s..", folder);

	/* Links come last, so that a folder has its own name. One that leads upwards is a loop. */
	visit(&walk, "");
	while (is_first_visit(&walk, above))
		above = format("%s/..", above);
	for (size_t i = 0; i < walk.links.count; i++)
		visit(&walk, walk.links.all[i]);
	return walk.files;
}
