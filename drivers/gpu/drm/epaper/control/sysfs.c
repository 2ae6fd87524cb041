// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that say what the panel is and what it is doing. */

#include <linux/device.h>
#include <linux/sysfs.h>

#include "compat.h"
#include "control/control.h"

static const char * const epaper_state_names[] = {
	[EPAPER_IDLE] = "idle",
	[EPAPER_PENDING] = "pending",
	[EPAPER_REFRESHING] = "refreshing",
	[EPAPER_HELD] = "held",
	[EPAPER_FAILED] = "failed",
};

static struct epaper_worker *epaper_worker_of(struct device *dev)
{
	struct epaper_device *epaper = dev_get_drvdata(dev);

	return &epaper->worker;
}

static struct epaper_status epaper_status_of(struct device *dev)
{
	return epaper_shared_get_status(&epaper_worker_of(dev)->shared);
}

#define EPAPER_STATUS_ATTR(name, format, value)						\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr, char *buf) \
{											\
	return sysfs_emit(buf, format "\n", value);					\
}											\
static DEVICE_ATTR_RO(name)

EPAPER_STATUS_ATTR(panel, "%s", epaper_worker_of(dev)->chip.panel->name);
EPAPER_STATUS_ATTR(controller, "%s", epaper_worker_of(dev)->chip.panel->controller->name);
EPAPER_STATUS_ATTR(error, "%s", epaper_status_of(dev).error);
EPAPER_STATUS_ATTR(unconfirmed, "%d", !!epaper_status_of(dev).unconfirmed);
EPAPER_STATUS_ATTR(unconfirmed_cause, "%s", epaper_status_of(dev).unconfirmed ?: "");
EPAPER_STATUS_ATTR(refresh_ms, "%u", epaper_status_of(dev).refresh_ms);
EPAPER_STATUS_ATTR(frame, "%lu", READ_ONCE(epaper_worker_of(dev)->frame->notes.number));
EPAPER_STATUS_ATTR(frame_whole, "%lu", READ_ONCE(epaper_worker_of(dev)->frame->notes.whole));
EPAPER_STATUS_ATTR(frame_begun, "%lu", epaper_status_of(dev).frame_begun);
EPAPER_STATUS_ATTR(frame_drawn, "%lu", epaper_status_of(dev).frame_drawn);
EPAPER_STATUS_ATTR(redraws, "%lu", epaper_status_of(dev).redraws);

static ssize_t busy_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	int busy = epaper_busy_get(&epaper_worker_of(dev)->chip.bus.busy);

	return busy < 0 ? busy : sysfs_emit(buf, "%d\n", busy);
}
static DEVICE_ATTR_RO(busy);

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epaper_device *epaper = dev_get_drvdata(dev);

	epaper_console_flush(&epaper->console);
	return sysfs_emit(buf, "%s\n", epaper_state_names[epaper_status_of(dev).state]);
}
static DEVICE_ATTR_RO(state);

static ssize_t held_for_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	s64 left = max(epaper_status_of(dev).held_until - epaper_now(), 0LL);

	return sysfs_emit(buf, "%llu\n", DIV_ROUND_UP_ULL(left, MSEC_PER_SEC));
}
static DEVICE_ATTR_RO(held_for);

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t len)
{
	struct epaper_worker *worker = epaper_worker_of(dev);
	struct epaper_frame *frame = worker->frame;
	bool clean = sysfs_streq(buf, "clean");

	/* Without a frame, nothing could put the picture back after the cleaning. */
	if (clean && !READ_ONCE(frame->exists))
		return -ENODATA;

	if (clean || sysfs_streq(buf, "1"))
		epaper_shared_request_full(&worker->shared, clean);
	else if (sysfs_streq(buf, "next"))
		epaper_frame_override_next(frame, EPAPER_OVERRIDE_FULL, true);
	else if (sysfs_streq(buf, "amend"))
		epaper_frame_amend_next(frame);
	else if (sysfs_streq(buf, "finish"))
		epaper_shared_note_awaited(&worker->shared, READ_ONCE(frame->notes.number));
	else
		return -EINVAL;
	return len;
}
static DEVICE_ATTR_WO(refresh);

static ssize_t glass_read(struct file *file, struct kobject *kobj,
			  EPAPER_BIN_CONST struct bin_attribute *attr, char *buf, loff_t first,
			  size_t count)
{
	struct epaper_worker *worker = epaper_worker_of(kobj_to_dev(kobj));

	return epaper_glass_read(&worker->glass, &worker->frame->orientation, buf, first, count);
}
static BIN_ATTR_ADMIN_RO(glass, 0);

static ssize_t pixels_read(struct file *file, struct kobject *kobj,
			   EPAPER_BIN_CONST struct bin_attribute *attr, char *buf, loff_t first,
			   size_t count)
{
	return epaper_frame_read(epaper_worker_of(kobj_to_dev(kobj))->frame, buf, first, count);
}
static BIN_ATTR_ADMIN_RO(pixels, 0);

static ssize_t glass_broken_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epaper_reading reading;

	return epaper_shared_measure(&epaper_worker_of(dev)->shared, EPAPER_MEASURE_HEALTH,
				     &reading) ?:
	       sysfs_emit(buf, "%d\n", reading.health.glass_broken);
}
static DEVICE_ATTR_RO(glass_broken);

static ssize_t revision_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epaper_worker *worker = epaper_worker_of(dev);
	struct epaper_reading reading;

	return epaper_shared_measure(&worker->shared, EPAPER_MEASURE_HEALTH, &reading) ?:
	       sysfs_emit(buf, "%*phN\n", worker->chip.panel->controller->revision_len,
			  reading.health.revision);
}
static DEVICE_ATTR_RO(revision);

static struct attribute *epaper_status_attrs[] = {
	&dev_attr_panel.attr,
	&dev_attr_controller.attr,
	&dev_attr_busy.attr,
	&dev_attr_state.attr,
	&dev_attr_error.attr,
	&dev_attr_unconfirmed.attr,
	&dev_attr_unconfirmed_cause.attr,
	&dev_attr_held_for.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_frame.attr,
	&dev_attr_frame_whole.attr,
	&dev_attr_frame_begun.attr,
	&dev_attr_frame_drawn.attr,
	&dev_attr_redraws.attr,
	&dev_attr_glass_broken.attr,
	&dev_attr_revision.attr,
	NULL
};

static umode_t epaper_status_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct epaper_chip *chip = &epaper_worker_of(kobj_to_dev(kobj))->chip;
	const struct epaper_controller *controller = chip->panel->controller;
	bool reads = epaper_bus_can_read(&chip->bus);

	if (attr == &dev_attr_busy.attr && !chip->bus.busy.lines)
		return 0;
	if (attr == &dev_attr_glass_broken.attr && !(reads && controller->checks_glass))
		return 0;
	if (attr == &dev_attr_revision.attr && !(reads && controller->revision_len))
		return 0;
	return attr->mode;
}

static const struct attribute_group epaper_status_group = {
	.name = "status",
	.attrs = epaper_status_attrs,
	.is_visible = epaper_status_is_visible,
};

static struct attribute *epaper_action_attrs[] = {
	&dev_attr_refresh.attr,
	NULL
};

static EPAPER_BIN_CONST struct bin_attribute *epaper_picture_attrs[] = {
	&bin_attr_glass,
	&bin_attr_pixels,
	NULL
};

static const struct attribute_group epaper_top_group = {
	.attrs = epaper_action_attrs,
	.bin_attrs = epaper_picture_attrs,
};

const struct attribute_group *epaper_groups[] = {
	&epaper_status_group,
	&epaper_settings_group,
	&epaper_defaults_group,
	&epaper_choices_group,
	&epaper_next_frame_group,
	&epaper_top_group,
	NULL
};
