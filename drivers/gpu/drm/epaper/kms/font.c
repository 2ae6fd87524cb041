// SPDX-License-Identifier: GPL-2.0-only
/*
 * A console font for large, fine glass. fbcon chooses by pixels alone, among
 * the fonts that are built in, and Raspberry Pi's kernels have none above 8x16.
 */

#include <linux/console.h>
#include <linux/fb.h>
#include <linux/font.h>
#include <linux/kd.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/vt_kern.h>

#include <drm/drm_modes.h>

#include "compat.h"
#include "kms/font.h"

/* Glyphs are twice as high as they are wide, and each is stored in the room of the largest. */
#define EPAPER_FONT_MAX_WIDTH	16
#define EPAPER_FONT_MAX_HEIGHT	32
#define EPAPER_FONT_WIDTH_STEP	4
#define EPAPER_FONT_GLYPHS	256

/* About 8 points. */
#define EPAPER_LEGIBLE_LINE_MM	3
#define EPAPER_TERMINAL_COLUMNS	80

/* The largest width that leaves a terminal its columns, if @usual is too small. */
static unsigned int epaper_font_width(const struct font_desc *usual,
				      const struct drm_display_mode *mode)
{
	unsigned int room = max(mode->hdisplay, mode->vdisplay) / EPAPER_TERMINAL_COLUMNS;

	if (usual->height * mode->width_mm >= EPAPER_LEGIBLE_LINE_MM * mode->hdisplay)
		return usual->width;
	return min_t(unsigned int, rounddown(room, EPAPER_FONT_WIDTH_STEP), EPAPER_FONT_MAX_WIDTH);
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

static bool epaper_font_pixel(const struct font_desc *font, unsigned int glyph, unsigned int x,
			      unsigned int y)
{
	const u8 *bits = (const void *)font->data;

	return bits[(glyph * font->height + y) * (font->width / 8) + x / 8] & 0x80 >> x % 8;
}

/* A row that falls between two takes the ink of both, so that all bars are equally thick. */
static void epaper_font_scale(u8 *bits, const struct console_font *to, const struct font_desc *from,
			      unsigned int glyph)
{
	unsigned int x, y;

	for (y = 0; y < to->height; y++, bits += EPAPER_FONT_MAX_WIDTH / 8) {
		unsigned int first = y * from->height / to->height;
		unsigned int last = ((y + 1) * from->height - 1) / to->height;

		for (x = 0; x < to->width; x++) {
			unsigned int column = x * from->width / to->width;

			if (epaper_font_pixel(from, glyph, column, first) ||
			    epaper_font_pixel(from, glyph, column, last))
				bits[x / 8] |= 0x80 >> x % 8;
		}
	}
}

/* Under the console lock. Consoles that open later inherit the font; a failure keeps the old. */
void epaper_font_suit(struct fb_info *info, const struct drm_display_mode *mode)
{
	const size_t size = EPAPER_FONT_MAX_HEIGHT * EPAPER_FONT_MAX_WIDTH / 8;
	const struct font_desc *usual = find_font("VGA8x16"), *model = find_font("TER16x32");
	struct console_font font = { .charcount = EPAPER_FONT_GLYPHS };
	unsigned int i;

	if (!usual || epaper_font_is_on_command_line())
		return;

	font.width = epaper_font_width(usual, mode);
	font.height = 2 * font.width;
	if (font.width <= usual->width)
		return;
	if (!model || model->width != font.width)
		model = usual;

	font.data = kcalloc(EPAPER_FONT_GLYPHS, size, GFP_KERNEL);
	if (!font.data)
		return;
	for (i = 0; i < EPAPER_FONT_GLYPHS; i++)
		epaper_font_scale(font.data + i * size, &font, model, i);
	for (i = 0; i < MAX_NR_CONSOLES; i++)
		if (epaper_has_font_on(vc_cons[i].d, usual, info))
			epaper_con_font_set(vc_cons[i].d, &font, EPAPER_FONT_MAX_HEIGHT);
	kfree(font.data);
}
