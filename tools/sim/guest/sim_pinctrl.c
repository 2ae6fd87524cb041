// SPDX-License-Identifier: GPL-2.0-only
/* Logs the bias that a Raspberry Pi's pin group asks for. A device would wait for ever without. */

#include <linux/device.h>
#include <linux/of.h>
#include <linux/pinctrl/machine.h>
#include <linux/pinctrl/pinconf.h>
#include <linux/pinctrl/pinctrl.h>
#include <linux/slab.h>

#include "../wire.h"
#include "sim_pinctrl.h"

static const char * const pull_names[] = { "none", "down", "up" };
static struct pinctrl_pin_desc pins[SIM_PINS];

struct sim_pin_map {
	struct pinctrl_map map;
	unsigned long pull;
};

static int sim_count_groups(struct pinctrl_dev *pinctrl)
{
	return 0;
}

static const char *sim_name_group(struct pinctrl_dev *pinctrl, unsigned int group)
{
	return NULL;
}

static int sim_make_map(struct pinctrl_dev *pinctrl, struct device_node *node,
			struct pinctrl_map **maps, unsigned int *count)
{
	struct sim_pin_map *entry;
	u32 pin, pull;

	if (of_property_read_u32(node, "brcm,pins", &pin) || pin >= SIM_PINS ||
	    of_property_read_u32(node, "brcm,pull", &pull) || pull >= ARRAY_SIZE(pull_names))
		return -EINVAL;

	entry = kzalloc(sizeof(*entry), GFP_KERNEL);
	if (!entry)
		return -ENOMEM;
	entry->pull = pull;
	entry->map.type = PIN_MAP_TYPE_CONFIGS_PIN;
	entry->map.data.configs = (struct pinctrl_map_configs){ pins[pin].name, &entry->pull, 1 };
	*maps = &entry->map;
	*count = 1;
	return 0;
}

static void sim_free_map(struct pinctrl_dev *pinctrl, struct pinctrl_map *maps, unsigned int count)
{
	kfree(container_of(maps, struct sim_pin_map, map));
}

static const struct pinctrl_ops sim_pinctrl_ops = {
	.get_groups_count = sim_count_groups,
	.get_group_name = sim_name_group,
	.dt_node_to_map = sim_make_map,
	.dt_free_map = sim_free_map,
};

static int sim_set_pull(struct pinctrl_dev *pinctrl, unsigned int pin, unsigned long *pull,
			unsigned int count)
{
	pr_info("sim: GPIO %u has pull %s\n", pin, pull_names[*pull]);
	return 0;
}

static const struct pinconf_ops sim_pinconf_ops = {
	.pin_config_set = sim_set_pull,
};

static struct pinctrl_desc sim_pinctrl = {
	.name = "epaper-sim",
	.pins = pins,
	.npins = SIM_PINS,
	.pctlops = &sim_pinctrl_ops,
	.confops = &sim_pinconf_ops,
	.owner = THIS_MODULE,
};

int sim_pinctrl_register(struct device *dev)
{
	unsigned int pin;

	for (pin = 0; pin < SIM_PINS; pin++) {
		pins[pin].number = pin;
		pins[pin].name = devm_kasprintf(dev, GFP_KERNEL, "gpio%u", pin);
		if (!pins[pin].name)
			return -ENOMEM;
	}
	return PTR_ERR_OR_ZERO(devm_pinctrl_register(dev, &sim_pinctrl, NULL));
}
