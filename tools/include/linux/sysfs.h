/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_SYSFS_H
#define EPAPER_HOST_SYSFS_H

#define umode_t		unsigned short

struct kobject;

struct attribute {
	const char *name;
	umode_t mode;
};

struct attribute_group {
	const char *name;
	umode_t (*is_visible)(struct kobject *kobj, struct attribute *attr, int index);
	struct attribute **attrs;
	struct bin_attribute **bin_attrs;
};

#define __ATTR(name, mode, show, store)	{ { #name, mode }, show, store }

#define sysfs_emit(buf, ...)		sysfs_emit_at(buf, 0, __VA_ARGS__)
int sysfs_emit_at(char *page, int at, const char *format, ...);

#endif
