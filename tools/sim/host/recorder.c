// SPDX-License-Identifier: GPL-2.0-only
#include <err.h>
#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "events.h"
#include "picture.h"
#include "recorder.h"
#include "settings.h"
#include "text.h"

#define FIRST_PICTURE	"glass-before"
#define LAST_PICTURE	"glass"

static bool writing(const struct recorder *recorder)
{
	return recorder->directory;
}

static void print_rule(struct recorder *recorder, const char *text)
{
	if (recorder->printed == MAX_PRINTED_RULES)
		return;
	for (unsigned int i = 0; i < recorder->printed; i++)
		if (!strcmp(recorder->printed_rules[i], text))
			return;

	fprintf(stderr, "%s: broken rule at %llu us: %s\n", recorder->label,
		recorder->display->now / NSEC_PER_USEC, text);
	recorder->printed_rules[recorder->printed++] = must_have(strdup(text));
	if (recorder->printed == MAX_PRINTED_RULES)
		fprintf(stderr, "%s: further broken rules are not printed\n", recorder->label);
}

static void forget_last_rule(struct recorder *recorder)
{
	free(recorder->last_rule);
	recorder->last_rule = NULL;
}

/* Returns false for a mere repeat. */
static bool note_rule(struct recorder *recorder, const char *text)
{
	if (recorder->last_rule && !strcmp(recorder->last_rule, text))
		return false;
	forget_last_rule(recorder);
	recorder->last_rule = must_have(strdup(text));
	recorder->broken_rules++;
	print_rule(recorder, text);
	return true;
}

static void print_registers(const struct recorder *recorder, const struct chip *chip)
{
	printf("refresh %u", recorder->refreshes);
	if (chip->index)
		printf(" chip %d", chip->index);
	putchar(':');
	for (int opcode = 0; opcode < OPCODES; opcode++) {
		if (chip->reg_written[opcode])
			printf(" %02x=", opcode);
		for (int i = 0; i < chip->reg_written[opcode]; i++)
			printf("%02x", chip->reg[opcode][i]);
	}
	putchar('\n');
}

static void observe(void *context, const struct chip_event *event)
{
	struct recorder *recorder = context;

	if (recorder->ended)
		return;
	if (event->type == EVENT_COMMAND || event->type == EVENT_REFRESH)
		forget_last_rule(recorder);
	if (event->type == EVENT_RULE && !note_rule(recorder, event->rule))
		return;
	if (event->type == EVENT_REFRESH) {
		recorder->refreshes++;
		for (int i = 0; recorder->print_registers && i < recorder->display->count; i++)
			print_registers(recorder, recorder->display->chips[i]);
		if (recorder->print_waveforms)
			printf("refresh %u: %s %s\n", recorder->refreshes,
			       event->refresh->stored ? "stored" : "host",
			       waveform_names[event->refresh->waveform]);
	}

	if (writing(recorder)) {
		trace_write_event(&recorder->trace, recorder->display->now, event);
		events_write(recorder->events, recorder->display, event);
	}
}

void recorder_attach(struct recorder *recorder, struct display *display, const char *label)
{
	*recorder = (struct recorder) { .display = display, .label = label };
	display->observer = observe;
	display->context = recorder;
}

static FILE *create(const struct recorder *recorder, const char *name, const char *extension)
{
	char *path = format_text("%s/%s%s.%s", recorder->directory, name, recorder->suffix,
				 extension);
	FILE *file = fopen(path, "w");

	if (!file)
		err(EXIT_TROUBLE, "%s", path);
	free(path);
	return file;
}

void recorder_open(struct recorder *recorder, const char *directory, int index)
{
	if (mkdir(directory, 0777) && errno != EEXIST)
		err(EXIT_TROUBLE, "%s", directory);
	recorder->directory = directory;
	if (index)
		snprintf(recorder->suffix, sizeof(recorder->suffix), "-%d", index);

	recorder->events = create(recorder, "events", "jsonl");
	setlinebuf(recorder->events);
	trace_write_start(&recorder->trace, create(recorder, "bus", "trace"),
			  &recorder->display->glass);
}

void recorder_mark(struct recorder *recorder, const char *text)
{
	if (!writing(recorder))
		return;
	trace_write_line(&recorder->trace, "%llu mark %s", recorder->display->now / NSEC_PER_USEC,
			 text);
	events_write_mark(recorder->events, recorder->display, text);
}

void recorder_setting(struct recorder *recorder, const char *key, const char *value)
{
	if (writing(recorder))
		trace_write_line(&recorder->trace, SETTING_COMMENT "%s=%s", key, value);
}

static bool save(struct recorder *recorder, const char *name)
{
	char *path = format_text("%s/%s%s.png", recorder->directory, name, recorder->suffix);
	u8 *inks = display_picture(recorder->display);
	bool saved = picture_save(path, &recorder->display->glass, inks);

	free(inks);
	free(path);
	recorder->failed |= !saved;
	return saved;
}

/* Keeps a picture that was put on the glass next to the trace, for its replay. */
void recorder_first_picture(struct recorder *recorder)
{
	if (writing(recorder) && save(recorder, FIRST_PICTURE))
		trace_write_line(&recorder->trace, SETTING_COMMENT "glass=" FIRST_PICTURE "%s.png",
				 recorder->suffix);
}

bool recorder_name_is_free(const char *name)
{
	return strcmp(name, FIRST_PICTURE) && strcmp(name, LAST_PICTURE);
}

bool recorder_snapshot(struct recorder *recorder, const char *name)
{
	if (!writing(recorder))
		return true;
	if (!save(recorder, name))
		return false;
	trace_write_line(&recorder->trace, "%llu expect %s%s.png",
			 recorder->display->now / NSEC_PER_USEC, name, recorder->suffix);
	return true;
}

static void close_file(struct recorder *recorder, FILE *file)
{
	bool lost = ferror(file);

	if (fclose(file) || lost) {
		warnx("%s: cannot write the output files", recorder->directory);
		recorder->failed = true;
	}
}

void recorder_close_files(struct recorder *recorder)
{
	if (!writing(recorder))
		return;
	recorder_snapshot(recorder, LAST_PICTURE);
	close_file(recorder, recorder->trace.file);
	close_file(recorder, recorder->events);
	recorder->directory = NULL;
}

void recorder_end(struct recorder *recorder)
{
	if (recorder->ended)
		return;
	display_end_run(recorder->display);
	recorder_close_files(recorder);
	recorder->ended = true;

	forget_last_rule(recorder);
	while (recorder->printed)
		free(recorder->printed_rules[--recorder->printed]);
}
