// SPDX-License-Identifier: GPL-2.0-only
/* Reads a file of saved settings, and says what it chooses. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "lib/spelling.h"
#include "lib/text.h"
#include "panel/saved.h"

#define BLANKS		" \t"
#define NO_BREAK_SPACE	"\xc2\xa0"
#define COLOR_DIGITS	6
#define LONGEST_VALUE	1000

const char *saved_path(const char *device)
{
	return format(SAVED_FOLDER "/%s.conf", device);
}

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

/* The # of a colour, as in black=#202020, starts no comment. */
static const char *find_comment(const char *text)
{
	const char *end = text;

	if (matches(text, "\\s*(;|//).*"))
		return text;
	for (const char *at = text; *at; at++) {
		if (*at == '#' && !(end > text && end[-1] == '=' &&
				    strspn(at + 1, "0123456789abcdefABCDEF") >= COLOR_DIGITS))
			break;
		if (!strchr(BLANKS, *at))
			end = at + 1;
	}
	return end;
}

/* KEY = VALUE, KEY: VALUE as the status command prints it, or KEY VALUE as set takes it. */
static void parse_line(const struct panel *panel, struct saved_line *line)
{
	char *text, *end, *value;

	line->comment = find_comment(line->text);
	text = strndupa(line->text, line->comment - line->text);
	/* These come with lines pasted from a web page. */
	for (char *space = text; (space = strstr(space, NO_BREAK_SPACE)); )
		memset(space, ' ', strlen(NO_BREAK_SPACE));
	text = trim(text);
	for (end = text; isalnum((unsigned char)*end) || *end == '_' || *end == '-'; end++)
		*end = tolower(*end);
	value = end + strspn(end, BLANKS);
	if (end == text || !*value || (value == end && !strchr("=:", *value)) ||
	    strlen(value) > LONGEST_VALUE) {
		line->is_garbled = *text;
		return;
	}

	line->key = setting_key(panel, format("%.*s", (int)(end - text), text));
	line->typed = format("%s", unquote(trim(value + !!strchr("=:", *value))));
	if (!matches(line->key, "version|panel"))
		line->value = setting_meant(panel, line->key, line->typed);
}

/* The last line with this key, or NULL. */
struct saved_line *saved_find(const struct saved_file *file, const char *key)
{
	struct saved_line *found = NULL;

	for (struct saved_line *line = file->lines; line; line = line->next)
		if (line->key && !strcmp(line->key, key))
			found = line;
	return found;
}

/* The last line counts, as it does when lines are added with >>. Those of ink_colors add up. */
static void override(const struct saved_file *file, struct saved_line *line)
{
	struct saved_line *earlier = line->value ? saved_find(file, line->key) : NULL;

	if (!earlier)
		return;
	line->value = setting_changed(line->key, earlier->value, line->value);
	if (strcmp(line->key, "ink_colors") && strcmp(earlier->value, line->value))
		earlier->remark = format("line %u sets %s again, and counts instead", line->number,
					 line->key);
	earlier->value = NULL;
}

/* A file with no version is a person's, and of today. One with no panel is for any. */
static const char *why_foreign(const struct panel *panel, const struct saved_file *file)
{
	const struct saved_line *version = saved_find(file, "version");
	const struct saved_line *model = saved_find(file, "panel");
	char name[VALUE_SIZE];

	panel_read(panel, "status", "panel", name);
	if (version && (!matches(version->typed, "[1-9]") || atoi(version->typed) > SAVED_VERSION))
		return format("its version is '%s', and this epaperctl reads versions 1 to %d",
			      version->typed, SAVED_VERSION);
	if (model && !panel_name_is(name, model->typed))
		return format("it is for a %s, and %s is a %s", model->typed, panel->device, name);
	return NULL;
}

/* @text is from input_text(), and @path only for messages. */
struct saved_file saved_parse(const struct panel *panel, const char *path, const char *text)
{
	struct saved_file file = {};
	struct saved_line **end = &file.lines, *version;
	char *rest = format("%s", text);
	const char *foreign;

	for (unsigned int number = 1; rest && *rest; number++) {
		struct saved_line *line = allocate(sizeof(*line));

		*line = (struct saved_line){ .number = number, .text = strsep(&rest, "\n") };
		parse_line(panel, line);
		if (line->is_garbled && !file.fault)
			file.fault = format("%s:%u: expected KEY = VALUE, not '%.80s'", path,
					    number, line->text);
		override(&file, line);
		*end = line;
		end = &line->next;
	}

	foreign = why_foreign(panel, &file);
	version = saved_find(&file, "version");
	file.is_version1 = version && !strcmp(version->typed, "1");
	if (foreign)
		file.fault = format("%s: not applied: %s", path, foreign);
	else if (file.is_version1)
		saved_migrate(panel, &file);
	return file;
}

/* What the setting is by @file. Returns NULL if it has no line, and the driver names no default. */
const char *saved_value(const struct panel *panel, const struct saved_file *file, const char *key)
{
	const struct saved_line *line = saved_find(file, key);
	const char *usual = setting_default(panel, key);

	if (!line || !line->value)
		return usual;
	return setting_changed(key, usual ?: "", line->value);
}
