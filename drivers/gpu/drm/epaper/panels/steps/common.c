// SPDX-License-Identifier: GPL-2.0-only
/* Whole sequences that many panels have, so that the module holds one copy. */

#include "panels/steps/packed.h"
#include "panels/steps/solomon.h"

const struct epaper_step epaper_ssd_power_off[] = { SSD_RUN(SSD_ON | SSD_OFF), EPAPER_WAIT, {} };
/* BUSY stays set in deep sleep, so there is nothing to wait for. */
const struct epaper_step epaper_ssd_sleep[] = { EPAPER_SET(SSD_DEEP_SLEEP, SSD_SLEEP_MODE_1), {} };
const struct epaper_step epaper_ssd_sync[] = { SSD_BANK2, SSD_BANK1, {} };
const struct epaper_step epaper_ssd_setup[] = { SSD_CHOSEN_BORDER, EPAPER_TEMPERATURE, {} };
const struct epaper_step epaper_ssd_partial_setup[] = { SSD_SAME_BORDER, EPAPER_TEMPERATURE, {} };
const struct epaper_step epaper_ssd_draw_loaded[] = { SSD_BANK1, SSD_DRAW_LOADED, {} };
const struct epaper_step epaper_ssd_draw_stored[] = { SSD_BANK1, SSD_DRAW_STORED, {} };
const struct epaper_step epaper_ssd_draw_colours[] = { SSD_COLOUR_PLANES, SSD_DRAW_STORED, {} };

const struct epaper_step epaper_ssd_draw_both_stored[] = {
	SSD_BANK2, SSD_BANK1, SSD_DRAW_STORED,
	{}
};

const struct epaper_step epaper_ssd_draw_greys[] = { SSD_GREY_PLANES, SSD_DRAW_LOADED, {} };

const struct epaper_step epaper_uc_reset[] = { EPAPER_RESET, {} };
const struct epaper_step epaper_uc_slow_reset[] = { EPAPER_RESET_FOR(200), {} };
const struct epaper_step epaper_uc_power_off[] = { UC_OFF, {} };
const struct epaper_step epaper_uc_power_off_arg[] = { UC_OFF_ARG, {} };
const struct epaper_step epaper_uc_sleep[] = { EPAPER_SET(UC_DEEP_SLEEP, UC_SLEEP_CHECK), {} };
const struct epaper_step epaper_uc_draw_colours[] = { PLANES, UC_DRAW, UC_OFF, {} };
const struct epaper_step epaper_uc_draw_red_as_1[] = { PLANES_RED_AS_1, UC_DRAW, UC_OFF, {} };

const struct epaper_step epaper_uc_sync[] = {
	UC_IN_WINDOW(OLD_PLANE(EPAPER_WHITE), NEW_PLANE(EPAPER_WHITE)),
	{}
};

const struct epaper_step epaper_uc_draw_four[] = { FOUR_PLANE, UC_DRAW_ARG(0x00), UC_OFF_ARG, {} };
