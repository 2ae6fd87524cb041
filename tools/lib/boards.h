/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_BOARDS_H
#define LIB_BOARDS_H

/* Which of the overlay's fragments has a board's pins. */
enum wiring { WIRING_WAVESHARE, WIRING_FOUR_CHIPS, WIRING_IT8951, WIRING_INKY };

/* The values of brcm,pull. */
enum pull { PULL_NONE, PULL_DOWN, PULL_UP };

/* Each list has the numbers of GPIOs, and ends with 0, which no board uses. */
#define BOARD_PINS_MAX	4
struct pins {
	int reset[BOARD_PINS_MAX + 1];
	int dc[BOARD_PINS_MAX + 1];
	int busy[BOARD_PINS_MAX + 1];
};

extern const struct pins wiring_pins[];

/**
 * struct board - what a product is wired to, as its maker's own library drives it
 * @wiring: the index of its reset, D/C and BUSY lines in wiring_pins
 * @speed: of the bus, in Hz
 * @reset_ms: the length of a reset
 * @busy_pull: the bias of BUSY
 * @enable: the GPIO that must be high for the panel to have a supply, or 0
 * @select: the GPIOs that select its chips, if there are several
 */
struct board {
	enum wiring wiring;
	int speed;
	int reset_ms;
	enum pull busy_pull;
	int enable;
	int select[BOARD_PINS_MAX + 1];
};

extern const struct board board_hat, board_hat_2_chips, board_hat_13in3e, board_hat_4_chips,
	board_hat_it8951, board_photopainter, board_bonnet, board_bonnet_3in52, board_inky,
	board_inky_ssd1608, board_inky_ssd1683, board_inky_uc8159, board_inky_7in3,
	board_inky_packed, board_inky_13in3;

#endif
