/* SPDX-License-Identifier: GPL-2.0-only */
/* What the command line hands to a command. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "picture/load.h"
#include "picture/text/text.h"

struct options {
	const char *panel;
	const char *preview;
	const char *file;
	const char *ink;
	struct size size;
	const char *sized_as;
	struct placing placing;
	struct text_style text;
	/* Negative for the panel's setting. */
	int dither;
	bool blend;
	bool hold;
	unsigned int hold_seconds;
	bool no_wait;
	bool json;
};

/* Each returns the exit status, or prints the cause of a failure and exits. */
int command_show(const struct options *options, char **operands);
int command_text(const struct options *options, char **operands);
int command_clear(const struct options *options, char **operands);
int command_test(const struct options *options, char **operands);
int command_list(const struct options *options, char **operands);
int command_status(const struct options *options, char **operands);
int command_set(const struct options *options, char **operands);
int command_refresh(const struct options *options, char **operands);
int command_clean(const struct options *options, char **operands);
int command_screenshot(const struct options *options, char **operands);
int command_wait(const struct options *options, char **operands);
int command_save(const struct options *options, char **operands);
int command_restore(const struct options *options, char **operands);
int command_doctor(const struct options *options, char **operands);
int command_report(const struct options *options, char **operands);

#endif
