/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef COMPILE_H
#define COMPILE_H

#include "lexer.h"

/**
 * struct compiler - the state of one compilation
 * @lexer: the text
 * @loaded: the result
 * @member_lines: by offset in the panel: the line that gives that member, or 0
 * @step_lines: the line of each step in @loaded
 * @data: of the step being read
 */
struct compiler {
	struct lexer lexer;
	struct epaper_loaded_panel *loaded;
	unsigned int member_lines[sizeof(struct epaper_panel)];
	unsigned int step_lines[EPAPER_FILE_STEPS_MAX];
	u8 data[EPAPER_FILE_DATA_MAX];
};

/* Takes the name of one of the first @count borders that is not yet in @set, and adds it. */
unsigned int compile_ink(struct lexer *lexer, unsigned int count, u16 *set);
/* Takes steps up to the next section. */
void compile_sequence(struct compiler *compiler, const struct epaper_step **sequence);

#endif
