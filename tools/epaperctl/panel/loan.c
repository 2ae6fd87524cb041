// SPDX-License-Identifier: GPL-2.0-only
/* A file for each lent panel, and a lock that lasts as long as the lender. A reboot ends both. */

#include <dirent.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/system.h"
#include "lib/text.h"
#include "panel/loan.h"
#include "panel/panel.h"

#define LOAN_FOLDER	"/run/epaper-direct"
#define LOAN_LOCK	LOAN_FOLDER "/lock"

/* Returns NULL if the device is not lent. */
struct loan *loan_of(const char *device)
{
	struct loan *loan = allocate(sizeof(*loan));
	const char **fields[] = { &loan->model, &loan->node, &loan->host, &loan->host_driver };
	size_t size;
	char *text = read_file(format(LOAN_FOLDER "/%s", device), &size);

	for (size_t i = 0; text && i < ARRAY_SIZE(fields); i++)
		*fields[i] = strsep(&text, "\n");
	if (!text)
		return NULL;
	loan->device = device;
	loan->bytes_sent = strtoull(text, &text, 10);
	loan->settings = split(text, "\n");
	return loan;
}

void loan_write(const struct loan *loan)
{
	char *text = format("%s\n%s\n%s\n%s\n%llu\n", loan->model, loan->node, loan->host,
			    loan->host_driver, loan->bytes_sent);

	for (char **setting = loan->settings; *setting; setting++)
		append(&text, format("%s\n", *setting));
	write_or_exit(format(LOAN_FOLDER "/%s", loan->device), text, strlen(text));
}

void loan_forget(const struct loan *loan)
{
	unlink(format(LOAN_FOLDER "/%s", loan->device));
}

struct loan *loans_read(void)
{
	struct loan *first = NULL, *loan;
	struct dirent **entries;

	for (int i = scandir(LOAN_FOLDER, &entries, NULL, versionsort); --i >= 0; ) {
		loan = after(entries[i]->d_name, "spi") ? loan_of(entries[i]->d_name) : NULL;
		if (loan) {
			loan->next = first;
			first = loan;
		}
	}
	return first;
}

/* The lock passes to a forked child, but not to a program that it runs. */
void loans_lock(const char *program)
{
	struct flock lock = { .l_type = F_WRLCK };
	int fd;

	mkdir(LOAN_FOLDER, 0755);
	fd = open(LOAN_LOCK, O_RDWR | O_CREAT | O_CLOEXEC, 0644);
	if (fd >= 0 && fcntl(fd, F_OFD_SETLK, &lock))
		errx(EXIT_IN_USE, "%s has the panel; wait for it, or stop it",
		     loans_borrower() ?: "another program");
	if (fd < 0 || ftruncate(fd, 0) ||
	    dprintf(fd, "`epaper-run --direct %.100s` (pid %d)\n", program, getpid()) < 0)
		err(errno_status(), "cannot write " LOAN_LOCK);
}

/* In words, or NULL if nobody has the lock. */
const char *loans_borrower(void)
{
	int fd = open(LOAN_LOCK, O_RDONLY | O_CLOEXEC);
	struct flock lock = { .l_type = F_RDLCK };
	char borrower[VALUE_SIZE];

	if (fd < 0)
		return NULL;
	if (fcntl(fd, F_OFD_GETLK, &lock))
		lock.l_type = F_UNLCK;
	close(fd);
	read_line(LOAN_LOCK, borrower);
	return lock.l_type == F_UNLCK ? NULL : format("%s", borrower);
}

/* A picture for the first panel must not go to the second while the first is away. */
static bool is_meant(const struct loan *loan, const char *wanted, const char *first)
{
	if (!wanted)
		return strverscmp(loan->device, first) < 0;
	return !strcmp(basename(wanted), loan->device) || panel_name_is(loan->model, wanted);
}

/* @wanted is as for panel_find(), and @first is the first device that the driver runs, or NULL. */
void exit_if_lent(const char *wanted, const char *first)
{
	struct panel panel;

	for (const struct loan *loan = loans_read(); loan; loan = loan->next) {
		const char *borrower;

		if ((first && !is_meant(loan, wanted, first)) || panel_at(&panel, loan->device))
			continue;
		borrower = loans_borrower();
		if (borrower)
			errx(EXIT_IN_USE, "%s has %s; wait for it, or stop it", borrower,
			     loan->device);
		errx(EXIT_NO_PANEL, "%s was lent to a program, and is not back; `%s` takes it back",
		     loan->device, LOAN_MENDED_BY);
	}
}
