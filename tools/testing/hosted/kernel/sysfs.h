/* SPDX-License-Identifier: GPL-2.0-only */
/* The files through which a device is set and read: sysfs, hwmon and debugfs. */
#ifndef HOSTED_SYSFS_H
#define HOSTED_SYSFS_H

#include <linux/device.h>

struct dentry;
struct file;

struct bin_attribute {
	ssize_t (*read)(struct file *file, struct kobject *kobj, struct bin_attribute *attr,
			char *buf, loff_t first, size_t count);
};

#define DEVICE_ATTR_RO(name) \
	struct device_attribute dev_attr_##name = __ATTR(name, 0444, name##_show, NULL)
#define DEVICE_ATTR_WO(name) \
	struct device_attribute dev_attr_##name = __ATTR(name, 0200, NULL, name##_store)
#define BIN_ATTR_ADMIN_RO(name, ...)	struct bin_attribute bin_attr_##name = { name##_read }

/* Nothing here can poll a file. */
#define sysfs_notify(...)

enum hwmon_sensor_types { hwmon_temp, hwmon_in };

struct hwmon_ops {
	umode_t (*is_visible)(const void *data, enum hwmon_sensor_types type, u32 attr,
			      int channel);
	int (*read)(struct device *dev, enum hwmon_sensor_types type, u32 attr, int channel,
		    long *value);
};

struct hwmon_chip_info {
	const struct hwmon_ops *ops;
	const struct hwmon_channel_info **info;
};

#define HWMON_CHANNEL_INFO(...)		NULL
struct device *devm_hwmon_device_register_with_info(struct device *dev, const char *name,
						    void *data, const struct hwmon_chip_info *chip,
						    const struct attribute_group **groups);

#define debugfs_create_dir(name, parent) ((void)(name), parent)
void debugfs_create_ulong(const char *name, umode_t mode, struct dentry *dir, unsigned long *value);
/* A folder that goes when the driver leaves @dev. */
struct dentry *debugfs_root_of(struct device *dev);

/* These return a negative errno on failure, and fill a page with text. */
int sysfs_read(struct device *dev, const char *path, char *page);
int hwmon_read(struct device *dev, const char *name, char *page);
int debugfs_read(struct dentry *dir, const char *name, char *page);
int sysfs_write(struct device *dev, const char *path, const char *text);

#endif
