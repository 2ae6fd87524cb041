// SPDX-License-Identifier: GPL-2.0-only
/* The show command. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/system.h"
#include "cli/show.h"
#include "picture/inks.h"

void command_show(const struct options *options)
{
	const char *path = options->operands[0] ?: standard_input("a picture file");
	struct placing placing = options->placing;
	struct stat status = {};
	struct input input = {};
	struct picture picture;
	struct canvas canvas;

	if (strcmp(path, "-") && stat(path, &status))
		refuse_address(path, options);
	if (!S_ISDIR(status.st_mode)) {
		input = input_open(path, MAX_PICTURE_KIB);
		if (options->shuffle)
			errx(EXIT_USAGE, "--shuffle needs a folder, and %s is none", input.name);
		refuse_html(&input, options);
	}

	canvas = canvas_of(options);
	placing.background = canvas_color(&canvas, options->background ?: "white");
	/* A folder has pictures of every shape, and whoever places one has seen its shape. */
	placing.suggest_turn = input.stream && placing.placement != PLACE_CENTRE &&
			       !placing.anchor.x && !placing.anchor.y;
	picture = input.stream ? picture_load(&input, canvas.size, &canvas.look, &placing) :
				 slideshow_next(&canvas, &placing, options);
	free(input.data);
	picture_dither(&picture, &canvas.look);
	canvas_present(&canvas, &picture, options);
	slideshow_shown();
}
