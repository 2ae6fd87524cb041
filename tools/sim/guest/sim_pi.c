// SPDX-License-Identifier: GPL-2.0-only
/*
 * Supplies what QEMU's Raspberry Pi lacks around the kernel's own GPIO and SPI
 * drivers: levels on inputs, edge interrupts, and time on the wire.
 *
 * No output passes through here. The host takes those from the drivers' writes
 * to the registers, and only needs to be told the time after each operation.
 */

#include <linux/clk.h>
#include <linux/gpio/driver.h>
#include <linux/irq_work.h>
#include <linux/irqdomain.h>
#include <linux/of.h>
#include <linux/spi/spi.h>

#include "sim.h"

#define SIM_PI_TRANSFER_TIMEOUT	(10 * HZ)

static struct gpio_chip real_gpio;
static int (*real_transfer)(struct spi_controller *host, struct spi_device *spi,
			    struct spi_transfer *xfer);
static atomic_t edges;

static int sim_pi_tell_time(void)
{
	struct sim_request request = { .op = SIM_OP_POLL };

	return sim_link_call(&request, NULL, NULL);
}

/* In QEMU, an input reads as whatever was last written to it. */
static int sim_pi_get(struct gpio_chip *chip, unsigned int pin)
{
	if (chip->get_direction(chip, pin) == GPIO_LINE_DIRECTION_IN)
		real_gpio.set(chip, pin, sim_link_look(pin));
	return real_gpio.get(chip, pin);
}

#if EPAPER_SINCE(6, 17)
static int sim_pi_set(struct gpio_chip *chip, unsigned int pin, int value)
{
	return real_gpio.set(chip, pin, value) ?: sim_pi_tell_time();
}
#else
static void sim_pi_set(struct gpio_chip *chip, unsigned int pin, int value)
{
	real_gpio.set(chip, pin, value);
	sim_pi_tell_time();
}
#endif

static int sim_pi_drive(struct gpio_chip *chip, unsigned int pin, int value)
{
	return real_gpio.direction_output(chip, pin, value) ?: sim_pi_tell_time();
}

static void deliver_interrupts(struct irq_work *work)
{
	unsigned long pins = (u32)atomic_xchg(&edges, 0);
	unsigned int pin;

	for_each_set_bit(pin, &pins, BITS_PER_TYPE(u32))
		generic_handle_domain_irq(real_gpio.irq.domain, pin);
}

static struct irq_work delivery = IRQ_WORK_INIT_HARD(deliver_interrupts);

void sim_pi_edges_detected(u32 pins)
{
	atomic_or(pins, &edges);
	irq_work_queue(&delivery);
}

static int sim_pi_transfer(struct spi_controller *host, struct spi_device *spi,
			   struct spi_transfer *xfer)
{
	struct sim_request request = { .op = SIM_OP_SENT };
	void *answer = xfer->tx_buf ? NULL : xfer->rx_buf;
	int ret;

	/* Nothing is wired to MISO in QEMU, so the host collects what would come in. */
	if (answer) {
		request.op = SIM_OP_LISTEN;
		sim_link_call(&request, NULL, NULL);
		request = (struct sim_request) { .op = SIM_OP_READ, .len = xfer->len };
	}

	ret = real_transfer(host, spi, xfer);
	if (ret < 0)
		return ret;
	if (ret && !wait_for_completion_timeout(&host->xfer_completion, SIM_PI_TRANSFER_TIMEOUT))
		return -ETIMEDOUT;

	ret = sim_link_call(&request, NULL, answer);
	sim_spi_wait_for_wire(xfer, xfer->effective_speed_hz);
	return ret;
}

static int sim_pi_wrap_host(struct device *dev, void *unused)
{
	struct spi_controller *host = to_spi_device(dev)->controller;

	if (host->transfer_one != sim_pi_transfer) {
		real_transfer = host->transfer_one;
		host->transfer_one = sim_pi_transfer;
	}
	return 0;
}

static int sim_pi_spi_event(struct notifier_block *block, unsigned long event, void *dev)
{
	if (event == BUS_NOTIFY_ADD_DEVICE)
		sim_pi_wrap_host(dev, NULL);
	return NOTIFY_DONE;
}

static struct notifier_block sim_pi_spi_notifier = { .notifier_call = sim_pi_spi_event };

static int sim_pi_probe(struct platform_device *pdev)
{
	struct device_node *node = of_parse_phandle(pdev->dev.of_node, "gpio-block", 0);
	struct irq_domain *domain = irq_find_host(node);
	struct clk *clock = devm_clk_get(&pdev->dev, NULL);
	struct sim_request request = { .op = SIM_OP_CLOCK };
	struct gpio_chip *chip;

	of_node_put(node);
	if (WARN_ON(!domain || IS_ERR(clock)))
		return -ENODEV;

	chip = domain->host_data;
	real_gpio = *chip;
	chip->get = sim_pi_get;
	chip->set = sim_pi_set;
	chip->direction_output = sim_pi_drive;

	/* spi-bcm2835 is built into some kernels, and loaded after this module in others. */
	bus_for_each_dev(&spi_bus_type, NULL, NULL, sim_pi_wrap_host);

	request.speed_hz = clk_get_rate(clock);
	return sim_link_call(&request, NULL, NULL) ?:
	       bus_register_notifier(&spi_bus_type, &sim_pi_spi_notifier);
}

static const struct of_device_id sim_pi_match[] = {
	{ .compatible = "epaper-sim,pi" },
	{}
};
MODULE_DEVICE_TABLE(of, sim_pi_match);

struct platform_driver sim_pi_driver = {
	.probe = sim_pi_probe,
	.driver = { .name = "epaper-sim-pi", .of_match_table = sim_pi_match },
};
