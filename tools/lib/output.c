// SPDX-License-Identifier: GPL-2.0-only
/* Writing a file so that a failure leaves the old one whole, and nothing beside it. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/random.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <linux/minmax.h>

#include "lib/output.h"
#include "lib/text.h"

#define OWN_DESCRIPTORS	"/proc/self/fd"
/* As in the kernel. */
#define MAX_LINKS	40

/* arc4random() waits for the kernel's pool, which can take a minute after a boot. */
unsigned int random_number(void)
{
	unsigned int number;

	return getrandom(&number, sizeof(number), GRND_INSECURE) > 0 ? number : arc4random();
}

static const char *folder_of(const char *path)
{
	return dirname(format("%s", path));
}

/* Returns -1 unless @path stands for a descriptor that the command was given. */
static int descriptor_of(const char *path)
{
	const char *folder = realpath(folder_of(path), NULL);

	if (!strcmp(path, "-"))
		return STDOUT_FILENO;
	if (!folder || strcmp(folder, realpath(OWN_DESCRIPTORS, NULL) ?: "") ||
	    !matches(path, ".*/[0-9]+"))
		return -1;
	return atoi(strrchr(path, '/') + 1);
}

/* Unlike realpath(), this reaches a file that does not exist yet, and stops at a descriptor. */
static const char *follow_links(const char *path)
{
	for (int links = 0; links < MAX_LINKS && descriptor_of(path) < 0; links++) {
		char target[PATH_MAX] = {};

		if (readlink(path, target, sizeof(target) - 1) < 0)
			break;
		path = *target == '/' ? format("%s", target) :
					format("%s/%s", folder_of(path), target);
	}
	return path;
}

static bool write_all(int fd, const char *bytes, size_t size)
{
	if (isatty(fd) && memchr(bytes, '\0', size))
		errx(EXIT_FAILURE, "binary data would garble the terminal; name a file or a pipe");
	for (ssize_t len; size; bytes += len, size -= len) {
		len = write(fd, bytes, size);
		if (len < 0)
			return false;
	}
	return true;
}

/* Renames a finished draft. One that is @nameless until then vanishes even in a power cut. */
static bool replace(const char *path, const struct stat *old, const char *bytes, size_t size,
		    bool nameless)
{
	const char *folder = folder_of(path);
	const char *draft = format("%s/.epaper-%08x", folder, random_number());
	int fd = nameless ? open(folder, O_WRONLY | O_TMPFILE, 0666) :
			    open(draft, O_WRONLY | O_CREAT | O_EXCL, 0666);
	bool done;
	int cause;

	if (fd < 0)
		return false;
	done = (!old || (!fchown(fd, old->st_uid, old->st_gid) && !fchmod(fd, old->st_mode))) &&
	       write_all(fd, bytes, size) && !fsync(fd) &&
	       (!nameless || !linkat(AT_FDCWD, format(OWN_DESCRIPTORS "/%d", fd), AT_FDCWD, draft,
				     AT_SYMLINK_FOLLOW)) &&
	       !rename(draft, path);
	cause = errno;
	close(fd);
	if (!done)
		unlink(draft);
	errno = cause;
	return done;
}

/* The end goes first, so that a full disk or a limit on size shows while the old bytes stand. */
static bool overwrite(int fd, off_t old_size, const char *bytes, size_t size)
{
	off_t end = min_t(off_t, old_size, size ? size - 1 : 0);
	int cause;

	if (lseek(fd, end, SEEK_SET) == end && write_all(fd, bytes + end, size - end))
		return !lseek(fd, 0, SEEK_SET) && write_all(fd, bytes, end) &&
		       !ftruncate(fd, size) && !fsync(fd);
	cause = errno;
	if (!ftruncate(fd, old_size))
		errno = cause;
	return false;
}

/* @old is NULL if there is no file yet; otherwise @fd is open on it. */
static bool write_regular(const char *path, int fd, const struct stat *old, const char *bytes,
			  size_t size)
{
	/* A new file would lose the other names, or the access list. */
	if (old && (old->st_nlink > 1 || fgetxattr(fd, "system.posix_acl_access", NULL, 0) > 0))
		return overwrite(fd, old->st_size, bytes, size);
	/* FAT has no nameless files, and a chroot may have no /proc to name them through. */
	if (replace(path, old, bytes, size, true) || replace(path, old, bytes, size, false))
		return true;
	/* The folder or the owner is not ours, or the file is mounted into a container. */
	return old && (errno == EACCES || errno == EPERM || errno == EINVAL || errno == EROFS ||
		       errno == EBUSY) && overwrite(fd, old->st_size, bytes, size);
}

/*
 * Writes where the shell's > would, and "-" is standard output. Links, owner and mode are kept.
 * Returns false, with errno set, after a failure.
 */
bool write_file(const char *path, const void *bytes, size_t size)
{
	const char *target = follow_links(path);
	int fd = descriptor_of(target);
	sigset_t all, before;
	struct stat old;
	bool done;

	signal(SIGXFSZ, SIG_IGN);
	if (fd >= 0)
		return write_all(fd, bytes, size);

	fd = open(path, O_WRONLY | O_NOCTTY);
	if (fd < 0 ? errno != ENOENT : fstat(fd, &old))
		return false;
	if (fd >= 0 && !S_ISREG(old.st_mode))
		return write_all(fd, bytes, size) && !close(fd);

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	done = write_regular(target, fd, fd < 0 ? NULL : &old, bytes, size);
	sigprocmask(SIG_SETMASK, &before, NULL);
	return done && (fd < 0 || !close(fd));
}

const char *output_name(const char *path)
{
	return strcmp(path, "-") ? path : "standard output";
}

/* For atexit(), so that no way out of a command reports success for output that was lost. */
void check_standard_output(void)
{
	if (fflush(stdout))
		warn("cannot write standard output");
	else if (ferror(stdout))
		warnx("cannot write all of standard output");
	else
		return;
	_exit(EXIT_FAILURE);
}
