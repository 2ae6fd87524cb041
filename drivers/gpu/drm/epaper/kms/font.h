/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_FONT_H
#define EPAPER_FONT_H

struct drm_display_mode;
struct fb_info;

#ifdef CONFIG_FRAMEBUFFER_CONSOLE
void epaper_font_suit(struct fb_info *info, const struct drm_display_mode *mode);
#else
static inline void epaper_font_suit(struct fb_info *info, const struct drm_display_mode *mode) {}
#endif

#endif
