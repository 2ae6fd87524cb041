// SPDX-License-Identifier: GPL-2.0-only
/* The first page of a PDF, drawn by Poppler at the panel's size. */

#include <err.h>
#include <poppler.h>
#include <string.h>

#include "base/system.h"
#include "vector.h"

#define NOT_EMBEDDED	"non-embedded font using identity encoding: "

static const char *first_error;
static bool painting, characters_are_damaged;

/* Poppler goes on after any error, and only logs it. complaints.c reads what is printed. */
static void on_log(const char *domain, GLogLevelFlags level, const char *message, void *context)
{
	const char *text = strstr(message, ": ");
	int number;

	text = text ? text + 2 : message;
	characters_are_damaged |= !!strstr(text, "ToUnicode");
	if (g_str_has_prefix(text, NOT_EMBEDDED) && !characters_are_damaged &&
	    pdf_font_has_characters(text + strlen(NOT_EMBEDDED)))
		return;
	fprintf(stderr, "Poppler: %s\n", text);
	/* What is missed earlier belongs to the document or to other pages. */
	if (painting && sscanf(text, "xref num %d", &number) == 1)
		pdf_check_missing_object(number);
	first_error = first_error ?: g_strdup(text);
}

static void paint(const struct decoding *job, cairo_t *cairo)
{
	painting = true;
	poppler_page_render(job->decoder, cairo);
}

static struct picture draw_pdf(struct decoding *job, struct size scaled, struct box window)
{
	struct picture picture = drawing_paint(job, scaled, window, paint);
	uint32_t color;

	/* An error that is harmless in most files is not if the page stays empty. */
	if (first_error && picture_colors(&picture, &color, 1) == 1 && color == WHITE)
		decoding_fail(job, first_error);
	return picture;
}

void open_pdf(struct decoding *job)
{
	GInputStream *stream = pdf_checked_stream(job, drawing_bytes(job));
	PopplerDocument *document;
	GError *error = NULL;
	double width, height;

	g_log_set_handler("Poppler", G_LOG_LEVEL_INFO, on_log, NULL);
	document = poppler_document_new_from_stream(stream, job->input->size, NULL, NULL, &error);
	if (g_error_matches(error, POPPLER_ERROR, POPPLER_ERROR_ENCRYPTED))
		errx(EXIT_BAD_INPUT, "%s: this PDF needs a password", job->input->name);
	if (!document)
		decoding_fail(job, error->message);
	job->decoder = poppler_document_get_page(document, 0);
	if (!job->decoder)
		decoding_fail(job, "it has no first page");

	poppler_page_get_size(job->decoder, &width, &height);
	decoding_set_drawing(job, width, height);
	job->draw = draw_pdf;
}
