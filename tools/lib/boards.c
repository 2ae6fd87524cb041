// SPDX-License-Identifier: GPL-2.0-only
/* The boards that products come on. Bare glass is taken to be on Waveshare's HAT. */

#include "lib/boards.h"

const struct pins wiring_pins[] = {
	[WIRING_WAVESHARE] = { .reset = { 17 }, .dc = { 25 }, .busy = { 24 } },
	[WIRING_FOUR_CHIPS] = { .reset = { 6, 23 }, .dc = { 13, 22 }, .busy = { 5, 19, 27, 24 } },
	[WIRING_IT8951] = { .reset = { 17 }, .busy = { 24 } },
	[WIRING_INKY] = { .reset = { 27 }, .dc = { 22 }, .busy = { 17 } },
};

const struct board board_hat = { WIRING_WAVESHARE, 4000000, 2, PULL_DOWN, 18 };
const struct board board_hat_2_chips = { WIRING_WAVESHARE, 4000000, 2, PULL_DOWN, 18, { 8, 7 } };
const struct board board_hat_13in3e = { WIRING_WAVESHARE, 4000000, 30, PULL_DOWN, 18, { 8, 7 } };
const struct board board_photopainter = { WIRING_WAVESHARE, 4000000, 2, PULL_DOWN, 27 };
const struct board board_hat_it8951 = { WIRING_IT8951, 12000000, 10, PULL_DOWN };
/* Waveshare resets it for 1 ms and GxEPD2 for 200; Good Display asks for 10. */
const struct board board_hat_4_chips = {
	WIRING_FOUR_CHIPS, 4000000, 10, PULL_DOWN, .select = { 8, 7, 17, 18 }
};

/* Adafruit's bonnets have the Inky's pins. */
const struct board board_bonnet = { WIRING_INKY, 1000000, 100, PULL_NONE };
const struct board board_bonnet_3in52 = { WIRING_INKY, 1000000, 40, PULL_NONE };

/* Where Pimoroni sets no bias, its library runs with the pull-down that the Pi starts with. */
const struct board board_inky = { WIRING_INKY, 488000, 100, PULL_NONE };
const struct board board_inky_ssd1608 = { WIRING_INKY, 488000, 500, PULL_DOWN };
const struct board board_inky_ssd1683 = { WIRING_INKY, 10000000, 500, PULL_NONE };
const struct board board_inky_uc8159 = { WIRING_INKY, 3000000, 100, PULL_NONE };
const struct board board_inky_7in3 = { WIRING_INKY, 5000000, 100, PULL_DOWN };
const struct board board_inky_packed = { WIRING_INKY, 1000000, 30, PULL_UP };
const struct board board_inky_13in3 = { WIRING_INKY, 10000000, 30, PULL_UP, .select = { 26, 16 } };
