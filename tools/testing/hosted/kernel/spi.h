/* SPDX-License-Identifier: GPL-2.0-only */
/* The SPI core, between the driver and the virtual machines' own SPI host. */
#ifndef HOSTED_SPI_H
#define HOSTED_SPI_H

#define SPI_CPHA		BIT(0)
#define SPI_CPOL		BIT(1)
#define SPI_CS_HIGH		BIT(2)
#define SPI_LSB_FIRST		BIT(3)
#define SPI_3WIRE		BIT(4)
#define SPI_BPW_MASK(bits)	BIT((bits) - 1)
#define SPI_CONTROLLER_GPIO_SS	BIT(5)
#define SPI_MAX_DEVICES		16

struct spi_device {
	struct device dev;
	struct spi_controller *controller;
	u8 chip_select;
	u32 max_speed_hz;
	u32 mode;
	struct gpio_desc *cs_gpiod;
};

struct spi_transfer {
	const void *tx_buf;
	void *rx_buf;
	unsigned int len;
	u32 speed_hz;
	u32 effective_speed_hz;
	u8 bits_per_word;
	bool cs_change;
	bool cs_off;
};

/* The driver puts one transfer in each. */
struct spi_message {
	struct spi_transfer *xfer;
	struct spi_device *spi;
	void (*complete)(void *context);
	void *context;
	int status;
	struct work_struct work;
};

struct spi_controller {
	struct device dev;
	int bus_num;
	bool use_gpio_descriptors;
	unsigned int flags;
	unsigned int num_chipselect;
	u32 max_speed_hz;
	u32 mode_bits;
	u32 bits_per_word_mask;
	size_t (*max_transfer_size)(struct spi_device *spi);
	int (*setup)(struct spi_device *spi);
	void (*set_cs)(struct spi_device *spi, bool high);
	int (*transfer_one)(struct spi_controller *host, struct spi_device *spi,
			    struct spi_transfer *xfer);

	struct mutex bus_lock; /* held from spi_bus_lock(), and during spi_sync() */
	bool bus_locked;
	struct mutex io_lock; /* held while a message is on the wire */
	struct workqueue_struct *queue;
	unsigned int queued;
	struct spi_device *selected;
	struct spi_device *devices[SPI_MAX_DEVICES];
};

struct spi_device_id {
	const char *name;
};

struct spi_driver {
	struct device_driver driver;
	const struct spi_device_id *id_table;
	int (*probe)(struct spi_device *spi);
	void (*remove)(struct spi_device *spi);
	void (*shutdown)(struct spi_device *spi);
};

/* There is one driver, and one bus. */
extern struct spi_driver *const spi_only_driver;
extern struct spi_controller *spi_only_host;
#define module_spi_driver(name)		struct spi_driver *const spi_only_driver = &(name)

#define spi_controller_get_devdata(host) dev_get_drvdata(&(host)->dev)
#define spi_get_drvdata(spi)		dev_get_drvdata(&(spi)->dev)
#define spi_set_drvdata(spi, data)	(spi_get_drvdata(spi) = (data))
#define spi_get_chipselect(spi, ...)	((spi)->chip_select)
#define spi_get_csgpiod(spi, ...)	((spi)->cs_gpiod)
#define spi_is_bpw_supported(spi, bits)	((spi)->controller->bits_per_word_mask & SPI_BPW_MASK(bits))
#define spi_transfer_is_last(...)	true

static inline void spi_set_csgpiod(struct spi_device *spi, u8 index, struct gpio_desc *line)
{
	spi->cs_gpiod = line;
}

static inline size_t spi_max_transfer_size(struct spi_device *spi)
{
	return spi->controller->max_transfer_size(spi);
}

struct spi_controller *devm_spi_alloc_host(struct device *dev, size_t size);
int devm_spi_register_controller(struct device *dev, struct spi_controller *host);
int spi_bind(struct spi_device *spi);
int spi_unbind(struct spi_device *spi);
void spi_shut_down(struct spi_device *spi);

void spi_message_init_with_transfers(struct spi_message *message, struct spi_transfer *xfers,
				     unsigned int count);
int spi_async(struct spi_device *spi, struct spi_message *message);
int spi_sync_locked(struct spi_device *spi, struct spi_message *message);
int spi_sync_transfer(struct spi_device *spi, struct spi_transfer *xfers, unsigned int count);
void spi_bus_lock(struct spi_controller *host);
void spi_bus_unlock(struct spi_controller *host);

#endif
