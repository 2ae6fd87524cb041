// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "epaperctl.h"

static const char usage[] =
	"usage: epaperctl show FILE [--dither none|ordered|diffusion]\n"
	"       epaperctl wait\n"
	"       epaperctl set KEY VALUE\n"
	"       epaperctl status\n";

static void show(const struct panel *panel, const char *path, int dither)
{
	struct picture loaded = picture_load(path), picture;
	unsigned int width, height;
	struct display *display = display_open(panel, &width, &height);

	picture = picture_centre(&loaded, width, height);
	picture_dither(&picture, panel, dither);
	display_show(display, &picture);
	wait_for_glass(panel);
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "dither", required_argument, NULL, 'd' },
		{ "help", no_argument, NULL, 'h' },
		{}
	};
	int dither = dither_mode("diffusion"), option;
	struct panel panel;

	/* A setting's value may be negative, and is no option. */
	if (argc == 4 && !strcmp(argv[1], "set")) {
		panel_find(&panel);
		set_setting(&panel, argv[2], argv[3]);
		return EXIT_SUCCESS;
	}

	while ((option = getopt_long(argc, argv, "h", options, NULL)) != -1) {
		if (option != 'd') {
			fputs(usage, option == 'h' ? stdout : stderr);
			return option == 'h' ? EXIT_SUCCESS : EXIT_USAGE;
		}
		dither = dither_mode(optarg);
	}
	argc -= optind;
	argv += optind;

	if (argc == 2 && !strcmp(argv[0], "show")) {
		panel_find(&panel);
		show(&panel, argv[1], dither);
	} else if (argc == 1 && !strcmp(argv[0], "wait")) {
		panel_find(&panel);
		wait_for_glass(&panel);
	} else if (argc == 1 && !strcmp(argv[0], "status")) {
		panel_find(&panel);
		print_status(&panel);
	} else {
		fputs(usage, stderr);
		return EXIT_USAGE;
	}
	return EXIT_SUCCESS;
}
