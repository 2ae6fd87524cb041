// SPDX-License-Identifier: GPL-2.0-only
/* Text, laid out by Pango. */

#include <err.h>
#include <stdlib.h>

#include <pango/pangofc-fontmap.h>
#include <pango/pangoft2.h>

#include "picture.h"

#define DEFAULT_FONT		"DejaVu Sans"
#define SMALLEST_PIXELS		8
/* Rather than go below this to keep a long word whole, break the word. */
#define WHOLE_WORD_PIXELS	12

/* Grey edges would dither into fringes; glyphs hinted for two levels are crisp. */
static void ask_for_crisp_glyphs(FcPattern *pattern, gpointer unused)
{
	FcPatternDel(pattern, FC_ANTIALIAS);
	FcPatternAddBool(pattern, FC_ANTIALIAS, FcFalse);
	FcPatternDel(pattern, FC_HINT_STYLE);
	FcPatternAddInteger(pattern, FC_HINT_STYLE, FC_HINT_FULL);
}

static PangoContext *shared_context(void)
{
	static PangoContext *context;
	PangoFontMap *fonts;
	FcFontSet *installed;

	if (context)
		return context;

	installed = FcConfigGetFonts(NULL, FcSetSystem);
	if (!installed || !installed->nfont)
		errx(EXIT_FAILURE, "there are no fonts; try: sudo apt install fonts-dejavu-core");

	fonts = pango_ft2_font_map_new();
	pango_fc_font_map_set_default_substitute(PANGO_FC_FONT_MAP(fonts), ask_for_crisp_glyphs,
						 NULL, NULL);
	context = pango_font_map_create_context(fonts);
	return context;
}

static bool fits_at(PangoLayout *layout, PangoFontDescription *font, int pixels, struct box box)
{
	int width, height;

	pango_font_description_set_absolute_size(font, pixels * PANGO_SCALE);
	pango_layout_set_font_description(layout, font);
	pango_layout_get_pixel_size(layout, &width, &height);
	return width <= box.width && height <= box.height;
}

/* Leaves the layout at the largest size that fits, or else at @low. */
static bool enlarge(PangoLayout *layout, PangoFontDescription *font, int low, struct box box)
{
	int high = box.height;

	if (!fits_at(layout, font, low, box))
		return false;
	while (low < high) {
		int middle = (low + high + 1) / 2;

		if (fits_at(layout, font, middle, box))
			low = middle;
		else
			high = middle - 1;
	}
	return fits_at(layout, font, low, box);
}

static bool choose_size(PangoLayout *layout, const struct text_style *style, struct box box)
{
	PangoFontDescription *font = pango_font_description_from_string(style->font ?: "");
	bool fits;

	if (!pango_font_description_get_family(font))
		pango_font_description_set_family(font, DEFAULT_FONT);

	pango_layout_set_wrap(layout, PANGO_WRAP_WORD);
	fits = !style->pixels && enlarge(layout, font, WHOLE_WORD_PIXELS, box);
	if (!fits) {
		pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
		fits = style->pixels ? fits_at(layout, font, style->pixels, box) :
				       enlarge(layout, font, SMALLEST_PIXELS, box);
	}
	pango_font_description_free(font);
	return fits;
}

static void paint(struct picture *picture, struct box box, PangoLayout *layout, bool centred,
		  uint32_t color)
{
	FT_Bitmap bitmap = {
		.rows = picture->height,
		.width = picture->width,
		.pitch = picture->width,
		.buffer = g_malloc0_n(picture->width, picture->height),
		.num_grays = 256,
		.pixel_mode = FT_PIXEL_MODE_GRAY,
	};
	PangoRectangle used;

	if (centred) {
		pango_layout_get_pixel_extents(layout, NULL, &used);
		box.x += (box.width - used.width) / 2 - used.x;
		box.y += (box.height - used.height) / 2;
	}
	pango_ft2_render_layout(&bitmap, layout, box.x, box.y);
	for (size_t i = 0; i < picture->width * picture->height; i++)
		if (bitmap.buffer[i] >= 128)
			picture->pixels[i] = color;
	g_free(bitmap.buffer);
}

struct text_outcome text_draw(struct picture *picture, struct box box, const char *text,
			      const struct text_style *style)
{
	static const PangoAlignment alignments[] = {
		[ALIGN_LEFT] = PANGO_ALIGN_LEFT,
		[ALIGN_CENTRE] = PANGO_ALIGN_CENTER,
		[ALIGN_RIGHT] = PANGO_ALIGN_RIGHT,
	};
	PangoAttrList *attributes = pango_attr_list_new();
	struct text_outcome outcome;
	PangoLayout *layout;
	const char *end;

	if (!g_utf8_validate(text, -1, &end))
		errx(EXIT_BAD_INPUT, "the text is not UTF-8 at byte %td; convert it with iconv",
		     end - text + 1);

	layout = pango_layout_new(shared_context());
	pango_layout_set_text(layout, text, -1);
	/* A hyphen added to a broken word would falsify an address or a password. */
	pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
	pango_layout_set_attributes(layout, attributes);
	pango_attr_list_unref(attributes);
	pango_layout_set_width(layout, box.width * PANGO_SCALE);
	pango_layout_set_alignment(layout, alignments[style->alignment]);

	outcome.cut = !choose_size(layout, style, box);
	outcome.missing_glyphs = pango_layout_get_unknown_glyphs_count(layout);
	paint(picture, box, layout, !style->pixels && !outcome.cut, style->color);
	g_object_unref(layout);
	return outcome;
}
