// SPDX-License-Identifier: GPL-2.0-only
/*
 * A console font for large, fine glass. fbcon chooses by pixels alone, among
 * the fonts that are built in, and Raspberry Pi's kernels have none above 8x16.
 */

#include <linux/console.h>
#include <linux/font.h>
#include <linux/kd.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/vt_kern.h>

#include <drm/drm_modes.h>

#include "compat.h"
#include "kms/font.h"

#define EPAPER_FONT_WIDTH	16
#define EPAPER_FONT_HEIGHT	32
#define EPAPER_FONT_GLYPHS	256
#define EPAPER_FONT_PIXELS	(EPAPER_FONT_GLYPHS * EPAPER_FONT_HEIGHT * EPAPER_FONT_WIDTH)

/* From here on, a line of 16 pixels is less than 8 points high. */
#define EPAPER_FINE_DPI		145
/* The shorter side of a 6-inch panel. Smaller ones have no room to spare. */
#define EPAPER_LARGE_MM		85

static bool epaper_is_large_and_fine(const struct drm_display_mode *mode)
{
	return min(mode->width_mm, mode->height_mm) >= EPAPER_LARGE_MM &&
	       mode->hdisplay * 254 >= EPAPER_FINE_DPI * mode->width_mm * 10;
}

/* fbcon keeps its options to itself. */
static bool epaper_font_is_on_command_line(void)
{
	const char *line;

	return !of_property_read_string(of_chosen, "bootargs", &line) && strstr(line, "font:");
}

/* fbcon does not say which consoles it shows on @info either, but they are those that fill it. */
static bool epaper_has_font_on(const struct vc_data *vc, const struct font_desc *font,
			       const struct fb_info *info)
{
	u32 width = info->var.xres, height = info->var.yres;

	if (!vc || vc->vc_mode != KD_TEXT || !vc->vc_sw->con_font_set ||
	    (const void *)vc->vc_font.data != font->data)
		return false;
	return (vc->vc_cols == width / font->width && vc->vc_rows == height / font->height) ||
	       (vc->vc_cols == height / font->width && vc->vc_rows == width / font->height);
}

static u8 *epaper_font_enlarge(const struct font_desc *font)
{
	unsigned int scale = EPAPER_FONT_WIDTH / font->width, to;
	u8 *bits = kzalloc(EPAPER_FONT_PIXELS / 8, GFP_KERNEL);
	const u8 *source = font->data;

	for (to = 0; bits && to < EPAPER_FONT_PIXELS; to++) {
		unsigned int from = to / EPAPER_FONT_WIDTH / scale * font->width +
				    to % EPAPER_FONT_WIDTH / scale;

		if (source[from / 8] & 0x80 >> from % 8)
			bits[to / 8] |= 0x80 >> to % 8;
	}
	return bits;
}

/* Under the console lock. Consoles that open later inherit the font; a failure keeps the old. */
void epaper_font_suit(struct fb_info *info, const struct drm_display_mode *mode)
{
	const struct font_desc *usual = find_font("VGA8x16");
	struct console_font font = {
		.width = EPAPER_FONT_WIDTH,
		.height = EPAPER_FONT_HEIGHT,
		.charcount = EPAPER_FONT_GLYPHS,
	};
	unsigned int i;

	if (!usual || !info->fbcon_par || !epaper_is_large_and_fine(mode) ||
	    epaper_font_is_on_command_line())
		return;

	font.data = epaper_font_enlarge(find_font("TER16x32") ?: usual);
	for (i = 0; font.data && i < MAX_NR_CONSOLES; i++)
		if (epaper_has_font_on(vc_cons[i].d, usual, info))
			epaper_con_font_set(vc_cons[i].d, &font);
	kfree(font.data);
}
