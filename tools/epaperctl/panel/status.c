// SPDX-License-Identifier: GPL-2.0-only
/* The panels and their state, for people and as JSON. */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/system.h"
#include "convert/ink.h"
#include "lib/text.h"
#include "panel/display.h"

void print_panel_list(void)
{
	struct panel *panels;
	size_t count = panel_list(&panels);

	/* This says why there is none, and exits. */
	if (!count)
		panel_find(NULL);

	for (struct panel *panel = panels; panel < panels + count; panel++) {
		char name[VALUE_SIZE], state[VALUE_SIZE];
		struct size size;

		panel_read(panel, "status", "panel", name);
		panel_read(panel, "status", "state", state);
		printf("%-7s %-15s %-9s %-10s %s\n", panel->device, panel->node,
		       display_size(panel, &size) ? format("%ux%u", size.width, size.height) : "-",
		       state, name);
	}
}

static void print_folder(const struct panel *panel, const char *folder)
{
	char value[VALUE_SIZE];

	for (char **name = panel_attributes(panel, folder); *name; name++) {
		if (panel_try_read(panel, folder, *name, value))
			printf("%s: %s\n", *name, value);
		else
			printf("%s: (unreadable: %s)\n", *name, strerror(errno));
	}
}

static void print_json_string(const char *text)
{
	putchar('"');
	for (; *text; text++) {
		if ((unsigned char)*text < ' ')
			printf("\\u%04x", *text);
		else
			printf("%s%c", strchr("\"\\", *text) ? "\\" : "", *text);
	}
	putchar('"');
}

/* A list of one choice is still a list, and a revision without letters is still hexadecimal. */
static bool is_number(const char *folder, const char *name, const char *value)
{
	return strcmp(folder, "choices") && strcmp(name, "revision") &&
	       !strcmp(value, format("%lld", strtoll(value, NULL, 10)));
}

static void print_json_folder(const struct panel *panel, const char *folder)
{
	char value[VALUE_SIZE];

	printf(",\n  \"%s\": {", folder);
	for (char **name = panel_attributes(panel, folder); *name; name++) {
		printf("\n    \"%s\": ", *name);
		if (!panel_try_read(panel, folder, *name, value))
			printf("null");
		else if (is_number(folder, *name, value))
			printf("%s", value);
		else
			print_json_string(value);
		if (name[1])
			putchar(',');
	}
	printf("\n  }");
}

void print_panel_status(const struct panel *panel)
{
	print_folder(panel, "status");
	print_folder(panel, "settings");
}

static void print_json_size(const struct panel *panel)
{
	struct size size;
	const char *message;
	int status;

	if (display_size(panel, &size)) {
		printf("  \"width\": %u,\n  \"height\": %u,\n", size.width, size.height);
		return;
	}
	status = display_error(panel, &message);
	printf("  \"width\": null,\n  \"height\": null,\n");
	printf("  \"size_error\": {\"exit_status\": %d, \"message\": \"%s\"},\n", status, message);
}

void print_panel_json(const struct panel *panel)
{
	unsigned int inks = panel_inks(panel);

	printf("{\n  \"device\": \"%s\",\n  \"node\": \"%s\",\n", panel->device, panel->node);
	printf("  \"sysfs\": \"%s/%s\",\n", panel_parent(panel), panel->device);
	print_json_size(panel);
	printf("  \"rotation\": %u,\n  \"inks\": [", panel_rotation(panel));
	for (int ink = 0; inks >> ink; ink++)
		if (inks & BIT(ink))
			printf("\"%s\"%s", epaper_ink_name(ink), inks >> ink > 1 ? ", " : "]");
	print_json_folder(panel, "status");
	print_json_folder(panel, "settings");
	print_json_folder(panel, "defaults");
	print_json_folder(panel, "choices");
	printf("\n}\n");
}
