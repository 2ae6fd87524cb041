// SPDX-License-Identifier: GPL-2.0-only
/* The state folder: a service's own, or else the user's by the XDG Base Directory rules. */

#include <errno.h>
#include <pwd.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/state.h"
#include "lib/text.h"

/* `sudo -E` keeps the user's variables. Root's files in that home would lock its owner out. */
static bool is_in_borrowed_home(const char *path)
{
	const char *home = getenv("HOME");
	struct stat status;

	return !geteuid() && home && after(path, home) && !stat(home, &status) && status.st_uid;
}

static const char *absolute_path_in(const char *variable)
{
	const char *path = getenv(variable);

	return path && *path == '/' && !is_in_borrowed_home(path) ? path : NULL;
}

static const char *state_folder(void)
{
	const char *path = absolute_path_in("STATE_DIRECTORY");
	const struct passwd *user;

	/* systemd lists a service's folders with colons between them. */
	if (path)
		return format("%.*s", (int)strcspn(path, ":"), path);
	path = absolute_path_in("XDG_STATE_HOME");
	if (path)
		return format("%s/epaper", path);

	/* A service without User= has no $HOME. */
	path = absolute_path_in("HOME");
	if (!path) {
		user = getpwuid(geteuid());
		if (!user)
			return NULL;
		path = user->pw_dir;
	}
	return format("%s/.local/state/epaper", path);
}

/* The path of the file @name there, or NULL with errno set. With @create, its folders are made. */
char *state_path(const char *name, bool create)
{
	const char *folder = state_folder();
	char *path;

	if (!folder) {
		errno = ENOENT;
		return NULL;
	}
	path = format("%s/%s", folder, name);
	for (char *slash = path; create && (slash = strchr(slash + 1, '/')); *slash = '/') {
		*slash = '\0';
		if (mkdir(path, 0700) && errno != EEXIST)
			return NULL;
	}
	return path;
}
