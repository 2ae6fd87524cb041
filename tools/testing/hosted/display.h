/* SPDX-License-Identifier: GPL-2.0-only */
/* What takes the place of kms/ and of the guest's kms-script. */
#ifndef HOSTED_DISPLAY_H
#define HOSTED_DISPLAY_H

/* Follows "open", "close" or a line of kms-script's. Returns 0 or a negative errno. */
int display_follow(struct device *dev, const char *line);
struct dentry *display_counters(struct device *dev);

#endif
