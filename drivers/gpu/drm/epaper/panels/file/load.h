/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_FIRMWARE_H
#define EPAPER_FIRMWARE_H

struct device;
struct epaper_panel;

const struct epaper_panel *epaper_firmware_panel(struct device *dev,
						 const struct epaper_panel *built_in);

#endif
