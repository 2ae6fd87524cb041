// SPDX-License-Identifier: GPL-2.0-only
/* Makes a device of each node on the bus, and binds and unbinds it as the driver core does. */

#include <libfdt.h>

struct spi_controller *spi_only_host;

static const struct {
	const char *property;
	u32 bit;
} modes[] = {
	{ "spi-cpha", SPI_CPHA },
	{ "spi-cpol", SPI_CPOL },
	{ "spi-3wire", SPI_3WIRE },
	{ "spi-lsb-first", SPI_LSB_FIRST },
};

struct spi_controller *devm_spi_alloc_host(struct device *dev, size_t size)
{
	struct spi_controller *host = devm_kzalloc(dev, sizeof(*host), GFP_KERNEL);

	host->dev.parent = dev;
	host->dev.driver_data = devm_kzalloc(dev, size, GFP_KERNEL);
	mutex_init(&host->bus_lock);
	mutex_init(&host->io_lock);
	host->queue = alloc_ordered_workqueue("spi", 0);
	return host;
}

static int add_device(struct spi_controller *host, int node, const struct gpio_descs *selects)
{
	struct spi_device *spi = devm_kzalloc(host->dev.parent, sizeof(*spi), GFP_KERNEL);
	struct device *dev = &spi->dev;
	u32 select;

	dev->of_node = node;
	if (device_property_read_u32(dev, "reg", &select) || select >= selects->ndescs ||
	    host->devices[select])
		return -EINVAL;

	snprintf(dev->name, sizeof(dev->name), "spi0.%u", select);
	mutex_init(&dev->power.lock);
	spi->controller = host;
	spi->chip_select = select;
	spi->cs_gpiod = selects->desc[select];
	device_property_read_u32(dev, "spi-max-frequency", &spi->max_speed_hz);
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, host->max_speed_hz);
	for (size_t i = 0; i < ARRAY_SIZE(modes); i++)
		if (device_property_present(dev, modes[i].property))
			spi->mode |= modes[i].bit;
	if (spi->mode & ~host->mode_bits)
		return -EINVAL;

	host->devices[select] = spi;
	return host->setup(spi);
}

int devm_spi_register_controller(struct device *dev, struct spi_controller *host)
{
	struct gpio_descs *selects = devm_gpiod_get_array(dev, "cs", GPIOD_OUT_LOW);
	int node, ret = PTR_ERR_OR_ZERO(selects);

	spi_only_host = host;
	fdt_for_each_subnode(node, device_tree, dev->of_node) {
		const char *status = fdt_getprop(device_tree, node, "status", NULL);

		if (!ret && (!status || !strcmp(status, "okay")))
			ret = add_device(host, node, selects);
	}
	return ret;
}

static void release(struct device *dev)
{
	devres_release_all(dev);
	WARN_ON(dev->power.enabled || dev->power.usage_count);
	pm_runtime_set_suspended(dev);
	dev->driver = NULL;
	dev->driver_data = NULL;
}

int spi_bind(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	int ret = -ENODEV;

	if (dev->driver)
		return -EBUSY;
	dev->driver = &spi_only_driver->driver;
	if (device_get_match_data(dev))
		ret = spi_only_driver->probe(spi);
	if (ret)
		release(dev);
	return ret;
}

int spi_unbind(struct spi_device *spi)
{
	struct device *dev = &spi->dev;

	if (!dev->driver)
		return -ENODEV;
	pm_runtime_get_sync(dev);
	pm_runtime_put_sync_suspend(dev);
	spi_only_driver->remove(spi);
	release(dev);
	return 0;
}

/* The core keeps a reference from here on, so runtime PM suspends nothing. */
void spi_shut_down(struct spi_device *spi)
{
	spi->dev.power.usage_count++;
	if (spi->dev.driver)
		spi_only_driver->shutdown(spi);
}
