// SPDX-License-Identifier: GPL-2.0-only
/* Reads a Raspberry Pi's config.txt, and the files that it includes, as the firmware does. */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/param.h>
#include <sys/stat.h>

#include "lib/config_txt.h"
#include "lib/text.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

/* Far beyond any real file, as it is read once for each model and filter. Includes count too. */
#define MAX_KIB		256
#define MAX_LINES	5000
#define MAX_FILTERS	100

/* @boot is NULL to take every filter but [none] as true. The other filters go on into includes. */
struct reader {
	const struct boot *boot;
	const char *model_filter, *other_filters;
	struct config_line **end, *overlay;
	bool awaits_ours, has_ours;
	size_t bytes, lines;
};

static void need_within_limits(const char *path, unsigned long long bytes, size_t lines)
{
	if (bytes > MAX_KIB * 1024 || lines > MAX_LINES)
		errx(EXIT_FAILURE,
		     "%s is too long: the limit is %d lines and %d KiB, with includes", path,
		     MAX_LINES, MAX_KIB);
}

static bool has_mac_line_end(const char *text)
{
	while ((text = strchr(text, '\r')))
		if (!strchr("\r\n", *++text))
			return true;
	return false;
}

/* A file that cannot be read has no lines. */
struct config_file *config_load(const char *folder, const char *name)
{
	struct config_file *file = allocate(sizeof(*file));
	struct stat status;
	size_t size = 0;
	char *text;

	*file = (struct config_file){ folder, format("%s/%s", folder, name) };
	if (!stat(file->path, &status))
		need_within_limits(file->path, status.st_size, 0);
	text = read_file(file->path, &size);
	if (!text) {
		file->error = errno;
		text = "";
		size = 0;
	}
	if (strlen(text) < size)
		file->damage = "is UTF-16 or damaged\nsave it as UTF-8";
	else if (has_mac_line_end(text) || strchr(text, '\x1a'))
		file->damage = "has old Mac line ends or a Ctrl-Z\nsave it with Unix line ends";
	for (size_t i = 0; i < size; i++)
		text[i] = text[i] ?: ' ';
	file->mark = after(text, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
	text += strlen(file->mark);
	file->lines = allocate((size + 2) * sizeof(*file->lines));
	for (const char **line = file->lines; *text; text += strlen(*line++))
		*line = format("%.*s", (int)strcspn(text, "\n") + 1, text);
	return file;
}

/* @only, or else this machine's boot partition. Returns NULL if it has no config.txt. */
const char *boot_folder(const char *only)
{
	const struct config_file *config = config_load(only ?: "/boot/firmware", "config.txt");

	if (config->error == ENOENT || config->error == ENOTDIR)
		return only ? NULL : boot_folder("/boot");
	/* From bookworm on, /boot/config.txt is a note. */
	for (const char **line = config->lines; *line; line++)
		if (strstr(*line, "has moved to /boot/firmware"))
			return NULL;
	return config->folder;
}

const struct config_file *config_of_this_pi(void)
{
	return config_load(boot_folder(NULL) ?: "/boot/firmware", "config.txt");
}

/* A filter replaces an earlier one of its own kind. */
static void take_filter(struct reader *reader, const char *text)
{
	char *filter = format("%.*s]", (int)strcspn(text, "]"), text);
	const char *kind;

	for (char *at = filter; *at; at++)
		*at = tolower((unsigned char)*at);
	if (!strcmp(filter, "[all]")) {
		reader->model_filter = "";
		reader->other_filters = "";
	} else if (matches(filter, ".(pi|cm)[0-9].*")) {
		reader->model_filter = filter;
	} else {
		kind = substitute(filter, "^.(0x|[a-z0-9_-]*).*", "\\[%s[^]]*]");
		reader->other_filters = format("%s%s", substitute(reader->other_filters, kind, ""),
					       filter);
	}
}

static bool filters_hold(const struct reader *reader)
{
	const struct boot *boot = reader->boot;

	if (strstr(reader->other_filters, "[none]"))
		return false;
	if (!boot)
		return true;
	return strstr(boot->model->filters, reader->model_filter) &&
	       (!*reader->other_filters || !strcmp(reader->other_filters, boot->filters));
}

/* A blank ends a statement. A dtparam line belongs to the last overlay, even across filters. */
static void take_parameters(struct reader *reader, struct config_line *line)
{
	char *text = strndup(line->text, MIN(strcspn(line->text, " \t"), CONFIG_COLUMNS));
	const char *overlay = after(text, "dtoverlay=") ?: after(text, "device_tree_overlay=");
	struct config_line *last = reader->overlay;

	line->scope = last ? last->scope : 0;
	line->parameters = after(text, "dtparam=") ?: after(text, "device_tree_param=");
	if (overlay) {
		line->overlay = format("%.*s", (int)strcspn(overlay, ",:"), overlay);
		overlay += strlen(line->overlay);
		line->parameters = *overlay ? overlay + 1 : "";
		line->all_parameters = format("%s", line->parameters);
	}
	if (line->applies && overlay) {
		line->scope++;
		reader->overlay = line;
	} else if (line->applies && line->parameters && last) {
		append(&last->all_parameters,
		       format("%s%s", *last->all_parameters ? "," : "", line->parameters));
	}
}

static struct config_line *take_line(struct reader *reader, const char *text)
{
	struct config_line *line = allocate(sizeof(*line));
	int len;

	text += strspn(text, " \t");
	for (len = strlen(text); len && strchr(" \t\r", text[len - 1]); len--)
		;
	line->text = format("%.*s", len, text);
	if (*text == '[')
		take_filter(reader, line->text);
	line->filters = format("%s%s", reader->model_filter, reader->other_filters);
	line->applies = filters_hold(reader);
	take_parameters(reader, line);

	*reader->end = line;
	reader->end = &line->next;
	return line;
}

/* One line at most is ours. If the owner has commented it out, the next is theirs. */
static void look_for_ours(struct reader *reader, struct config_line *line)
{
	if (!reader->awaits_ours) {
		reader->awaits_ours = !reader->has_ours && !strcmp(line->text, BLOCK_BEGIN);
		return;
	}
	line->is_ours = !strcmp(line->overlay ?: "", "epaper");
	reader->has_ours = line->is_ours;
	reader->awaits_ours = !line->is_ours &&
			      !matches(line->text, BLOCK_END "|#+ *dtoverlay=epaper,.*");
}

/* Whether @text cannot bear on the device tree, or on our block. */
static bool is_idle(const char *text)
{
	return !strchr(text, '[') && !strstr(text, "include") && !strstr(text, "overlay=") &&
	       !strstr(text, "param=") && !strstr(text, "epaper-setup");
}

/* @open has the paths of the files that include this one, so that none includes itself. */
static void take_file(struct reader *reader, const struct config_file *file, const char *open)
{
	const char *self = format("\n%s\n", realpath(file->path, NULL) ?: "");

	for (int n = 0; file->lines[n] && !strstr(open, self); n++) {
		reader->bytes += strlen(file->lines[n]);
		need_within_limits(file->path, reader->bytes, ++reader->lines);
		if (reader->boot && is_idle(file->lines[n]))
			continue;
		for (char **text = split(file->lines[n], "\n"); *text; text++) {
			struct config_line *line = take_line(reader, *text);
			const char *rest = after(line->text, "include") ?: "";
			const char *name = rest + strspn(rest, " \t");

			line->file = file;
			line->number = n + 1;
			line->place = format("line %d of %s", n + 1, file->path);
			if (!*open)
				look_for_ours(reader, line);
			if (name > rest && line->applies)
				take_file(reader, config_load(file->folder, name),
					  format("%s%s", open, self));
		}
	}
}

static const struct config_line *read_for(const struct config_file *config, const struct boot *boot)
{
	struct config_line *first = NULL;

	take_file(&(struct reader){ boot, "", "", &first }, config, "");
	return first;
}

/* The lines, of which all apply that could on some Pi. */
const struct config_line *config_lines(const struct config_file *config)
{
	return read_for(config, NULL);
}

static void add_boot(struct boot **list, const struct config_file *config,
		     const struct pi_model *model, const char *filters)
{
	int count = 0;

	for (; *list; list = &(*list)->next) {
		if ((*list)->model == model && !strcmp((*list)->filters, filters))
			return;
		count += (*list)->model == model;
	}
	if (count > MAX_FILTERS)
		errx(EXIT_FAILURE, "%s has overlays under too many filters: the limit is %d",
		     config->path, MAX_FILTERS);
	*list = allocate(sizeof(**list));
	**list = (struct boot){ .model = model, .filters = filters };
	(*list)->lines = read_for(config, *list);
}

/* For @model, or for each if it is NULL: a boot where no other filter holds, then the others. */
const struct boot *config_boots(const struct config_file *config, const struct pi_model *model)
{
	const struct config_line *lines = config_lines(config);
	struct boot *boots = NULL;

	for (const struct pi_model *each = pi_models; each->name; each++) {
		if (model && each != model)
			continue;
		add_boot(&boots, config, each, "");
		for_each_line(line, lines)
			if (line->applies && *line->filters && *line->text != '[' &&
			    !is_idle(line->text))
				add_boot(&boots, config, each,
					 substitute(line->filters, "^.(pi|cm)[0-9][^]]*]", ""));
	}
	return boots;
}

const struct config_line *next_overlay(const struct config_line *line, const char *pattern)
{
	while (line && !(line->applies && line->overlay && matches(line->overlay, pattern)))
		line = line->next;
	return line;
}

/* For a parameter of the base tree, which the firmware takes in any overlay's scope. */
const struct config_line *last_to_set(const struct config_line *lines, const char *name)
{
	const struct config_line *last = NULL;

	for_each_line(line, lines)
		if (line->applies && line->parameters && value_in(line->parameters, name))
			last = line;
	return last;
}

/* @item is NAME[=VALUE]. */
const char *parameter_name(const char *item)
{
	return format("%.*s", (int)strcspn(item, "="), item);
}

/* The last value that @parameters give to @name, or NULL. A name alone means "on". */
const char *value_in(const char *parameters, const char *name)
{
	const char *found = NULL;

	for (char **item = split(parameters, ","); *item; item++) {
		char *value = *item;

		if (!strcmp(strsep(&value, "="), name))
			found = value && *value ? value : "on";
	}
	return found;
}

/* The firmware takes words for 0 and 1, and keeps 32 bits of a number. */
long long config_number(const char *value)
{
	static const char * const words[] = { "n", "y", "no", "yes", "off", "on", "false", "true" };
	int word = index_of(value, words, ARRAY_SIZE(words));
	char *end;
	u32 number = strtoull(value, &end, 0);

	if (word >= 0)
		return word % 2;
	return *end ? NOT_A_NUMBER : number;
}

/* @value may be NULL. */
bool is_on(const char *value)
{
	return value && (config_number(value) > 0 || !strcmp(value, "okay"));
}
