// SPDX-License-Identifier: GPL-2.0-only
/* GPIO lines whose other end is the board on the host. */

#include <linux/gpio/driver.h>
#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/irq_work.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>

#include "sim.h"

static DECLARE_BITMAP(outputs, SIM_GPIOS);
static DECLARE_BITMAP(driven_high, SIM_GPIOS);
static DECLARE_BITMAP(unmasked, SIM_PINS);
static DECLARE_BITMAP(on_rising, SIM_PINS);
static DECLARE_BITMAP(on_falling, SIM_PINS);
static DECLARE_BITMAP(raised, SIM_PINS);

static int sim_gpio_get(struct gpio_chip *chip, unsigned int pin)
{
	if (test_bit(pin, outputs))
		return test_bit(pin, driven_high);
	return pin < SIM_PINS && sim_link_look(pin);
}

static int sim_gpio_drive(struct gpio_chip *chip, unsigned int pin, int value)
{
	struct sim_request request = { .op = SIM_OP_GPIO, .line = pin, .value = !!value };

	set_bit(pin, outputs);
	assign_bit(pin, driven_high, value);
	if (!sim_spi_has_select(pin))
		return sim_link_call(&request, NULL, NULL);

	/* The board learns of a bus's select with each transfer, which saves calls to the host. */
	if (value)
		sim_spi_deselect(pin);
	return 0;
}

bool sim_gpio_is_low(unsigned int pin)
{
	return test_bit(pin, outputs) && !test_bit(pin, driven_high);
}

#if EPAPER_SINCE(6, 17)
#define sim_gpio_set sim_gpio_drive
#else
static void sim_gpio_set(struct gpio_chip *chip, unsigned int pin, int value)
{
	sim_gpio_drive(chip, pin, value);
}
#endif

static int sim_gpio_release(struct gpio_chip *chip, unsigned int pin)
{
	clear_bit(pin, outputs);
	return 0;
}

static int sim_gpio_direction(struct gpio_chip *chip, unsigned int pin)
{
	return test_bit(pin, outputs) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int sim_gpio_add_pins(struct gpio_chip *chip)
{
	return gpiochip_add_pin_range(chip, dev_name(chip->parent), 0, 0, SIM_GPIOS);
}

static struct gpio_chip sim_gpio_chip = {
	.label = "epaper-sim",
	.base = -1,
	.ngpio = SIM_GPIOS,
	.add_pin_ranges = sim_gpio_add_pins,
	.request = gpiochip_generic_request,
	.free = gpiochip_generic_free,
	.get = sim_gpio_get,
	.set = sim_gpio_set,
	.get_direction = sim_gpio_direction,
	.direction_input = sim_gpio_release,
	.direction_output = sim_gpio_drive,
};

static void deliver_interrupts(struct irq_work *work)
{
	unsigned int pin;

	for_each_set_bit(pin, raised, SIM_PINS)
		if (test_and_clear_bit(pin, raised))
			generic_handle_domain_irq(sim_gpio_chip.irq.domain, pin);
}

static struct irq_work delivery = IRQ_WORK_INIT_HARD(deliver_interrupts);

void sim_gpio_inputs_changed(u64 changed, u64 levels)
{
	unsigned int pin;

	for_each_set_bit(pin, unmasked, SIM_PINS) {
		if (changed >> pin & 1 &&
		    test_bit(pin, levels >> pin & 1 ? on_rising : on_falling)) {
			set_bit(pin, raised);
			irq_work_queue(&delivery);
		}
	}
}

static void sim_irq_mask(struct irq_data *data)
{
	clear_bit(irqd_to_hwirq(data), unmasked);
}

static void sim_irq_unmask(struct irq_data *data)
{
	set_bit(irqd_to_hwirq(data), unmasked);
}

static int sim_irq_set_type(struct irq_data *data, unsigned int type)
{
	if (type & IRQ_TYPE_LEVEL_MASK)
		return -EINVAL;
	assign_bit(irqd_to_hwirq(data), on_rising, type & IRQ_TYPE_EDGE_RISING);
	assign_bit(irqd_to_hwirq(data), on_falling, type & IRQ_TYPE_EDGE_FALLING);
	return 0;
}

static const struct irq_chip sim_irq_chip = {
	.name = "epaper-sim",
	.irq_mask = sim_irq_mask,
	.irq_unmask = sim_irq_unmask,
	.irq_set_type = sim_irq_set_type,
	.flags = IRQCHIP_IMMUTABLE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

static int sim_gpio_probe(struct platform_device *pdev)
{
	sim_gpio_chip.parent = &pdev->dev;
	if (!device_property_read_bool(&pdev->dev, "no-interrupts")) {
		gpio_irq_chip_set_chip(&sim_gpio_chip.irq, &sim_irq_chip);
		sim_gpio_chip.irq.handler = handle_simple_irq;
	}
	return sim_pinctrl_register(&pdev->dev) ?:
	       devm_gpiochip_add_data(&pdev->dev, &sim_gpio_chip, NULL);
}

static const struct of_device_id sim_gpio_match[] = {
	{ .compatible = "epaper-sim,gpio" },
	{}
};
MODULE_DEVICE_TABLE(of, sim_gpio_match);

struct platform_driver sim_gpio_driver = {
	.probe = sim_gpio_probe,
	.driver = { .name = "epaper-sim-gpio", .of_match_table = sim_gpio_match },
};
