/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_CONTROL_H
#define EPAPER_CONTROL_H

#include "kms/kms.h"

extern const struct attribute_group *epaper_groups[];
extern const struct attribute_group epaper_settings_group;
extern const struct attribute_group epaper_defaults_group;
extern const struct attribute_group epaper_choices_group;
extern const struct attribute_group epaper_next_frame_group;

int epaper_hwmon_init(struct device *dev, struct epaper_worker *worker);
void epaper_debugfs_init(struct epaper_device *epaper);

#endif
