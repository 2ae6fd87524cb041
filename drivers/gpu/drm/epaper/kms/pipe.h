/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_PIPE_H
#define EPAPER_PIPE_H

struct epaper_device;

int epaper_pipe_init(struct epaper_device *epaper);

#endif
