/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_PARTITION_H
#define SETUP_PARTITION_H

#include "lib/config_txt.h"

/* Each of these ends the program if it fails. */
struct config_file *load_config(const char *boot);
void need_plain_text(const struct config_file *config);
void save_config(const struct config_file *config);
void install_overlay(const char *boot, const char *source);
void remove_from_partition(const char *boot);

#endif
