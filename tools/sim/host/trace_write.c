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
	static const char digits[] = "0123456789abcdef";

	if (writer->open_type != event->type || writer->open_bytes == BYTES_PER_LINE)
		close_line(writer);
	if (!writer->open_bytes++)
		fprintf(writer->file, "%llu %s ", us, event->type == EVENT_DATA ? "data" : "read");
	writer->open_type = event->type;
	putc_unlocked(digits[event->value >> 4], writer->file);
	putc_unlocked(digits[event->value & 0xf], writer->file);
}

static void write_level(struct trace_writer *writer, u64 us, const char *name,
			const struct chip_event *event)
{
	if (event->chips)
		trace_write_line(writer, "%llu %s %u %u", us, name, event->value, event->chips);
	else
		trace_write_line(writer, "%llu %s %u", us, name, event->value);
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
		write_level(writer, us, "reset", event);
		break;
	case EVENT_POWER:
		write_level(writer, us, "power", event);
		break;
	case EVENT_BUSY:
		write_level(writer, us, "busy", event);
		break;
	case EVENT_SELECT:
		trace_write_line(writer, "%llu select %u", us, event->value);
		break;
	case EVENT_UPDATE_END:
		trace_write_line(writer, "%llu ended %u", us, event->value);
		break;
	default:
		break;
	}
}
