// SPDX-License-Identifier: GPL-2.0-only
/* The text of a sequence. */

#include <stdint.h>
#include <string.h>

#include "compile.h"

unsigned int compile_ink(struct lexer *lexer, unsigned int count, u16 *set)
{
	char *gray = strstr(lexer->token, "gray");

	if (gray)
		gray[2] = 'e';
	for (unsigned int ink = 0; ink < count; ink++) {
		if (!lexer_accept(lexer, border_name(ink)))
			continue;
		if (*set & BIT(ink))
			lexer_fail(lexer, lexer->taken_line, "%s is given twice", border_name(ink));
		*set |= BIT(ink);
		return ink;
	}
	lexer_fail(lexer, lexer->token_line, "\"%s\" is not an ink", lexer->token);
	return 0;
}

/* Returns the bracket that will close the list, or NULL if none opens here. */
static const char *open_list(struct lexer *lexer)
{
	if (lexer_accept(lexer, "("))
		return ")";
	return lexer_accept(lexer, "{") ? "}" : NULL;
}

static bool list_goes_on(struct lexer *lexer, const char *closer, unsigned int opened_at)
{
	if (lexer_accept(lexer, closer))
		return false;
	if (!lexer->token[0] || strchr("[(", lexer->token[0]))
		lexer_fail(lexer, opened_at, "the closing %s is missing", closer);
	return lexer->token[0];
}

static void compile_codes(struct compiler *compiler, struct epaper_step *step)
{
	struct lexer *lexer = &compiler->lexer;
	const char *closer = open_list(lexer);
	unsigned int line = lexer->taken_line;
	u16 given = 0;

	if (!closer) {
		lexer_expected(lexer, "the inks' codes, such as (black=0 white=1)");
		return;
	}

	step->count = EPAPER_INK_COUNT;
	memset(compiler->data, 0, step->count);
	while (list_goes_on(lexer, closer, line)) {
		unsigned int ink = compile_ink(lexer, EPAPER_INK_COUNT, &given);

		compiler->data[ink] = lexer_byte(lexer);
	}
}

/* One byte, or BYTE*COUNT. */
static void compile_run(struct compiler *compiler, struct epaper_step *step)
{
	struct lexer *lexer = &compiler->lexer;
	int byte = lexer_peek_byte(lexer);
	long times = 1;

	if (byte < 0) {
		lexer_fail(lexer, lexer->token_line, "expected a byte in hexadecimal, not \"%s\"",
			   lexer->token);
		return;
	}
	lexer_advance(lexer);
	if (lexer_accept(lexer, "*"))
		times = lexer_number(lexer, 1, sizeof(compiler->data));

	if (step->count + times > sizeof(compiler->data)) {
		lexer_fail(lexer, lexer->taken_line, "this command has too much data");
		return;
	}
	memset(compiler->data + step->count, byte, times);
	step->count += times;
}

/* Braces may group the bytes, as they do in the rows of a C array. */
static void compile_bytes(struct compiler *compiler, struct epaper_step *step)
{
	struct lexer *lexer = &compiler->lexer;
	const char *closer = open_list(lexer);
	unsigned int line = lexer->taken_line, depth = 0, decimal_line = 0;
	bool prefixed = false;
	int decimal = 0;

	while (closer) {
		if (!list_goes_on(lexer, depth ? "}" : closer, line)) {
			if (!depth)
				break;
			depth--;
		} else if (lexer_accept(lexer, "{")) {
			depth++;
		} else {
			prefixed |= !strncmp(lexer->token, "0x", 2);
			if (!lexer->token[strspn(lexer->token, "0123456789")] &&
			    lexer_peek_byte(lexer) > 9) {
				decimal = lexer_peek_byte(lexer);
				decimal_line = lexer->token_line;
			}
			compile_run(compiler, step);
		}
	}
	if (prefixed && decimal)
		lexer_fail(lexer, decimal_line,
			   "%X among 0x numbers may be decimal: write 0x%X, or 0x%02X if it is",
			   decimal, decimal, decimal / 16 * 10 + decimal % 16);
}

static void compile_step(struct compiler *compiler, struct epaper_step *step)
{
	struct lexer *lexer = &compiler->lexer;
	int command = lexer_peek_byte(lexer);

	*step = (struct epaper_step){ .kind = EPAPER_STEP_COMMAND, .data = compiler->data };
	if (command >= 0) {
		lexer_advance(lexer);
		step->command = command;
		compile_bytes(compiler, step);
		return;
	}

	while (!step_words[step->kind] || !lexer_accept(lexer, step_words[step->kind])) {
		if (++step->kind == ARRAY_SIZE(step_words)) {
			lexer_fail(lexer, lexer->token_line,
				   "\"%s\" is neither a command in hexadecimal nor a step",
				   lexer->token);
			return;
		}
	}

	if (step->kind == EPAPER_STEP_DELAY)
		step->count = lexer_time(lexer, "ms", UINT16_MAX);
	if (!epaper_step_has_command(step->kind))
		return;

	step->command = lexer_byte(lexer);
	if (step->kind == EPAPER_STEP_PLANE)
		compile_codes(compiler, step);
	else
		compile_bytes(compiler, step);
}

void compile_sequence(struct compiler *compiler, const struct epaper_step **sequence)
{
	struct epaper_loaded_panel *loaded = compiler->loaded;
	struct lexer *lexer = &compiler->lexer;
	struct epaper_refusal error;
	struct epaper_step step;
	unsigned int bare_line = 0;

	do {
		bool ends = !lexer->token[0] || lexer->token[0] == '[';
		unsigned int line = ends ? lexer->taken_line : lexer->token_line;

		step = (struct epaper_step){ EPAPER_STEP_END };
		if (!ends)
			compile_step(compiler, &step);

		/* 11 03 is far more often a command and its parameter than two commands. */
		if (step.kind != EPAPER_STEP_COMMAND || step.count)
			bare_line = 0;
		else if (bare_line == line)
			lexer_fail(lexer, line,
				   "put %02X in brackets if it is a parameter, or else on a line of its own",
				   step.command);
		else
			bare_line = line;
		if (lexer->error->line)
			return;

		if (epaper_loaded_append(loaded, sequence, &step, &error))
			lexer_fail(lexer, line, "%s", error.text);
		else if (!ends)
			compiler->step_lines[loaded->steps_used - 1] = line;
	} while (step.kind != EPAPER_STEP_END);
}
