// SPDX-License-Identifier: GPL-2.0-only
/* What the Raspberry Pi's config.txt asks for, read as the firmware reads it. */

#include <err.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "boot.h"
#include "boot_filters.h"
#include "lib/text.h"

/* It ends a file that includes itself. */
#define MAX_INCLUDE_DEPTH	3

struct reader {
	struct boot_line **end;
	struct boot_filters filters;
};

/* Where both exist, the one in /boot only says that it has moved. */
const char *boot_config(void)
{
	static const char current[] = "/boot/firmware/config.txt", old[] = "/boot/config.txt";

	return access(current, F_OK) && !access(old, F_OK) ? old : current;
}

/* What follows @start in @text, or NULL. */
static char *after(char *text, const char *start)
{
	return strncmp(text, start, strlen(start)) ? NULL : text + strlen(start);
}

static void take_line(struct reader *reader, const char *file, unsigned int number, char *text)
{
	char *overlay = after(text, "dtoverlay=") ?: after(text, "device_tree_overlay=");
	char *rest = overlay ?: after(text, "dtparam=") ?: after(text, "device_tree_param=");
	struct boot_line *line;

	if (!rest)
		return;
	line = calloc(1, sizeof(*line));
	if (!line)
		err(EXIT_FAILURE, "cannot read %s", file);

	line->file = file;
	line->number = number;
	line->text = format("%s", text);
	line->filters = boot_filters_text(&reader->filters);
	line->applies = boot_filters_apply(&reader->filters);
	rest = format("%.*s", (int)strcspn(rest, " \t"), rest);
	line->overlay = overlay ? strsep(&rest, ",:") : NULL;
	line->parameters = rest ?: "";

	*reader->end = line;
	reader->end = &line->next;
}

static void read_file(struct reader *reader, const char *path, int depth)
{
	FILE *file = fopen(path, "re");
	char *line = NULL;
	size_t capacity;

	if (!file)
		return;
	for (unsigned int number = 1; getline(&line, &capacity, file) > 0; number++) {
		char *text = after(line, "\xef\xbb\xbf") ?: line, *included;
		size_t length;

		text += strspn(text, " \t");
		for (length = strlen(text); length && strchr(" \t\r\n", text[length - 1]); )
			text[--length] = '\0';
		included = after(text, "include ") ?: after(text, "include\t");

		if (text[0] == '[')
			boot_filters_take(&reader->filters, text);
		else if (!included)
			take_line(reader, path, number, text);
		else if (depth < MAX_INCLUDE_DEPTH &&
			 boot_filters_apply(&reader->filters) != BOOT_NEVER)
			read_file(reader, format("%s/%s", dirname(format("%s", boot_config())),
						 included + strspn(included, " \t")), depth + 1);
	}
	free(line);
	fclose(file);
}

const struct boot_line *boot_lines(void)
{
	static struct boot_line *first;
	static struct reader reader;

	if (!reader.end) {
		reader.end = &first;
		read_file(&reader, boot_config(), 0);
	}
	return first;
}

bool boot_loads(const struct boot_line *line, const char *overlay)
{
	return line->overlay && !strcmp(line->overlay, overlay);
}

/* The first of the lines that are likeliest to load it, or NULL. */
const struct boot_line *boot_find_overlay(const char *name)
{
	const struct boot_line *found = NULL;

	for (const struct boot_line *line = boot_lines(); line; line = line->next)
		if (boot_loads(line, name) && (!found || line->applies > found->applies))
			found = line;
	return found;
}

/* The last value that the overlay's @line, or a dtparam line after it, gives to @name. */
struct boot_parameter boot_parameter(const struct boot_line *line, const char *name)
{
	struct boot_parameter found = {};
	unsigned int place = 0;

	do {
		char *rest = format("%s", line->parameters);

		while (rest) {
			char *value = strsep(&rest, ",");

			place++;
			if (strcmp(strsep(&value, "="), name))
				continue;
			found.value = value && *value ? value : "on";
			found.place = place;
			found.unsure = line->applies != BOOT_SURELY;
		}
		do
			line = line->next;
		while (line && line->applies == BOOT_NEVER);
	} while (line && !line->overlay);
	return found;
}
