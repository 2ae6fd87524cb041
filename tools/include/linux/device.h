/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_DEVICE_H
#define EPAPER_HOST_DEVICE_H

#include <sys/types.h>

#include <linux/sysfs.h>

struct device;

struct device_attribute {
	struct attribute attr;
	ssize_t (*show)(struct device *dev, struct device_attribute *attr, char *buf);
	ssize_t (*store)(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t len);
};

#endif
