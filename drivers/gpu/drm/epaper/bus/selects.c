// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chip selects of a panel with several chips, any of which may listen to one transfer.
 *
 * The driver works them all as GPIOs. It cannot leave the first to the SPI core and use cs_off
 * for the others, because a DesignWare host, as in the Raspberry Pi 5, then stops its clock.
 */

#include <linux/gpio/consumer.h>
#include <linux/spi/spi.h>

#include "bus/link.h"
#include "compat.h"

/* @chips has a bit for each that is to listen. */
void epaper_selects_set(const struct epaper_link *link, unsigned int chips)
{
	unsigned int i;

	for (i = 0; i < link->select_count; i++)
		gpiod_set_value_cansleep(link->selects[i], !!(chips & BIT(i)));
}

static void epaper_selects_give_back(void *data)
{
	struct epaper_link *link = data;

	spi_set_csgpiod(link->spi, 0, link->borrowed);
}

int epaper_selects_init(struct epaper_link *link, unsigned int count)
{
	struct device *dev = &link->spi->dev;
	struct gpio_descs *given;
	unsigned int i, first;

	if (WARN_ON(count > EPAPER_SELECTS_MAX))
		return -EINVAL;

	given = devm_gpiod_get_array(dev, "select", GPIOD_OUT_LOW);
	if (IS_ERR(given))
		return dev_err_probe(dev, PTR_ERR(given), "cannot get select-gpios\n");
	if (given->ndescs != count && given->ndescs != count - 1)
		return dev_err_probe(dev, -EINVAL, "this panel needs %u or %u of select-gpios\n",
				     count, count - 1);

	first = count - given->ndescs;
	link->borrowed = spi_get_csgpiod(link->spi, 0);
	link->selects[0] = link->borrowed;
	for (i = first; i < count; i++)
		link->selects[i] = given->desc[i - first];
	if (!link->selects[0])
		return dev_err_probe(dev, -EINVAL,
				     "the first chip needs a GPIO in select-gpios or in the bus's cs-gpios\n");

	link->select_count = count;
	/*
	 * A device tree cannot leave the bus without a select: spi-bcm2835 then takes the usual
	 * GPIO all the same. Without its descriptor, the core clocks and leaves the line alone.
	 */
	spi_set_csgpiod(link->spi, 0, NULL);
	return devm_add_action_or_reset(dev, epaper_selects_give_back, link);
}
