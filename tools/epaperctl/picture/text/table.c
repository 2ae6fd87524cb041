// SPDX-License-Identifier: GPL-2.0-only
/* Text that was set in columns for a terminal: telling it from prose, and keeping it so. */

#include <string.h>

#include "table.h"

/* No glass has room for more. */
#define MAX_COLUMNS	500
#define MAX_CELLS	50000
/* In ems, in most monospaced fonts. */
#define TWO_COLUMNS	1.2
#define TAB_WIDTH	8
#define TAB_GAP		2
/* One double space may be a slip. Two that line up, or a wider gap, are meant. */
#define CONVINCING	2
/* `ls -l` may have no padding at all, but has this many fields, and these are partly numbers. */
#define LISTING_FIELDS	7
#define LISTING_NUMBERS	2

/* @shape has a byte for each column of @text. */
struct line {
	GString *text;
	char *shape;
	int width;
};

/* @width is that of the longest line that is padded to line up with another. */
struct table {
	int width;
	int count;
	struct line lines[];
};

static int columns_of(const char *character)
{
	gunichar code = g_utf8_get_char(character);

	return g_unichar_iszerowidth(code) ? 0 : 1 + g_unichar_iswide(code);
}

static int columns_between(const char *start, const char *end)
{
	int columns = 0;

	for (; start < end; start = g_utf8_next_char(start))
		columns += columns_of(start);
	return columns;
}

/* If every line that has tabs has as many, they part its fields, however long those are. */
static bool tabs_part_fields(const struct table *table)
{
	int fields = 0;

	for (int i = 0; i < table->count; i++) {
		int tabs = 0;

		for (const char *c = table->lines[i].text->str; *c; c++)
			tabs += *c == '\t';
		if (tabs && fields && tabs != fields)
			return false;
		fields = tabs ?: fields;
	}
	return true;
}

/* Returns -1 if there is none. */
static int column_of_tab(const struct line *line)
{
	const char *tab = strchr(line->text->str, '\t');

	return tab ? columns_between(line->text->str, tab) : -1;
}

/* Each round expands the first tab of every line. */
static bool expand_tabs(struct table *table)
{
	struct line *line, *end = table->lines + table->count;
	bool fields = tabs_part_fields(table);

	for (;;) {
		int last = -1;

		for (line = table->lines; line < end; line++)
			last = MAX(last, column_of_tab(line));
		if (last < 0 || last > MAX_COLUMNS)
			return last < 0;
		for (line = table->lines; line < end; line++) {
			int column = column_of_tab(line);
			int gap = fields ? last + TAB_GAP - column : TAB_WIDTH - column % TAB_WIDTH;

			if (column >= 0)
				g_string_replace(line->text, "\t", g_strnfill(gap, ' '), 1);
		}
	}
}

static void find_shape(struct line *line)
{
	GString *shape = g_string_new("");

	g_string_truncate(line->text, strlen(g_strchomp(line->text->str)));
	for (const char *c = line->text->str; *c; c = g_utf8_next_char(c))
		for (int columns = columns_of(c); columns--;)
			g_string_append_c(shape, g_str_has_prefix(c, "│") ? '|' : *c);
	line->shape = shape->str;
	line->width = shape->len;
}

static bool is_blank(const struct line *line, int column)
{
	return column < 0 || column >= line->width || line->shape[column] == ' ';
}

static bool has_edge(const struct line *line, int inside, int outside)
{
	return !is_blank(line, inside) && is_blank(line, outside);
}

/* What the gap before the word from @start to @end counts for, if that word lines up. */
static int weigh_gap(const char *shape, int start, int end)
{
	int before = start, first = strspn(shape, " "), closing;

	if (start == first)
		return start && g_ascii_isdigit(shape[start]) && g_ascii_isdigit(shape[end - 1]);
	while (shape[before - 1] == ' ')
		before--;
	/* An item of a list is prose, and so is a sentence after two spaces. */
	if (g_regex_match_simple("^([^0-9A-Za-z]|[0-9]+[.)])$",
				 strndupa(shape + first, before - first), G_REGEX_RAW, 0))
		return 0;
	for (closing = before - 1; closing > first && !g_ascii_isalnum(shape[closing]); closing--)
		if (strchr(".!?", shape[closing]))
			return start - before > 3 ? CONVINCING : 0;
	return MIN(start - before - 1, CONVINCING);
}

/* How strongly the padding of @line suggests that it was set to line up with @other. */
static int weigh_padding(const struct line *line, const struct line *other)
{
	int weight = 0, fields = 0, numbers = 0, start, end = 0;
	bool unbroken = true;

	while (end < line->width) {
		start = end + strspn(line->shape + end, " ");
		end = start + strcspn(line->shape + start, " ");
		if (!has_edge(other, start, start - 1) && !has_edge(other, end - 1, end)) {
			unbroken = false;
			continue;
		}
		if (start < 2 || line->shape[start - 2] == ' ')
			weight += weigh_gap(line->shape, start, end);
		fields += unbroken;
		numbers += unbroken && g_ascii_isdigit(line->shape[start]);
	}
	for (int column = 0; column < MIN(line->width, other->width); column++)
		weight += line->shape[column] == '|' && other->shape[column] == '|';
	return fields >= LISTING_FIELDS && numbers >= LISTING_NUMBERS ? CONVINCING : weight;
}

static void compare(struct table *table, const struct line *above, const struct line *below)
{
	int upper = weigh_padding(above, below), lower = weigh_padding(below, above);

	if (upper + lower < CONVINCING)
		return;
	if (upper)
		table->width = MAX(table->width, above->width);
	if (lower)
		table->width = MAX(table->width, below->width);
}

/* A heading may stand off from its rows by a blank line or a rule. */
static bool is_rule(const struct line *line)
{
	return !line->shape[strspn(line->shape, " -=+")];
}

/* Returns NULL for prose. */
struct table *table_find(const char *text)
{
	char **lines = g_strsplit(text, "\n", -1);
	int count = g_strv_length(lines);
	struct table *table = g_malloc0(sizeof(*table) + count * sizeof(*table->lines));
	struct line *above = NULL;

	for (; table->count < count; table->count++)
		table->lines[table->count].text = g_string_new(lines[table->count]);
	if (!expand_tabs(table))
		return NULL;

	for (struct line *line = table->lines; line < table->lines + count; line++) {
		find_shape(line);
		if (is_rule(line) || line->width > MAX_COLUMNS)
			continue;
		if (above)
			compare(table, above, line);
		above = line;
	}
	return table->width && table->width * count <= MAX_CELLS ? table : NULL;
}

static bool is_gap(const struct table *table, int width, int column)
{
	for (int i = 0; i < table->count; i++)
		if (table->lines[i].width <= width && !is_blank(&table->lines[i], column))
			return false;
	return true;
}

/* East Asian characters; emoji are about two columns wide as they are. */
static bool is_square(gunichar code)
{
	return g_unichar_iswide(code) && g_unichar_type(code) != G_UNICODE_OTHER_SYMBOL;
}

/* Leaves out the @spare columns, and pads to @width so that the lines align as a block. */
static void add_row(GString *text, PangoAttrList *attributes, const struct line *line,
		    const bool *spare, int width)
{
	int column = 0;

	for (const char *c = line->text->str; *c; c = g_utf8_next_char(c)) {
		gunichar code = g_utf8_get_char(c);
		size_t start = text->len;
		PangoAttribute *scale;

		if (code != ' ' || !spare[column])
			g_string_append_unichar(text, code);
		column += columns_of(c);
		if (!is_square(code))
			continue;
		scale = pango_attr_scale_new(TWO_COLUMNS);
		scale->start_index = start;
		scale->end_index = text->len;
		pango_attr_list_change(attributes, scale);
	}
	for (; column < width; column++)
		if (!spare[column])
			g_string_append_c(text, ' ');
}

/* The least width that holds half of the lines that have text and are within @width. */
static int usual_width(const struct table *table, int width)
{
	int counts[MAX_COLUMNS + 1] = {}, rows = 0, usual = 0;

	for (int i = 0; i < table->count; i++)
		if (table->lines[i].width && table->lines[i].width <= width) {
			counts[table->lines[i].width]++;
			rows++;
		}
	for (int held = 0; 2 * held < rows; held += counts[usual])
		usual++;
	return usual;
}

/* Returns the text, and adds to its @attributes. */
char *table_text(const struct table *table, struct table_shape shape, PangoAttrList *attributes)
{
	const struct line *line, *end = table->lines + table->count;
	GString *text = g_string_new("");
	int width = table->width, block;
	bool spare[MAX_COLUMNS];

	for (line = table->lines; line < end; line++)
		if (line->width <= MIN(shape.whole, MAX_CELLS / table->count))
			width = MAX(width, line->width);
	for (int column = 0, gap = 0; column < width; column++) {
		gap = is_gap(table, width, column) ? gap + 1 : 0;
		spare[column] = gap > shape.widest_gap;
	}

	block = shape.ragged ? usual_width(table, width) : width;
	for (line = table->lines; line < end; line++) {
		if (line->width <= (shape.with_prose ? width : block))
			add_row(text, attributes, line, spare, block);
		else if (shape.with_prose)
			g_string_append(text, line->text->str);
		g_string_append_c(text, '\n');
	}
	return g_string_free(g_string_truncate(text, text->len - 1), FALSE);
}
