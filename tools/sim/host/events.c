// SPDX-License-Identifier: GPL-2.0-only
#include "events.h"

const char *const waveform_names[] = {
	[WAVEFORM_FULL] = "full",
	[WAVEFORM_FAST] = "fast",
	[WAVEFORM_GREY] = "grey",
	[WAVEFORM_PARTIAL] = "partial",
};

static const char *json_bool(bool value)
{
	return value ? "true" : "false";
}

static void begin(FILE *file, const struct chip *chip, const char *name)
{
	fprintf(file, "{\"time\": %llu, \"event\": \"%s\"", chip->now / NSEC_PER_USEC, name);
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

	fputs(", \"registers\": {", file);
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
}

void events_write(FILE *file, const struct chip *chip, const struct chip_event *event)
{
	switch (event->type) {
	case EVENT_RESET_LINE:
		if (!event->value)
			return;
		begin(file, chip, "reset");
		fprintf(file, ", \"low_us\": %llu",
			(chip->now - chip->reset_since) / NSEC_PER_USEC);
		break;
	case EVENT_POWER:
	case EVENT_HIGH_VOLTAGE:
		begin(file, chip, event->type == EVENT_POWER ? "power" : "high-voltage");
		fprintf(file, ", \"on\": %s", json_bool(event->value));
		break;
	case EVENT_SLEEP:
		begin(file, chip, "sleep");
		break;
	case EVENT_FAILED_TRANSFER:
		begin(file, chip, "failed-transfer");
		break;
	case EVENT_REFRESH:
		begin(file, chip, "refresh");
		write_refresh(file, event->refresh);
		write_registers(file, chip);
		break;
	case EVENT_RULE:
		begin(file, chip, "rule");
		write_text(file, event->rule);
		break;
	default:
		return;
	}
	fputs("}\n", file);
}

void events_write_mark(FILE *file, const struct chip *chip, const char *text)
{
	begin(file, chip, "mark");
	write_text(file, text);
	fputs("}\n", file);
}
