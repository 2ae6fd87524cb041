// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SPI controller whose other end is the board on the host. It can do only what both
 * spi-bcm2835 and the Raspberry Pi 5's spi-dw can, unless the device tree says otherwise.
 */

#include <linux/delay.h>
#include <linux/dma-mapping.h>
#include <linux/mm.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/sched/task_stack.h>
#include <linux/spi/spi.h>

#include "sim.h"

/* spi-bcm2835's DMA takes no more. */
#define SIM_SPI_MAX_TRANSFER	65532
/* A Pi 5 divides this clock by an even number. */
#define SIM_SPI_CLOCK_HZ	200000000
#define SIM_SPI_MAX_DIVIDER	65534

#if !EPAPER_SINCE(6, 3)
#define devm_spi_alloc_host		devm_spi_alloc_master
#define spi_get_chipselect(spi, ...)	((spi)->chip_select)
#define SPI_CONTROLLER_GPIO_SS		SPI_MASTER_GPIO_SS
#endif

struct sim_spi {
	u32 max_transfer;
	/* The SPI core has selected a device, whatever became of its GPIO. */
	bool selecting;
	/* The GPIOs in cs-gpios. */
	DECLARE_BITMAP(pins, SIM_GPIOS);
};

/* The first two chip selects of the first bus are on the header, as on a Raspberry Pi. */
static const unsigned int header_selects[] = { 8, 7 };
static DECLARE_BITMAP(select_pins, SIM_GPIOS);
/* By pin, the chip selects that the board takes to be active still. */
static DECLARE_BITMAP(held, SIM_GPIOS);

static size_t sim_spi_max_transfer(struct spi_device *spi)
{
	struct sim_spi *sim = spi_controller_get_devdata(spi->controller);

	return sim->max_transfer;
}

static u16 sim_spi_line(struct spi_device *spi)
{
	return spi->controller->bus_num * SIM_BUS_SELECTS + spi_get_chipselect(spi, 0);
}

static unsigned int sim_spi_pin(u16 line)
{
	return line < ARRAY_SIZE(header_selects) ? header_selects[line] : SIM_PINS + line;
}

bool sim_spi_has_select(unsigned int pin)
{
	return test_bit(pin, select_pins);
}

/* Most releases travel with the last transfer, and never get here. */
void sim_spi_deselect(unsigned int pin)
{
	struct sim_request request = {
		.op = SIM_OP_WRITE,
		.speed_hz = SIM_SPI_CLOCK_HZ,
		.value = 8,
		.flags = SIM_FLAG_DESELECT,
	};

	if (!test_and_clear_bit(pin, held))
		return;
	while (sim_spi_pin(request.line) != pin)
		request.line++;
	sim_link_call(&request, NULL, NULL);
}

static void sim_spi_set_cs(struct spi_device *spi, bool high)
{
	struct sim_spi *sim = spi_controller_get_devdata(spi->controller);

	sim->selecting = high == !!(spi->mode & SPI_CS_HIGH);
}

/* spi-bcm2835 would take a GPIO of its own choice or fail, and spi-dw could not hold the select. */
static int sim_spi_setup(struct spi_device *spi)
{
	if (spi_get_csgpiod(spi, 0))
		return 0;
	dev_err(&spi->dev, "cs-gpios has no GPIO for this device\n");
	return -EINVAL;
}

/* Mapping the buffer as a DMA controller would lets DMA debugging judge it. */
static int sim_spi_check_dma(struct device *dev, const struct spi_transfer *xfer)
{
	enum dma_data_direction direction = xfer->tx_buf ? DMA_TO_DEVICE : DMA_FROM_DEVICE;
	void *buffer = (void *)xfer->tx_buf ?: xfer->rx_buf;
	dma_addr_t address;

	if (WARN(!virt_addr_valid(buffer) || object_is_on_stack(buffer),
		 "SPI buffer is not DMA-safe\n"))
		return -EINVAL;

	address = dma_map_single(dev, buffer, xfer->len, direction);
	if (dma_mapping_error(dev, address))
		return -ENOMEM;
	dma_unmap_single(dev, address, xfer->len, direction);
	return 0;
}

void sim_spi_wait_for_wire(const struct spi_transfer *xfer, u32 hz)
{
	u64 bits = xfer->bits_per_word == 8 ? xfer->len * 8 : xfer->len / 2 * 9;
	ktime_t end = ktime_add_ns(ktime_get(), DIV_ROUND_UP_ULL(bits * NSEC_PER_SEC, hz));
	s64 left_us = ktime_us_delta(end, ktime_get());

	if (left_us > 20)
		usleep_range(left_us, left_us);
	while (ktime_before(ktime_get(), end))
		ndelay(200);
}

static u32 sim_spi_clock(u32 wanted_hz)
{
	u32 divider = round_up(DIV_ROUND_UP(SIM_SPI_CLOCK_HZ, wanted_hz), 2);

	return SIM_SPI_CLOCK_HZ / min_t(u32, divider, SIM_SPI_MAX_DIVIDER);
}

static int sim_spi_transfer(struct spi_controller *host, struct spi_device *spi,
			    struct spi_transfer *xfer)
{
	struct sim_spi *sim = spi_controller_get_devdata(host);
	struct sim_request request = {
		.op = xfer->tx_buf ? SIM_OP_WRITE : SIM_OP_READ,
		.len = xfer->len,
		.speed_hz = sim_spi_clock(xfer->speed_hz),
		.line = sim_spi_line(spi),
		.value = xfer->bits_per_word,
	};
	unsigned int pin = sim_spi_pin(request.line);
	int ret;

	if (WARN(xfer->len > sim_spi_max_transfer(spi), "SPI transfer is too long\n"))
		return -EMSGSIZE;
	if (WARN(spi->mode & ~(host->mode_bits | SPI_CS_HIGH), "SPI mode was never set up\n"))
		return -EINVAL;
	/* spi-dw's clock stands still while no bit of its slave enable register is set. */
	if (WARN(!sim->selecting, "SPI transfer with the chip select off\n"))
		return -ETIMEDOUT;
	ret = sim_spi_check_dma(host->dev.parent, xfer);
	if (ret)
		return ret;

	/* This foresees the core's release. On the last transfer, cs_change means the opposite. */
	if (!sim_gpio_is_low(pin))
		request.flags |= SIM_FLAG_UNSELECTED;
	else if (spi_get_csgpiod(spi, 0) && spi_transfer_is_last(host, xfer) != xfer->cs_change)
		request.flags |= SIM_FLAG_DESELECT;
	assign_bit(pin, held, !request.flags);
	if (spi->mode & (SPI_CPHA | SPI_CPOL))
		request.flags |= SIM_FLAG_ODD_MODE;

	ret = sim_link_call(&request, xfer->tx_buf, xfer->tx_buf ? NULL : xfer->rx_buf);
	xfer->effective_speed_hz = request.speed_hz;
	sim_spi_wait_for_wire(xfer, request.speed_hz);
	return ret;
}

static void sim_spi_forget_selects(void *pins)
{
	bitmap_andnot(select_pins, select_pins, pins, SIM_GPIOS);
}

static int sim_spi_note_selects(struct device *dev, struct sim_spi *sim)
{
	u32 cell, pin;

	for (cell = 1; !of_property_read_u32_index(dev->of_node, "cs-gpios", cell, &pin); cell += 3)
		if (pin < SIM_GPIOS)
			set_bit(pin, sim->pins);
	bitmap_or(select_pins, select_pins, sim->pins, SIM_GPIOS);
	return devm_add_action_or_reset(dev, sim_spi_forget_selects, sim->pins);
}

static int sim_spi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct spi_controller *host;
	struct sim_spi *sim;

	host = devm_spi_alloc_host(dev, sizeof(*sim));
	if (!host)
		return -ENOMEM;

	sim = spi_controller_get_devdata(host);
	sim->max_transfer = SIM_SPI_MAX_TRANSFER;
	device_property_read_u32(dev, "max-transfer-size", &sim->max_transfer);

	host->dev.of_node = dev->of_node;
	host->use_gpio_descriptors = true;
	host->flags = SPI_CONTROLLER_GPIO_SS;
	host->num_chipselect = 2;
	host->max_speed_hz = SIM_SPI_CLOCK_HZ / 2;
	host->mode_bits = SPI_CPHA | SPI_CPOL;
	/* Only spi-bcm2835 has the first of these, and only spi-dw the second. */
	if (device_property_read_bool(dev, "bidirectional"))
		host->mode_bits |= SPI_3WIRE;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	if (device_property_read_bool(dev, "nine-bit-words"))
		host->bits_per_word_mask |= SPI_BPW_MASK(9);
	host->max_transfer_size = sim_spi_max_transfer;
	host->setup = sim_spi_setup;
	host->set_cs = sim_spi_set_cs;
	host->transfer_one = sim_spi_transfer;

	return sim_spi_note_selects(dev, sim) ?: devm_spi_register_controller(dev, host);
}

static const struct of_device_id sim_spi_match[] = {
	{ .compatible = "epaper-sim,spi" },
	{}
};
MODULE_DEVICE_TABLE(of, sim_spi_match);

struct platform_driver sim_spi_driver = {
	.probe = sim_spi_probe,
	.driver = { .name = "epaper-sim-spi", .of_match_table = sim_spi_match },
};
