// SPDX-License-Identifier: GPL-2.0-only
/*
 * A Raspberry Pi's pin groups. A bias is logged. Multiplexing is strict, as in Raspberry Pi's
 * kernels from July 2026: a pin is either a GPIO or a device's, but for a bus's own chip selects.
 */

#include <linux/device.h>
#include <linux/of.h>
#include <linux/pinctrl/machine.h>
#include <linux/pinctrl/pinconf.h>
#include <linux/pinctrl/pinctrl.h>
#include <linux/pinctrl/pinmux.h>
#include <linux/slab.h>

#include "sim.h"

#define SIM_FUNCTION	"device"

static const char * const pull_names[] = { "none", "down", "up" };
static unsigned long pulls[] = { 0, 1, 2 };
static struct pinctrl_pin_desc pins[SIM_GPIOS];
/* Each pin is a group of its own. */
static const char *group_names[SIM_GPIOS];
static DECLARE_BITMAP(of_devices, SIM_GPIOS);
static DECLARE_BITMAP(of_gpiolib, SIM_GPIOS);

static int sim_count_groups(struct pinctrl_dev *pinctrl)
{
	return SIM_GPIOS;
}

static const char *sim_name_group(struct pinctrl_dev *pinctrl, unsigned int group)
{
	return group_names[group];
}

static int sim_list_group(struct pinctrl_dev *pinctrl, unsigned int group,
			  const unsigned int **members, unsigned int *count)
{
	*members = &pins[group].number;
	*count = 1;
	return 0;
}

static int sim_make_map(struct pinctrl_dev *pinctrl, struct device_node *node,
			struct pinctrl_map **maps, unsigned int *count)
{
	bool has_function = of_find_property(node, "brcm,function", NULL);
	int i, length = of_property_count_u32_elems(node, "brcm,pins");
	struct pinctrl_map *map;
	u32 pin, pull = 0;

	if (length < 0 || (!has_function && of_property_read_u32(node, "brcm,pull", &pull)) ||
	    pull >= ARRAY_SIZE(pulls))
		return -EINVAL;

	map = kcalloc(length, sizeof(*map), GFP_KERNEL);
	if (!map)
		return -ENOMEM;
	for (i = 0; i < length; i++) {
		if (of_property_read_u32_index(node, "brcm,pins", i, &pin) || pin >= SIM_PINS) {
			kfree(map);
			return -EINVAL;
		}
		if (has_function) {
			map[i].type = PIN_MAP_TYPE_MUX_GROUP;
			map[i].data.mux = (struct pinctrl_map_mux){ pins[pin].name, SIM_FUNCTION };
		} else {
			map[i].type = PIN_MAP_TYPE_CONFIGS_PIN;
			map[i].data.configs =
				(struct pinctrl_map_configs){ pins[pin].name, &pulls[pull], 1 };
		}
	}
	*maps = map;
	*count = length;
	return 0;
}

static void sim_free_map(struct pinctrl_dev *pinctrl, struct pinctrl_map *maps, unsigned int count)
{
	kfree(maps);
}

static const struct pinctrl_ops sim_pinctrl_ops = {
	.get_groups_count = sim_count_groups,
	.get_group_name = sim_name_group,
	.get_group_pins = sim_list_group,
	.dt_node_to_map = sim_make_map,
	.dt_free_map = sim_free_map,
};

static int sim_count_functions(struct pinctrl_dev *pinctrl)
{
	return 1;
}

static const char *sim_name_function(struct pinctrl_dev *pinctrl, unsigned int function)
{
	return SIM_FUNCTION;
}

static int sim_list_function(struct pinctrl_dev *pinctrl, unsigned int function,
			     const char * const **groups, unsigned int *count)
{
	*groups = group_names;
	*count = SIM_GPIOS;
	return 0;
}

static int sim_set_function(struct pinctrl_dev *pinctrl, unsigned int function, unsigned int pin)
{
	return 0;
}

static int sim_request_for_device(struct pinctrl_dev *pinctrl, unsigned int pin)
{
	if (test_bit(pin, of_gpiolib))
		return -EINVAL;
	set_bit(pin, of_devices);
	return 0;
}

static int sim_free_from_device(struct pinctrl_dev *pinctrl, unsigned int pin)
{
	clear_bit(pin, of_devices);
	return 0;
}

static int sim_request_for_gpio(struct pinctrl_dev *pinctrl, struct pinctrl_gpio_range *range,
				unsigned int pin)
{
	if (test_bit(pin, of_devices) && !sim_spi_has_select(pin))
		return -EINVAL;
	set_bit(pin, of_gpiolib);
	return 0;
}

static void sim_free_from_gpio(struct pinctrl_dev *pinctrl, struct pinctrl_gpio_range *range,
			       unsigned int pin)
{
	clear_bit(pin, of_gpiolib);
}

/* The core's own strictness knows of no exception before Linux 6.18. */
static const struct pinmux_ops sim_pinmux_ops = {
	.get_functions_count = sim_count_functions,
	.get_function_name = sim_name_function,
	.get_function_groups = sim_list_function,
	.set_mux = sim_set_function,
	.request = sim_request_for_device,
	.free = sim_free_from_device,
	.gpio_request_enable = sim_request_for_gpio,
	.gpio_disable_free = sim_free_from_gpio,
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
	.npins = SIM_GPIOS,
	.pctlops = &sim_pinctrl_ops,
	.pmxops = &sim_pinmux_ops,
	.confops = &sim_pinconf_ops,
	.owner = THIS_MODULE,
};

int sim_pinctrl_register(struct device *dev)
{
	unsigned int pin;

	for (pin = 0; pin < SIM_GPIOS; pin++) {
		group_names[pin] = devm_kasprintf(dev, GFP_KERNEL, "gpio%u", pin);
		if (!group_names[pin])
			return -ENOMEM;
		pins[pin] = (struct pinctrl_pin_desc)PINCTRL_PIN(pin, group_names[pin]);
	}
	return PTR_ERR_OR_ZERO(devm_pinctrl_register(dev, &sim_pinctrl, NULL));
}
