// SPDX-License-Identifier: GPL-2.0-only
/* The commands that make up their own picture: clear and test. */

#include "cli/commands.h"
#include "picture/inks.h"

void command_clear(const struct options *options)
{
	struct canvas canvas = canvas_of(options);
	uint32_t color = canvas_color(&canvas, options->operands[0] ?: "white");
	struct picture picture = picture_new(canvas.size.width, canvas.size.height);

	picture_fill(&picture, box_of(&picture), color);
	canvas_present(&canvas, &picture, options);
}

void command_test(const struct options *options)
{
	struct options driving = *options;
	struct canvas canvas = canvas_of(options);
	struct picture picture = picture_new(canvas.size.width, canvas.size.height);

	/* Where no refresh can be asked for, another picture first brings one about. */
	driving.showing.full = options->preview ||
			       panel_try_set(&canvas.panel, "refresh", "finish");
	if (!driving.showing.full)
		canvas_present(&canvas, &picture, &(struct options){});
	pattern_draw(&picture, canvas.name, canvas_inks(&canvas));
	canvas_present(&canvas, &picture, &driving);
}
