// SPDX-License-Identifier: GPL-2.0-only
/* Starts libvips, and turns its errors and those of its libraries into ours. */

#include <err.h>
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "base/system.h"
#include "imaging.h"

/* libwebp's own pixels, its output, and the frame that libvips makes of that. */
#define WEBP_PIXEL_SIZE	12

enum cause { NO_MEMORY, PERHAPS_NO_MEMORY, TRUNCATED, DAMAGED };

/* These libraries report errors only as text. The first match decides. */
static const struct {
	const char *text;
	enum cause cause;
	bool even_as_warning;
} messages[] = {
	{ "out of memory", NO_MEMORY, false },
	{ "insufficient memory", NO_MEMORY, false },
	{ "allocate", NO_MEMORY, false },
	{ "allocation", NO_MEMORY, false },
	{ "creating thread", NO_MEMORY, false },
	{ "no space for", NO_MEMORY, false },
	{ "unable to read pixels", PERHAPS_NO_MEMORY, false },
	/* libjpeg only warns of these, and paints grey. Cameras cause harmless warnings too. */
	{ "premature end of data segment", DAMAGED, true },
	{ "bad Huffman code", DAMAGED, true },
	{ "instead of RST", DAMAGED, true },
	{ "inconsistent progression", DAMAGED, true },
	/* libvips calls every failure in a TIFF a read error, but libtiff says where. */
	{ "read error at", TRUNCATED, false },
	{ "read error on", TRUNCATED, false },
	{ "JPEGLib:", DAMAGED, false },
	{ "premature end of", TRUNCATED, false },
	{ "unexpected end of", TRUNCATED, false },
	{ "bad seek", TRUNCATED, false },
	{ "IO error during reading of \"ColorMap", TRUNCATED, true },
	{ "can not read TIFF directory", TRUNCATED, false },
};

static const struct decoding *current_job;
static GString *warnings;
static GMutex warnings_lock;

static char *line_at(const char *text, const char *place)
{
	while (place > text && place[-1] != '\n')
		place--;
	return g_strndup(place, strcspn(place, "\n"));
}

/* "VipsJpeg: Corrupt data" tells a user no more than "Corrupt data". */
static const char *without_origin(const char *line)
{
	size_t word = strcspn(line, " ");

	return word && line[word] && line[word - 1] == ':' ? line + word + 1 : line;
}

static void fail_if_known(const char *text, bool has_failed)
{
	const struct decoding *job = current_job;

	for (size_t i = 0; i < G_N_ELEMENTS(messages); i++) {
		const char *place = strcasestr(text, messages[i].text);

		if (!place || !(has_failed || messages[i].even_as_warning))
			continue;
		switch (messages[i].cause) {
		case NO_MEMORY:
			decoding_out_of_memory(job);
		case PERHAPS_NO_MEMORY:
			decoding_need_memory(job, WEBP_PIXEL_SIZE * job->size.width *
						  job->size.height);
			break;
		case TRUNCATED:
			decoding_truncated(job);
		case DAMAGED:
			decoding_fail(job, without_origin(line_at(text, place)));
		}
	}
}

/* Exits with the cause if @failed, which is what a libvips function returned. */
void library_check(int failed)
{
	const char *errors;

	if (!failed)
		return;
	if (errno == ENOMEM)
		decoding_out_of_memory(current_job);
	errors = vips_error_buffer();
	fail_if_known(errors, true);
	fail_if_known(warnings->str, true);
	errors = *errors ? errors : warnings->str;
	decoding_fail(current_job, *errors ? without_origin(line_at(errors, errors)) : "bad data");
}

void library_check_warnings(void)
{
	fail_if_known(vips_error_buffer(), false);
	fail_if_known(warnings->str, false);
}

static void on_log(const char *domain, GLogLevelFlags level, const char *message, void *context)
{
	/* GLib would abort next. */
	if (level & G_LOG_LEVEL_ERROR) {
		fail_if_known(message, true);
		errx(EXIT_FAILURE, "%s: %s", current_job->input->name, message);
	}
	if (level & (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING)) {
		g_mutex_lock(&warnings_lock);
		g_string_append_printf(warnings, "%s\n", message);
		g_mutex_unlock(&warnings_lock);
	}
}

void library_start(const struct decoding *job)
{
	current_job = job;
	warnings = warnings ?: g_string_new("");
	g_log_set_default_handler(on_log, NULL);
	/* libvips loads every module that it finds in its home, which doubles the start. */
	setenv("VIPSHOME", "/nonexistent", true);
	/* It makes a file of its own, and `ulimit -f` would end the command for that. */
	signal(SIGXFSZ, SIG_IGN);

	if (VIPS_INIT("epaperctl"))
		errx(EXIT_FAILURE, "cannot start libvips: %s", vips_error_buffer());
	vips_concurrency_set(1);
	vips_cache_set_max(0);
}
