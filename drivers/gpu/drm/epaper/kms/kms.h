/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_KMS_H
#define EPAPER_KMS_H

#include "kms/device.h"

struct epaper_device *epaper_kms_create(struct device *dev, const struct epaper_panel *panel,
					const struct epaper_orientation *orientation);

#endif
