// SPDX-License-Identifier: GPL-2.0-only
/* Drawing into a part of the newest picture. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/system.h"
#include "lib/text.h"
#include "panel/display.h"

/* Made at boot, for the group video. */
#define COPIES	"/var/lib/epaper/pictures"

/* Returns false if nothing has been drawn since the driver loaded. */
static bool read_newest(const struct panel *panel, struct picture *picture)
{
	size_t count = (size_t)picture->width * picture->height, size;
	int fd = panel_open_attribute(panel, ".", "pixels", O_RDONLY);
	const uint8_t *lumas = (uint8_t *)picture->pixels;
	FILE *file = fd < 0 ? NULL : fdopen(fd, "r");

	size = file ? fread(picture->pixels, 1, count * sizeof(uint32_t), file) : 0;
	if (!file || (ferror(file) && errno != ENODATA))
		err(errno_status(), "cannot read the picture that the region is a part of");
	fclose(file);

	if (size == count)
		while (count--)
			picture->pixels[count] = lumas[count] * 0x010101;
	return size;
}

/* The copy only stands in after a reboot, so a draw does not fail for want of it. */
static int open_copy(const struct panel *panel, const struct picture *picture, int flags)
{
	const char *path = format(COPIES "/%s-%ux%u.xrgb", panel->device, picture->width,
				  picture->height);
	mode_t mask = umask(0);
	int fd = open(path, flags | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK, 0660);

	umask(mask);
	return fd;
}

static void read_copy(const struct panel *panel, struct picture *picture)
{
	ssize_t size = sizeof(uint32_t) * picture->width * picture->height;
	int fd = open_copy(panel, picture, O_RDONLY);

	if (read(fd, picture->pixels, size) != size)
		picture_fill(picture, box_of(picture), WHITE);
	close(fd);
}

/*
 * Updates the copy of the whole @picture, if there is one or this is to @start it. A clock would
 * wear out an SD card if it replaced the file, so only rows that differ are written.
 */
void region_keep_copy(const struct panel *panel, const struct picture *picture, bool start)
{
	int fd = open_copy(panel, picture, start ? O_RDWR | O_CREAT : O_RDWR);
	ssize_t size = sizeof(uint32_t) * picture->width;
	void *kept = allocate(size);

	for (unsigned int y = 0; fd >= 0 && y < picture->height; y++) {
		const uint32_t *row = picture->pixels + y * picture->width;

		if (pread(fd, kept, size, y * size) == size && !memcmp(kept, row, size))
			continue;
		if (pwrite(fd, row, size, y * size) != size)
			break;
	}
	free(kept);
	close(fd);
}

/* Makes the @region's @picture a @whole one. With no @panel, the rest is white. */
void region_complete(const struct panel *panel, struct picture *picture, struct box region,
		     struct size whole)
{
	struct picture rest = picture_new(whole.width, whole.height);

	if (panel && !read_newest(panel, &rest))
		read_copy(panel, &rest);
	picture_paste(picture, rest, 0, region.x, region.y);
}
