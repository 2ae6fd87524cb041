// SPDX-License-Identifier: GPL-2.0-only
/* The words of the guest's `sim` command. Each applies to every panel. */
#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <string.h>

#include "board.h"
#include "settings.h"
#include "text.h"

#define MAX_NAME	100

static const char synopsis[] =
	"  mark TEXT, snapshot NAME, temperature C, lm75 C, end,\n"
	"  fault busy-stuck|busy-absent|busy-late|busy-holds,\n"
	"  fault power-loss|cold|low-supply|broken-glass|miso-low|miso-high|none,\n"
	"  fault spi-error|spi-timeout [N];\n"
	"  a fault may end with chip=0 to 3";

static int mark(struct board *board, const char *text)
{
	if (!*text)
		return -EINVAL;
	for (int i = 0; i < board->count; i++)
		recorder_mark(&board->panels[i].recorder, text);
	return 0;
}

static bool is_plain_name(const char *name)
{
	for (const char *letter = name; *letter; letter++)
		if (!isalnum((u8)*letter) && !strchr("._-", *letter))
			return false;
	return *name && strlen(name) <= MAX_NAME;
}

static int snapshot(struct board *board, const char *name)
{
	if (!is_plain_name(name) || !recorder_name_is_free(name))
		return -EINVAL;
	for (int i = 0; i < board->count; i++)
		if (!recorder_snapshot(&board->panels[i].recorder, name))
			return -EIO;
	return 0;
}

static int set(struct board *board, const char *key, const char *value)
{
	for (int i = 0; i < board->count; i++) {
		if (!setting_apply(board->panels[i].display, key, value))
			return -EINVAL;
		recorder_setting(&board->panels[i].recorder, key, value);
	}
	return 0;
}

static bool has_any_of(const struct board *board, unsigned int chips)
{
	for (int i = 0; i < board->count; i++)
		if (display_all(board->panels[i].display) & chips)
			return true;
	return false;
}

static int fault(struct board *board, char *rest)
{
	unsigned int chips = setting_take_chips(rest);
	const char *name = take_word(&rest);
	bool arrives = !strcmp(name, "spi-timeout");
	bool spi_error = arrives || !strcmp(name, "spi-error");
	char *value;
	u64 nth = 0;
	int error;

	if (!has_any_of(board, chips) ||
	    (*rest && (!spi_error || !parse_whole(rest, UINT_MAX, &nth) || !nth)))
		return -EINVAL;

	for (int i = 0; i < board->count; i++) {
		struct spi_fault *spi = &board->panels[i].spi_fault;

		if (spi_error)
			*spi = (struct spi_fault) {
				.chips = chips, .always = !nth, .countdown = nth,
				.arrives = arrives,
			};
		else if (!strcmp(name, "none"))
			spi->chips &= ~chips;
	}

	value = __builtin_popcount(chips) > 1 ? format_text("%s", name) :
		format_text("%s" ONE_CHIP "%d", name, __builtin_ctz(chips));
	error = set(board, "fault", value);
	free(value);
	return error;
}

static int run(struct board *board, char *rest)
{
	const char *word = take_word(&rest);

	if (!strcmp(word, "mark"))
		return mark(board, rest);
	if (!strcmp(word, "snapshot"))
		return snapshot(board, rest);
	if (!strcmp(word, "temperature") || !strcmp(word, "lm75"))
		return set(board, word, rest);
	if (!strcmp(word, "fault"))
		return fault(board, rest);
	if (!strcmp(word, "save") && !*rest) {
		for (int i = 0; i < board->count; i++)
			recorder_close_files(&board->panels[i].recorder);
		return 0;
	}
	if (!strcmp(word, "end") && !*rest) {
		board_end(board);
		return 0;
	}
	return -EINVAL;
}

int board_control(struct board *board, char *words, size_t length)
{
	char *copy;
	int error;

	/* Words may arrive as argv has them, and a mark must stay on one line. */
	for (size_t i = 0; i < length; i++)
		if (iscntrl((u8)words[i]))
			words[i] = ' ';
	words[length] = '\0';
	trim_end(words);

	copy = must_have(strdup(words));
	error = run(board, copy);
	free(copy);

	if (error == -EINVAL)
		warnx("bad control '%s'; use one of\n%s", words, synopsis);
	return error;
}
