// SPDX-License-Identifier: GPL-2.0-only
/* The one file that is built with the simulator's headers instead of the stand-ins. */

#include "panels.h"
#include "sim/host/board.h"

static struct board board;

void panels_open(const char *folder, char **panels, int count)
{
	board_init(&board, folder, panels, count, 1);
}

struct sim_reply panels_serve(const struct sim_request *request, u8 *payload)
{
	return board_serve(&board, request, payload);
}

int panels_close(void)
{
	board_end(&board);
	return board_verdict(&board);
}
