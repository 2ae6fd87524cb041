/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_CONSOLE_H
#define EPAPER_CONSOLE_H

#include <linux/fb.h>
#include <linux/notifier.h>
#include <linux/spinlock.h>
#include <linux/vt.h>
#include <linux/workqueue.h>

#include <drm/drm_rect.h>

struct drm_device;
struct drm_display_mode;
struct drm_fb_helper;
struct drm_framebuffer;
struct drm_plane_state;
struct epaper_shared;

/**
 * struct epaper_font - the font of the consoles that a panel shows
 * @mode: the glass's pixels and millimetres
 * @shown: the consoles that fbcon has drawn on the panel
 * @unchecked: the consoles that were opened, or first drawn there, since @work ran
 * @work: gives each of them the font that it should have
 * @notifier: hears of new consoles
 * @data: fbcon's copy of the enlarged glyphs, or NULL; only ever compared
 */
struct epaper_font {
	const struct drm_display_mode *mode;
	DECLARE_BITMAP(shown, MAX_NR_CONSOLES);
	DECLARE_BITMAP(unchecked, MAX_NR_CONSOLES);
	struct work_struct work;
	struct notifier_block notifier;
	const void *data;
};

#ifdef CONFIG_FRAMEBUFFER_CONSOLE
void epaper_font_start(struct epaper_font *font, const struct drm_display_mode *mode);
void epaper_font_note_drawing(struct epaper_font *font);
void epaper_font_flush(struct epaper_font *font);
void epaper_font_stop(struct epaper_font *font);
#else
static inline void epaper_font_start(struct epaper_font *font,
				     const struct drm_display_mode *mode) {}
static inline void epaper_font_note_drawing(struct epaper_font *font) {}
static inline void epaper_font_flush(struct epaper_font *font) {}
static inline void epaper_font_stop(struct epaper_font *font) {}
#endif

/* Two more entries follow the console's sixteen colours. */
enum {
	EPAPER_PALETTE_WHITE = 16,
	EPAPER_PALETTE_BLACK,
	EPAPER_PALETTE_SIZE
};

/**
 * struct epaper_console - the fbdev device, adapted to e-paper
 * @fbdev_only: only programs draw; fbcon may attach, but is not shown
 * @shared: the way to the worker
 * @started: the drawing that was part of setting it up has been committed
 * @helper: DRM's fbdev emulation, or NULL without a console
 * @fb: its framebuffer; only ever compared
 * @base: its own operations
 * @ops: a copy of @base, with ours in place of some
 * @palette: its pseudo-palette
 * @shown: the plane has @fb
 * @printed_at: when fbcon last drew, or 0
 * @font: gives fbcon a font that suits the glass
 * @show_work: puts @fb on the plane
 * @hide_work: removes a cursor that did not blink on again
 * @lock: protects what follows
 * @stopped: the device is going away
 * @cursor: where the cursor is shown, or empty
 * @unwanted: where it was when a program began to draw; not shown there again
 */
struct epaper_console {
	bool fbdev_only;
	struct epaper_shared *shared;
	bool started;
	struct drm_fb_helper *helper;
	const struct drm_framebuffer *fb;
	const struct fb_ops *base;
	struct fb_ops ops;
	u32 palette[EPAPER_PALETTE_SIZE];
	bool shown;
	atomic64_t printed_at;
	struct epaper_font font;
	struct work_struct show_work;
	struct delayed_work hide_work;

	spinlock_t lock; /* fbcon may draw in atomic context */
	bool stopped;
	struct drm_rect cursor;
	struct drm_rect unwanted;
};

/* Zero unless the plane has fbcon's picture. */
static inline s64 epaper_console_printed_at(struct epaper_console *console)
{
	return READ_ONCE(console->shown) ? atomic64_read(&console->printed_at) : 0;
}

#ifdef CONFIG_DRM_FBDEV_EMULATION
void epaper_console_start(struct epaper_console *console, struct drm_device *drm,
			  const struct drm_display_mode *mode);
void epaper_console_flush(struct epaper_console *console);
void epaper_console_stop(struct epaper_console *console);
struct drm_rect epaper_console_plane_shows(struct epaper_console *console,
					   const struct drm_framebuffer *fb);
bool epaper_console_skips_commit(struct epaper_console *console,
				 const struct drm_plane_state *old_state,
				 const struct drm_plane_state *state);
#else
static inline void epaper_console_start(struct epaper_console *console, struct drm_device *drm,
					const struct drm_display_mode *mode) {}
static inline void epaper_console_flush(struct epaper_console *console) {}
static inline void epaper_console_stop(struct epaper_console *console) {}
static inline struct drm_rect epaper_console_plane_shows(struct epaper_console *console,
							 const struct drm_framebuffer *fb)
{
	return (struct drm_rect){};
}

static inline bool epaper_console_skips_commit(struct epaper_console *console,
					       const struct drm_plane_state *old_state,
					       const struct drm_plane_state *state)
{
	return false;
}
#endif

#endif
