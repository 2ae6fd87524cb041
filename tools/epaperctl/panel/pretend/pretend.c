// SPDX-License-Identifier: GPL-2.0-only
/* No driver runs a pretended panel, so each epaperctl that changes it does the driver's part. */

#include <endian.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <linux/string.h>

#include "base/system.h"
#include "lib/text.h"
#include "panel/pretend/driver.h"
#include "panel/pretend/pretend.h"
#include "picture/inks.h"

/* Goes from one process to the next in the file "state". The other files only show it. */
static struct {
	struct device device;
	char name[VALUE_SIZE];
	struct size size;
	char preview[PATH_MAX];
	bool blend;
	unsigned long frame;
} state;

static struct epaper_device * const epaper = &state.device.epaper;
static int lock = -1;

static void put(const char *name, const void *bytes, size_t size)
{
	const char *path = pretend_path(name);

	mkdir(dirname(format("%s", path)), 0700);
	write_or_exit(path, bytes, size);
}

static void put_line(const char *name, const char *text)
{
	put(name, format("%s\n", text), strlen(text) + 1);
}

static void put_group(const struct attribute_group *group)
{
	for (struct attribute **each = group->attrs; *each; each++) {
		struct device_attribute *file = container_of(*each, struct device_attribute, attr);
		char text[VALUE_SIZE];

		put(format("%s/%s", group->name, file->attr.name), text,
		    file->show ? file->show(&state.device, file, text) : 0);
	}
}

static const void *get(const char *name, size_t expected)
{
	size_t size;
	const void *bytes = read_file(pretend_path(name), &size);

	if (!bytes)
		err(EXIT_NO_PANEL, "cannot reach the preview that $" PRETEND_VARIABLE " names");
	if (size != expected)
		errx(EXIT_FAILURE, "another version of epaperctl has started this preview");
	return bytes;
}

static size_t frame_size(void)
{
	return sizeof(uint32_t) * state.size.width * state.size.height;
}

static void load(void)
{
	memcpy(&state, get("state", sizeof(state)), sizeof(state));
	epaper->worker.chip.panel = product_named(state.name)->table;
}

/* Returns NULL outside a preview. */
struct panel *pretend_find(void)
{
	static struct panel panel = { .pretended = true, .node = "preview" };
	const char *device = getenv(PRETEND_VARIABLE);

	if (!device)
		return NULL;
	load();
	snprintf(panel.device, sizeof(panel.device), "%s", device);
	return &panel;
}

struct size pretend_size(void)
{
	return state.size;
}

/* Keeps other processes from changing the panel, until this one has done so or ends. */
void pretend_lock(void)
{
	if (lock >= 0)
		return;
	lock = open(pretend_path("."), O_RDONLY | O_CLOEXEC);
	if (lock < 0 || flock(lock, LOCK_EX))
		err(errno_status(), "cannot lock the preview");
	load();
}

/* The counts come last, so that whoever sees a frame's number finds its picture. */
static void save_and_unlock(void)
{
	static const char * const counts[] = { "frame_begun", "frame_drawn", "frame" };

	put("state", &state, sizeof(state));
	for (size_t i = 0; i < ARRAY_SIZE(counts); i++)
		put_line(format("status/%s", counts[i]), format("%lu", state.frame));
	close(lock);
	lock = -1;
}

/* Replaces the file "glass". The @picture is in the nominal colours of the look's inks. */
static void put_glass(const struct picture *picture, const struct epaper_look *look)
{
	size_t count = (size_t)picture->width * picture->height;
	uint8_t *inks = allocate(count);

	for (size_t i = 0; i < count; i++)
		inks[i] = look->inks == EPAPER_SIXTEEN_GREYS ?
			  epaper_ink_of_level((picture->pixels[i] & 0xff) / EPAPER_GREY_STEP) :
			  ink_of(picture->pixels[i], look);
	put("glass", inks, count);
	free(inks);
}

static void invert_greys(struct picture *picture)
{
	for (size_t i = 0; i < (size_t)picture->width * picture->height; i++)
		if ((picture->pixels[i] & WHITE) == (picture->pixels[i] & 0xff) * 0x010101)
			picture->pixels[i] ^= WHITE;
}

/* Converts the newest frame's @pixels as the driver would. Before the first, the glass is white. */
static void draw(const void *pixels)
{
	const struct epaper_settings *settings = &epaper->worker.shared;
	struct picture picture = picture_new(state.size.width, state.size.height);
	int waveform = epaper->frame.newest < 0 ? settings->waveform : epaper->frame.newest;
	struct epaper_look look = settings->look;

	look.inks = epaper_panel_inks(epaper->worker.chip.panel, waveform);
	if (state.frame) {
		memcpy(picture.pixels, pixels, frame_size());
		picture_dither(&picture, &look);
		if (settings->invert)
			invert_greys(&picture);
		put_glass(&picture, &look);
	}
	if (state.blend)
		picture_blend_dots(&picture, &look);
	else
		picture_paint_inks(&picture, &look);
	png_save(&picture, state.preview);
	free(picture.pixels);
}

/* Call pretend_lock() first. Returns the frame's number. */
unsigned long pretend_show(const struct picture *picture)
{
	put("pixels", picture->pixels, frame_size());
	epaper->frame = (struct own_waveforms){ epaper->frame.next, -1 };
	state.frame++;
	draw(picture->pixels);
	save_and_unlock();
	return state.frame;
}

/* The glass has no ghosts, so a refresh changes nothing. */
static int request_refresh(const char *word)
{
	static const char * const words[] = { "1", "clean", "next", "amend", "finish" };

	if (!strcmp(word, "clean") && !state.frame)
		return -ENODATA;
	if (!strcmp(word, "amend"))
		epaper->frame.next = epaper->frame.newest;
	return sysfs_match_string(words, word);
}

static int store(const struct attribute_group *group, const char *name, const char *value)
{
	for (struct attribute **each = group->attrs; *each; each++) {
		struct device_attribute *file = container_of(*each, struct device_attribute, attr);

		if (!strcmp(name, file->attr.name))
			return file->store(&state.device, file, value, strlen(value));
	}
	return -ENOENT;
}

static int change_setting(const char *name, const char *value)
{
	int ret;

	pretend_lock();
	ret = store(&epaper_settings_group, name, value);
	if (ret >= 0) {
		put_group(&epaper_settings_group);
		draw(state.frame ? get("pixels", frame_size()) : NULL);
	}
	save_and_unlock();
	return ret;
}

/* As panel_try_write(). What is asked for the next frame stays within this process. */
bool pretend_write(const char *folder, const char *name, const char *value)
{
	int ret;

	if (!strcmp(folder, epaper_settings_group.name))
		ret = change_setting(name, value);
	else if (!strcmp(folder, epaper_next_frame_group.name))
		ret = store(&epaper_next_frame_group, name, value);
	else
		ret = request_refresh(value);
	if (ret < 0)
		errno = -ret;
	return ret >= 0;
}

/* Fills the new folder, and writes the first @preview. */
void pretend_create(const struct named_panel *named, const char *preview, bool blend)
{
	static const char * const empty[] = {
		"refresh", "glass", "pixels", "status/error", "status/unconfirmed_cause",
	};
	static const char * const zero[] = { "unconfirmed", "held_for", "refresh_ms", "redraws" };
	const struct epaper_panel *table = named->product->table;
	uint32_t rotation = htobe32(named->rotation);

	snprintf(state.name, sizeof(state.name), "%s", named->product->name);
	snprintf(state.preview, sizeof(state.preview), "%s", preview);
	state.size = named->size;
	state.blend = blend;
	epaper->worker.chip.panel = table;
	epaper->frame = (struct own_waveforms){ -1, -1 };
	epaper_settings_init(&epaper->worker.shared, table, false);

	draw(NULL);
	put_group(&epaper_settings_group);
	put_group(&epaper_defaults_group);
	put_group(&epaper_choices_group);
	put_group(&epaper_next_frame_group);
	put("of_node/rotation", &rotation, sizeof(rotation));
	put_line("status/panel", state.name);
	put_line("status/controller", table->controller->name);
	put_line("status/state", "idle");
	for (size_t i = 0; i < ARRAY_SIZE(empty); i++)
		put(empty[i], "", 0);
	for (size_t i = 0; i < ARRAY_SIZE(zero); i++)
		put_line(format("status/%s", zero[i]), "0");
	save_and_unlock();
}
