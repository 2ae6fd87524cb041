// SPDX-License-Identifier: GPL-2.0-only
/* The text of a panel: its properties and its sections. */

#include <errno.h>
#include <stdint.h>
#include <string.h>

#include "compile.h"

/* A pair's second value is in the member at @second. */
struct property {
	const char *name;
	void (*compile)(struct compiler *compiler, void *member, void *second);
	size_t offset;
	size_t second;
	bool required;
};

static void compile_name(struct compiler *compiler, void *member, void *second)
{
	struct lexer *lexer = &compiler->lexer;

	if (!lexer_line_goes_on(lexer))
		lexer_expected(lexer, "a name");
	*(const char **)member = memcpy(compiler->loaded->name, lexer->token, sizeof(lexer->token));
	lexer_advance(lexer);
}

static void compile_controller(struct compiler *compiler, void *member, void *second)
{
	const struct epaper_controller *controller = epaper_controller_named(compiler->lexer.token);

	if (!controller || !lexer_line_goes_on(&compiler->lexer))
		lexer_expected(&compiler->lexer,
			       "a controller of epaper-panel list that is one chip, and no IT8951");
	*(const struct epaper_controller **)member = controller;
	lexer_advance(&compiler->lexer);
}

/* 122 x 250, with or without either space. */
static void compile_size(struct compiler *compiler, void *member, void *second)
{
	struct lexer *lexer = &compiler->lexer;
	char text[4 * sizeof(lexer->token)] = "", excess;
	unsigned int line = lexer->taken_line, width, height;

	for (int i = 0; i < 3 && lexer_line_goes_on(lexer); i++) {
		strcat(strcat(text, lexer->token), " ");
		lexer_advance(lexer);
	}
	if (sscanf(text, "%5u x %5u %c", &width, &height, &excess) != 2 ||
	    width > UINT16_MAX || height > UINT16_MAX) {
		lexer_fail(lexer, line, "expected two whole numbers, such as 122 x 250");
		return;
	}
	*(u16 *)member = width;
	*(u16 *)second = height;
}

static void compile_u8(struct compiler *compiler, void *member, void *second)
{
	*(u8 *)member = lexer_number(&compiler->lexer, 0, UINT8_MAX);
}

static void compile_u16(struct compiler *compiler, void *member, void *second)
{
	*(u16 *)member = lexer_number(&compiler->lexer, 0, UINT16_MAX);
}

static void compile_seconds(struct compiler *compiler, void *member, void *second)
{
	*(u32 *)member = lexer_time(&compiler->lexer, "s", INT32_MAX);
}

static void compile_duration(struct compiler *compiler, void *member, void *second)
{
	*(u32 *)member = epaper_file_duration(lexer_time(&compiler->lexer, "ms", INT32_MAX));
}

static void compile_range(struct compiler *compiler, void *member, void *second)
{
	*(s8 *)member = lexer_number(&compiler->lexer, INT8_MIN, INT8_MAX);
	if (!lexer_accept(&compiler->lexer, "to"))
		lexer_expected(&compiler->lexer, "\"to\"");
	*(s8 *)second = lexer_number(&compiler->lexer, INT8_MIN, INT8_MAX);
}

static void compile_flag(struct compiler *compiler, void *member, void *second)
{
	*(bool *)member = lexer_accept(&compiler->lexer, "yes");
	if (!*(bool *)member && !lexer_accept(&compiler->lexer, "no"))
		lexer_expected(&compiler->lexer, "yes or no");
}

static void compile_inks(struct compiler *compiler, void *member, void *second)
{
	while (lexer_line_goes_on(&compiler->lexer))
		compile_ink(&compiler->lexer, EPAPER_INK_COUNT, member);
}

static void compile_quirks(struct compiler *compiler, void *member, void *second)
{
	while (lexer_line_goes_on(&compiler->lexer)) {
		int i = 0;

		while (quirk_words[i] && !lexer_accept(&compiler->lexer, quirk_words[i]))
			i++;
		if (!quirk_words[i]) {
			lexer_expected(&compiler->lexer, "byte-by-byte or polled");
			return;
		}
		*(u8 *)member |= BIT(i);
	}
}

static void compile_borders(struct compiler *compiler, void *member, void *second)
{
	while (lexer_line_goes_on(&compiler->lexer)) {
		unsigned int border = compile_ink(&compiler->lexer, EPAPER_BORDER_COUNT, member);

		((u8 *)second)[border] = lexer_byte(&compiler->lexer);
	}
}

#define PANEL(member)		offsetof(struct epaper_panel, member)

static const struct property panel_properties[] = {
	{ "name", compile_name, PANEL(name), .required = true },
	{ "controller", compile_controller, PANEL(controller), .required = true },
	{ "pixels", compile_size, PANEL(width), PANEL(height), .required = true },
	{ "mm", compile_size, PANEL(width_mm), PANEL(height_mm), .required = true },
	{ "first-source", compile_u16, PANEL(first_source) },
	{ "gates-reversed", compile_flag, PANEL(gates_reversed) },
	{ "tight-rows", compile_flag, PANEL(tight_rows) },
	{ "quirks", compile_quirks, PANEL(quirks) },
	{ "inks", compile_inks, PANEL(inks), .required = true },
	{ "plane-bits", compile_u8, PANEL(plane_bits), .required = true },
	{ "borders", compile_borders, PANEL(borders), PANEL(border), .required = true },
	{ "celsius", compile_range, PANEL(min_celsius), PANEL(max_celsius), .required = true },
	{ "min-interval", compile_seconds, PANEL(min_interval_s) },
	{ "max-interval", compile_seconds, PANEL(max_interval_s) },
	{}
};

/* compile_text() adds the flags. */
static struct property waveform_properties[1 + EPAPER_FILE_FLAGS + 1] = {
	{ "duration", compile_duration, offsetof(struct epaper_waveform, duration_ms),
	  .required = true },
};

static void note_line(struct compiler *compiler, size_t offset, const char *name)
{
	struct lexer *lexer = &compiler->lexer;

	if (compiler->member_lines[offset])
		lexer_fail(lexer, lexer->taken_line, "%s was already given in line %u", name,
			   compiler->member_lines[offset]);
	compiler->member_lines[offset] = lexer->taken_line;
}

static void end_line(struct lexer *lexer)
{
	if (lexer_line_goes_on(lexer))
		lexer_expected(lexer, "the end of the line");
}

/* Takes properties up to the next section. Their offsets count from @base in the panel. */
static void compile_properties(struct compiler *compiler, const struct property *known, size_t base)
{
	void *object = (void *)&compiler->loaded->panel + base;
	struct lexer *lexer = &compiler->lexer;
	unsigned int first_line = lexer->taken_line;
	const struct property *property;

	while (lexer->token[0] && lexer->token[0] != '[') {
		property = known;
		while (property->name && !lexer_accept(lexer, property->name))
			property++;
		if (!property->name) {
			lexer_fail(lexer, lexer->token_line, "\"%s\" is not a property of a %s",
				   lexer->token, known == panel_properties ? "panel" : "waveform");
			return;
		}
		note_line(compiler, base + property->offset, property->name);
		property->compile(compiler, object + property->offset, object + property->second);
		end_line(lexer);
	}

	for (property = known; property->name; property++)
		if (property->required && !compiler->member_lines[base + property->offset])
			lexer_fail(lexer, first_line, "%s is missing from the lines below",
				   property->name);
}

static const struct epaper_file_member *find_member(const struct epaper_file_member *members,
						    size_t count, const char *name)
{
	for (size_t i = 0; i < count; i++)
		if (!strcmp(members[i].name, name))
			return &members[i];
	return NULL;
}

static void compile_section(struct compiler *compiler)
{
	struct lexer *lexer = &compiler->lexer;
	const struct epaper_file_member *waveform, *sequence;
	char name[2 * sizeof(lexer->token)] = "";

	lexer_advance(lexer);
	for (int i = 0; i < 2 && lexer_line_goes_on(lexer) && lexer->token[0] != ']'; i++) {
		strcat(strcat(name, i ? " " : ""),
		       strcmp(lexer->token, "gray") ? lexer->token : "grey");
		lexer_advance(lexer);
	}
	if (!lexer_accept(lexer, "]"))
		lexer_expected(lexer, "]");

	waveform = find_member(epaper_file_waveforms, EPAPER_FILE_WAVEFORMS, name);
	sequence = find_member(epaper_file_sequences, EPAPER_FILE_SEQUENCES, name);
	if (waveform) {
		compile_properties(compiler, waveform_properties, waveform->offset);
	} else if (sequence) {
		note_line(compiler, sequence->offset, name);
		compile_sequence(compiler, (void *)&compiler->loaded->panel + sequence->offset);
	} else {
		lexer_fail(lexer, lexer->taken_line, "[%s] is not a section", name);
	}
}

/* What is missing is blamed on its waveform, or else on the end of the text. */
static unsigned int line_of(const struct compiler *compiler, const void *at)
{
	const struct epaper_loaded_panel *loaded = compiler->loaded;
	size_t offset = at - (const void *)&loaded->panel;

	if (offset >= sizeof(loaded->panel))
		return compiler->step_lines[(const struct epaper_step *)at - loaded->steps];
	if (compiler->member_lines[offset])
		return compiler->member_lines[offset];

	for (int i = 0; i < EPAPER_FILE_WAVEFORMS; i++) {
		size_t start = epaper_file_waveforms[i].offset;
		size_t end = start + sizeof(struct epaper_waveform);

		for (size_t near = start; offset >= start && offset < end && near < end; near++)
			if (compiler->member_lines[near])
				return compiler->member_lines[near];
	}
	return compiler->lexer.token_line;
}

/* Version 1 printed 0 for the HT0001's colour glass, whose table then lacked the limit. */
static bool has_chosen_interval(const struct compiler *compiler, long version)
{
	const struct epaper_panel *panel = &compiler->loaded->panel;

	if (version == 1 && panel->controller == &epaper_ht0001)
		return panel->min_interval_s;
	return compiler->member_lines[PANEL(min_interval_s)];
}

int compile_text(struct epaper_loaded_panel *loaded, const u8 *text, size_t size,
		 struct text_error *error)
{
	struct compiler compiler = { .loaded = loaded };
	struct lexer *lexer = &compiler.lexer;
	long version;

	for (int i = 0; i < EPAPER_FILE_FLAGS; i++)
		waveform_properties[1 + i] = (struct property){
			epaper_file_flags[i].name, compile_flag, epaper_file_flags[i].offset
		};

	lexer_start(lexer, text, size, error);
	if (!lexer_accept(lexer, TEXT_MAGIC))
		lexer_fail(lexer, lexer->token_line, "a panel's text begins with \"%s 1\"",
			   TEXT_MAGIC);
	version = lexer_number(lexer, 1, INT32_MAX);
	if (version > EPAPER_FILE_VERSION)
		lexer_fail(lexer, lexer->taken_line,
			   "format version %ld is unknown; this release reads versions 1 to %d",
			   version, EPAPER_FILE_VERSION);
	end_line(lexer);

	compile_properties(&compiler, panel_properties, 0);
	while (lexer->token[0])
		compile_section(&compiler);
	if (error->line)
		return -EINVAL;

	if (!has_chosen_interval(&compiler, version))
		epaper_file_limit_wear(&loaded->panel);
	if (!epaper_panel_check(&loaded->panel, &error->cause))
		return 0;
	error->line = line_of(&compiler, error->cause.at);
	return -EINVAL;
}
