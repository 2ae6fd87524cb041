// SPDX-License-Identifier: GPL-2.0-only
/* The files on the boot partition: config.txt, its backup, and the overlay. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "edit.h"
#include "lib/check/findings.h"
#include "lib/output.h"
#include "lib/overlay.h"
#include "lib/text.h"
#include "partition.h"

#define BACKUP	"config.txt.before-epaper"

static void replace(const char *path, const char *bytes, size_t size)
{
	size_t old_size;
	const char *old = read_file(path, &old_size);

	if (old && old_size == size && !memcmp(old, bytes, size))
		return;
	if (!write_file(path, bytes, size))
		errx(EXIT_FAILURE, "cannot write %s (%m): %s", path, errno == EACCES ?
		     "run this with sudo" : "is its partition full or read-only?");
}

static const char *text_of(const struct config_file *config)
{
	size_t size = strlen(config->mark) + 1;
	char *text, *end;

	for (const char **line = config->lines; *line; line++)
		size += strlen(*line);
	text = allocate(size);
	end = stpcpy(text, config->mark);
	for (const char **line = config->lines; *line; line++)
		end = stpcpy(end, *line);
	return text;
}

struct config_file *load_config(const char *boot)
{
	struct config_file *config = config_load(boot, "config.txt");

	if (config->error)
		errx(EXIT_FAILURE, "cannot read %s: %s", config->path, strerror(config->error));
	return config;
}

void need_plain_text(const struct config_file *config)
{
	if (config->damage)
		errx(EXIT_FAILURE, "%s",
		     finding_in_words(fault("%s %s, and run this again", config->path,
					    config->damage)));
}

/* The backup has the file as it was before our first change. */
void save_config(const struct config_file *config)
{
	const char *old = text_of(load_config(config->folder)), *new = text_of(config);
	const char *backup = format("%s/" BACKUP, config->folder);

	if (!strcmp(old, new))
		return;
	if (access(backup, F_OK))
		replace(backup, old, strlen(old));
	replace(config->path, new, strlen(new));
}

/* Every folder under @boot in which the firmware may look for overlays, and then NULL. */
static char **overlay_folders(const char *boot)
{
	const char *systems = "./", *overlays = "overlays/", *folders = "";

	for_each_line(line, config_lines(load_config(boot))) {
		if (after(line->text, "os_prefix="))
			systems = format("%s\n%s", systems, strchr(line->text, '=') + 1);
		if (matches(line->text, "overlay_prefix=.*/"))
			overlays = format("%s\n%s", overlays, strchr(line->text, '=') + 1);
	}
	for (char **system = split(systems, "\n"); *system; system++)
		for (char **folder = split(overlays, "\n"); *folder; folder++)
			folders = format("%s%s%s\n", folders, *system, *folder);
	return split(folders, "\n");
}

void install_overlay(const char *boot, const char *source)
{
	size_t size;
	const char *bytes = read_file(source, &size);

	if (!bytes)
		err(EXIT_FAILURE, "cannot read %s", source);
	if (mkdir(format("%s/overlays", boot), 0777) && errno != EEXIST)
		err(EXIT_FAILURE, "cannot make %s/overlays", boot);
	for (char **folder = overlay_folders(boot); *folder; folder++)
		if (!access(format("%s/%s", boot, *folder), F_OK))
			replace(format("%s/%sepaper.dtbo", boot, *folder), bytes, size);
}

void remove_from_partition(const char *boot)
{
	struct config_file *config = load_config(boot), *backup = config_load(boot, BACKUP);
	const char *old = text_of(config), *first = text_of(backup), *new;

	put_block(config, NULL);
	uncomment_all(config);
	new = text_of(config);
	if (strcmp(old, new)) {
		need_plain_text(config);
		replace(config->path, new, strlen(new));
	}

	/* Adding the block has ended a last line that had no end. */
	end_last_line(backup);
	if (!backup->error && strcmp(new, first) && strcmp(new, text_of(backup)))
		warnx("config.txt has other changes since the installation, so %s is kept",
		      backup->path);
	else if (!backup->error && rename(backup->path, config->path))
		err(EXIT_FAILURE, "cannot put %s back", backup->path);

	for_each_panel(line, config_lines(load_config(boot)))
		warnx("%s is yours and still loads the overlay", line->place);
	for (char **folder = overlay_folders(boot); *folder; folder++)
		if (unlink(format("%s/%sepaper.dtbo", boot, *folder)) && errno != ENOENT)
			err(EXIT_FAILURE, "cannot remove %s/%sepaper.dtbo", boot, *folder);
}
