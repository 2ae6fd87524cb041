/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_ULTRACHIP_STEPS_H
#define EPAPER_ULTRACHIP_STEPS_H

/* The phrases that panels on UltraChip controllers have in common. */

#include "controllers/ultrachip.h"
#include "panels/panels.h"

#define UC_WIDE_SIZE(sources, gates)	EPAPER_SET(UC_SIZE, UC_BE16(sources), UC_BE16(gates))

#define UC_ON		EPAPER_DO(UC_POWER_ON), EPAPER_WAIT
#define UC_OFF		EPAPER_DO(UC_POWER_OFF), EPAPER_WAIT
/* Powering on after the transfer, not before, keeps the high voltages brief. */
#define UC_DRAW		UC_ON, EPAPER_DO(UC_REFRESH), EPAPER_WAIT_REFRESH
#define UC_IN_WINDOW(...) \
	EPAPER_DO(UC_WINDOW_IN), EPAPER_WINDOW, __VA_ARGS__, EPAPER_DO(UC_WINDOW_OUT)

/* The stored waveform for a temperature that no room has is a special one. */
#define UC_AS_IF(celsius)	EPAPER_SET(UC_CASCADE, UC_TEMPERATURE_FORCED), \
				EPAPER_SET(UC_FORCE_TEMPERATURE, celsius)
#define UC8179_QUICK_BOOSTER	EPAPER_SET(UC_BOOSTER, 0x27, 0x27, 0x18, 0x17)
#define UC8179_TIMING		EPAPER_SET(UC_DUAL_SPI, 0x00), EPAPER_SET(UC_TCON, 0x22)

#define UC_PANEL_OFF_BY(...)							\
	.power_off = EPAPER_SEQUENCE(__VA_ARGS__),				\
	.sleep = EPAPER_SEQUENCE(EPAPER_SET(UC_DEEP_SLEEP, UC_SLEEP_CHECK))
#define UC_PANEL	UC_PANEL_OFF_BY(UC_OFF)

#endif
