/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_AREAS_H
#define EPAPER_AREAS_H

#include "controllers/job.h"

void epaper_areas_add(struct epaper_areas *areas, struct drm_rect rect, unsigned int width);

#endif
