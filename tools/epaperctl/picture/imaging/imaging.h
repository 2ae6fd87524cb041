/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef IMAGING_H
#define IMAGING_H

#include <vips/vips.h>

#include "picture/decoding.h"

/* library.c */
void library_start(const struct decoding *job);
void library_check(int failed);
void library_check_warnings(void);

/* scale.c */
struct picture image_to_picture(struct decoding *job, VipsImage *image, struct size scaled,
				struct box window);

#endif
