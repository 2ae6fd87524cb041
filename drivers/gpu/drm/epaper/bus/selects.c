// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chip selects of a panel with several chips, any of which may listen to one transfer.
 *
 * The driver works them all as GPIOs. It cannot leave the first to the SPI core and use cs_off
 * for the others, because a DesignWare host, as in the Raspberry Pi 5, then stops its clock.
 */

#include <linux/gpio/consumer.h>
#include <linux/spi/spi.h>

#include "bus/selects.h"
#include "compat.h"

/* @chips has a bit for each that is to listen. */
void epaper_selects_set(const struct epaper_selects *selects, unsigned int chips)
{
	unsigned int i;

	for (i = 0; i < selects->count; i++)
		gpiod_set_value_cansleep(selects->lines[i], !!(chips & BIT(i)));
}

static void epaper_selects_give_back(void *data)
{
	struct epaper_selects *selects = data;

	spi_set_csgpiod(selects->spi, 0, selects->borrowed);
}

/*
 * A tree cannot just leave the bus without a select: spi-bcm2835 then takes the usual GPIO all
 * the same. Without its descriptor, the core clocks and leaves the line alone.
 */
static int epaper_selects_borrow(struct epaper_selects *selects, struct spi_device *spi)
{
	selects->spi = spi;
	selects->borrowed = spi_get_csgpiod(spi, 0);
	spi_set_csgpiod(spi, 0, NULL);
	return devm_add_action_or_reset(&spi->dev, epaper_selects_give_back, selects);
}

int epaper_selects_init(struct epaper_selects *selects, struct spi_device *spi, unsigned int count)
{
	struct device *dev = &spi->dev;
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
	selects->lines[0] = spi_get_csgpiod(spi, 0);
	for (i = first; i < count; i++)
		selects->lines[i] = given->desc[i - first];
	if (!selects->lines[0])
		return dev_err_probe(dev, -EINVAL,
				     "the first chip needs a GPIO in select-gpios or in the bus's cs-gpios\n");

	selects->count = count;
	return epaper_selects_borrow(selects, spi);
}
