// SPDX-License-Identifier: GPL-2.0-only
/* Drawing into a part of the newest picture. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>

#include "base/system.h"
#include "panel/display.h"

/* The @picture stays as it is if nothing has been drawn. */
static void read_newest(const struct panel *panel, struct picture *picture)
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
}

/* Makes the @region's @picture a @whole one. With no @panel, the rest is white. */
void region_complete(const struct panel *panel, struct picture *picture, struct box region,
		     struct size whole)
{
	struct picture rest = picture_new(whole.width, whole.height);

	if (panel)
		read_newest(panel, &rest);
	picture_paste(picture, rest, 0, region.x, region.y);
}
