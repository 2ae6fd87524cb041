/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PANEL_TOOL_H
#define PANEL_TOOL_H

#include <stdio.h>

#include "lib/products.h"
#include "panels/file/parse.h"

#define TEXT_MAGIC	"epaper-panel"
#define ONLY_FOR_READING \
	"Only for reading: a panel file cannot describe several chips or an IT8951."

#define FILE_SIZE_MAX	(sizeof(struct epaper_file_header) + sizeof(struct epaper_file_panel) + \
			 (EPAPER_FILE_STEPS_MAX + EPAPER_FILE_SEQUENCES) *			\
			 sizeof(struct epaper_file_step) + EPAPER_FILE_DATA_MAX)

struct text_error {
	unsigned int line;
	struct epaper_refusal cause;
};

/* The word for each kind of step; a plain command has none. */
extern const char * const step_words[EPAPER_FILE_KINDS];
extern const char * const quirk_words[];

static inline const char *border_name(unsigned int border)
{
	return border == EPAPER_BORDER_FLOATING ? "floating" : epaper_ink_names[border];
}

static inline bool has_flag(const struct epaper_waveform *waveform, int bit)
{
	return *(const bool *)((const void *)waveform + epaper_file_flags[bit].offset);
}

static inline const struct epaper_step *sequence_of(const struct epaper_panel *panel,
						    const struct epaper_file_member *member)
{
	return *(const struct epaper_step * const *)((const void *)panel + member->offset);
}

/* @loaded starts as zeros. The panel has passed the driver's check if this returns 0. */
int compile_text(struct epaper_loaded_panel *loaded, const u8 *text, size_t size,
		 struct text_error *error);
void print_panel(FILE *out, const struct epaper_panel *panel);
/* For a panel that was compiled or parsed; @file has FILE_SIZE_MAX bytes. Returns the size. */
size_t encode_panel(u8 *file, const struct epaper_panel *panel);
/* Writes the size and the checksum into the header. */
void seal_file(u8 *file, size_t size);

#endif
