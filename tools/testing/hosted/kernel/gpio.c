// SPDX-License-Identifier: GPL-2.0-only
/* gpiolib over the board's pins, which it works as tools/sim/guest/sim_gpio.c does. */

#include <libfdt.h>

#include "sim/guest/sim.h"

#define GPIO_ACTIVE_LOW	BIT(0)
/* Zero is no interrupt. */
#define FIRST_IRQ	1

struct gpio_desc {
	bool requested;
	bool active_low;
	bool output;
	bool high;

	irqreturn_t (*handler)(int irq, void *data);
	void *handler_data;
	unsigned long irq_flags;
	unsigned int irq_depth;
};

static struct gpio_desc lines[SIM_GPIOS];

bool sim_gpio_is_low(unsigned int pin)
{
	return lines[pin].output && !lines[pin].high;
}

void gpiod_set_value_cansleep(struct gpio_desc *line, int value)
{
	struct sim_request request = { .op = SIM_OP_GPIO };

	if (!line)
		return;
	WARN_ON(!task_current() || !line->requested || !line->output);
	line->high = !!value != line->active_low;
	request.line = line - lines;
	request.value = line->high;
	if (!sim_spi_has_select(request.line))
		sim_link_call(&request, NULL, NULL);
	else if (line->high)
		sim_spi_deselect(request.line);
}

int gpiod_get_value_cansleep(const struct gpio_desc *line)
{
	WARN_ON(!task_current() || !line->requested);
	return (line->output ? line->high : sim_link_look(line - lines)) != line->active_low;
}

static int find_line(struct device *dev, const char *name, unsigned int index,
		     struct fwnode_reference_args *place)
{
	char property[32];

	snprintf(property, sizeof(property), "%s-gpios", name);
	return fwnode_property_get_reference_args(dev, property, "#gpio-cells", 0, index, place);
}

static struct gpio_desc *get_line(struct device *dev, const char *name, unsigned int index,
				  enum gpiod_flags flags)
{
	struct fwnode_reference_args place;
	int ret = find_line(dev, name, index, &place);
	struct gpio_desc *line;

	if (ret || place.args[0] >= SIM_GPIOS)
		return ERR_PTR(ret ?: -EINVAL);
	line = &lines[place.args[0]];
	if (line->requested)
		return ERR_PTR(-EBUSY);

	line->requested = true;
	line->active_low = place.args[1] & GPIO_ACTIVE_LOW;
	if (flags != GPIOD_ASIS)
		line->output = flags != GPIOD_IN;
	if (flags >= GPIOD_OUT_LOW)
		gpiod_set_value_cansleep(line, flags == GPIOD_OUT_HIGH);
	return line;
}

struct gpio_desc *gpiod_get(struct device *dev, const char *name, enum gpiod_flags flags)
{
	return get_line(dev, name, 0, flags);
}

void gpiod_put(struct gpio_desc *line)
{
	WARN_ON(!line->requested);
	line->requested = false;
}

static void put_line(void *line)
{
	gpiod_put(line);
}

static struct gpio_desc *get_managed_line(struct device *dev, const char *name, unsigned int index,
					  enum gpiod_flags flags)
{
	struct gpio_desc *line = get_line(dev, name, index, flags);

	if (!IS_ERR(line))
		devm_add_action_or_reset(dev, put_line, line);
	return line;
}

struct gpio_desc *devm_gpiod_get_optional(struct device *dev, const char *name,
					  enum gpiod_flags flags)
{
	struct gpio_desc *line = get_managed_line(dev, name, 0, flags);

	return line == ERR_PTR(-ENOENT) ? NULL : line;
}

struct gpio_descs *devm_gpiod_get_array(struct device *dev, const char *name,
					enum gpiod_flags flags)
{
	struct fwnode_reference_args place;
	struct gpio_descs *array;
	unsigned int count = 0;
	int ret;

	while (!(ret = find_line(dev, name, count, &place)))
		count++;
	/* gpiolib counts no lines in a malformed property. */
	if (!count || ret != -ENOENT)
		return ERR_PTR(-ENOENT);

	array = devm_kmalloc(dev, sizeof(*array) + count * sizeof(*array->desc), GFP_KERNEL);
	array->ndescs = count;
	for (unsigned int i = 0; i < count; i++) {
		array->desc[i] = get_managed_line(dev, name, i, flags);
		if (IS_ERR(array->desc[i]))
			return ERR_CAST(array->desc[i]);
	}
	return array;
}

struct gpio_descs *devm_gpiod_get_array_optional(struct device *dev, const char *name,
						 enum gpiod_flags flags)
{
	struct gpio_descs *array = devm_gpiod_get_array(dev, name, flags);

	return array == ERR_PTR(-ENOENT) ? NULL : array;
}

int gpiod_to_irq(const struct gpio_desc *line)
{
	if (fdt_getprop(device_tree, fdt_path_offset(device_tree, "/sim-gpio"), "no-interrupts",
			NULL))
		return -ENXIO;
	return FIRST_IRQ + (line - lines);
}

static void free_line_irq(void *line)
{
	((struct gpio_desc *)line)->handler = NULL;
}

int devm_request_any_context_irq(struct device *dev, unsigned int irq,
				 irqreturn_t (*handler)(int irq, void *data), unsigned long flags,
				 const char *name, void *data)
{
	struct gpio_desc *line = &lines[irq - FIRST_IRQ];

	if (line->handler)
		return -EBUSY;
	line->handler = handler;
	line->handler_data = data;
	line->irq_flags = flags;
	line->irq_depth = !!(flags & IRQF_NO_AUTOEN);
	return devm_add_action_or_reset(dev, free_line_irq, line);
}

void enable_irq(unsigned int irq)
{
	WARN(!lines[irq - FIRST_IRQ].irq_depth--, "unbalanced enable for IRQ %u", irq);
}

void disable_irq(unsigned int irq)
{
	lines[irq - FIRST_IRQ].irq_depth++;
}

void sim_gpio_inputs_changed(u64 changed, u64 levels)
{
	for (unsigned int pin = 0; pin < SIM_PINS; pin++) {
		unsigned long edge = levels >> pin & 1 ? IRQF_TRIGGER_RISING : IRQF_TRIGGER_FALLING;
		struct gpio_desc *line = &lines[pin];

		if (changed >> pin & 1 && line->handler && !line->irq_depth &&
		    line->irq_flags & edge)
			line->handler(FIRST_IRQ + pin, line->handler_data);
	}
}
