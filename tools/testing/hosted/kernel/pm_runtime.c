// SPDX-License-Identifier: GPL-2.0-only
/* The synchronous calls of drivers/base/power/runtime.c, for a device with no idle callback. */

void pm_runtime_enable(struct device *dev)
{
	WARN_ON(dev->power.enabled);
	dev->power.enabled = true;
}

void pm_runtime_disable(struct device *dev)
{
	mutex_lock(&dev->power.lock);
	WARN_ON(!dev->power.enabled);
	dev->power.enabled = false;
	mutex_unlock(&dev->power.lock);
}

/* A callback's failure is remembered, and refuses all else until the status is set. */
static int change_status(struct device *dev, bool active)
{
	struct dev_pm_info *power = &dev->power;
	int ret;

	mutex_lock(&power->lock);
	if (power->error) {
		ret = -EINVAL;
	} else if (!power->enabled) {
		ret = -EACCES;
	} else if (power->active == active) {
		ret = 1;
	} else {
		ret = active ? dev->driver->pm->runtime_resume(dev) :
			       dev->driver->pm->runtime_suspend(dev);
		power->error = ret;
		power->active ^= !ret;
	}
	mutex_unlock(&power->lock);
	return ret;
}

int pm_runtime_get_sync(struct device *dev)
{
	dev->power.usage_count++;
	return change_status(dev, true);
}

int pm_runtime_resume_and_get(struct device *dev)
{
	int ret = min(pm_runtime_get_sync(dev), 0);

	dev->power.usage_count -= !!ret;
	return ret;
}

int pm_runtime_get_if_in_use(struct device *dev)
{
	struct dev_pm_info *power = &dev->power;

	if (!power->enabled)
		return -EINVAL;
	if (!power->active || power->lock.owner || !power->usage_count)
		return 0;
	power->usage_count++;
	return 1;
}

int pm_runtime_put_sync_suspend(struct device *dev)
{
	WARN_ON(!dev->power.usage_count);
	return --dev->power.usage_count ? 0 : change_status(dev, false);
}

int pm_runtime_set_suspended(struct device *dev)
{
	if (dev->power.enabled && !dev->power.error)
		return -EAGAIN;
	dev->power.active = false;
	dev->power.error = 0;
	return 0;
}
