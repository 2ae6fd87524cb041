// SPDX-License-Identifier: GPL-2.0-only
/* Showing a picture through KMS, as any client would. */

#include <endian.h>
#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/mman.h>

#include <xf86drm.h>
#include <xf86drmMode.h>

#include "epaperctl.h"

struct display {
	const char *node;
	int fd;
	uint32_t crtc;
	uint32_t connector;
	drmModeModeInfo mode;
};

struct display *display_open(const struct panel *panel, unsigned int *width, unsigned int *height)
{
	static struct display display;
	drmModeConnector *connector;
	drmModeRes *resources;

	display.node = panel->node;
	display.fd = open(panel->node, O_RDWR | O_CLOEXEC);
	if (display.fd < 0)
		err(EXIT_FAILURE, "cannot open %s", panel->node);
	if (!drmIsMaster(display.fd))
		errx(EXIT_FAILURE, "another program holds %s", panel->node);

	resources = drmModeGetResources(display.fd);
	connector = resources ? drmModeGetConnector(display.fd, resources->connectors[0]) : NULL;
	if (!connector || !connector->count_modes)
		errx(EXIT_FAILURE, "%s has no display mode", panel->node);

	display.crtc = resources->crtcs[0];
	display.connector = connector->connector_id;
	display.mode = connector->modes[0];
	drmModeFreeConnector(connector);
	drmModeFreeResources(resources);

	*width = display.mode.hdisplay;
	*height = display.mode.vdisplay;
	return &display;
}

/* The device stays open until the exit, or the console would take it back at once. */
void display_show(struct display *display, const struct picture *picture)
{
	uint32_t handle, pitch, fb;
	uint64_t size, offset;
	int fd = display->fd;
	void *map;

	if (drmModeCreateDumbBuffer(fd, picture->width, picture->height, 32, 0, &handle, &pitch,
				    &size) ||
	    drmModeMapDumbBuffer(fd, handle, &offset))
		err(EXIT_FAILURE, "cannot get a buffer from %s", display->node);
	map = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, offset);
	if (map == MAP_FAILED)
		err(EXIT_FAILURE, "cannot map a buffer of %s", display->node);

	for (unsigned int y = 0; y < picture->height; y++) {
		uint32_t *row = map + y * pitch;

		for (unsigned int x = 0; x < picture->width; x++)
			row[x] = htole32(picture->pixels[y * picture->width + x]);
	}
	munmap(map, size);

	if (drmModeAddFB(fd, picture->width, picture->height, 24, 32, pitch, handle, &fb) ||
	    drmModeSetCrtc(fd, display->crtc, fb, 0, 0, &display->connector, 1, &display->mode))
		err(EXIT_FAILURE, "cannot show the picture on %s", display->node);
	/* The wait can be long; a newer picture may replace this one meanwhile. */
	drmDropMaster(fd);
}
