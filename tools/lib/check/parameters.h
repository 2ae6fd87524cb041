/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_CHECK_PARAMETERS_H
#define LIB_CHECK_PARAMETERS_H

#include "lib/config_txt.h"

/* What finds a panel's name, for the message about an unknown one. */
extern const char *search_command;

/* @item is NAME[=VALUE]. A finding starts with @where. */
void check_parameter(const char *where, const char *item);
void check_spelling(const struct config_line *panel);

/* These need a line that is spelt correctly. */
void check_parameters_suit(const struct config_line *panel);
void check_panel_file(const struct config_line *panel);

#endif
