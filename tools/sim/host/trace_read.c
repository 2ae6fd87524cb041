// SPDX-License-Identifier: GPL-2.0-only
/* The parsers here return what is wrong with a line, or NULL. */
#include <ctype.h>
#include <err.h>
#include <string.h>
#include <zlib.h>

#include "settings.h"
#include "text.h"
#include "trace.h"

/* Thirty years, which leaves room for waits in a count of nanoseconds. */
#define LATEST_US	1000000000000000ULL
#define STEPS_AT_ONCE	4096

static const char *const step_names[] = {
	[TRACE_COMMAND] = "cmd",
	[TRACE_DATA] = "data",
	[TRACE_READ] = "read",
	[TRACE_RESET] = "reset",
	[TRACE_POWER] = "power",
	[TRACE_BUSY] = "busy",
	[TRACE_WAIT] = "wait",
	[TRACE_MARK] = "mark",
	[TRACE_EXPECT] = "expect",
	[TRACE_SELECT] = "select",
	[TRACE_CLOCK] = "clock",
	[TRACE_UPDATE_END] = "ended",
};

static const char *parse_panel(struct trace *trace, char *rest)
{
	const char *chip, *inks;
	u64 width, height;

	if (strcmp(take_word(&rest), "panel"))
		return "the first line must be: panel CHIP WIDTH HEIGHT INKS";
	chip = take_word(&rest);
	if (!parse_whole(take_word(&rest), GLASS_MAX_SIDE, &width) || !width ||
	    !parse_whole(take_word(&rest), GLASS_MAX_SIDE, &height) || !height)
		return "bad width or height";

	inks = take_word(&rest);
	trace->chip_name = must_have(strdup(chip));
	if (*rest || !glass_describe(&trace->glass, trace->chip_name, width, height, inks))
		return "the inks must be kw, kwr, kwy, kwyr, kwgbryo, kwyrbg or grey16";
	trace->flip = trace->glass.flip;
	return display_has_model(&trace->glass) ? NULL : "no model of this controller";
}

/* Panels that look alike in the first line may differ in wiring and stored waveforms. */
const char *trace_name_glass(struct trace *trace, const char *name)
{
	struct glass glass;

	if (!glass_by_name(&glass, name))
		return "unknown panel";
	if (!trace->chip_name || !glass_is_like(&glass, &trace->glass))
		return "the panel's name must follow a panel line that fits it";
	trace->glass = glass;
	return NULL;
}

static int nibble(char digit)
{
	return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

/* Turns the step's text into bytes, in place. */
static const char *parse_bytes(struct step *step)
{
	for (const char *hex = step->text; *hex; hex += 2 + strspn(hex + 2, BLANKS)) {
		if (!isxdigit((u8)hex[0]) || !isxdigit((u8)hex[1]))
			return "bytes must be pairs of hex digits";
		step->text[step->length++] = nibble(hex[0]) << 4 | nibble(hex[1]);
	}
	return step->length ? NULL : "no bytes";
}

static const char *parse_number(struct step *step, const char *text, u64 max)
{
	u64 number;

	if (!parse_whole(text, max, &number))
		return "bad number";
	step->number = number;
	return NULL;
}

static const char *parse_level(struct step *step)
{
	char *chips = step->text;

	step->number = BIT(MAX_CHIPS) - 1;
	if (!parse_flag(take_word(&chips), &step->level))
		return "the level must be 0 or 1";
	return *chips ? parse_number(step, chips, step->number) : NULL;
}

static const char *check_command(const struct step *step)
{
	return step->length == 1 ? NULL : "a command is one byte";
}

static const char *parse_argument(struct step *step)
{
	switch (step->type) {
	case TRACE_COMMAND:
		return parse_bytes(step) ?: check_command(step);
	case TRACE_DATA:
	case TRACE_READ:
		return parse_bytes(step);
	case TRACE_RESET:
	case TRACE_POWER:
	case TRACE_BUSY:
		return parse_level(step);
	case TRACE_SELECT:
		return parse_number(step, step->text, BIT(MAX_CHIPS) - 1);
	case TRACE_CLOCK:
	case TRACE_UPDATE_END:
		return parse_number(step, step->text, UINT_MAX);
	case TRACE_WAIT:
		return *step->text ? "wait takes no argument" : NULL;
	case TRACE_EXPECT:
		return *step->text ? NULL : "expect needs a file name";
	default:
		return NULL;
	}
}

static u64 latest_time(const struct trace *trace)
{
	return trace->count ? trace->steps[trace->count - 1].time : 0;
}

static struct step *add_step(struct trace *trace, enum step_type type, unsigned int line,
			     u64 time, const char *text)
{
	if (trace->count % STEPS_AT_ONCE == 0)
		trace->steps = must_have(reallocarray(trace->steps, trace->count + STEPS_AT_ONCE,
						      sizeof(*trace->steps)));
	trace->steps[trace->count] = (struct step) {
		.type = type, .line = line, .time = time, .text = must_have(strdup(text)),
	};
	trace->has_busy_lines |= type == TRACE_BUSY;
	return &trace->steps[trace->count++];
}

static const char *parse_event(struct trace *trace, unsigned int line, char *rest)
{
	const char *name;
	u64 time;

	if (!parse_whole(take_word(&rest), LATEST_US, &time))
		return "the time must be whole microseconds";
	time *= NSEC_PER_USEC;
	if (time < latest_time(trace))
		return "the time goes backwards";

	name = take_word(&rest);
	for (size_t type = 0; type < ARRAY_SIZE(step_names); type++)
		if (!strcmp(name, step_names[type]))
			return parse_argument(add_step(trace, type, line, time, rest));
	return "unknown event";
}

/* Any other comment that starts with the same word is only a comment. */
static bool is_setting(const char *text)
{
	size_t prefix = strlen(SETTING_COMMENT);

	return !strncmp(text, SETTING_COMMENT, prefix) &&
	       text[prefix + strcspn(text + prefix, "=" BLANKS)] == '=';
}

static const char *parse_line(struct trace *trace, unsigned int line, char *text)
{
	const char *naming = SETTING_COMMENT GLASS_NAME_KEY;

	trim_end(text);
	if (!strncmp(text, naming, strlen(naming))) {
		const char *fault = trace_name_glass(trace, text + strlen(naming));

		trace->flip = trace->glass.flip;
		return fault;
	}
	if (is_setting(text)) {
		add_step(trace, TRACE_SETTING, line, latest_time(trace),
			 text + strlen(SETTING_COMMENT));
		return NULL;
	}

	*strchrnul(text, '#') = '\0';
	trim_end(text);
	if (!*text)
		return NULL;
	return trace->chip_name ? parse_event(trace, line, text) : parse_panel(trace, text);
}

/* A file that ends early gives no error from gzread(), only a note of one. */
static ssize_t read_unpacked(void *file, char *buffer, size_t size)
{
	int got = gzread(file, buffer, size);
	int error;

	gzerror(file, &error);
	return got <= 0 && error != Z_OK ? -1 : got;
}

static int close_unpacked(void *file)
{
	return gzclose(file) == Z_OK ? 0 : EOF;
}

/* The file may be plain or gzipped. */
static FILE *open_unpacked(const char *path)
{
	cookie_io_functions_t functions = { .read = read_unpacked, .close = close_unpacked };
	gzFile file = gzopen(path, "rb");

	return file ? must_have(fopencookie(file, "r", functions)) : NULL;
}

bool trace_read(struct trace *trace, const char *path)
{
	FILE *file = open_unpacked(path);
	const char *fault = NULL;
	unsigned int line = 0;
	char *text = NULL;
	size_t size = 0;

	*trace = (struct trace) { };
	if (!file) {
		warn("%s", path);
		return false;
	}

	while (!fault && getline(&text, &size, file) >= 0)
		fault = parse_line(trace, ++line, text);
	if (!fault && ferror(file))
		fault = "cannot be read";
	if (!fault && !trace->chip_name)
		fault = "no panel line";
	if (fault)
		fprintf(stderr, "%s:%u: %s\n", path, MAX(line, 1), fault);

	free(text);
	fclose(file);
	return !fault;
}

void trace_free(struct trace *trace)
{
	for (size_t i = 0; i < trace->count; i++)
		free(trace->steps[i].text);
	free(trace->steps);
	free(trace->chip_name);
}
