/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FUZZ_H
#define FUZZ_H

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "panel_tool.h"

/* The Makefile gives this the name that libFuzzer calls. */
int FUZZ_TARGET(const u8 *bytes, size_t size);

/* Aborts unless an accepted panel comes back the same from its text and from its file. */
void assert_round_trip(const struct epaper_panel *panel);

#endif
