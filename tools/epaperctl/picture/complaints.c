// SPDX-License-Identifier: GPL-2.0-only
/*
 * Poppler and librsvg leave out what they cannot draw, and report success. They do print a line,
 * as they do for much that is harmless. These are the lines which mean that something is lost.
 */

#include <fnmatch.h>
#include <string.h>

#include "lib/text.h"
#include "picture/confine.h"

#define LONGEST_LINE	500

/* The first match decides. Without a cause, the line is the cause. */
static const struct {
	const char *pattern, *cause;
} losses[] = {
	{ "Poppler: No font in *",
	  "a font is damaged or missing; Chinese, Japanese and Korean may need poppler-data" },
	{ "Poppler: non-embedded font using identity encoding*",
	  "its text needs a font that is not embedded; export it with its fonts" },
	{ "Poppler: Couldn't find a font*" },
	{ "Poppler: could not create * face*" },
	{ "Poppler: failed to load truetype font*" },
	{ "Poppler: Weird page contents" },
	/* Only with a byte that is not text: a misspelt operator is common, and often idle. */
	{ "Poppler: Unknown operator '*<[0-9a-f]?>*" },
	{ "Poppler: Too few * args*" },
	{ "Poppler: Unknown filter*" },
	{ "Poppler: Unknown pattern*" },
	{ "Poppler: XObject *" },
	{ "Poppler: Bad color space*" },
	{ "Poppler: Bad image *" },
	{ "Poppler: Bad FCHECK*" },
	{ "Poppler: Unknown compression method*" },
	{ "Poppler: Unexpected end of file in flate*" },
	{ "Poppler: Bad LZW stream*" },
	{ "Poppler: Illegal * ASCIIHex stream" },
	{ "Poppler: Bad * code ?* in CCITTFax stream" },
	{ "Poppler: *JBIG2*" },
	{ "Poppler: Did no succeed opening JPX Stream." },
	{ "Poppler: Unable to decode image" },
	{ "Poppler: Could not find start of jpeg data" },
	/* From libjpeg. A few bytes too many are a writer's habit. */
	{ "Corrupt JPEG data: [!0-9]*" },
	{ "Corrupt JPEG data: [0-9][0-9][0-9]*" },
	{ "could not load image \"data:*", "a picture in it is damaged" },
	{ "(not rendering element * because it is in error)" },
	{ "(ignoring filter primitive * because it is in error)" },
};

/* Exits if the @line that a library printed says that the picture would be wrong. */
void judge_complaint(const struct decoding *job, char *line)
{
	char *cause = (char *)after(line, "could not load image \"" UNDRAWABLE);

	if (cause)
		decoding_fail(job, strsep(&cause, "\""));
	/* librsvg says this of each of Inkscape's own properties. */
	if (after(line, "Invalid declaration"))
		return;
	line[strnlen(line, LONGEST_LINE)] = '\0';
	line[strcspn(line, "\n")] = '\0';
	/* Neither GLib nor Rust survives a thread that has no room for its stack. */
	if (strstr(line, "creating thread") || strstr(line, "ThreadPoolBuildError"))
		decoding_out_of_memory(job);
	for (size_t i = 0; i < ARRAY_SIZE(losses); i++)
		if (!fnmatch(losses[i].pattern, line, 0))
			decoding_fail(job, losses[i].cause ?: after(line, "Poppler: ") ?: line);
}
