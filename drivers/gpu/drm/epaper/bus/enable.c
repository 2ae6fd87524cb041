// SPDX-License-Identifier: GPL-2.0-only
/*
 * The line that gives a board its supply, active for as long as the driver is bound.
 *
 * Boards on one header share it. A fixed regulator could count its users, but would keep the
 * GPIO from every other program for ever.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "bus/lines.h"

struct epaper_enable {
	struct list_head entry;
	/* The GPIO's controller and number, which gpiolib does not tell a second user. */
	struct fwnode_reference_args place;
	struct gpio_desc *line;
	unsigned int users;
};

static LIST_HEAD(epaper_enables);
static DEFINE_MUTEX(epaper_enables_lock);

static void epaper_enable_put(void *data)
{
	struct epaper_enable *enable = data;

	mutex_lock(&epaper_enables_lock);
	if (!--enable->users) {
		gpiod_set_value_cansleep(enable->line, 0);
		gpiod_put(enable->line);
		fwnode_handle_put(enable->place.fwnode);
		list_del(&enable->entry);
		kfree(enable);
	}
	mutex_unlock(&epaper_enables_lock);
}

static struct epaper_enable *epaper_enable_get(struct device *dev,
					       const struct fwnode_reference_args *place)
{
	struct epaper_enable *enable;
	struct gpio_desc *line;

	list_for_each_entry(enable, &epaper_enables, entry) {
		if (enable->place.fwnode == place->fwnode && enable->place.nargs == place->nargs &&
		    !memcmp(enable->place.args, place->args, place->nargs * sizeof(*place->args))) {
			enable->users++;
			return enable;
		}
	}

	/* Where gpiolib shares lines itself, a freed one goes back to its first level. */
	line = gpiod_get(dev, "enable", GPIOD_OUT_LOW);
	if (IS_ERR(line))
		return ERR_CAST(line);

	enable = kmalloc(sizeof(*enable), GFP_KERNEL);
	if (!enable) {
		gpiod_put(line);
		return ERR_PTR(-ENOMEM);
	}
	*enable = (struct epaper_enable){ .place = *place, .line = line, .users = 1 };
	gpiod_set_consumer_name(line, "epaper-enable");
	fwnode_handle_get(place->fwnode);
	list_add(&enable->entry, &epaper_enables);
	gpiod_set_value_cansleep(line, 1);
	fsleep(EPAPER_SUPPLY_SETTLE_US);
	return enable;
}

int epaper_enable_hold(struct device *dev)
{
	struct fwnode_reference_args place;
	struct epaper_enable *enable;
	int ret;

	if (!device_property_present(dev, "enable-gpios"))
		return 0;

	ret = fwnode_property_get_reference_args(dev_fwnode(dev), "enable-gpios", "#gpio-cells",
						 0, 0, &place);
	if (ret)
		return dev_err_probe(dev, ret, "enable-gpios is malformed\n");

	mutex_lock(&epaper_enables_lock);
	enable = epaper_enable_get(dev, &place);
	mutex_unlock(&epaper_enables_lock);
	fwnode_handle_put(place.fwnode);

	/* Older revisions of a board have no such line, and nothing tells them apart. */
	if (enable == ERR_PTR(-EBUSY) || enable == ERR_PTR(-EINVAL)) {
		dev_warn(dev, "cannot get enable-gpios (%pe): a board that needs it has no supply\n",
			 enable);
		return 0;
	}
	if (IS_ERR(enable))
		return dev_err_probe(dev, PTR_ERR(enable), "cannot get enable-gpios\n");
	return devm_add_action_or_reset(dev, epaper_enable_put, enable);
}
