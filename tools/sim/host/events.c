// SPDX-License-Identifier: GPL-2.0-only
#include "events.h"

const char *const waveform_names[] = {
	[WAVEFORM_FULL] = "full",
	[WAVEFORM_FAST] = "fast",
	[WAVEFORM_GREY] = "grey",
	[WAVEFORM_PARTIAL] = "partial",
	[WAVEFORM_INIT] = "init",
	[WAVEFORM_DU] = "du",
	[WAVEFORM_GC16] = "gc16",
	[WAVEFORM_GL16] = "gl16",
	[WAVEFORM_GLR16] = "glr16",
	[WAVEFORM_GLD16] = "gld16",
	[WAVEFORM_A2] = "a2",
	[WAVEFORM_DU4] = "du4",
};

static const char *json_bool(bool value)
{
	return value ? "true" : "false";
}

static void begin(FILE *file, const struct display *display, const char *name)
{
	fprintf(file, "{\"time\": %llu, \"event\": \"%s\"", display->now / NSEC_PER_USEC, name);
}

static void write_text(FILE *file, const char *text)
{
	fputs(", \"text\": \"", file);
	for (; *text; text++) {
		u8 letter = *text;

		if (letter < ' ' || letter == '"' || letter == '\\')
			fprintf(file, "\\u%04x", letter);
		else
			fputc(letter, file);
	}
	fputc('"', file);
}

static void write_registers(FILE *file, const struct chip *chip)
{
	const char *separator = "";

	fputc('{', file);
	for (int opcode = 0; opcode < OPCODES; opcode++) {
		if (!chip->reg_written[opcode])
			continue;
		fprintf(file, "%s\"%02x\": \"", separator, opcode);
		for (int i = 0; i < chip->reg_written[opcode]; i++)
			fprintf(file, "%02x", chip->reg[opcode][i]);
		fputc('"', file);
		separator = ", ";
	}
	fputc('}', file);
}

static void write_all_registers(FILE *file, const struct display *display)
{
	fputs(", \"registers\": ", file);
	write_registers(file, display->chips[0]);
	for (int i = 1; i < display->count; i++) {
		fputs(i == 1 ? ", \"further_registers\": [" : ", ", file);
		write_registers(file, display->chips[i]);
	}
	if (display->count > 1)
		fputc(']', file);
}

static void write_update(FILE *file, const struct update_report *update)
{
	fprintf(file, ", \"x\": %d, \"y\": %d, \"width\": %d, \"height\": %d", update->x,
		update->y, update->width, update->height);
	fprintf(file, ", \"depth\": %d, \"vcom\": %u", update->depth, update->vcom_mv);
}

/* Where chips have reset lines of their own, the glass is out of reset when the last one is. */
static bool ends_reset(const struct display *display, const struct chip_event *event)
{
	for (int i = 0; next_chip(display, event->chips ? ~event->chips : 0, &i); i++)
		if (display->chips[i]->in_reset)
			return false;
	return event->value;
}

static void write_refresh(FILE *file, const struct refresh_report *refresh)
{
	fprintf(file, ", \"kind\": \"%s\", \"windowed\": %s", refresh->full ? "full" : "partial",
		json_bool(refresh->windowed));
	fprintf(file, ", \"waveform\": \"%s\"", waveform_names[refresh->waveform]);
	fprintf(file, ", \"duration\": %llu, \"unscaled_duration\": %llu",
		refresh->duration / NSEC_PER_USEC, refresh->unscaled_duration / NSEC_PER_USEC);
	fprintf(file, ", \"border\": \"%s\", \"temperature\": ", refresh->border);
	if (refresh->temperature == NO_TEMPERATURE)
		fputs("null", file);
	else
		fprintf(file, "%.7g", (double)refresh->temperature / DEGREE);
	if (refresh->update)
		write_update(file, refresh->update);
}

void events_write(FILE *file, const struct display *display, const struct chip_event *event)
{
	switch (event->type) {
	case EVENT_RESET_LINE:
		if (!ends_reset(display, event))
			return;
		begin(file, display, "reset");
		fprintf(file, ", \"low_us\": %llu",
			(display->now - event->chip->reset_since) / NSEC_PER_USEC);
		break;
	case EVENT_POWER:
	case EVENT_HIGH_VOLTAGE:
		begin(file, display, event->type == EVENT_POWER ? "power" : "high-voltage");
		fprintf(file, ", \"on\": %s", json_bool(event->value));
		break;
	case EVENT_SLEEP:
		begin(file, display, "sleep");
		break;
	case EVENT_FAILED_TRANSFER:
		begin(file, display, "failed-transfer");
		break;
	case EVENT_REFRESH:
		begin(file, display, "refresh");
		write_refresh(file, event->refresh);
		write_all_registers(file, display);
		break;
	case EVENT_RULE:
		begin(file, display, "rule");
		write_text(file, event->rule);
		break;
	default:
		return;
	}
	fputs("}\n", file);
}

void events_write_mark(FILE *file, const struct display *display, const char *text)
{
	begin(file, display, "mark");
	write_text(file, text);
	fputs("}\n", file);
}
