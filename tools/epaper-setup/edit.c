// SPDX-License-Identifier: GPL-2.0-only
/* Edits config.txt: our block, and the lines that are in a panel's way. */

#include <err.h>
#include <stdlib.h>

#include "edit.h"
#include "lib/overlay.h"
#include "lib/text.h"

#define OFF	"# off for epaper-setup: "
/* A carriage return may count as a column. */
#define WIDTH	(CONFIG_COLUMNS - 1)

static const char *line_end(const struct config_file *config)
{
	const char **line = config->lines;

	while (*line && !**line)
		line++;
	return *line && strchr(*line, '\r') ? "\r\n" : "\n";
}

static const char **bytes_of(const struct config_line *line)
{
	return &line->file->lines[line->number - 1];
}

void end_last_line(struct config_file *config)
{
	const char *end = line_end(config);

	for (const char **line = config->lines; *line; line++)
		if (**line && !strchr(*line, '\n'))
			*line = format("%s%s", *line, strchr(*line, '\r') ? "\n" : end);
}

static bool fits_after(const char *line, const char *parameters)
{
	return strlen(line) + strlen(",") + strcspn(parameters, ",") <= WIDTH;
}

/* What does not fit on the overlay's line goes on dtparam lines. */
static const char *overlay_lines(const char *parameters, const char *end)
{
	const char *done = "", *line = "dtoverlay=epaper";

	for (char **item = split(parameters, ","); *item; item++) {
		if (fits_after(line, *item)) {
			line = format("%s,%s", line, *item);
		} else {
			done = format("%s%s%s", done, line, end);
			line = format("dtparam=%s", *item);
		}
	}
	return format("%s%s%s", done, line, end);
}

/* "dtoverlay=" ends the overlay's scope, so that later dtparam lines reach the base tree. */
static void append_block(struct config_file *config, const char *parameters)
{
	const char *end = line_end(config), **last = config->lines;

	end_last_line(config);
	while (*last)
		last++;
	*last = format(BLOCK_BEGIN "%s[all]%s%sdtoverlay=%s" BLOCK_END "%s", end, end,
		       overlay_lines(parameters, end), end, end);
}

static bool is_only_for_our_overlay(const struct config_line *line)
{
	bool ours = line->parameters && !line->overlay;

	for (char **item = split(line->parameters ?: "", ","); *item; item++)
		ours &= !!parameter_named(parameter_name(*item));
	return ours;
}

/* We write such a line only where the one above is full, and with no comment. */
static bool is_continuation(const struct config_line *line, const struct config_line *above)
{
	return is_only_for_our_overlay(line) && !strpbrk(line->text, " \t") &&
	       !fits_after(above->text, line->parameters);
}

/*
 * Replaces @ours and its continuation with @parameters, or with nothing. The owner's dtparam
 * lines below it stay, but must neither override @parameters nor pass to another overlay.
 */
static void replace_ours(struct config_file *config, const struct config_line *ours,
			 const char *parameters)
{
	const struct config_line *last = ours, *line = ours->next;
	const char *comment = strchr(*bytes_of(ours), '#') ?: "";

	/* The owner's comment on our line gets a line of its own. */
	*bytes_of(ours) = format("%s%s", comment,
				 parameters ? overlay_lines(parameters, line_end(config)) : "");
	while (is_continuation(line, last)) {
		*bytes_of(line) = "";
		last = line;
		line = line->next;
	}
	for (; line && !line->overlay; line = line->next) {
		if (!parameters && is_only_for_our_overlay(line))
			*bytes_of(line) = format("# %s", *bytes_of(line));
		for (char **item = split(line->parameters ?: "", ","); *item; item++)
			if (line->applies && value_in(parameters ?: "", parameter_name(*item)))
				errx(EXIT_FAILURE,
				     "%s is yours and sets %s too. Change that line, or delete it and run this again.",
				     line->place, parameter_name(*item));
	}
}

/* Whether the lines after @all would fall under the filters before @begin without it. */
static bool is_relied_on(const struct config_line *all, const struct config_line *begin)
{
	/* The [all] of a later block may go too. */
	for_each_line(line, all->next)
		if (!matches(*bytes_of(line), "[[:space:]]*(#.*)?") ||
		    !strcmp(line->text, BLOCK_BEGIN))
			return *begin->filters && strcmp(line->text, "[all]");
	return false;
}

/* Whether a dtparam line that stays is in the scope that @start opens. */
static bool has_parameters_below(const struct config_line *start)
{
	for_each_line(line, start->next) {
		if (line->overlay)
			break;
		if (line->parameters && !matches(*bytes_of(line), "(#.*)?"))
			return true;
	}
	return false;
}

/* Drops @ours and "dtoverlay=", unless the owner's parameters would pass to an overlay above. */
static void drop_scopes(const struct config_line *begin, const struct config_line *end,
			const struct config_line *ours)
{
	bool in_a_scope = begin->scope;

	for (const struct config_line *line = begin; line != end; line = line->next) {
		const char *comment = line == ours ? *bytes_of(ours) : "";

		if (line != ours && strcmp(line->text, "dtoverlay=")) {
			in_a_scope |= !!line->overlay;
		} else if (in_a_scope && has_parameters_below(line)) {
			*bytes_of(line) = format("%sdtoverlay=%s", comment, line_end(begin->file));
			in_a_scope = false;
		} else {
			*bytes_of(line) = comment;
		}
	}
}

/* Returns whether the block that starts at @begin now has @parameters. If not, it is gone. */
static bool edit_block(struct config_file *config, const struct config_line *begin,
		       const char *parameters)
{
	const struct config_line *end = begin->next, *ours = NULL;

	for (; end && !matches(end->text, BLOCK_BEGIN "|" BLOCK_END); end = end->next)
		if (end->is_ours)
			ours = end;
	if (!end || strcmp(end->text, BLOCK_END))
		errx(EXIT_FAILURE,
		     "%s begins a block that lacks its '" BLOCK_END "'. Add that line.",
		     begin->place);
	if (ours && ours->applies && parameters) {
		replace_ours(config, ours, parameters);
		return true;
	}

	if (ours)
		replace_ours(config, ours, NULL);
	drop_scopes(begin, end, ours);
	*bytes_of(begin) = "";
	*bytes_of(end) = "";
	if (!strcmp(begin->next->text, "[all]") && !is_relied_on(begin->next, begin))
		*bytes_of(begin->next) = "";
	return false;
}

/* The parameters of our block's panel, or "". */
const char *block_parameters(const struct config_file *config)
{
	for_each_panel(line, config_lines(config))
		if (line->is_ours)
			return line->all_parameters;
	return "";
}

/* Has our block load the overlay with @parameters, or removes the block if they are NULL. */
void put_block(struct config_file *config, const char *parameters)
{
	for_each_line(line, config_lines(config))
		if (line->file == config && !strcmp(line->text, BLOCK_BEGIN) &&
		    edit_block(config, line, parameters))
			parameters = NULL;
	if (parameters)
		append_block(config, parameters);
}

void comment_out(const struct config_line *line)
{
	*bytes_of(line) = format(OFF "%s", *bytes_of(line));
}

void uncomment_all(struct config_file *config)
{
	for (const char **line = config->lines; *line; line++)
		*line = after(*line, OFF) ?: *line;
}
