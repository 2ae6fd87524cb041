// SPDX-License-Identifier: GPL-2.0-only
/* Properties, from the same flat device tree that a virtual machine would get. */

#include <libfdt.h>

/* A phandle, a pin and its flags: the tree has one GPIO controller, and no other references. */
#define GPIO_CELLS	3

void *device_tree;

bool device_property_present(const struct device *dev, const char *name)
{
	return fdt_getprop(device_tree, dev->of_node, name, NULL);
}

int of_property_read_u32_index(int node, const char *name, u32 index, u32 *value)
{
	int size;
	const fdt32_t *cells = fdt_getprop(device_tree, node, name, &size);

	if (!cells)
		return -EINVAL;
	if (size < (index + 1) * sizeof(*cells))
		return size ? -EOVERFLOW : -ENODATA;
	*value = fdt32_ld(cells + index);
	return 0;
}

int device_property_read_u32(const struct device *dev, const char *name, u32 *value)
{
	return of_property_read_u32_index(dev->of_node, name, 0, value);
}

int device_property_read_string(const struct device *dev, const char *name, const char **value)
{
	*value = fdt_stringlist_get(device_tree, dev->of_node, name, 0, NULL);
	return *value ? 0 : -EINVAL;
}

int fwnode_property_get_reference_args(const struct device *dev, const char *name,
				       const char *cells, unsigned int nargs, unsigned int index,
				       struct fwnode_reference_args *args)
{
	u32 values[GPIO_CELLS];

	for (int i = 0; i < GPIO_CELLS; i++)
		if (of_property_read_u32_index(dev->of_node, name, index * GPIO_CELLS + i,
					       &values[i]))
			return i ? -EINVAL : -ENOENT;
	if (!fdt_getprop(device_tree, fdt_node_offset_by_phandle(device_tree, values[0]), cells,
			 NULL))
		return -EINVAL;

	*args = (struct fwnode_reference_args){ device_tree, 2, { values[1], values[2] } };
	return 0;
}

const void *device_get_match_data(const struct device *dev)
{
	for (const struct of_device_id *id = dev->driver->of_match_table; id->compatible; id++)
		if (!fdt_node_check_compatible(device_tree, dev->of_node, id->compatible))
			return id->data;
	return NULL;
}
