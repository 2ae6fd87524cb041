// SPDX-License-Identifier: GPL-2.0-only
/* One client with one buffer, whose commits reach the frame and the worker as those of kms/ do. */

#include "display.h"
#include "kms/kms.h"

#define VBLANK_NS	(NSEC_PER_SEC / 60)

struct display {
	struct epaper_device epaper;
	struct drm_minor minor;
	/* The client's buffer, or NULL without a client. */
	u32 *pixels;
	bool active;
};

static struct display *display_of(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct display, epaper);
}

static void display_release(void *data)
{
	struct display *display = data;

	epaper_frame_release(&display->epaper.frame);
	free(display->pixels);
}

struct epaper_device *epaper_kms_create(struct device *dev, const struct epaper_panel *panel,
					const struct epaper_orientation *orientation)
{
	struct display *display = devm_kzalloc(dev, sizeof(*display), GFP_KERNEL);
	int ret;

	display->minor.debugfs_root = debugfs_root_of(dev);
	display->epaper.drm = (struct drm_device){ .dev = dev, .primary = &display->minor };
	ret = epaper_frame_init(&display->epaper.frame, panel->width, panel->height,
				epaper_panel_all_inks(panel), orientation) ?:
	      devm_add_action_or_reset(dev, display_release, display);
	return ret ? ERR_PTR(ret) : &display->epaper;
}

int drm_dev_register(struct drm_device *drm, unsigned long flags)
{
	drm->registered = true;
	return 0;
}

void drm_dev_unplug(struct drm_device *drm)
{
	drm->registered = false;
}

struct dentry *display_counters(struct device *dev)
{
	return display_of(dev)->minor.debugfs_root;
}

/* A commit that shows @clip, or with NULL turns the display off. */
static void commit(struct display *display, const struct drm_rect *clip)
{
	struct epaper_device *epaper = &display->epaper;
	struct epaper_frame *frame = &epaper->frame;
	struct epaper_source source = {
		.map = { display->pixels },
		.pitch = frame->width * sizeof(u32),
		.format = DRM_FORMAT_XRGB8888,
	};

	epaper_shared_begin_commit(&epaper->worker.shared);
	if (clip) {
		mutex_lock(&frame->lock);
		epaper_frame_store(frame, &source, clip, &(struct drm_rect){});
		epaper_frame_stored(frame, epaper_now());
		mutex_unlock(&frame->lock);
	}
	epaper_shared_end_commit(&epaper->worker.shared, 0);
	display->active = clip;
	if (clip)
		task_sleep(NULL, (ktime_get() / VBLANK_NS + 1) * VBLANK_NS);
}

void drm_atomic_helper_shutdown(struct drm_device *drm)
{
	commit(display_of(drm->dev), NULL);
}

static int set_client(struct display *display, bool present)
{
	struct epaper_frame *frame = &display->epaper.frame;

	if (present == !!display->pixels)
		return -EBUSY;
	/* DRM removes a closing client's framebuffer before it drops the master. */
	if (display->active)
		commit(display, NULL);
	free(display->pixels);
	display->pixels = present ? calloc(frame->width * frame->height, sizeof(u32)) : NULL;
	epaper_frame_expect_client(frame, present);
	epaper_shared_note_client(&display->epaper.worker.shared, present);
	return 0;
}

static int load(struct display *display, const char *path)
{
	const struct epaper_frame *frame = &display->epaper.frame;
	FILE *file = fopen(path, "r");
	size_t count;

	if (!file)
		return -errno;
	count = fread(display->pixels, sizeof(u32), frame->width * frame->height, file);
	fclose(file);
	return count ? 0 : -ENODATA;
}

static void fill(struct display *display, const struct drm_rect *area, u32 color)
{
	for (int y = area->y1; y < area->y2; y++)
		for (int x = area->x1; x < area->x2; x++)
			display->pixels[y * display->epaper.frame.width + x] = color;
}

int display_follow(struct device *dev, const char *line)
{
	struct display *display = display_of(dev);
	const struct epaper_frame *frame = &display->epaper.frame;
	struct drm_rect area, whole = DRM_RECT_INIT(0, 0, frame->width, frame->height);
	int x = 0, y = 0, width = 0, height = 0, count;
	char verb[16] = "";
	u32 color;

	count = sscanf(line, "%15s %d %d %d %d %x", verb, &x, &y, &width, &height, &color);
	area = DRM_RECT_INIT(x, y, width, height);

	if (!strcmp(line, "open") || !strcmp(line, "close"))
		return set_client(display, !strcmp(line, "open"));
	if (!display->pixels)
		return -EBADF;
	if (strstarts(line, "load "))
		return load(display, line + strlen("load "));

	if (!strcmp(verb, "fill") && count == 6)
		fill(display, &area, color);
	else if (!strcmp(line, "show") || (!strcmp(line, "flip") && display->active))
		commit(display, &whole);
	else if ((!strcmp(verb, "damage") || !strcmp(verb, "dirty")) && count == 5 &&
		 display->active)
		commit(display, &area);
	else if (!strcmp(line, "off"))
		commit(display, NULL);
	else
		return -EINVAL;
	return 0;
}
