// SPDX-License-Identifier: GPL-2.0-only
/* What keeps a picture from a panel that the driver runs. */

#include <errno.h>
#include <glob.h>
#include <grp.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "doctor.h"

static void diagnose_permission(const struct panel *panel)
{
	const struct group *group;
	struct stat node;

	if (stat(panel->node, &node)) {
		report_problem("%s: %s does not exist", panel->device, panel->node);
		report_fix("in a container, pass that device in; otherwise reboot");
	} else if (access(panel->node, R_OK | W_OK)) {
		group = getgrgid(node.st_gid);
		report_problem("%s: you have no permission to use %s", panel->device, panel->node);
		if (group && node.st_gid && node.st_mode & 0020)
			report_fix("sudo usermod -aG %s $USER, and log in again", group->gr_name);
		else
			report_fix("use sudo; udev normally gives the device to the group video");
	} else if (access(format(SPI_DRIVER "/%s/refresh", panel->device), W_OK)) {
		report_problem("%s: you have no permission to change its settings", panel->device);
		report_fix("use sudo, or join the group video and install epaper's udev rules");
	}
}

/* The programs that have the node open, of those that this user may inspect. */
static const char *holders(const struct panel *panel)
{
	char target[sizeof(panel->node)], name[VALUE_SIZE], *list = NULL;
	int last_pid = 0;
	glob_t links;

	if (glob("/proc/[0-9]*/fd/*", 0, NULL, &links))
		return NULL;
	for (char **link = links.gl_pathv; *link; link++) {
		ssize_t len = readlink(*link, target, sizeof(target));
		int pid = atoi(*link + strlen("/proc/"));

		if (len != strlen(panel->node) || memcmp(target, panel->node, len) ||
		    pid == last_pid)
			continue;
		read_line(format("/proc/%d/comm", pid), name);
		list = format("%s%s%s (pid %d)", list ?: "", list ? ", " : "", name, pid);
		last_pid = pid;
	}
	return list;
}

static void diagnose_holder(const struct panel *panel)
{
	int fd = display_open(panel);

	if (fd >= 0) {
		close(fd);
	} else if (errno == EBUSY) {
		report_problem("%s: another program holds %s: %s", panel->device, panel->node,
			       holders(panel) ?: "sudo epaperctl doctor can name it");
		report_fix("stop it; epaper's udev rules keep a desktop off from the next login");
	}
}

static bool is_solomon(const char *controller)
{
	return !strncasecmp(controller, "ssd", strlen("ssd")) ||
	       !strncasecmp(controller, "il38", strlen("il38"));
}

static void fix_busy_level(const struct tree_gpio *busy)
{
	report_fix("check panel= against the label: a V2 or V3 often has another controller");
	report_fix("if it is right, BUSY is stuck: check the cable, the supply and GPIO %u",
		   busy->pin);
}

/* Returns whether BUSY explains a blank glass. */
static bool diagnose_busy(const struct slot *slot, const struct panel *panel, const char *state,
			  const char *error)
{
	char controller[VALUE_SIZE], active[VALUE_SIZE];
	const char *level, *other_family;
	struct tree_gpio busy;
	bool switched_off;

	if (!tree_gpio(slot->node, "busy-gpios", &busy))
		return false;
	if (panel_try_read(panel, "status", "controller", controller) &&
	    is_solomon(controller) == busy.active_low) {
		report_problem("%s: busy-gpios has the wrong polarity for the %s", panel->device,
			       controller);
		report_fix("make it active %s in the device tree",
			   busy.active_low ? "high" : "low");
		return true;
	}
	level = busy.active_low ? "low" : "high";
	other_family = busy.active_low ? "Solomon" : "UltraChip";

	if (strstr(error, "BUSY still set") && strstr(error, "after reset")) {
		report_problem("%s: BUSY stays %s after a reset, as on an idle %s controller",
			       panel->device, level, other_family);
		fix_busy_level(&busy);
		return true;
	}
	if (strstr(error, "BUSY still set")) {
		report_problem("%s: BUSY got stuck %s while the panel worked", panel->device,
			       level);
		report_fix("reseat the ribbon cable, and check the 3.3 V supply and GPIO %u",
			   busy.pin);
		return true;
	}

	if (panel_is_unconfirmed(panel)) {
		report_problem("%s: BUSY did not answer in the last refresh", panel->device);
		report_fix("check the ribbon cable, the 3.3 V supply and GPIO %u", busy.pin);
		report_fix("if BUSY is not wired, add no_busy to the overlay's line");
		return true;
	}

	/* Without a supply, the line's level means nothing. */
	switched_off = !access(format("%s/power-gpios", slot->node), F_OK) ||
		       !access(format("%s/power-supply", slot->node), F_OK);
	panel_try_read(panel, "status", "busy", active);
	if (switched_off || strcmp(state, "idle") || strcmp(active, "1"))
		return false;

	if (!busy.active_low) {
		report_note("%s: BUSY is high, as in deep sleep; `epaperctl test` proves it",
			    panel->device);
		return false;
	}
	report_problem("%s: BUSY is low at rest, as on an idle %s controller", panel->device,
		       other_family);
	fix_busy_level(&busy);
	return true;
}

void diagnose_running(const struct slot *slot, const struct panel *panel)
{
	char state[VALUE_SIZE], error[VALUE_SIZE], seconds[VALUE_SIZE];

	report_ok("%s: the driver runs a %s as %s", panel->device, slot->model, panel->node);
	diagnose_permission(panel);
	diagnose_holder(panel);

	panel_read(panel, "status", "state", state);
	panel_read(panel, "status", "error", error);
	if (!diagnose_busy(slot, panel, state, error) && error[0]) {
		report_problem("%s: the last refresh failed: %s", panel->device, error);
		report_fix("check the wiring and the supply; the driver keeps trying");
	}
	if (!strcmp(state, "held")) {
		panel_read(panel, "status", "held_for", seconds);
		report_note("%s: a frame waits %s s more, as min_interval limits wear",
			    panel->device, seconds);
	}
}
