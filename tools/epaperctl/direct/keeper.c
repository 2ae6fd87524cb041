// SPDX-License-Identifier: GPL-2.0-only
/*
 * Three processes, of which either of the first two takes the panel back if the other is killed:
 *
 *   the front    what the user started. It passes signals on, and ends as the program did.
 *   the keeper   its child, in a process group of its own, where no signal for the job finds it.
 *   the program  the keeper's child, but in the front's process group, and so on its terminal.
 */

#include <err.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/system.h"
#include "direct/direct.h"
#include "lib/text.h"

/* Under half of the quickest refresh, so that note_traffic() sees its pause. */
static const struct timespec watch_period = { .tv_nsec = 100000000 };

static pid_t front;
/* The signals that the program is to get, and those that the user's shell had blocked. */
static sigset_t relayed, blocked_before;
/* One of the first, if it came before the program could start. */
static int interruption;

static void block_signals(void)
{
	static const int signals[] = {
		SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGALRM
	};
	struct sigaction action;
	sigset_t blocked;

	/* Under nohup, SIGHUP is nobody's. */
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		if (!sigaction(signals[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&relayed, signals[i]);
	blocked = relayed;
	sigaddset(&blocked, SIGCHLD);
	sigaddset(&blocked, SIGPIPE);
	sigprocmask(SIG_BLOCK, &blocked, &blocked_before);
	signal(SIGCHLD, SIG_DFL);
}

/* Returns true for a relayed signal. It also wakes when a child, or the keeper's parent, ends. */
static bool next_signal(siginfo_t *info, const struct timespec *timeout)
{
	sigset_t awaited = relayed;

	sigaddset(&awaited, SIGCHLD);
	return sigtimedwait(&awaited, info, timeout) > 0 && info->si_signo != SIGCHLD;
}

/* Orphans are ours to reap too. */
static bool has_ended(pid_t child, int *status)
{
	pid_t pid;

	do
		pid = waitpid(-1, status, WNOHANG);
	while (pid > 0 && pid != child);
	return pid == child;
}

/* Ends with a @status from waitpid(). A shell stops its loop only for a real SIGINT. */
static _Noreturn void end_as(int status)
{
	sigset_t fatal = {};

	if (WIFEXITED(status))
		exit(WEXITSTATUS(status));
	prctl(PR_SET_DUMPABLE, 0);
	signal(WTERMSIG(status), SIG_DFL);
	sigaddset(&fatal, WTERMSIG(status));
	sigprocmask(SIG_UNBLOCK, &fatal, NULL);
	raise(WTERMSIG(status));
	exit(EXIT_FAILURE);
}

static pid_t fork_or_exit(void)
{
	pid_t child;

	prctl(PR_SET_CHILD_SUBREAPER, 1);
	child = fork();
	if (child < 0)
		err(EXIT_FAILURE, "cannot start a process");
	return child;
}

static _Noreturn void become_program(char **command, pid_t group)
{
	setpgid(0, group);
	prctl(PR_SET_PDEATHSIG, SIGTERM);
	/* write_file() ignores this one. */
	signal(SIGXFSZ, SIG_DFL);
	sigprocmask(SIG_SETMASK, &blocked_before, NULL);
	exec_or_exit(command);
}

/* For the keeper, until it starts the program. */
bool is_called_off(void)
{
	int signal = sigtimedwait(&relayed, NULL, &(struct timespec){});

	if (signal > 0)
		interruption = signal;
	if (getppid() != front)
		interruption = SIGKILL;
	return interruption;
}

/* Since the last call. */
bool was_ctrl_c_pressed(void)
{
	sigset_t key = {};

	sigaddset(&key, SIGINT);
	return sigtimedwait(&key, NULL, &(struct timespec){}) > 0;
}

/* Returns the program's status. */
static int keep_program(char **command, pid_t group, struct loan *loans)
{
	pid_t program = fork_or_exit();
	siginfo_t info;
	int status;

	if (!program)
		become_program(command, group);
	while (!has_ended(program, &status)) {
		if (getppid() != front) {
			end_leftovers(program);
			return W_EXITCODE(0, SIGKILL);
		}
		note_traffic(loans);
		if (next_signal(&info, &watch_period) && info.si_code == SI_QUEUE &&
		    info.si_value.sival_int)
			kill(program, info.si_signo);
	}
	return status;
}

static _Noreturn void become_keeper(const char *wanted, char **command)
{
	pid_t group = getpgrp();
	struct loan *loans;
	sigset_t all;
	int status;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);
	setpgid(0, 0);
	prctl(PR_SET_PDEATHSIG, SIGCHLD);

	/* What a killed run has left. */
	take_back(loans_read());
	lend(wanted);
	loans = loans_read();
	if (is_called_off())
		status = W_EXITCODE(0, interruption);
	else
		status = keep_program(command, group, loans);
	end_leftovers(0);
	take_back(loans);
	end_as(status);
}

/* The terminal sends its keys to the whole job, but its hang-up only to the session's leader. */
static bool reached_only_us(const siginfo_t *info)
{
	return info->si_code != SI_KERNEL ||
	       (info->si_signo != SIGINT && info->si_signo != SIGQUIT);
}

static const char *as_typed(char **command)
{
	char *line = format("%s", "");

	for (; *command; command++)
		append(&line, format(" %s", shell_quoted(*command)));
	return line;
}

void run_direct(const char *wanted, char **command)
{
	const struct loan *loan;
	siginfo_t info;
	pid_t keeper;
	int status;

	if (geteuid())
		errx(EXIT_NOT_PERMITTED,
		     "only root can hand the panel over: sudo %sepaper-run --direct%s",
		     wanted ? format("EPAPER_PANEL=%s ", wanted) : "", as_typed(command));
	loans_lock(command[0]);
	block_signals();
	front = getpid();
	keeper = fork_or_exit();
	if (!keeper)
		become_keeper(wanted, command);
	while (!has_ended(keeper, &status))
		if (next_signal(&info, NULL))
			sigqueue(keeper, info.si_signo, (union sigval){ reached_only_us(&info) });

	if (loans_read()) {
		end_leftovers(0);
		take_back(loans_read());
	}
	loan = loans_read();
	if (loan) {
		warnx("the driver cannot take %s back; `sudo epaperctl doctor` says why",
		      loan->device);
		status = status ?: W_EXITCODE(EXIT_FAILURE, 0);
	}
	end_as(status);
}
