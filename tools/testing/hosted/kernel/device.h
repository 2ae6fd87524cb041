/* SPDX-License-Identifier: GPL-2.0-only */
/* Memory, devices and their properties, and runtime power management. */
#ifndef HOSTED_DEVICE_H
#define HOSTED_DEVICE_H

#define GFP_KERNEL			0
#define array_size(a, b)		((size_t)(a) * (b))
#define array3_size(a, b, c)		(array_size(a, b) * (c))
#define vmalloc				malloc
#define vzalloc(size)			calloc(1, size)
#define vfree				free
#define kvzalloc(size, ...)		calloc(1, size)
#define kvcalloc(count, size, ...)	calloc(count, size)
#define kvfree				free

void *kmalloc(size_t size, int flags);
void kfree(void *memory);
/* Whether it lies in memory from kmalloc(), which alone is fit for DMA. */
bool virt_addr_valid(const void *address);

enum dma_data_direction { DMA_TO_DEVICE, DMA_FROM_DEVICE };
#define dma_addr_t			uintptr_t
#define object_is_on_stack(...)		false
#define dma_mapping_error(...)		false

static inline dma_addr_t dma_map_single(struct device *dev, void *address, size_t size,
					enum dma_data_direction direction)
{
	return (dma_addr_t)address;
}

static inline void dma_unmap_single(struct device *dev, dma_addr_t address, size_t size,
				    enum dma_data_direction direction)
{
}

struct kobject {
};

struct of_device_id {
	const char *compatible;
	const void *data;
};

struct dev_pm_ops {
	int (*prepare)(struct device *dev);
	void (*complete)(struct device *dev);
	int (*runtime_suspend)(struct device *dev);
	int (*runtime_resume)(struct device *dev);
};

/* The system never sleeps here. */
#define SYSTEM_SLEEP_PM_OPS(...)
#define RUNTIME_PM_OPS(suspend, resume, ...) .runtime_suspend = suspend, .runtime_resume = resume,
#define pm_ptr(pointer)			(pointer)
#define pm_sleep_ptr(pointer)		(pointer)

struct device_driver {
	const char *name;
	const struct of_device_id *of_match_table;
	const struct attribute_group **dev_groups;
	const struct dev_pm_ops *pm;
};

struct dev_pm_info {
	struct mutex lock; /* held while a callback runs */
	int usage_count;
	int error;
	bool enabled;
	bool active;
};

struct device {
	struct kobject kobj;
	char name[16];
	struct device *parent;
	/* An offset into the flat device tree. */
	int of_node;
	const struct device_driver *driver;
	void *driver_data;
	struct devres *resources;
	struct dev_pm_info power;
	struct hwmon *hwmon;
};

struct platform_device {
	struct device dev;
};

struct platform_driver {
	int (*probe)(struct platform_device *pdev);
	struct device_driver driver;
};

#define dev_name(dev)			((dev)->name)
#define dev_get_drvdata(dev)		((dev)->driver_data)
#define kobj_to_dev(object)		container_of(object, struct device, kobj)

int devm_add_action_or_reset(struct device *dev, void (*action)(void *data), void *data);
void devres_release_all(struct device *dev);
void *devm_kmalloc(struct device *dev, size_t size, int flags);
void *devm_kzalloc(struct device *dev, size_t size, int flags);
void *devm_kmemdup(struct device *dev, const void *from, size_t size, int flags);

struct fwnode_reference_args {
	const void *fwnode;
	unsigned int nargs;
	u64 args[8];
};

/* The whole flat device tree. */
extern void *device_tree;

#define dev_fwnode(dev)			(dev)
#define fwnode_handle_get(...)
#define fwnode_handle_put(...)
#define device_property_read_bool	device_property_present
bool device_property_present(const struct device *dev, const char *name);
int device_property_read_u32(const struct device *dev, const char *name, u32 *value);
int device_property_read_string(const struct device *dev, const char *name, const char **value);
int of_property_read_u32_index(int node, const char *name, u32 index, u32 *value);
int fwnode_property_get_reference_args(const struct device *dev, const char *name,
				       const char *cells, unsigned int nargs, unsigned int index,
				       struct fwnode_reference_args *args);
const void *device_get_match_data(const struct device *dev);

void pm_runtime_enable(struct device *dev);
void pm_runtime_disable(struct device *dev);
int pm_runtime_get_sync(struct device *dev);
int pm_runtime_resume_and_get(struct device *dev);
int pm_runtime_get_if_in_use(struct device *dev);
int pm_runtime_put_sync_suspend(struct device *dev);
int pm_runtime_set_suspended(struct device *dev);
#define pm_runtime_status_suspended(dev) (!(dev)->power.active)

/* Tests of regulators and of panel files boot a kernel. */
struct firmware {
	size_t size;
	const u8 *data;
};

#define not_covered(what)		(refuse("no stand-in for %s", what), 0)
#define request_firmware(file, ...)	(*(file) = NULL, not_covered("firmware"))
#define release_firmware(...)
#define devm_regulator_get_optional(...) ERR_PTR(not_covered("regulators"))
#define regulator_enable(...)		not_covered("regulators")
#define regulator_disable(...)		((void)not_covered("regulators"))

#define THERMAL_NAME_LENGTH		20

struct thermal_zone_device {
	int millicelsius;
};

/* The one zone, named "room" as in the virtual machines. */
extern struct thermal_zone_device thermal_room;

struct thermal_zone_device *thermal_zone_get_zone_by_name(const char *name);
int thermal_zone_get_temp(struct thermal_zone_device *zone, int *millicelsius);

#endif
