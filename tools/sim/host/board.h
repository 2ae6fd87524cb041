/* SPDX-License-Identifier: GPL-2.0-only */
/* The panels on one SPI bus and one set of GPIO lines, as the guest reaches them. */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include "panel.h"

#define MAX_PANELS	32

struct board {
	struct panel panels[MAX_PANELS];
	int count;
	/* Where the output files go. */
	const char *directory;
};

/* Each of @panels is NAME[,KEY=VALUE]... */
void board_init(struct board *board, const char *directory, char **panels, int count,
		double busy_scale);

/*
 * Serves one request. @payload has request->len bytes and one to spare; for a
 * read it receives the answer.
 */
struct sim_reply board_serve(struct board *board, const struct sim_request *request, u8 *payload);
void board_end(struct board *board);
/* The exit status: 1 if a rule was broken, or EXIT_TROUBLE if a file could not be written. */
int board_verdict(const struct board *board);

/* Runs the words of the guest's `sim` command. Returns 0 or a negative errno. */
int board_control(struct board *board, char *words, size_t length);

#endif
