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
#include "kms/console.h"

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

/* fbcon does not export its options, so look for its font: in the boot arguments. */
static bool epaper_font_is_on_command_line(void)
{
	const char *line;

	return !of_property_read_string(of_chosen, "bootargs", &line) && strstr(line, "font:");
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

/* Only fbcon's usual font is replaced, and a failure keeps it. */
static void epaper_font_enlarge(struct epaper_font *font, struct vc_data *vc)
{
	const size_t size = EPAPER_FONT_MAX_HEIGHT * EPAPER_FONT_MAX_WIDTH / 8;
	const struct font_desc *usual = find_font("VGA8x16"), *model = find_font("TER16x32");
	struct console_font large = { .charcount = EPAPER_FONT_GLYPHS };
	unsigned int i;

	if (!usual || (const void *)vc->vc_font.data != usual->data ||
	    epaper_font_is_on_command_line())
		return;

	large.width = epaper_font_width(usual, font->mode);
	large.height = 2 * large.width;
	if (large.width <= usual->width)
		return;
	if (!model || model->width != large.width)
		model = usual;

	large.data = kcalloc(EPAPER_FONT_GLYPHS, size, GFP_KERNEL);
	if (!large.data)
		return;
	for (i = 0; i < EPAPER_FONT_GLYPHS; i++)
		epaper_font_scale(large.data + i * size, &large, model, i);
	if (!epaper_con_font_set(vc, &large, EPAPER_FONT_MAX_HEIGHT))
		font->data = vc->vc_font.data;
	kfree(large.data);
}

static void epaper_font_work(struct work_struct *work)
{
	struct epaper_font *font = container_of(work, struct epaper_font, work);
	unsigned int i;

	console_lock();
	for (i = 0; i < MAX_NR_CONSOLES; i++) {
		struct vc_data *vc = vc_cons[i].d;

		if (!vc || vc->vc_mode != KD_TEXT || !vc->vc_sw->con_font_default ||
		    !test_and_clear_bit(i, font->unchecked))
			continue;
		if (test_bit(i, font->shown))
			epaper_font_enlarge(font, vc);
		else if (font->data && font->data == vc->vc_font.data)
			vc->vc_sw->con_font_default(vc, &(struct console_font){}, NULL);
	}
	console_unlock();
}

static void epaper_font_check(struct epaper_font *font, unsigned int console)
{
	set_bit(console, font->unchecked);
	schedule_work(&font->work);
}

/* fbcon does not say which consoles are on the panel, but it draws only the foreground one. */
void epaper_font_note_drawing(struct epaper_font *font)
{
	unsigned int console = fg_console;

	if (!test_and_set_bit(console, font->shown))
		epaper_font_check(font, console);
}

/* A new console inherits the foreground one's font, even if it is on another display. */
static int epaper_font_notify(struct notifier_block *notifier, unsigned long event, void *data)
{
	struct epaper_font *font = container_of(notifier, struct epaper_font, notifier);
	const struct vt_notifier_param *param = data;

	if (event == VT_ALLOCATE) {
		clear_bit(param->vc->vc_num, font->shown);
		epaper_font_check(font, param->vc->vc_num);
	}
	return NOTIFY_DONE;
}

void epaper_font_start(struct epaper_font *font, const struct drm_display_mode *mode)
{
	font->mode = mode;
	INIT_WORK(&font->work, epaper_font_work);
	font->notifier.notifier_call = epaper_font_notify;
	register_vt_notifier(&font->notifier);
}

void epaper_font_flush(struct epaper_font *font)
{
	flush_work(&font->work);
}

/* The caller must have stopped calling epaper_font_note_drawing(). */
void epaper_font_stop(struct epaper_font *font)
{
	unregister_vt_notifier(&font->notifier);
	epaper_font_flush(font);
}
