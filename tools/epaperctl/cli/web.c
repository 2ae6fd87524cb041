// SPDX-License-Identifier: GPL-2.0-only
/* Fetching and browsing are for curl and Chromium. This prints the line that has them do it. */

#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/system.h"
#include "cli/show.h"

#define SCHEME		"([hH][tT][tT][pP][sS]?|ftps?|file)://.*"
/* Only what is unlikely to be a mistyped file's name. */
#define HOST									\
	"(www(\\.[-[:alnum:]]+){2,}|[-.[:alnum:]]+\\.(com|org|net|io|local|lan)|localhost|"	\
	"[0-9]+(\\.[0-9]+){3}|[-.[:alnum:]]+:[0-9]{2,5})(:[0-9]+)?([/?#].*)?|"		\
	"([-[:alnum:]]+\\.)+([a-z]{2}|app|dev|edu|gov|info)/.*"

/*
 * Chromium picks formats by the name, so it cannot be part of a pipe. The time budget lets a
 * dashboard fetch its data; with a page that streams, it never runs out.
 */
#define BROWSER_LINE									\
	"(d=$(mktemp -d) && trap 'rm -r \"$d\"' EXIT && %s"				\
	"timeout --foreground 120 %s --hide-scrollbars --virtual-time-budget=10000 "	\
	"--window-size=%u,%u --screenshot=\"$d/page.png\" %s && %s)"

/* Keeps letters, digits, the @signs and, if @signs is NULL, everything else that is visible. */
static char *percent_encoded(const char *text, const char *signs)
{
	char *encoded = allocate(3 * strlen(text) + 1), *to = encoded;

	for (unsigned char c; (c = *text++);) {
		bool kept = signs ? isalnum(c) || strchr(signs, c) : c != ' ' && !iscntrl(c);

		to += sprintf(to, kept ? "%c" : "%%%02X", c);
	}
	return encoded;
}

/* The command as it was typed, with @source in the place of its operand. */
static char *command_with(const char *source, const struct options *options)
{
	char *line = format("epaperctl"), **operand = NULL;

	for (char **word = options->typed; *word && options->operands[0]; word++)
		if (!strcmp(*word, options->operands[0]))
			operand = word;
	for (char **word = options->typed; *word; word++)
		if (word != operand)
			append(&line, format(" %s", shell_quoted(*word)));
	return format("%s %s", line, source);
}

/* The whole browser tells a page's scripts a wrong size at first, so its headless shell is best. */
static const char *browser(void)
{
	bool whole = access("/usr/bin/chromium-headless-shell", X_OK) &&
		     !access("/usr/bin/chromium", X_OK);
	/* Chromium's sandbox refuses root. After sudo, it is not root who pastes the line. */
	bool root = !geteuid() && !getenv("SUDO_USER");

	return format("%s%s", whole ? "chromium --headless" : "chromium-headless-shell",
		      root ? " --no-sandbox" : "");
}

static char *browser_line(const char *prepare, const char *address, const struct options *options)
{
	struct size size = within_margin(canvas_of(options).size, options->placing.margin);

	if (options->placing.turn <= TURN_270)
		size = size_oriented(size, quarter_turns[options->placing.turn]);
	return format(BROWSER_LINE, prepare, browser(), size.width, size.height, address,
		      command_with("\"$d/page.png\"", options));
}

/* Returns if the @operand, which names no file, is no address either. */
void refuse_address(const char *operand, const struct options *options)
{
	const char *address = percent_encoded(operand, NULL), *path, *fetch;

	if (!matches(address, SCHEME)) {
		if (!matches(address, HOST))
			return;
		address = format("http://%s", address);
	}
	path = format("%.*s", (int)strcspn(address, "?#"), address);
	fetch = format("curl -fsSLg %s | %s", shell_quoted(address), command_with("-", options));
	if (is_named_as_picture(path))
		errx(EXIT_BAD_INPUT, "show takes no address, but curl can fetch the picture:\n  %s",
		     fetch);
	errx(EXIT_BAD_INPUT,
	     "show takes no address, but Chromium can draw the page:\n  %s\nor, for a picture:\n  %s",
	     browser_line("", shell_quoted(address), options), fetch);
}

/* Returns unless the @input is HTML. */
void refuse_html(const struct input *input, const struct options *options)
{
	const char *path = input->path ? realpath(input->path, NULL) : NULL, *prepare, *address;

	if (!input_is_html(input))
		return;
	/* Under another name, Chromium would show the page's source. */
	if (path && matches(path, ".*\\.[xX]?[hH][tT][mM][lL]?")) {
		prepare = "";
		address = format("file://%s", percent_encoded(path, "/-._"));
	} else {
		prepare = format("cat %s>\"$d/page.html\" && ",
				 path ? format("%s ", shell_quoted(path)) : "");
		address = "\"file://$d/page.html\"";
	}
	errx(EXIT_BAD_INPUT, "this looks like HTML, which Chromium can draw%s:\n  %s",
	     path ? "" : "; pipe it into", browser_line(prepare, address, options));
}
