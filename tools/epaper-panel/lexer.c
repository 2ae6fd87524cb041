// SPDX-License-Identifier: GPL-2.0-only
/* Cuts a text into tokens, whatever its encoding, line ends, comments and letter case. */

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "lexer.h"
#include "lib/units.h"

#define NO_BREAK_SPACE		0xa0
#define MULTIPLICATION_SIGN	0xd7
#define ZERO_WIDTH_SPACE	0x200b
#define EN_DASH			0x2013
#define MINUS_SIGN		0x2212
#define IDEOGRAPHIC_SPACE	0x3000
#define BYTE_ORDER_MARK		0xfeff

/* 0x1a is the end-of-file mark of DOS. */
#define SEPARATORS		" \t\n\f\v,;=`\x1a"
#define PUNCTUATION		"()[]{}*"

#define ROUNDING_ERROR		0.000001

void lexer_fail(struct lexer *lexer, unsigned int line, const char *format, ...)
{
	struct text_error *error = lexer->error;
	va_list args;

	if (!error->line) {
		error->line = line;
		va_start(args, format);
		vsnprintf(error->cause.text, sizeof(error->cause.text), format, args);
		va_end(args);
	}
	lexer->next = lexer->end;
	lexer->token[0] = '\0';
}

/* Anything that is not UTF-8 counts as Latin-1; beyond ASCII, only comments hold much. */
static int decode(const struct lexer *lexer, const u8 **at)
{
	const u8 *p = *at;
	size_t left = lexer->end - p;

	if (left < lexer->unit)
		return EOF;
	*at += lexer->unit;
	if (lexer->unit == 2)
		return p[!lexer->big_endian] << 8 | p[lexer->big_endian];

	if (left >= 2 && p[0] >= 0xc2 && p[0] < 0xe0 && p[1] >> 6 == 2) {
		*at += 1;
		return (p[0] & 0x1f) << 6 | (p[1] & 0x3f);
	}
	if (left >= 3 && p[0] >> 4 == 0xe && p[1] >> 6 == 2 && p[2] >> 6 == 2 &&
	    (p[0] > 0xe0 || p[1] >= 0xa0)) {
		*at += 2;
		return (p[0] & 0xf) << 12 | (p[1] & 0x3f) << 6 | (p[2] & 0x3f);
	}
	return p[0];
}

/* The character at @at, as plain as it can be made. */
static int read_plain(const struct lexer *lexer, const u8 **at)
{
	int c = decode(lexer, at);
	const u8 *after = *at;

	switch (c) {
	case '\r':
		if (decode(lexer, &after) == '\n')
			*at = after;
		return '\n';
	case NO_BREAK_SPACE:
	case ZERO_WIDTH_SPACE:
	case IDEOGRAPHIC_SPACE:
	case BYTE_ORDER_MARK:
		return ' ';
	case MULTIPLICATION_SIGN:
		return 'x';
	case EN_DASH:
	case MINUS_SIGN:
		return '-';
	default:
		return c >= 'A' && c <= 'Z' ? tolower(c) : c;
	}
}

static int peek(const struct lexer *lexer)
{
	const u8 *at = lexer->next;

	return read_plain(lexer, &at);
}

static int take(struct lexer *lexer)
{
	int c = read_plain(lexer, &lexer->next);

	lexer->line += c == '\n';
	return c;
}

static bool take_pair(struct lexer *lexer, int first, int second)
{
	const u8 *at = lexer->next;

	if (read_plain(lexer, &at) != first || read_plain(lexer, &at) != second)
		return false;
	lexer->next = at;
	return true;
}

static bool is_among(int c, const char *set)
{
	return c > 0 && c < 0x80 && strchr(set, c);
}

static void skip_to_token(struct lexer *lexer)
{
	for (;;) {
		unsigned int line = lexer->line;
		int c = peek(lexer);

		if (is_among(c, SEPARATORS)) {
			take(lexer);
		} else if (c == '#' || take_pair(lexer, '/', '/')) {
			do
				c = take(lexer);
			while (c != '\n' && c != EOF);
		} else if (take_pair(lexer, '/', '*')) {
			while (!take_pair(lexer, '*', '/')) {
				if (take(lexer) == EOF) {
					lexer_fail(lexer, line, "this comment is never closed");
					return;
				}
			}
		} else {
			return;
		}
	}
}

void lexer_advance(struct lexer *lexer)
{
	size_t len = 0;
	int c;

	lexer->taken_line = lexer->token_line;
	memset(lexer->token, 0, sizeof(lexer->token));
	skip_to_token(lexer);
	c = peek(lexer);
	if (c == EOF)
		return;

	lexer->token_line = lexer->line;
	if (is_among(c, PUNCTUATION)) {
		lexer->token[0] = take(lexer);
		return;
	}
	while (is_among(peek(lexer), EPAPER_NAME_LETTERS) && len < sizeof(lexer->token) - 1)
		lexer->token[len++] = take(lexer);

	if (is_among(peek(lexer), EPAPER_NAME_LETTERS))
		lexer_fail(lexer, lexer->line, "a word is longer than %zu characters", len);
	else if (!len && c > ' ' && c <= '~')
		lexer_fail(lexer, lexer->line, "unexpected character %c", c);
	else if (!len)
		lexer_fail(lexer, lexer->line, "unexpected character U+%04X", c);
}

void lexer_start(struct lexer *lexer, const u8 *text, size_t size, struct text_error *error)
{
	*lexer = (struct lexer){
		.next = text, .end = text + size, .unit = 1, .line = 1, .token_line = 1,
		.error = error,
	};
	*error = (struct text_error){};

	/* UTF-16 starts with a byte-order mark, or else with ASCII, half of which is zero. */
	if (size >= 2) {
		lexer->big_endian = !text[0] || (text[0] == 0xfe && text[1] == 0xff);
		if (lexer->big_endian || !text[1] || (text[0] == 0xff && text[1] == 0xfe))
			lexer->unit = 2;
	}
	lexer_advance(lexer);
}

bool lexer_line_goes_on(const struct lexer *lexer)
{
	return lexer->token[0] && lexer->token_line == lexer->taken_line;
}

void lexer_expected(struct lexer *lexer, const char *what)
{
	if (lexer_line_goes_on(lexer))
		lexer_fail(lexer, lexer->token_line, "expected %s, not \"%s\"", what, lexer->token);
	else
		lexer_fail(lexer, lexer->taken_line, "expected %s before the line ends", what);
}

bool lexer_accept(struct lexer *lexer, const char *word)
{
	if (strcasecmp(lexer->token, word))
		return false;
	lexer_advance(lexer);
	return true;
}

long lexer_number(struct lexer *lexer, long least, long most)
{
	char what[80], *rest;
	long value;

	errno = 0;
	value = strtol(lexer->token, &rest, 10);
	if (!lexer_line_goes_on(lexer) || errno || rest == lexer->token || value < least ||
	    value > most || *rest) {
		snprintf(what, sizeof(what), "a whole decimal number from %ld to %ld", least, most);
		lexer_expected(lexer, what);
		return 0;
	}
	lexer_advance(lexer);
	return value;
}

/* Takes a number and its unit, which may be a token of its own or else is @unit. */
static bool take_seconds(struct lexer *lexer, const char *unit, double *seconds)
{
	char number[sizeof(lexer->token)], text[2 * sizeof(lexer->token)];

	if (quantity_in(lexer->token, time_terms, seconds)) {
		lexer_advance(lexer);
		return true;
	}
	memcpy(number, lexer->token, sizeof(number));
	snprintf(text, sizeof(text), "%s %s", number, unit);
	if (!quantity_in(text, time_terms, seconds))
		return false;

	lexer_advance(lexer);
	snprintf(text, sizeof(text), "%s %s", number, lexer->token);
	/* After a delay, "d" is the next command. */
	if (lexer_line_goes_on(lexer) && (lexer_peek_byte(lexer) < 0 || strcmp(unit, "ms")) &&
	    quantity_in(text, time_terms, seconds))
		lexer_advance(lexer);
	return true;
}

long lexer_time(struct lexer *lexer, const char *unit, long most)
{
	double time;

	if (!lexer_line_goes_on(lexer) || !take_seconds(lexer, unit, &time)) {
		lexer_expected(lexer, "a decimal number and its unit: ms, s, min, h or d");
		return 0;
	}
	time *= strcmp(unit, "ms") ? 1 : 1000;
	if (time >= 0 && time <= most && fabs(time - (long)(time + 0.5)) < ROUNDING_ERROR)
		return time + 0.5;
	lexer_fail(lexer, lexer->taken_line,
		   "this time must come to a whole decimal number from 0 to %ld %s", most, unit);
	return 0;
}

int lexer_peek_byte(const struct lexer *lexer)
{
	bool prefixed = !strncmp(lexer->token, "0x", 2);
	const char *digits = lexer->token + (prefixed ? 2 : 0);
	size_t len = strspn(digits, "0123456789abcdef");
	bool suffixed = !prefixed && !strcmp(digits + len, "h");
	unsigned long value = strtoul(digits, NULL, 16);

	/* Only a marked number may have leading zeros: a bare 010 is more likely decimal. */
	if (!len || (digits[len] && !suffixed) ||
	    (len > 2 && !prefixed && !suffixed) || value > 0xff)
		return -1;
	return value;
}

u8 lexer_byte(struct lexer *lexer)
{
	int value = lexer_peek_byte(lexer);

	if (value < 0 || !lexer_line_goes_on(lexer)) {
		lexer_expected(lexer, "a byte in hexadecimal");
		return 0;
	}
	lexer_advance(lexer);
	return value;
}
