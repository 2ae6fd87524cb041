// SPDX-License-Identifier: GPL-2.0-only
/* The screenshot command: the inks that the driver last drew, as a PNG. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/system.h"
#include "cli/commands.h"
#include "convert/ink.h"
#include "lib/text.h"
#include "panel/display.h"

#define MAX_READINGS	10

/* Returns false with errno set. The kernel gives a page at a time. */
static bool read_inks(int fd, uint8_t *inks, size_t count)
{
	for (size_t done = 0; done < count;) {
		ssize_t got = pread(fd, inks + done, count - done, done);

		if (!got)
			errno = EIO;
		if (got <= 0)
			return false;
		done += got;
	}
	return true;
}

/* A refresh may end between two pages, so this reads until it gets the same twice. */
static uint8_t *read_steady_inks(int fd, size_t count)
{
	uint8_t *inks = malloc(2 * count);

	for (int reading = 0; reading < MAX_READINGS; reading++) {
		if (!inks || !read_inks(fd, inks + reading % 2 * count, count))
			err(EXIT_FAILURE, "cannot read the glass");
		if (reading && !memcmp(inks, inks + count, count))
			return inks;
	}
	errx(EXIT_FAILURE, "the glass changes faster than it can be read");
}

static int open_glass(const struct panel *panel)
{
	int fd = panel_open_attribute(panel, ".", "glass", O_RDONLY);
	uint8_t ink;

	if (fd >= 0 && read_inks(fd, &ink, 1))
		return fd;
	if (errno == ENODATA)
		errx(EXIT_FAILURE, "the glass is unknown: " NOTHING_DRAWN);
	if (errno == ENOENT)
		errx(EXIT_FAILURE, OLD_DRIVER);
	err(errno_status(), "cannot read the glass");
}

static void warn_of_doubts(const struct panel *panel)
{
	char cause[VALUE_SIZE];

	panel_read(panel, "status", "error", cause);
	if (cause[0] || panel_is_unconfirmed(panel, cause))
		warnx("the glass may differ from this: %s", cause);
}

int command_screenshot(const struct options *options, char **operands)
{
	struct panel panel = panel_find(options->panel);
	int fd = open_glass(&panel);
	struct picture picture;
	struct size size;
	uint8_t *inks;

	if (!display_size(&panel, &size))
		display_fail(&panel);
	picture = picture_new(size.width, size.height);
	inks = read_steady_inks(fd, size.width * size.height);
	for (size_t i = 0; i < size.width * size.height; i++) {
		if (!epaper_ink_name(inks[i]))
			errx(EXIT_FAILURE, "the driver's ink %d is unknown here", inks[i]);
		picture.pixels[i] = epaper_ink_color(inks[i]);
	}
	png_save(&picture, operands[0]);
	warn_of_doubts(&panel);
	return EXIT_SUCCESS;
}
