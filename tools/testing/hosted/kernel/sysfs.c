// SPDX-License-Identifier: GPL-2.0-only
/* Finds a device's files by name, and calls the driver for their contents. */

#define MAX_COUNTERS	16

struct hwmon {
	struct device dev;
	const struct hwmon_ops *ops;
};

struct dentry {
	unsigned int count;
	const char *names[MAX_COUNTERS];
	const unsigned long *values[MAX_COUNTERS];
};

int sysfs_emit_at(char *page, int at, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(page + at, PAGE_SIZE - at, format, args);
	va_end(args);
	return strlen(page + at);
}

static struct device_attribute *find_in(const struct attribute_group *group, struct device *dev,
					const char *path)
{
	if (group->name) {
		if (!strstarts(path, group->name) || path[strlen(group->name)] != '/')
			return NULL;
		path += strlen(group->name) + 1;
	}
	for (int i = 0; group->attrs[i]; i++) {
		struct attribute *attr = group->attrs[i];

		if (!strcmp(attr->name, path) &&
		    (!group->is_visible || group->is_visible(&dev->kobj, attr, i)))
			return container_of(attr, struct device_attribute, attr);
	}
	return NULL;
}

static struct device_attribute *find(struct device *dev, const char *path)
{
	struct device_attribute *file = NULL;

	for (int i = 0; dev->driver && dev->driver->dev_groups[i] && !file; i++)
		file = find_in(dev->driver->dev_groups[i], dev, path);
	return file;
}

int sysfs_read(struct device *dev, const char *path, char *page)
{
	struct device_attribute *file = find(dev, path);

	if (!file)
		return -ENOENT;
	return file->show ? file->show(dev, file, page) : -EACCES;
}

int sysfs_write(struct device *dev, const char *path, const char *text)
{
	struct device_attribute *file = find(dev, path);

	if (!file)
		return -ENOENT;
	return file->store ? file->store(dev, file, text, strlen(text)) : -EACCES;
}

static void hwmon_forget(void *dev)
{
	((struct device *)dev)->hwmon = NULL;
}

struct device *devm_hwmon_device_register_with_info(struct device *dev, const char *name,
						    void *data, const struct hwmon_chip_info *chip,
						    const struct attribute_group **groups)
{
	dev->hwmon = devm_kzalloc(dev, sizeof(*dev->hwmon), GFP_KERNEL);
	dev->hwmon->dev.driver_data = data;
	dev->hwmon->ops = chip->ops;
	devm_add_action_or_reset(dev, hwmon_forget, dev);
	return &dev->hwmon->dev;
}

int hwmon_read(struct device *dev, const char *name, char *page)
{
	enum hwmon_sensor_types type = strcmp(name, "temp1_input") ? hwmon_in : hwmon_temp;
	struct hwmon *hwmon = dev->hwmon;
	long value;

	if (!hwmon || (type == hwmon_in && strcmp(name, "in0_min_alarm")) ||
	    !hwmon->ops->is_visible(hwmon->dev.driver_data, type, 0, 0))
		return -ENOENT;
	return hwmon->ops->read(&hwmon->dev, type, 0, 0, &value) ?:
	       sysfs_emit(page, "%ld\n", value);
}

struct dentry *debugfs_root_of(struct device *dev)
{
	return devm_kzalloc(dev, sizeof(struct dentry), GFP_KERNEL);
}

void debugfs_create_ulong(const char *name, umode_t mode, struct dentry *dir, unsigned long *value)
{
	dir->names[dir->count] = name;
	dir->values[dir->count++] = value;
}

int debugfs_read(struct dentry *dir, const char *name, char *page)
{
	int index = __sysfs_match_string(dir->names, dir->count, name);

	return index < 0 ? -ENOENT : sysfs_emit(page, "%lu\n", *dir->values[index]);
}
