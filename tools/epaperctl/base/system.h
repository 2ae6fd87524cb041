/* SPDX-License-Identifier: GPL-2.0-only */
/* Exit statuses, the clock, the kernel's log, links and running a command. */
#ifndef BASE_SYSTEM_H
#define BASE_SYSTEM_H

#include <stddef.h>
#include <stdint.h>

/* After EXIT_SUCCESS and EXIT_FAILURE; the manual lists them. */
enum {
	EXIT_USAGE = 2, EXIT_NO_PANEL, EXIT_BAD_INPUT, EXIT_IN_USE, EXIT_NOT_PERMITTED,
	EXIT_UNCONFIRMED
};

int errno_status(void);
void write_or_exit(const char *path, const void *bytes, size_t size);
int64_t now_ms(void);
char *kernel_log(void);
const char *link_name(const char *folder, const char *link);
_Noreturn void exec_or_exit(char **command);

#endif
