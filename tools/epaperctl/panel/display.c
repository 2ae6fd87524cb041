// SPDX-License-Identifier: GPL-2.0-only
/* Showing a picture through KMS, as any client would. */

#include <endian.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <unistd.h>

#include <xf86drm.h>
#include <xf86drmMode.h>

#include "base/system.h"
#include "lib/text.h"
#include "panel/display.h"
#include "panel/pretend/pretend.h"

#define MASTER_TIMEOUT_MS	1000
#define LOCK_TIMEOUT_MS		10000
#define RETRY_US		20000

const char * const frame_settings[] = { "partial", "waveform", "border" };

struct output {
	uint32_t crtc;
	uint32_t connector;
	drmModeModeInfo mode;
};

/* Any program that opens the device is its master for a moment, so this retries before EBUSY. */
int display_open(const struct panel *panel)
{
	int64_t deadline = now_ms() + MASTER_TIMEOUT_MS;

	do {
		int fd = open(panel->node, O_RDWR | O_CLOEXEC);

		if (fd < 0 || drmIsMaster(fd))
			return fd;
		close(fd);
		usleep(RETRY_US);
	} while (now_ms() < deadline);
	errno = EBUSY;
	return -1;
}

/* Makes other runs of epaperctl wait until the returned descriptor is closed. */
int display_lock(const struct panel *panel)
{
	int64_t deadline = now_ms() + LOCK_TIMEOUT_MS;
	int fd;

	if (panel->pretended)
		return -1;
	fd = open(panel->node, O_RDWR | O_CLOEXEC);
	if (fd < 0)
		display_fail(panel);
	drmDropMaster(fd);
	while (flock(fd, LOCK_EX | LOCK_NB) && now_ms() < deadline)
		usleep(RETRY_US);
	return fd;
}

/* Returns the exit status for a failure of display_open() or display_size(). */
int display_error(const struct panel *panel, const char **message)
{
	int status = errno == EBUSY ? EXIT_IN_USE : errno_status();

	if (status == EXIT_IN_USE)
		*message = format("another program holds %s; `epaperctl doctor` names it",
				  panel->node);
	else
		*message = format("cannot open %s: %m", panel->node);
	return status;
}

void display_fail(const struct panel *panel)
{
	const char *message;
	int status = display_error(panel, &message);

	errx(status, "%s", message);
}

static struct output find_output(const struct panel *panel, int fd)
{
	drmModeRes *resources = drmModeGetResources(fd);
	drmModeConnector *connector;
	struct output output;

	connector = resources ? drmModeGetConnector(fd, resources->connectors[0]) : NULL;
	if (!connector || !connector->count_modes)
		errx(EXIT_FAILURE, "%s has no display mode", panel->node);

	output = (struct output){ resources->crtcs[0], connector->connector_id, *connector->modes };
	drmModeFreeConnector(connector);
	drmModeFreeResources(resources);
	return output;
}

/* sysfs lists the mode once any client has asked for it, and needs no permission. */
bool display_size(const struct panel *panel, struct size *size)
{
	char mode[VALUE_SIZE];
	struct output output;
	glob_t modes;
	int fd;

	if (panel->pretended) {
		*size = pretend_size();
		return true;
	}
	if (!glob(format("/sys/class/drm/%s/card*/modes", panel->card), 0, NULL, &modes) &&
	    read_line(modes.gl_pathv[0], mode) &&
	    sscanf(mode, "%ux%u", &size->width, &size->height) == 2)
		return true;

	fd = display_open(panel);
	if (fd < 0)
		return false;
	output = find_output(panel, fd);
	close(fd);
	*size = (struct size){ output.mode.hdisplay, output.mode.vdisplay };
	return true;
}

/*
 * The driver forgets this when the master changes, so it reaches no other client's frame.
 * A picture is better than none where sysfs cannot be written, as in a container.
 */
static void describe_next_frame(const struct panel *panel, const struct showing *showing)
{
	if (showing->region.width)
		panel_try_set(panel, "refresh", "amend");
	for (int i = 0; i < FRAME_SETTING_COUNT; i++) {
		const char *key = frame_settings[i], *typed = showing->settings[i];

		if (!typed || panel_try_write(panel, "next_frame", key, setting_value(key, typed)))
			continue;
		if (errno == EINVAL)
			errx(EXIT_USAGE, "%s", setting_refusal(panel, key, typed, errno));
		warn("cannot set %s for this picture", key);
	}
	if (showing->full && !panel_try_set(panel, "refresh", "next"))
		warn("cannot ask for a full refresh");
}

static void exit_if_outdated(const struct panel *panel, const struct showing *showing)
{
	if (showing->conditional && panel_newest_frame(panel) != showing->if_frame)
		exit(EXIT_SUCCESS);
}

/* Call this while nobody else can draw. */
static void complete_frame(const struct panel *panel, struct picture *picture,
			   const struct showing *showing, struct size whole)
{
	exit_if_outdated(panel, showing);
	if (showing->region.width)
		region_complete(panel, picture, showing->region, whole);
}

/* The device stays open until the exit, or the console would take it back at once. */
static unsigned long show_on_device(const struct panel *panel, struct picture *picture,
				    const struct showing *showing)
{
	uint32_t handle, pitch, fb;
	unsigned long frame;
	uint64_t size, offset;
	struct output output;
	int64_t deadline;
	void *map;
	int fd;

	/* Whoever drew may still hold the device, or may draw while we wait for it. */
	exit_if_outdated(panel, showing);
	fd = display_open(panel);
	if (fd < 0)
		display_fail(panel);
	output = find_output(panel, fd);
	complete_frame(panel, picture, showing,
		       (struct size){ output.mode.hdisplay, output.mode.vdisplay });

	if (drmModeCreateDumbBuffer(fd, picture->width, picture->height, 32, 0, &handle, &pitch,
				    &size) ||
	    drmModeMapDumbBuffer(fd, handle, &offset))
		err(EXIT_FAILURE, "cannot get a buffer from %s", panel->node);
	map = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, offset);
	if (map == MAP_FAILED)
		err(EXIT_FAILURE, "cannot map a buffer of %s", panel->node);

	for (unsigned int y = 0; y < picture->height; y++) {
		uint32_t *row = map + y * pitch;

		for (unsigned int x = 0; x < picture->width; x++)
			row[x] = htole32(picture->pixels[y * picture->width + x]);
	}
	munmap(map, size);

	describe_next_frame(panel, showing);
	if (drmModeAddFB(fd, picture->width, picture->height, 24, 32, pitch, handle, &fb) ||
	    drmModeSetCrtc(fd, output.crtc, fb, 0, 0, &output.connector, 1, &output.mode))
		err(EXIT_FAILURE, "cannot show the picture on %s", panel->node);
	frame = panel_newest_frame(panel);
	/*
	 * Dropping master tells the driver that no more frames follow, so it draws even a black
	 * one at once. It also lets a newer picture replace this one while it waits.
	 */
	drmDropMaster(fd);
	deadline = now_ms() + MASTER_TIMEOUT_MS;
	while (showing->exclusive && drmSetMaster(fd)) {
		if (errno != EBUSY || now_ms() > deadline)
			display_fail(panel);
		usleep(RETRY_US);
	}
	return frame;
}

/* Returns the frame's number. */
unsigned long display_show(const struct panel *panel, struct picture *picture,
			   const struct showing *showing)
{
	if (!panel->pretended)
		return show_on_device(panel, picture, showing);

	pretend_lock();
	complete_frame(panel, picture, showing, pretend_size());
	describe_next_frame(panel, showing);
	return pretend_show(picture);
}
