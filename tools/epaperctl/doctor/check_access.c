// SPDX-License-Identifier: GPL-2.0-only
/* Whether this user can draw on a running panel. */

#include <errno.h>
#include <grp.h>
#include <sys/stat.h>
#include <unistd.h>

#include "checks.h"
#include "doctor/doctor.h"
#include "panel/display.h"

void diagnose_permission(const struct panel *panel)
{
	const struct group *group;
	struct stat node;

	if (stat(panel->node, &node)) {
		say_problem("%s: %s does not exist", panel->device, panel->node);
		say_fix("in a container, pass that device in; otherwise reboot");
	} else if (access(panel->node, R_OK | W_OK)) {
		group = getgrgid(node.st_gid);
		say_problem("%s: you have no permission to use %s", panel->device, panel->node);
		if (group && node.st_gid && node.st_mode & 0020)
			say_fix("sudo usermod -aG %s $USER, and log in again", group->gr_name);
		else
			say_fix("use sudo; udev normally gives the device to the group video");
	} else if (access(format(SPI_DRIVER "/%s/refresh", panel->device), W_OK)) {
		say_problem("%s: you have no permission to change its settings", panel->device);
		say_fix("use sudo, or join the group video and install epaper's udev rules");
	}
}

static const char *holders(const struct panel *panel)
{
	const char *list = "";

	for (const pid_t *pid = holders_of(panel->node); *pid; pid++)
		add_item(&list, process_name(*pid));
	return *list ? list : NULL;
}

void diagnose_holder(const struct panel *panel)
{
	int fd = display_open(panel);

	if (fd >= 0) {
		close(fd);
	} else if (errno == EBUSY) {
		say_problem("%s: another program holds %s: %s", panel->device, panel->node,
			    holders(panel) ?: "sudo epaperctl doctor can name it");
		say_fix("stop it; epaper's udev rules keep a desktop off from the next login");
	}
}
