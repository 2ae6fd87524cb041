// SPDX-License-Identifier: GPL-2.0-only
/* A pretended panel's folder, which lasts as long as any process has it in its environment. */

#include <err.h>
#include <ftw.h>
#include <glob.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/pidfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/system.h"
#include "lib/text.h"
#include "panel/pretend/pretend.h"

/* A process has no environment for a moment while it starts another program. */
#define SECOND_LOOK_US	200000
#define RECHECK_MS	1000

const char *pretend_path(const char *name)
{
	return format(PRETEND_PARENT "/%s/%s", getenv(PRETEND_VARIABLE), name);
}

/* Returns a process that has this @entry in its environment, or 0. */
static pid_t find_user(const char *entry)
{
	pid_t found = 0;
	glob_t files;

	if (glob("/proc/[0-9]*/environ", 0, NULL, &files))
		return 0;
	for (char **path = files.gl_pathv; *path && !found; path++) {
		size_t size;
		char *entries = read_file(*path, &size);

		if (entries && memmem(entries, size, entry, strlen(entry)))
			found = atoi(after(*path, "/proc/"));
		free(entries);
	}
	globfree(&files);
	return found;
}

static void wait_for_end(pid_t pid)
{
	struct pollfd process = { pidfd_open(pid, 0), POLLIN };

	while (getpgid(pid) >= 0 && !poll(&process, 1, RECHECK_MS))
		;
	close(process.fd);
}

static int remove_entry(const char *path, const struct stat *stat, int kind, struct FTW *place)
{
	return remove(path);
}

/* A deferred Clear() outlives its program, and so may a job that a script starts. */
static void remove_once_unused(const char *folder, pid_t pid)
{
	const char *entry = format(PRETEND_VARIABLE "=%s", basename(folder));

	while (pid) {
		wait_for_end(pid);
		pid = find_user(entry);
		if (!pid) {
			usleep(SECOND_LOOK_US);
			pid = find_user(entry);
		}
	}
	nftw(folder, remove_entry, 1, FTW_DEPTH | FTW_PHYS);
}

/*
 * This process is to become the program, so another removes the folder. That one is no child of
 * the program's, holds none of its pipes, and gets none of its signals.
 */
static void start_remover(const char *folder, char **command)
{
	pid_t program = getpid(), child = fork();

	if (child < 0) {
		rmdir(folder);
		err(EXIT_FAILURE, "cannot start a process");
	}
	if (child) {
		waitpid(child, NULL, 0);
		return;
	}
	if (setsid() > 0 && !chdir("/") && !fork()) {
		closefrom(STDIN_FILENO);
		/* Or whoever looks for the program by name would find this process too. */
		for (; *command; command++)
			memset(*command, 0, strlen(*command));
		remove_once_unused(folder, program);
	}
	_exit(EXIT_SUCCESS);
}

/* Also names it in the environment. The @command is the program's, within main()'s arguments. */
void pretend_make_folder(char **command)
{
	char folder[] = PRETEND_PARENT "/epaper-XXXXXX";
	sigset_t all, before;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	if (!mkdtemp(folder))
		err(errno_status(), "cannot make a folder in " PRETEND_PARENT);
	start_remover(folder, command);
	sigprocmask(SIG_SETMASK, &before, NULL);
	setenv(PRETEND_VARIABLE, basename(folder), true);
}
