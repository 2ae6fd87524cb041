// SPDX-License-Identifier: GPL-2.0-only
/* Loads the panel file that the device tree names. */

#include <linux/device.h>
#include <linux/firmware.h>
#include <linux/property.h>

#include "panels/file/load.h"
#include "panels/file/parse.h"

static int epaper_firmware_load(struct device *dev, const struct epaper_controller *controller,
				struct epaper_loaded_panel *loaded)
{
	const struct firmware *firmware;
	struct epaper_refusal refusal;
	const char *name;
	int ret;

	if (device_property_read_string(dev, "firmware-name", &name) || !name[0])
		return dev_err_probe(dev, -EINVAL, "firmware-name must name a file\n");

	ret = request_firmware(&firmware, name, dev);
	if (ret)
		return dev_err_probe(dev, ret, "cannot load the panel file %s\n", name);

	ret = epaper_file_parse(loaded, firmware->data, firmware->size, &refusal);
	release_firmware(firmware);
	if (ret)
		return dev_err_probe(dev, ret, "%s: %s\n", name, refusal.text);

	/* The forbidden commands and the polarity of BUSY must stay those of the wired chip. */
	if (loaded->panel.controller != controller)
		return dev_err_probe(dev, -EINVAL,
				     "%s: is for the %s, but the device tree's panel has the %s\n",
				     name, loaded->panel.controller->name, controller->name);
	return 0;
}

/**
 * epaper_panel_load() - make the table that a device runs
 * @dev: the device
 * @product: that of its compatible
 *
 * The table is a managed resource, so call this before making any of its users.
 *
 * Return: the table from firmware-name, or else the product's under its name, or an ERR_PTR().
 */
const struct epaper_panel *epaper_panel_load(struct device *dev,
					     const struct epaper_product *product)
{
	struct epaper_loaded_panel *loaded;
	struct epaper_panel *panel;
	int ret;

	if (!device_property_present(dev, "firmware-name")) {
		panel = devm_kmemdup(dev, product->table, sizeof(*panel), GFP_KERNEL);
		if (!panel)
			return ERR_PTR(-ENOMEM);
		panel->name = product->name;
		return panel;
	}

	loaded = devm_kzalloc(dev, sizeof(*loaded), GFP_KERNEL);
	if (!loaded)
		return ERR_PTR(-ENOMEM);

	ret = epaper_firmware_load(dev, product->table->controller, loaded);
	/* Facts of the wired chip, which a file of version 1 cannot give. */
	loaded->panel.quirks |= product->table->quirks;
	return ret ? ERR_PTR(ret) : &loaded->panel;
}
