// SPDX-License-Identifier: GPL-2.0-only
#include <stdarg.h>

#include "settings.h"
#include "trace.h"

#define BYTES_PER_LINE	128

static void close_line(struct trace_writer *writer)
{
	if (writer->open_bytes)
		fputc('\n', writer->file);
	writer->open_bytes = 0;
}

void trace_write_line(struct trace_writer *writer, const char *format, ...)
{
	va_list args;

	close_line(writer);
	va_start(args, format);
	vfprintf(writer->file, format, args);
	va_end(args);
	fputc('\n', writer->file);
}

void trace_write_start(struct trace_writer *writer, FILE *file, const struct glass *glass)
{
	*writer = (struct trace_writer) { .file = file };
	trace_write_line(writer, "panel %s %d %d %s", glass->chip, glass->width, glass->height,
			 glass->inks);
	if (glass->name)
		trace_write_line(writer, SETTING_COMMENT GLASS_NAME_KEY "%s", glass->name);
}

static void write_byte(struct trace_writer *writer, u64 us, const struct chip_event *event)
{
	if (writer->open_type != event->type || writer->open_bytes == BYTES_PER_LINE)
		close_line(writer);
	if (!writer->open_bytes++)
		fprintf(writer->file, "%llu %s ", us, event->type == EVENT_DATA ? "data" : "read");
	writer->open_type = event->type;
	fprintf(writer->file, "%02x", event->value);
}

void trace_write_event(struct trace_writer *writer, u64 time, const struct chip_event *event)
{
	u64 us = time / NSEC_PER_USEC;

	switch (event->type) {
	case EVENT_COMMAND:
		trace_write_line(writer, "%llu cmd %02x", us, event->value);
		break;
	case EVENT_DATA:
	case EVENT_READ:
		write_byte(writer, us, event);
		break;
	case EVENT_RESET_LINE:
		trace_write_line(writer, "%llu reset %u", us, event->value);
		break;
	case EVENT_POWER:
		trace_write_line(writer, "%llu power %u", us, event->value);
		break;
	case EVENT_BUSY:
		trace_write_line(writer, "%llu busy %u", us, event->value);
		break;
	default:
		break;
	}
}
