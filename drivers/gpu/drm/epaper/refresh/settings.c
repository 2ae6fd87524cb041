// SPDX-License-Identifier: GPL-2.0-only
/* The settings that a panel starts with. */

#include <linux/string.h>

#include "controllers/panel.h"
#include "refresh/settings.h"

/* Pages between full refreshes: Good Display's advice, and more where each line scrolls one. */
#define EPAPER_PAGES			5
#define EPAPER_CONSOLE_PAGES		50
/* Scrolling a screen of text stays below this, and a new photograph does not. */
#define EPAPER_FULL_THRESHOLD		35
#define EPAPER_SLEEP_DELAY_S		300

/* A quick refresh of colour glass counts by its share of a full one's time. */
static unsigned int epaper_partial_relief(const struct epaper_panel *panel)
{
	u32 full_ms = panel->full[EPAPER_NORMAL].duration_ms;

	if (!panel->partial.mono_only || panel->partial.duration_ms >= full_ms)
		return 0;
	return EPAPER_WEAR_UNIT * (full_ms - panel->partial.duration_ms) / full_ms;
}

void epaper_settings_init(struct epaper_settings *settings, const struct epaper_panel *panel,
			  bool console)
{
	*settings = (struct epaper_settings){
		.rules = {
			.partial = epaper_waveform_exists(&panel->partial) &&
				   !panel->partial.unproven,
			.full_after = EPAPER_BY_GHOSTS,
			.full_after_pages = console ? EPAPER_CONSOLE_PAGES : EPAPER_PAGES,
			.partial_relief = epaper_partial_relief(panel),
			.full_threshold = EPAPER_FULL_THRESHOLD,
			.min_interval = panel->min_interval_s,
			.max_interval = panel->max_interval_s,
			.sleep_delay = EPAPER_SLEEP_DELAY_S,
		},
		.look = { .mode = EPAPER_DITHER_AUTO },
		.border = EPAPER_WHITE,
	};
	memcpy(settings->look.colors, epaper_default_ink_colors(panel->inks),
	       sizeof(settings->look.colors));
}
