/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_FONT_H
#define EPAPER_FONT_H

#include <linux/notifier.h>
#include <linux/vt.h>
#include <linux/workqueue.h>

struct drm_display_mode;

/**
 * struct epaper_font - the font of the consoles that a panel shows
 * @mode: the glass's pixels and millimetres
 * @shown: the consoles that fbcon has drawn on the panel
 * @unchecked: those that were opened, or first drawn there, since @work last ran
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

#endif
