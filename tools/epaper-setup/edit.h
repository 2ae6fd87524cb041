/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_EDIT_H
#define SETUP_EDIT_H

#include "lib/config_txt.h"

const char *block_parameters(const struct config_file *config);

/* These change the file in memory. Every line that is not ours keeps its bytes. */
void put_block(struct config_file *config, const char *parameters);
void comment_out(const struct config_line *line);
void uncomment_all(struct config_file *config);
void end_last_line(struct config_file *config);

#endif
