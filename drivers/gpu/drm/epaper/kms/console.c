// SPDX-License-Identifier: GPL-2.0-only
/*
 * fbcon in black on white. Only fbcon draws through the operations replaced here, so
 * programs that use /dev/fbN keep their colours, and other displays their
 * consoles.
 */

#include <linux/console.h>
#include <linux/math64.h>
#include <linux/sizes.h>

#include <drm/drm_device.h>
#include <drm/drm_modes.h>
#include <drm/drm_plane.h>

#include "compat.h"
#include "convert/image.h"
#include "kms/console.h"
#include "refresh/shared.h"

/* A cursor that stays off this long is hidden, not blinking: fbcon blinks every 200 ms. */
#define EPAPER_CURSOR_GONE_MS	1000
/* Green, cyan, brown and grey backgrounds are above this; blue, red and magenta below. */
#define EPAPER_HIGHLIGHT_LUMA	90
/* The fbdev has a buffer and its shadow. Rather than exceed this with each, it uses RGB565. */
#define EPAPER_FBDEV_MAX_BYTES	(6 * SZ_1M)

static struct epaper_console *epaper_console_of(struct fb_info *info)
{
	return container_of(info->fbops, struct epaper_console, ops);
}

static u32 epaper_channel_mask(const struct fb_bitfield *channel)
{
	return (BIT(channel->length) - 1) << channel->offset;
}

/* From 0 to 255, whatever depth the kernel's command line chose. */
static u32 epaper_channel(u32 pixel, const struct fb_bitfield *channel)
{
	return (pixel & epaper_channel_mask(channel)) >> channel->offset << (8 - channel->length);
}

/* The usual dark background becomes white, and a highlight black. */
static u32 epaper_console_background(struct fb_info *info, u32 index)
{
	u32 pixel = epaper_console_of(info)->palette[index % EPAPER_PALETTE_WHITE];
	u32 luma = (3 * epaper_channel(pixel, &info->var.red) +
		    6 * epaper_channel(pixel, &info->var.green) +
		    epaper_channel(pixel, &info->var.blue)) / 10;

	return luma > EPAPER_HIGHLIGHT_LUMA ? EPAPER_PALETTE_BLACK : EPAPER_PALETTE_WHITE;
}

/* Returns whether fbcon may draw, and notes that it does. */
static bool epaper_console_prints(struct epaper_console *console)
{
	unsigned long flags;

	if (console->fbdev_only)
		return false;

	atomic64_set(&console->printed_at, epaper_now());
	spin_lock_irqsave(&console->lock, flags);
	if (!console->stopped)
		epaper_font_note_drawing(&console->font);
	spin_unlock_irqrestore(&console->lock, flags);
	return true;
}

static void epaper_console_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	struct epaper_console *console = epaper_console_of(info);

	if (epaper_console_prints(console))
		console->base->fb_copyarea(info, area);
}

static void epaper_console_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	struct epaper_console *console = epaper_console_of(info);
	struct fb_fillrect mono = *rect;

	mono.color = epaper_console_background(info, rect->color);
	if (epaper_console_prints(console))
		console->base->fb_fillrect(info, &mono);
}

/* Text of any colour is the opposite of its background, so it is always legible. */
static void epaper_console_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct epaper_console *console = epaper_console_of(info);
	struct fb_image mono = *image;

	if (image->depth == 1) {
		mono.bg_color = epaper_console_background(info, image->bg_color);
		mono.fg_color = mono.bg_color;
		if (image->fg_color != image->bg_color)
			mono.fg_color ^= EPAPER_PALETTE_WHITE ^ EPAPER_PALETTE_BLACK;
	}
	if (epaper_console_prints(console))
		console->base->fb_imageblit(info, &mono);
}

static void epaper_console_damage(struct epaper_console *console, const struct drm_rect *rect)
{
	if (drm_rect_visible(rect))
		drm_fb_helper_damage_area(epaper_fb_helper_info(console->helper), rect->x1,
					  rect->y1, drm_rect_width(rect), drm_rect_height(rect));
}

static void epaper_console_move_cursor(struct epaper_console *console, const struct drm_rect *to)
{
	lockdep_assert_held(&console->lock);

	if (drm_rect_equals(&console->cursor, to))
		return;
	epaper_console_damage(console, &console->cursor);
	epaper_console_damage(console, to);
	console->cursor = *to;
}

static struct drm_rect epaper_cursor_shape(const struct fb_cursor *cursor)
{
	int width = cursor->image.width, pitch = DIV_ROUND_UP(width, 8), x, y;
	struct drm_rect shape = {};

	for (y = 0; y < cursor->image.height; y++)
		for (x = 0; x < width; x++)
			if (cursor->mask[y * pitch + x / 8] & 0x80 >> x % 8)
				epaper_rect_include(&shape, &DRM_RECT_INIT(x, y, 1, 1));
	drm_rect_translate(&shape, cursor->image.dx, cursor->image.dy);
	return shape;
}

/*
 * Like a hardware cursor, this one is not in the framebuffer but laid over it
 * on the way out. It ignores the dark half of each blink, and so stands still.
 */
static int epaper_console_cursor(struct fb_info *info, struct fb_cursor *cursor)
{
	struct epaper_console *console = epaper_console_of(info);
	struct drm_rect shape = epaper_cursor_shape(cursor);
	unsigned long flags;

	spin_lock_irqsave(&console->lock, flags);
	if (console->stopped || console->fbdev_only)
		goto unlock;

	if (!cursor->enable) {
		schedule_delayed_work(&console->hide_work, msecs_to_jiffies(EPAPER_CURSOR_GONE_MS));
	} else if (!drm_rect_equals(&shape, &console->unwanted)) {
		cancel_delayed_work(&console->hide_work);
		console->unwanted = (struct drm_rect){};
		/* A program that redraws the screen begins by moving the cursor. */
		if (!drm_rect_equals(&shape, &console->cursor))
			atomic64_set(&console->printed_at, epaper_now());
		epaper_console_move_cursor(console, &shape);
	}
unlock:
	spin_unlock_irqrestore(&console->lock, flags);
	return 0;
}

static void epaper_console_hide_cursor(struct work_struct *work)
{
	struct epaper_console *console = container_of(work, struct epaper_console, hide_work.work);

	spin_lock_irq(&console->lock);
	epaper_console_move_cursor(console, &(struct drm_rect){});
	spin_unlock_irq(&console->lock);
}

/* Nothing else sets the mode when fbcon is on another display. */
static void epaper_console_show(struct work_struct *work)
{
	struct epaper_console *console = container_of(work, struct epaper_console, show_work);

	console_lock();
	console->base->fb_set_par(epaper_fb_helper_info(console->helper));
	console_unlock();
}

/* A program is about to draw: its picture gets the display, without a cursor in it. */
static void epaper_console_give_way(struct epaper_console *console)
{
	spin_lock_irq(&console->lock);
	if (!console->stopped) {
		if (drm_rect_visible(&console->cursor))
			console->unwanted = console->cursor;
		epaper_console_move_cursor(console, &(struct drm_rect){});
		if (!READ_ONCE(console->shown))
			schedule_work(&console->show_work);
	}
	spin_unlock_irq(&console->lock);
}

/* A picture that is written in parts is whole once one of them ends at the bottom. */
static ssize_t epaper_console_write_part(struct fb_info *info, const char __user *data, size_t len,
					 loff_t *pos)
{
	struct epaper_console *console = epaper_console_of(info);
	u32 rows, rest;
	ssize_t ret;

	epaper_shared_note_write(console->shared, epaper_now());
	ret = console->base->fb_write(info, data, len, pos);
	rows = div_u64_rem(*pos, info->fix.line_length, &rest);
	if (ret <= 0 || rest || rows > info->var.yres_virtual)
		return ret;

	/* DRM finds no damage in a write that lies within one row and ends with it. */
	epaper_console_damage(console, &DRM_RECT_INIT(0, rows - 1, info->var.xres, 1));
	if (rows % info->var.yres == 0) {
		flush_work(&console->helper->damage_work);
		epaper_shared_note_write(console->shared, 0);
	}
	return ret;
}

static ssize_t epaper_console_write(struct fb_info *info, const char __user *data, size_t len,
				    loff_t *pos)
{
	struct epaper_console *console = epaper_console_of(info);
	ssize_t ret;

	/* Without a console, the commit that shows the fbdev is skipped, so it must come first. */
	if (console->fbdev_only) {
		epaper_console_give_way(console);
		flush_work(&console->show_work);
	}
	if (len < info->fix.line_length * info->var.yres)
		ret = epaper_console_write_part(info, data, len, pos);
	else
		ret = console->base->fb_write(info, data, len, pos);
	epaper_console_give_way(console);
	return ret;
}

static int epaper_console_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct epaper_console *console = epaper_console_of(info);

	if (vma->vm_flags & VM_WRITE)
		epaper_console_give_way(console);
	return console->base->fb_mmap(info, vma);
}

/* Notes which framebuffer the plane has, and returns the cursor to lay over it. */
struct drm_rect epaper_console_plane_shows(struct epaper_console *console,
					   const struct drm_framebuffer *fb)
{
	/* Pairs with the release in epaper_console_start(). */
	bool shown = fb && fb == smp_load_acquire(&console->fb);
	struct drm_rect cursor = {};

	WRITE_ONCE(console->shown, shown);
	if (shown) {
		spin_lock_irq(&console->lock);
		cursor = console->cursor;
		spin_unlock_irq(&console->lock);
	}
	return cursor;
}

/*
 * Without a console, the fbdev is shown only when a program draws or pans.
 * Its other commits, as after loading or when a KMS client leaves, would
 * wipe the glass.
 */
bool epaper_console_skips_commit(struct epaper_console *console,
				 const struct drm_plane_state *old_state,
				 const struct drm_plane_state *state)
{
	if (!console->fbdev_only)
		return false;
	if (!READ_ONCE(console->started))
		return !READ_ONCE(state->plane->dev->master);
	return READ_ONCE(console->shown) && !drm_plane_get_damage_clips_count(state) &&
	       (state->fb != old_state->fb || state->src_y == old_state->src_y);
}

/* Turns all that was drawn so far into commits. */
void epaper_console_flush(struct epaper_console *console)
{
	if (!console->helper)
		return;

	epaper_font_flush(&console->font);
	flush_work(&console->show_work);
	flush_delayed_work(&epaper_fb_helper_info(console->helper)->deferred_work);
	flush_work(&console->helper->damage_work);
}

static void epaper_console_take_over(struct epaper_console *console, struct fb_info *info)
{
	memcpy(console->palette, info->pseudo_palette, EPAPER_PALETTE_WHITE * sizeof(u32));
	console->palette[EPAPER_PALETTE_WHITE] = epaper_channel_mask(&info->var.red) |
						 epaper_channel_mask(&info->var.green) |
						 epaper_channel_mask(&info->var.blue);
	console->palette[EPAPER_PALETTE_BLACK] = 0x000000;
	info->pseudo_palette = console->palette;

	console->base = info->fbops;
	console->ops = *info->fbops;
	console->ops.fb_copyarea = epaper_console_copyarea;
	console->ops.fb_fillrect = epaper_console_fillrect;
	console->ops.fb_imageblit = epaper_console_imageblit;
	console->ops.fb_cursor = epaper_console_cursor;
	console->ops.fb_write = epaper_console_write;
	console->ops.fb_mmap = epaper_console_mmap;
	info->fbops = &console->ops;
}

/* fbcon draws before its colours can be changed, so the worker must not run yet. */
void epaper_console_start(struct epaper_console *console, struct drm_device *drm,
			  const struct drm_display_mode *mode)
{
	size_t size = mode->hdisplay * mode->vdisplay * sizeof(u32);
	struct fb_fillrect all = { .color = EPAPER_PALETTE_WHITE };
	struct fb_info *info;

	epaper_fbdev_setup(drm, size > EPAPER_FBDEV_MAX_BYTES ? 16 : 32);
	if (!drm->fb_helper || !drm->fb_helper->fb)
		goto out;

	spin_lock_init(&console->lock);
	INIT_WORK(&console->show_work, epaper_console_show);
	INIT_DELAYED_WORK(&console->hide_work, epaper_console_hide_cursor);
	epaper_font_start(&console->font, mode);
	console->helper = drm->fb_helper;
	/* Commits that see the framebuffer also see the lock. */
	smp_store_release(&console->fb, drm->fb_helper->fb);
	info = epaper_fb_helper_info(console->helper);

	console_lock();
	epaper_console_take_over(console, info);
	all.width = info->var.xres_virtual;
	all.height = info->var.yres_virtual;
	console->base->fb_fillrect(info, &all);
	/* Resuming makes fbcon draw its screen again. */
	fb_set_suspend(info, 1);
	fb_set_suspend(info, 0);
	console_unlock();

	epaper_console_flush(console);
out:
	WRITE_ONCE(console->started, true);
}

void epaper_console_stop(struct epaper_console *console)
{
	if (!console->helper)
		return;

	spin_lock_irq(&console->lock);
	console->stopped = true;
	spin_unlock_irq(&console->lock);

	epaper_font_stop(&console->font);
	cancel_delayed_work_sync(&console->hide_work);
	epaper_console_flush(console);
}
