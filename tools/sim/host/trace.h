/* SPDX-License-Identifier: GPL-2.0-only */
/* Bus traces, as text. Documentation/development/models.md has the format. */
#ifndef SIM_TRACE_H
#define SIM_TRACE_H

#include "../models/display.h"

enum step_type {
	TRACE_COMMAND,
	TRACE_DATA,
	TRACE_READ,
	TRACE_RESET,
	TRACE_POWER,
	TRACE_BUSY,
	TRACE_WAIT,
	TRACE_MARK,
	TRACE_EXPECT,
	TRACE_SELECT,
	TRACE_CLOCK,
	TRACE_UPDATE_END,
	TRACE_SETTING,
};

struct step {
	enum step_type type;
	unsigned int line;
	u64 time;
	bool level;
	/* The chips that a level is for, or the argument if that is a number. */
	unsigned int number;
	/* The argument: text, or @length bytes. */
	char *text;
	size_t length;
};

struct trace {
	struct glass glass;
	/* How its pictures differ from what the chips drive. */
	struct flip flip;
	char *chip_name;
	struct step *steps;
	size_t count;
	bool has_busy_lines;
};

/* Returns false after naming the file and line on stderr. Free the trace either way. */
bool trace_read(struct trace *trace, const char *path);
/* Returns what is wrong with the name, or NULL. */
const char *trace_name_glass(struct trace *trace, const char *name);
void trace_free(struct trace *trace);

struct trace_writer {
	FILE *file;
	/* Bytes on the line that is still open, and whether they are data or a read. */
	unsigned int open_bytes;
	enum chip_event_type open_type;
};

void trace_write_start(struct trace_writer *writer, FILE *file, const struct glass *glass);
void trace_write_event(struct trace_writer *writer, u64 time, const struct chip_event *event);
__printf(2, 3) void trace_write_line(struct trace_writer *writer, const char *format, ...);

#endif
