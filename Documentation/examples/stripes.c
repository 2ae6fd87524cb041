// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws stripes on an e-paper panel, then adds a square and reports only that as changed.
 *
 *	cc stripes.c -o stripes $(pkg-config --cflags --libs libdrm)
 *	./stripes /dev/epaper/spi0.0
 */

/* Buffers lie beyond 4 GiB in the device, on 32-bit systems too. */
#define _FILE_OFFSET_BITS 64

#include <err.h>
#include <fcntl.h>
#include <sys/mman.h>

#include <xf86drm.h>
#include <xf86drmMode.h>

#define BLACK	0x000000
#define WHITE	0xffffff

int main(int argc, char **argv)
{
	drmModeClip square = { .x1 = 16, .y1 = 16, .x2 = 64, .y2 = 64 };
	struct drm_mode_create_dumb buffer = { .bpp = 32 };
	drmModeConnector *connector;
	drmModeRes *resources;
	drmModeModeInfo *mode;
	struct drm_mode_map_dumb map = {};
	__u32 fb, *pixels;
	int fd;

	if (argc != 2)
		errx(2, "usage: stripes DEVICE");
	fd = open(argv[1], O_RDWR | O_CLOEXEC);
	if (fd < 0)
		err(1, "%s", argv[1]);

	/* A panel has one connector, one CRTC and one mode. */
	resources = drmModeGetResources(fd);
	connector = resources ? drmModeGetConnector(fd, resources->connectors[0]) : NULL;
	if (!connector || !connector->count_modes)
		errx(1, "%s has no display mode", argv[1]);
	mode = &connector->modes[0];

	buffer.width = mode->hdisplay;
	buffer.height = mode->vdisplay;
	if (drmIoctl(fd, DRM_IOCTL_MODE_CREATE_DUMB, &buffer))
		err(1, "cannot get a buffer");
	map.handle = buffer.handle;
	if (drmIoctl(fd, DRM_IOCTL_MODE_MAP_DUMB, &map) ||
	    drmModeAddFB(fd, buffer.width, buffer.height, 24, 32, buffer.pitch, buffer.handle, &fb))
		err(1, "cannot make a framebuffer");
	pixels = mmap(NULL, buffer.size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, map.offset);
	if (pixels == MAP_FAILED)
		err(1, "cannot map the framebuffer");

	for (int y = 0; y < mode->vdisplay; y++)
		for (int x = 0; x < mode->hdisplay; x++)
			pixels[y * buffer.pitch / 4 + x] = (x + y) % 16 < 4 ? BLACK : WHITE;
	if (drmModeSetCrtc(fd, resources->crtcs[0], fb, 0, 0, resources->connectors, 1, mode))
		err(1, "cannot show the framebuffer");

	for (int y = square.y1; y < square.y2; y++)
		for (int x = square.x1; x < square.x2; x++)
			pixels[y * buffer.pitch / 4 + x] = BLACK;
	if (drmModeDirtyFB(fd, fb, &square, 1))
		err(1, "cannot report the change");

	/* The driver has its own copy, and finishes the refresh after the exit. */
	return 0;
}
