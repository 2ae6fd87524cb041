/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of the show command. A failure prints its cause and exits. */
#ifndef CLI_SHOW_H
#define CLI_SHOW_H

#include "cli/commands.h"

#define MAX_PICTURE_KIB	(256 * 1024)

/* slideshow.c */
struct picture slideshow_next(const struct canvas *canvas, const struct placing *placing,
			      const struct options *options);
void slideshow_shown(void);

/* web.c */
void refuse_address(const char *operand, const struct options *options);
void refuse_html(const struct input *input, const struct options *options);

#endif
