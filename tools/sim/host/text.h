/* SPDX-License-Identifier: GPL-2.0-only */
/* Strict parsing of words, and strings that size themselves. */
#ifndef SIM_TEXT_H
#define SIM_TEXT_H

#include "../models/base.h"

#define BLANKS	" \t\r\n"

/* Cuts the first word off @rest, and skips the blanks after it. Returns "" at the end. */
char *take_word(char **rest);
void trim_end(char *text);

/* Decimal, with nothing before or after. */
bool parse_whole(const char *text, u64 max, u64 *value);
bool parse_real(const char *text, double min, double max, double *value);
bool parse_flag(const char *value, bool *flag);

/* The caller frees the result. */
__printf(1, 2) char *format_text(const char *format, ...);

#endif
