/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures of the glass as PNG files, in the inks' nominal colours. */
#ifndef SIM_PICTURE_H
#define SIM_PICTURE_H

#include "../models/glass.h"

/* Both return false after saying why on stderr. @inks has a byte for each pixel. */
bool picture_load(const char *path, const struct glass *glass, u8 *inks);
bool picture_save(const char *path, const struct glass *glass, const u8 *inks);

#endif
