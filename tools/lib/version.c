// SPDX-License-Identifier: GPL-2.0-only
/* Alone in its file, which is compiled again for each version. */

#include "lib/text.h"

const char epaper_version[] = EPAPER_VERSION;
