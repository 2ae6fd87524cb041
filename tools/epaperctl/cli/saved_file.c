// SPDX-License-Identifier: GPL-2.0-only
/* Reading a file of saved settings, which people may have edited. */

#include <ctype.h>
#include <err.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "base/input.h"
#include "base/system.h"
#include "cli/saved_file.h"
#include "lib/spelling.h"

#define MAX_FILE_KIB	64
#define BLANKS		" \t"
#define NO_BREAK_SPACE	"\xc2\xa0"

static char *trim(char *text)
{
	char *end = strchr(text, '\0');

	while (end > text && isspace((unsigned char)end[-1]))
		*--end = '\0';
	return text + strspn(text, BLANKS);
}

static char *unquote(char *value)
{
	size_t len = strlen(value);

	if (len < 2 || !strchr("\"'", value[0]) || value[len - 1] != value[0])
		return value;
	value[len - 1] = '\0';
	return value + 1;
}

/* KEY = VALUE, or KEY: VALUE as the status command prints it. Keys ignore case. */
static bool split(char *line, struct saved_setting *setting)
{
	char *end = line, *separator;

	for (; isalnum((unsigned char)*end) || *end == '_' || *end == '-'; end++)
		*end = tolower(*end);
	separator = end + strspn(end, BLANKS);
	if (end == line || (*separator != '=' && *separator != ':'))
		return false;

	*end = '\0';
	setting->key = line;
	setting->value = unquote(trim(separator + 1));
	return true;
}

static struct saved_setting *find(const struct saved_file *file, const char *key)
{
	for (size_t i = 0; i < file->count; i++)
		if (!strcmp(plain_word(file->settings[i].key), plain_word(key)))
			return &file->settings[i];
	return NULL;
}

/* Removes a line that describes the file, and returns its value. */
static const char *take(struct saved_file *file, const char *path, const char *key)
{
	struct saved_setting *setting = find(file, key);
	const char *value;

	if (!setting)
		errx(EXIT_BAD_INPUT, "%s: the line '%s = ...' is missing; %s", path, key,
		     "`epaperctl save` writes it");
	value = setting->value;
	for (file->count--; setting < file->settings + file->count; setting++)
		setting[0] = setting[1];
	return value;
}

struct saved_file saved_parse(const char *path)
{
	char *rest = input_text(path, MAX_FILE_KIB), *space = rest;
	struct saved_file file = { .settings = calloc(strlen(rest) + 1, sizeof(*file.settings)) };
	const char *version;

	if (!file.settings)
		err(EXIT_FAILURE, "%s", path);
	/* These come with lines pasted from a web page. */
	while ((space = strstr(space, NO_BREAK_SPACE)))
		memset(space, ' ', strlen(NO_BREAK_SPACE));

	for (unsigned int number = 1; rest; number++) {
		struct saved_setting setting = { .line = number }, *earlier;
		char *line = strsep(&rest, "\n");

		line = trim(strsep(&line, "#"));
		if (!*line)
			continue;
		if (!split(line, &setting))
			errx(EXIT_BAD_INPUT, "%s:%u: expected KEY = VALUE, not '%s'", path, number,
			     line);
		earlier = find(&file, setting.key);
		if (earlier)
			errx(EXIT_BAD_INPUT, "%s:%u: line %u has set %s already", path, number,
			     earlier->line, setting.key);
		file.settings[file.count++] = setting;
	}

	version = take(&file, path, "version");
	if (strcmp(version, SAVED_VERSION))
		errx(EXIT_BAD_INPUT, "%s: its version is '%s', and this epaperctl reads version %s",
		     path, version, SAVED_VERSION);
	file.panel = take(&file, path, "panel");
	return file;
}
