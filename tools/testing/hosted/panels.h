/* SPDX-License-Identifier: GPL-2.0-only */
/* The simulator's board, in types that both its headers and the stand-ins can share. */
#ifndef HOSTED_PANELS_H
#define HOSTED_PANELS_H

#include "sim/wire.h"

/* Each of @panels is what sim-board takes after --panel. */
void panels_open(const char *folder, char **panels, int count);
struct sim_reply panels_serve(const struct sim_request *request, __u8 *payload);
/* Returns what sim-board would exit with. */
int panels_close(void);

#endif
