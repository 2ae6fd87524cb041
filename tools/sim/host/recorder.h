/* SPDX-License-Identifier: GPL-2.0-only */
/* Watches one panel: reports its broken rules and writes its output files. */
#ifndef SIM_RECORDER_H
#define SIM_RECORDER_H

#include "trace.h"

#define MAX_PRINTED_RULES	20

struct recorder {
	struct display *display;
	/* Starts each message. */
	const char *label;
	bool print_registers;
	bool print_waveforms;
	bool ended;
	/* An output file could not be written. */
	bool failed;
	unsigned int refreshes;
	unsigned int broken_rules;
	/* Each byte of a command can break the same rule; it counts once. */
	char *last_rule;
	char *printed_rules[MAX_PRINTED_RULES];
	unsigned int printed;

	/* NULL when no files are written. */
	const char *directory;
	/* Goes between a file's name and its extension. */
	char suffix[16];
	struct trace_writer trace;
	FILE *events;
};

void recorder_attach(struct recorder *recorder, struct display *display, const char *label);
/* Starts the files of panel number @index; exits if it cannot. */
void recorder_open(struct recorder *recorder, const char *directory, int index);

void recorder_mark(struct recorder *recorder, const char *text);
void recorder_setting(struct recorder *recorder, const char *key, const char *value);
void recorder_first_picture(struct recorder *recorder);
bool recorder_name_is_free(const char *name);
bool recorder_snapshot(struct recorder *recorder, const char *name);
void recorder_close_files(struct recorder *recorder);
void recorder_end(struct recorder *recorder);

#endif
