// SPDX-License-Identifier: GPL-2.0-only
#include <err.h>
#include <errno.h>
#include <string.h>

#include "board.h"
#include "text.h"

static bool transfer_is_valid(const struct sim_request *request)
{
	if (!request->speed_hz)
		return false;
	return request->op == SIM_OP_READ || request->value == 8 ||
	       (request->value == 9 && request->len % 2 == 0);
}

static int serve_transfer(struct board *board, const struct sim_request *request, u8 *payload)
{
	int error = 0;

	/* The data line idles high. */
	if (request->op == SIM_OP_READ)
		memset(payload, 0xff, request->len);
	if (!transfer_is_valid(request)) {
		warnx("bad transfer: %u bytes in words of %u bits at %u Hz", request->len,
		      request->value, request->speed_hz);
		return -EINVAL;
	}

	for (int i = 0; i < board->count; i++)
		error = panel_transfer(&board->panels[i], request, payload) ?: error;
	return error;
}

static int set_pin(struct board *board, const struct sim_request *request)
{
	if (request->line >= SIM_PINS)
		return -EINVAL;
	for (int i = 0; i < board->count; i++)
		panel_set_pin(&board->panels[i], request->line, request->value);
	return 0;
}

static int look_at_pin(struct board *board, int pin)
{
	for (int i = 0; i < board->count; i++) {
		struct panel *panel = &board->panels[i];
		unsigned int chips = panel_chips_on(panel, &panel->busy, pin);

		for (int j = 0; next_chip(panel->display, chips, &j); j++)
			chip_busy_seen(panel->display->chips[j]);
	}
	return 0;
}

static int export(const struct board *board, const u8 *payload, size_t length)
{
	char *path = format_text("%s/exported", board->directory);
	FILE *file = fopen(path, "a");
	bool written = file && fwrite(payload, 1, length, file) == length;

	free(path);
	return file && !fclose(file) && written ? 0 : -EIO;
}

static int output(const struct sim_request *request, const u8 *payload)
{
	FILE *stream = request->line == 1 ? stdout : stderr;

	if (request->line != 1 && request->line != 2)
		return -EINVAL;
	if (fwrite(payload, 1, request->len, stream) != request->len || fflush(stream))
		return -EIO;
	return 0;
}

static int dispatch(struct board *board, const struct sim_request *request, u8 *payload)
{
	switch (request->op) {
	case SIM_OP_POLL:
		return 0;
	case SIM_OP_GPIO:
		return set_pin(board, request);
	case SIM_OP_WRITE:
	case SIM_OP_READ:
		return serve_transfer(board, request, payload);
	case SIM_OP_CONTROL:
		return board_control(board, (char *)payload, request->len);
	case SIM_OP_OUTPUT:
		return output(request, payload);
	case SIM_OP_LOOK:
		return look_at_pin(board, request->line);
	case SIM_OP_EXPORT:
		return export(board, payload, request->len);
	default:
		warnx("unknown request %u", request->op);
		return -EINVAL;
	}
}

/* On a BUSY line that chips share, one that asserts it wins. */
static void sample_busy(const struct chip *chip, u64 pin, u64 *asserted, struct sim_reply *reply)
{
	reply->next_change_ns = MIN(reply->next_change_ns, chip_next_change(chip));
	if (*asserted & pin)
		return;
	if (chip_busy_asserted(chip)) {
		*asserted |= pin;
		reply->inputs &= ~pin;
	}
	if (chip_busy_pin(chip))
		reply->inputs |= pin;
}

static void sample_inputs(const struct board *board, struct sim_reply *reply)
{
	u64 asserted = 0;

	reply->next_change_ns = SIM_NEVER;
	for (int i = 0; i < board->count; i++) {
		const struct panel *panel = &board->panels[i];

		for (int j = 0; j < panel->display->count; j++)
			if (panel->busy.of_chip[j] != NO_PIN)
				sample_busy(panel->display->chips[j],
					    1ULL << panel->busy.of_chip[j], &asserted, reply);
	}
}

void board_init(struct board *board, const char *directory, char **panels, int count,
		double busy_scale)
{
	board->count = count;
	board->directory = directory;
	for (int i = 0; i < count; i++) {
		panel_init(&board->panels[i], panels[i], directory, i);
		for (int j = 0; j < board->panels[i].display->count; j++)
			board->panels[i].display->chips[j]->conditions.busy_scale = busy_scale;
	}
}

struct sim_reply board_serve(struct board *board, const struct sim_request *request, u8 *payload)
{
	struct sim_reply reply = { };

	for (int i = 0; i < board->count; i++)
		display_advance(board->panels[i].display, request->time_ns);
	reply.error = dispatch(board, request, payload);
	sample_inputs(board, &reply);
	return reply;
}

void board_end(struct board *board)
{
	for (int i = 0; i < board->count; i++)
		recorder_end(&board->panels[i].recorder);
}

int board_verdict(const struct board *board)
{
	int status = EXIT_SUCCESS;

	for (int i = 0; i < board->count; i++) {
		if (board->panels[i].recorder.failed)
			return EXIT_TROUBLE;
		if (board->panels[i].recorder.broken_rules)
			status = EXIT_FAILURE;
	}
	return status;
}
