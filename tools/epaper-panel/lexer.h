/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LEXER_H
#define LEXER_H

#include "panel_tool.h"

/**
 * struct lexer - cuts a text into tokens
 * @next: the first byte that is not yet read
 * @end: of the text
 * @unit: bytes a character: 2 in UTF-16
 * @big_endian: which UTF-16
 * @line: of @next
 * @token: the one to be parsed next, in lower case: a word, a bracket or *; empty at the end
 * @token_line: where it is
 * @taken_line: where the one before it is
 * @error: the first error, after which there are no more tokens
 */
struct lexer {
	const u8 *next;
	const u8 *end;
	unsigned int unit;
	bool big_endian;
	unsigned int line;
	char token[EPAPER_NAME_SIZE];
	unsigned int token_line;
	unsigned int taken_line;
	struct text_error *error;
};

void lexer_start(struct lexer *lexer, const u8 *text, size_t size, struct text_error *error);
void lexer_advance(struct lexer *lexer);
__printf(3, 4) void lexer_fail(struct lexer *lexer, unsigned int line, const char *format, ...);
/* Fails because the line does not go on with @what. */
void lexer_expected(struct lexer *lexer, const char *what);

/* Whether a token follows on the line of the last one. */
bool lexer_line_goes_on(const struct lexer *lexer);
/* Takes the token if it is @word. */
bool lexer_accept(struct lexer *lexer, const char *word);
/* These take a value, or fail and return 0. */
long lexer_number(struct lexer *lexer, long least, long most);
/* The result is in @unit, "s" or "ms", and so is a number that has none of its own. */
long lexer_time(struct lexer *lexer, const char *unit, long most);
u8 lexer_byte(struct lexer *lexer);
/* The token as a byte, or -1. */
int lexer_peek_byte(const struct lexer *lexer);

#endif
