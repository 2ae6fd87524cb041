/* SPDX-License-Identifier: GPL-2.0-only */
/* A process that makes a picture for its parent. A failure prints its cause and exits. */
#ifndef PICTURE_CHILD_H
#define PICTURE_CHILD_H

#include <sys/types.h>

#include "picture/picture.h"

/* @pid is 0 in the child itself. */
struct child {
	pid_t pid;
	struct size size;
	void *shared;
};

unsigned int child_cpu_seconds(void);
struct child child_start(const char *name, struct size size);
_Noreturn void child_return(const struct child *child, struct picture picture);
struct picture child_picture(const struct child *child);
void child_free(const struct child *child);

#endif
