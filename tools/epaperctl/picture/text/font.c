// SPDX-License-Identifier: GPL-2.0-only
/* The font that the user names: a family with its style, or a file. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <pango/pangocairo.h>
#include <pango/pangofc-fontmap.h>

#include "base/system.h"
#include "font.h"
#include "picture/picture.h"

#define DEFAULT_FONT	"DejaVu Sans"

static bool is_file(const char *font)
{
	return font && g_regex_match_simple("/|\\.([to]t[fc]|woff2?|pcf(\\.gz)?|bdf|pf[ab]|otb)$",
					    font, G_REGEX_CASELESS, 0);
}

/* Another font of the same family may be installed. */
static void prefer_file(FcPattern *pattern, gpointer path)
{
	FcPatternAddString(pattern, FC_FILE, path);
}

static FcPattern *add_file(const char *path)
{
	FcFontSet *added;

	if (access(path, R_OK))
		err(EXIT_BAD_INPUT, "%s", path);
	FcConfigAppFontAddFile(NULL, (const FcChar8 *)path);
	added = FcConfigGetFonts(NULL, FcSetApplication);
	if (!added || !added->nfont)
		errx(EXIT_BAD_INPUT, "%s: this is no font, or a damaged one", path);
	return added->fonts[0];
}

PangoFontMap *font_map_with(const char *font)
{
	FcFontSet *installed = FcConfigGetFonts(NULL, FcSetSystem);
	PangoFontMap *fonts;

	if (!is_file(font) && (!installed || !installed->nfont))
		errx(EXIT_FAILURE, "there are no fonts; try: sudo apt install fonts-dejavu-core");

	fonts = pango_cairo_font_map_new();
	if (is_file(font))
		pango_fc_font_map_set_default_substitute(PANGO_FC_FONT_MAP(fonts), prefer_file,
							 g_strdup(font), g_free);
	return fonts;
}

static bool is_installed(const char *family)
{
	FcPattern *wanted = FcPatternBuild(NULL, FC_FAMILY, FcTypeString, family, NULL);
	FcFontSet *found = FcFontList(NULL, wanted, NULL);

	return found && found->nfont;
}

static bool is_generic(const char *family)
{
	return g_regex_match_simple("^(sans(.serif)?|serif|mono(space)?|system-ui|emoji)$", family,
				    G_REGEX_CASELESS, 0);
}

static void warn_unless_installed(const char *families)
{
	for (char **family = g_strsplit(families, ",", -1); *family; family++)
		if (is_generic(g_strstrip(*family)) || is_installed(*family))
			return;
	warnx("the font '%s' is not installed, so another is used; `fc-list : family` lists them",
	      families);
}

PangoFontDescription *font_describe(const char *font)
{
	PangoFontDescription *description;

	if (is_file(font))
		return pango_fc_font_description_from_pattern(add_file(font), FALSE);

	/* Pango would take the end of "Times New Roman" for a style. */
	if (font && is_installed(font))
		font = g_strconcat(font, ",", NULL);
	description = pango_font_description_from_string(font ?: "");
	if (pango_font_description_get_family(description))
		warn_unless_installed(pango_font_description_get_family(description));
	else
		pango_font_description_set_family(description, DEFAULT_FONT);
	return description;
}
