/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_CHECK_CHECK_H
#define LIB_CHECK_CHECK_H

#include "lib/check/findings.h"

/*
 * What keeps the panels of @config from working. epaper-setup and doctor both ask this.
 * @is_this_pi: the file is this machine's, so its model, device tree and panel files count.
 */
const struct finding *check_config(const struct config_file *config, bool is_this_pi);

#endif
