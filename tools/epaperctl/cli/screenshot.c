// SPDX-License-Identifier: GPL-2.0-only
/* The screenshot command: the inks that the driver last drew, as a PNG. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "base/system.h"
#include "cli/commands.h"
#include "convert/ink.h"
#include "lib/text.h"
#include "panel/display.h"

#define MAX_READINGS	10

/* The kernel gives a page at a time, so a refresh can end between two: read until two agree. */
static uint8_t *read_glass(FILE *glass, size_t count)
{
	uint8_t *inks = malloc(2 * count);

	for (int reading = 0; reading < MAX_READINGS; reading++) {
		rewind(glass);
		errno = ENODATA;
		if (!inks || !fread(inks + reading % 2 * count, count, 1, glass)) {
			if (errno == ENODATA)
				errx(EXIT_FAILURE, "the glass is unknown: " NOTHING_DRAWN);
			err(EXIT_FAILURE, "cannot read the glass");
		}
		if (reading && !memcmp(inks, inks + count, count))
			return inks;
	}
	errx(EXIT_FAILURE, "the glass changes faster than it can be read");
}

void command_screenshot(const struct panel *panel, const struct options *options)
{
	int fd = panel_open_attribute(panel, ".", "glass", O_RDONLY);
	FILE *glass = fd < 0 ? NULL : fdopen(fd, "r");
	char cause[VALUE_SIZE];
	struct picture picture;
	struct size size;
	uint8_t *inks;

	if (!glass)
		err(errno_status(), "cannot read the glass");
	if (!display_size(panel, &size))
		display_fail(panel);
	picture = picture_new(size.width, size.height);
	inks = read_glass(glass, size.width * size.height);
	for (size_t i = 0; i < size.width * size.height; i++) {
		if (!epaper_ink_name(inks[i]))
			errx(EXIT_FAILURE, "the driver's ink %d is unknown here", inks[i]);
		picture.pixels[i] = epaper_ink_color(inks[i]);
	}
	png_save(&picture, options->operands[0]);

	panel_read(panel, "status", "error", cause);
	if (cause[0] || panel_is_unconfirmed(panel, cause))
		warnx("the glass may differ from this: %s", cause);
}
