// SPDX-License-Identifier: GPL-2.0-only
/* The show command. */

#include <stdlib.h>

#include "base/input.h"
#include "cli/commands.h"
#include "picture/inks.h"

#define MAX_PICTURE_KIB	(256 * 1024)

void command_show(const struct options *options)
{
	struct input input = input_open(options->operands[0] ?: standard_input("a picture file"),
					MAX_PICTURE_KIB);
	struct canvas canvas = canvas_of(options);
	struct placing placing = options->placing;
	struct picture picture;

	placing.background = canvas_color(&canvas, options->background ?: "white");
	picture = picture_load(&input, canvas.size, &canvas.look, &placing);
	free(input.data);
	picture_dither(&picture, &canvas.look);
	canvas_present(&canvas, &picture, options);
}
