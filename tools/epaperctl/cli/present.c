// SPDX-License-Identifier: GPL-2.0-only
/* A finished picture's way to the glass, or to a preview. */

#include <err.h>
#include <unistd.h>

#include "cli/commands.h"
#include "panel/display.h"
#include "picture/inks.h"

static void preview(const struct canvas *canvas, struct picture *picture,
		    const struct options *options)
{
	if (options->showing.region.width) {
		region_complete(canvas->attached ? &canvas->panel : NULL, picture,
				options->showing.region, canvas->whole);
		picture_dither(picture, &canvas->look);
	}
	if (options->blend)
		picture_blend_dots(picture, &canvas->look);
	else if (!canvas->attached)
		picture_paint_inks(picture, &canvas->look);
	png_save(picture, options->preview);
}

static void wait_for_picture(const struct panel *panel, unsigned long frame,
			     const struct options *options)
{
	/* Where sysfs cannot be written, the next region would pass for a whole picture. */
	if (options->showing.region.width && !panel_try_set(panel, "refresh", "finish"))
		wait_for_glass(panel, options->unless_held);
	else
		wait_for_frame(panel, frame, options->unless_held);
}

void canvas_present(const struct canvas *canvas, struct picture *picture,
		    const struct options *options)
{
	bool hold = options->showing.exclusive;
	unsigned long frame;
	int lock;

	if (options->preview) {
		preview(canvas, picture, options);
		return;
	}

	lock = display_lock(&canvas->panel);
	frame = display_show(&canvas->panel, picture, &options->showing);
	if (!canvas->panel.pretended)
		region_keep_copy(&canvas->panel, picture, options->showing.region.width);
	if (!options->no_wait && !hold)
		wait_for_start(&canvas->panel);
	close(lock);
	if (!hold && panel_has_console(&canvas->panel))
		warnx("the console returns when this command ends; --hold keeps the picture");
	if (!options->no_wait)
		wait_for_picture(&canvas->panel, frame, options);

	if (options->hold_seconds)
		sleep(options->hold_seconds);
	else if (hold)
		pause();
}
