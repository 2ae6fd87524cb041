// SPDX-License-Identifier: GPL-2.0-only

#include <linux/debugfs.h>

#include <drm/drm_file.h>

#include "control/control.h"

/* For a registered device. DRM removes the files with its own. */
void epaper_debugfs_init(struct epaper_device *epaper)
{
	struct dentry *dir = debugfs_create_dir("counters", epaper->drm.primary->debugfs_root);
	struct epaper_worker *worker = &epaper->worker;

	debugfs_create_ulong("commits", 0444, dir, &epaper->frame.notes.number);
	debugfs_create_ulong("full_refreshes", 0444, dir, &worker->counters.full);
	debugfs_create_ulong("partial_refreshes", 0444, dir, &worker->counters.partial);
	debugfs_create_ulong("failures", 0444, dir, &worker->counters.failed);
	debugfs_create_ulong("bus_bytes", 0444, dir, &worker->chip.bus.link.bytes);
}
