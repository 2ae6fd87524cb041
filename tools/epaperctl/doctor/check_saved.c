// SPDX-License-Identifier: GPL-2.0-only
/* Whether the saved settings can be restored, and have been. udev does that with nobody to tell. */

#include <errno.h>
#include <glob.h>
#include <string.h>
#include <sys/stat.h>

#include "base/input.h"
#include "checks.h"
#include "panel/saved.h"

/* Returns NULL if there is none, or else after saying why not. */
static const char *read_saved(const char *path)
{
	struct stat status;
	size_t size;
	char *bytes;

	if (stat(path, &status)) {
		if (errno == ENOENT)
			return NULL;
	} else if (!S_ISREG(status.st_mode) || status.st_size > SAVED_MAX_KIB << 10) {
		say_problem("%s is not applied: it is no file of up to %d KiB", path,
			    SAVED_MAX_KIB);
		say_fix("remove it, and run `sudo epaperctl save`");
		return NULL;
	}
	bytes = read_file(path, &size);
	if (!bytes) {
		say_note("%s was not checked: %m", path);
	} else if (strlen(bytes) != size) {
		say_problem("%s is not applied: it is UTF-16, or no text at all", path);
		say_fix("save it as UTF-8, and run `sudo epaperctl restore`");
	} else {
		return plain_lines(bytes);
	}
	return NULL;
}

static void diagnose_saved_line(const struct panel *panel, const char *path,
				const struct saved_line *line)
{
	char value[VALUE_SIZE];
	bool exists = panel_try_read(panel, "settings", line->key, value);

	if (exists && !*words_without(line->value, setting_changed(line->key, line->value, value)))
		return;
	if (exists && setting_takes(panel, line->key, line->value)) {
		say_note("%s:%u: %s is saved as %s, but is now %s", path, line->number, line->key,
			 line->value, value);
		say_fix("`epaperctl restore` applies the file; `sudo epaperctl save` changes it");
	} else {
		say_problem("%s:%u: %s", path, line->number,
			    setting_refusal(panel, line->key, line->typed,
					    exists ? EINVAL : ENOENT));
		say_fix("mend that line, and run `epaperctl restore`");
	}
}

void diagnose_saved(const struct panel *panel)
{
	const char *path = saved_path(panel->device), *text = read_saved(path);
	struct saved_file file = saved_parse(panel, path, text ?: "");

	if (file.fault) {
		say_problem("no saved setting is restored: %s", file.fault);
		say_fix("mend it and run `epaperctl restore`, or save again");
		return;
	}
	for (const struct saved_line *line = file.lines; line; line = line->next) {
		if (line->remark)
			say_note("%s:%u: %s", path, line->number, line->remark);
		if (line->value)
			diagnose_saved_line(panel, path, line);
	}
}

/* A file is named after its SPI device, so a panel that moves leaves it behind. */
void diagnose_stray_saved(const struct slot_list *list)
{
	glob_t files;

	if (glob(saved_path("*"), 0, NULL, &files))
		return;
	for (char **path = files.gl_pathv; *path; path++) {
		size_t i = 0;

		while (i < list->count && strcmp(*path, saved_path(list->slots[i].name)))
			i++;
		if (i < list->count)
			continue;
		say_note("%s is not applied: no panel's SPI device has that name", *path);
		say_fix("rename it, as in %s, or remove it", saved_path(list->slots[0].name));
	}
}
